import { parseArgs } from "node:util";
import { compileSuite, describeSuite, findSuites, generateFor, type SuiteFile } from "./harness/build.js";
import type { Settings } from "./harness/entrant.js";
import { raceGroup } from "./harness/race.js";
import { isMet, isNoisy, type Result, resultsOf } from "./harness/results.js";
import { formatGroup } from "./report/format.js";
import { publish } from "./report/publish.js";
import { loadResults, saveResults } from "./report/store.js";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    large: { type: "boolean" },
    list: { type: "boolean" },
    "generate-only": { type: "boolean" },
    "no-generate": { type: "boolean" },
    "no-references": { type: "boolean" },
    quick: { type: "boolean" },
    heats: { type: "string" },
    node: { type: "string", default: process.execPath },
    "node-flag": { type: "string", multiple: true, default: [] },
    save: { type: "boolean" },
    publish: { type: "boolean" },
    show: { type: "boolean" },
  },
});

const settings: Settings = {
  node: flags.node,
  nodeFlags: flags["node-flag"],
  heats: flags.heats === undefined ? (flags.quick ? 1 : undefined) : Number(flags.heats),
  references: !flags["no-references"],
};

/** `SUITE`, or `SUITE/WORDS` for the groups whose names hold all the words. */
const filters = positionals.map((filter) => {
  const [suite, ...rest] = filter.split("/");
  return {
    suite,
    words: rest
      .join(" ")
      .split(/[\s,]+/)
      .filter(Boolean),
  };
});

function selects(suite: string, group: string): boolean {
  const own = group.split(/[\s,]+/);
  // A number must match whole, or 100 would select 1000.
  const holds = (word: string): boolean => (/^\d/.test(word) ? own.includes(word) : group.includes(word));
  return (
    filters.length === 0 || filters.some((filter) => filter.suite === suite && filter.words.every(holds))
  );
}

/** Reports a failure and goes on, so that one broken suite or group blocks no other. */
async function attempt(subject: string, action: () => void | Promise<void>): Promise<void> {
  try {
    await action();
  } catch (error) {
    console.error(`${subject}: ${error instanceof Error ? error.message : String(error)}`);
    process.exitCode = 1;
  }
}

async function runSuite(file: SuiteFile, all: Result[]): Promise<void> {
  const suite = await describeSuite(file);
  const groups = suite.groups.filter(({ name }) => selects(file.name, name));
  if (groups.length === 0) throw new Error("no group matches the filter; --list shows them");
  if (flags.list) return groups.forEach(({ name }) => console.log(`${file.name}/${name}`));
  if (!flags["no-generate"]) await generateFor(file, suite);
  if (flags["generate-only"]) return;

  const program = await compileSuite(file);
  const results: Result[] = [];
  for (const group of groups) {
    await attempt(`${file.name}/${group.name}`, async () => {
      const start = performance.now();
      const own = resultsOf(group, await raceGroup(program, group, settings));
      const seconds = ((performance.now() - start) / 1000).toFixed(0);
      console.log(`\n${file.name}/${group.name} (${seconds} s)\n${formatGroup(own)}`);
      results.push(...own);
    });
  }
  all.push(...results);
  if (flags.save) await saveResults(settings.node, file.name, suite, results);
}

function showSaved(): void {
  for (const { node, suites } of loadResults()) {
    for (const [name, { results }] of Object.entries(suites)) {
      for (const group of new Set(results.map((result) => result.group))) {
        const own = results.filter((result) => result.group === group);
        if (selects(name, group)) console.log(`\n${name}/${group}, Node ${node}\n${formatGroup(own)}`);
      }
    }
  }
}

await attempt("bench", async () => {
  if (settings.heats !== undefined && !(Number.isInteger(settings.heats) && settings.heats > 0)) {
    throw new Error(`--heats takes a positive integer, not "${flags.heats}"`);
  }
  if (flags.publish) return publish();
  if (flags.show) return showSaved();
  const files = findSuites(flags.large ? "large" : "suites");
  if (flags["generate-only"] && !flags.large) files.push(...findSuites("large"));
  const unknown = filters.find(({ suite }) => !files.some(({ name }) => name === suite));
  if (unknown)
    throw new Error(`no suite "${unknown.suite}"; there are ${files.map(({ name }) => name).join(", ")}`);

  const results: Result[] = [];
  for (const file of files) {
    if (filters.length > 0 && !filters.some(({ suite }) => suite === file.name)) continue;
    await attempt(file.name, () => runSuite(file, results));
  }
  const verdicts = results.flatMap((result) =>
    result.targets.flatMap((target) => isMet(result, target) ?? []),
  );
  if (results.length > 0) {
    console.log(`\n${verdicts.filter(Boolean).length} of ${verdicts.length} targets met`);
    console.log(`${results.filter(isNoisy).length} of ${results.length} rows have a control that is off (?)`);
  }
  if (flags.save) await publish();
});
