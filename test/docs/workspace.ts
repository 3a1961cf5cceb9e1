// Lays out the samples as projects. Their collections are generated together, but each sees only its own.
import fs from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { nameOf } from "../../generator/catalog/structure.js";
import { parseArguments } from "../../generator/cli/arguments.js";
import type { Config } from "../../generator/config/config.js";
import { configFromFlags } from "../../generator/config/flags.js";
import { resolveJob } from "../../generator/config/resolve.js";
import { generate } from "../../generator/index.js";

export interface Sample {
  readonly folder: string;
  readonly config: Config;
  /** The modules that its flags name. */
  readonly modules: string[];
}

/** Writes the sample as main.ts. Throws if its first line is not a valid command. */
export function addSample(folder: string, code: string): Sample {
  const command = /^ *\/\/ npx fu-gen (.+)\n/.exec(code)?.[1];
  if (!command) throw new Error("Begin with `// npx fu-gen FLAGS`, or mark the block `ts fragment`.");
  const source = configFromFlags(parseArguments(command.trim().split(/\s+/)).flags, folder);
  const { structures } = resolveJob(undefined, source).request;
  fs.mkdirSync(join(folder, "collections"), { recursive: true });
  fs.writeFileSync(join(folder, "main.ts"), code);
  const modules = structures.flatMap((each) =>
    each.kind.classes ? Object.keys(each.kind.classes) : nameOf(each),
  );
  return { folder, config: source.config, modules };
}

/** Samples can share a run unless they give one name to different records. */
function batchesOf(samples: Sample[]): Sample[][] {
  const agree = ({ config: a }: Sample, { config: b }: Sample) =>
    Object.entries(a.records ?? {}).every(([name, fields]) =>
      isDeepStrictEqual(Object.entries(fields), Object.entries(b.records?.[name] ?? fields)),
    );
  const batches: Sample[][] = [];
  for (const sample of samples) {
    const batch = batches.find((others) => others.every((other) => agree(sample, other)));
    if (batch) batch.push(sample);
    else batches.push([sample]);
  }
  return batches;
}

const importsOf = (text: string) => [...text.matchAll(/from "\.\/(.+)\.js"/g)].map(([, name]) => name);

/** Gives a sample re-exports of the files that its own command would have written. */
function link({ folder, modules }: Sample, out: string) {
  const read = (name: string) => fs.readFileSync(join(out, `${name}.ts`), "utf8");
  const write = (name: string, text: string) =>
    fs.writeFileSync(join(folder, `collections/${name}.ts`), text);
  const reached = new Set([...modules, "support-equality"]);
  for (const name of reached) {
    for (const other of importsOf(read(name))) reached.add(other);
    write(name, `export * from ${JSON.stringify(join(out, `${name}.js`))};`);
  }
  const lines = read("index").split("\n");
  write("index", lines.filter((line) => reached.has(importsOf(line)[0])).join("\n"));
}

export async function generateCollections(samples: Sample[], root: string) {
  for (const [index, batch] of batchesOf(samples).entries()) {
    const out = join(root, `collections-${index}`);
    const records = Object.assign({}, ...batch.map(({ config }) => config.records));
    await generate({ out, records, collections: batch.flatMap(({ config }) => config.collections ?? []) });
    for (const sample of batch) link(sample, out);
  }
}
