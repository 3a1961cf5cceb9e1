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

const tests: { title: string; name: string; body: () => unknown }[] = [];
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

export const it = withEach((title, body) =>
  tests.push({ title, name: [...groups, title].join(" > "), body }),
);
export const test = it;

function explain(error): string {
  return `${error}${error?.cause ? `\nbecause of ${explain(error.cause)}` : ""}`;
}

/** A title recurs for each class. Every part has it for some classes, and all parts together for all. */
function partOf(part: number, parts: number) {
  return [...new Set(tests.map(({ title }) => title))].flatMap((title) => {
    const alike = tests.filter((test) => test.title === title);
    return alike.filter((_, index) => index % parts === part % Math.min(parts, alike.length));
  });
}

export async function runTests(part: number, parts: number): Promise<Report> {
  const failures: string[] = [];
  const chosen = new Set(partOf(part, parts));
  for (const { name, body } of tests.filter((test) => chosen.has(test))) {
    try {
      await body();
    } catch (error) {
      failures.push(`${name}: ${explain(error)}`);
    }
  }
  return { passed: chosen.size - failures.length, failures };
}
