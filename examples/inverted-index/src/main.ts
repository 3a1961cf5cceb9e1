import { deepStrictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { readDocuments } from "./corpus.js";
import type { Report } from "./measure.js";

const [query = "marine mammal with ivory tusks", ...path] = process.argv.slice(2);
const documents = readDocuments(path[0]);

function measure(name: string): Report {
  const program = fileURLToPath(new URL("measure.ts", import.meta.url));
  const args = [...process.execArgv, "--expose-gc", program, name, query, ...path];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" })) as Report;
}

const reports = { "fu-gen": measure("fu-gen"), "built-ins": measure("built-ins") };
deepStrictEqual(reports["fu-gen"].hits, reports["built-ins"].hits);

console.log(`The best of ${documents.length} documents for "${query}":`);
for (const { score, document } of reports["fu-gen"].hits) {
  console.log(`${score.toFixed(2).padStart(7)}  ${documents[document]!.slice(0, 100)}`);
}
console.log();
for (const [name, { buildMs, searchMs, bytes }] of Object.entries(reports)) {
  const figures = `built in ${buildMs.toFixed(0)} ms, takes ${(bytes / 1e6).toFixed(1)} MB`;
  console.log(`${name.padEnd(9)}  ${figures}, searches in ${searchMs.toFixed(2)} ms`);
}
