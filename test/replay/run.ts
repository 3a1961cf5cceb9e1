// Makes the same seeded calls on the generated classes and on the real fastutil, and compares every result.
// Usage: npm run replay -- [--seed N] [FAMILY...]
//
// Left out, because fu-gen differs on purpose:
// - -0 as a key or a value to search for: it equals 0 here, as in Map. It is sorted and stored in files.
// - An addTo that overflows: it throws here, and wraps around in Java.
// - The iteration order of hash tables, whose contents are compared sorted.
// - Moving a byte stream out of its bounds, which throws here.
// Which of several equal priorities leaves a heap first is open in both, so those are made distinct.
import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { compileJava, FASTUTIL_JAR, hasFastutil } from "../../bench/harness/java.js";
import { findKinds } from "../../generator/catalog/kinds.js";
import { generate } from "../../generator/index.js";
import type { Case } from "./family.js";
import { Random } from "./random.js";
import { Script } from "./script.js";
import { unexplainedMethods } from "./surface.js";

const HERE = fileURLToPath(new URL(".", import.meta.url));
const FAMILIES = readdirSync(join(HERE, "families")).map((file) => basename(file, ".ts"));

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: "string", default: "1" } },
});

function entryOf({ kind, types: [first, second] }: Case) {
  // Short segments, so that reads cross from one to the next.
  if (kind === "byte-streams") return { kind, segmentBits: 4 };
  return second ? { kind, key: first.name, value: second.name } : { kind, element: first?.name };
}

async function replayFamily(family: string, classPath: string): Promise<string[]> {
  const cases: Case[] = (await import(`./families/${family}.js`)).default;
  const out = join(HERE, ".cache", family, "generated");
  const scratch = join(HERE, ".cache", family, "scratch");
  rmSync(scratch, { recursive: true, force: true });
  mkdirSync(scratch, { recursive: true });
  await generate({ out, collections: cases.map(entryOf) });

  const script = new Script();
  for (const [index, { kind, types, className, play }] of cases.entries()) {
    const name = className ?? types.map(({ title }) => title).join("2") + findKinds(kind)[0].suffix;
    const module = await import(pathToFileURL(join(out, `${name}.ts`)).href);
    script.subject = name;
    play({
      script,
      random: new Random(1000 * Number(flags.seed) + index),
      generated: module[name] ?? module,
      scratch,
    });
  }
  const mismatches = script.replay(classPath);
  console.log(`${family}: ${script.length} calls on ${cases.length} structures, ${mismatches.length} differ`);
  return mismatches;
}

function fail(message: string): void {
  console.error(`  ${message}`);
  process.exitCode = 1;
}

const unknown = positionals.find((family) => !FAMILIES.includes(family));
if (unknown) fail(`There is no family "${unknown}". Choose from ${FAMILIES.join(", ")}.`);
else if (!hasFastutil())
  fail(`The replay needs a JDK and ${FASTUTIL_JAR} (libfastutil-java, or set FASTUTIL_JAR).`);
else {
  const classPath = compileJava(join(HERE, "java"));
  for (const family of positionals.length > 0 ? positionals : FAMILIES) {
    const mismatches = await replayFamily(family, classPath).catch((error) => [`${family}: ${error.stack}`]);
    mismatches.forEach(fail);
  }
  if (positionals.length === 0) unexplainedMethods(classPath).forEach(fail);
}
