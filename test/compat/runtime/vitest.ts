// Stands in for vitest in a bundled suite: its real matchers, and the smallest runner that will do.
import { chai, JestAsymmetricMatchers, JestChaiExpect, JestExtend } from "@vitest/expect";

for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin);
// The proxy only improves the message for a misspelled matcher, and is slow.
chai.config.useProxy = false;

export const { expect } = chai;

export interface Report {
  passed: number;
  failures: string[];
}

const tests: { name: string; body: () => unknown }[] = [];
const groups: string[] = [];

function withEach(define: (name: string, body: () => unknown) => void) {
  const each = (rows: unknown[]) => (name: string, body: (...args: unknown[]) => unknown) =>
    rows.forEach((row, index) => define(`${name} (row ${index})`, () => body(...[row].flat())));
  return Object.assign(define, { each });
}

export const describe = withEach((name, body) => {
  groups.push(name);
  body();
  groups.pop();
});

export const it = withEach((name, body) => tests.push({ name: [...groups, name].join(" > "), body }));
export const test = it;

function explain(error): string {
  return `${error}${error?.cause ? `\nbecause of ${explain(error.cause)}` : ""}`;
}

export async function runTests(): Promise<Report> {
  const failures: string[] = [];
  for (const { name, body } of tests) {
    try {
      await body();
    } catch (error) {
      failures.push(`${name}: ${explain(error)}`);
    }
  }
  return { passed: tests.length - failures.length, failures };
}
