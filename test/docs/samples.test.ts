// Type-checks and runs every `ts` block of the manual. A block marked `ts fragment` is left out.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import ts from "typescript";
import { afterAll, beforeAll, expect, test } from "vitest";
import { blocksOf, MANUAL, readPage, ROOT } from "./markdown.js";
import { withResultsChecked } from "./results.js";
import { addSample, generateCollections, type Sample } from "./workspace.js";

const BLOCKS = MANUAL.flatMap((page) =>
  blocksOf(readPage(page))
    .filter(({ info }) => /^(ts|typescript)$/.test(info))
    .map(({ code, line }) => [`${page}:${line}`, code]),
);

const SET = '// npx fu-gen --set int\nimport { IntOpenHashSet } from "./collections/index.js";\n';

/** Each with what its failure must say. */
const FAULTY = [
  ["a wrong result", `${SET}new IntOpenHashSet([1]).size; // => 2\n`, "1 !== 2"],
  ["a result that cannot be checked", `${SET}const set = new IntOpenHashSet(); // => 2\n`, "stands alone"],
  ["a wrong type", `${SET}new IntOpenHashSet().has("1");\n`, "not assignable"],
  ["a class that its flags do not make", SET.replace("--set", "--deque"), "no exported member"],
  ["no command", "1; // => 1\n", "Begin with"],
];

const samples = new Map<string, Sample | Error>();
let root: string;
let program: ts.Program;

beforeAll(async () => {
  root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "fu-gen-docs-")));
  fs.writeFileSync(join(root, "package.json"), '{ "type": "module" }');
  for (const [name, code] of [...BLOCKS, ...FAULTY]) {
    try {
      samples.set(name, addSample(join(root, `sample-${samples.size}`), code));
    } catch (error) {
      samples.set(name, error as Error);
    }
  }
  const valid = [...samples.values()].filter((sample): sample is Sample => !(sample instanceof Error));
  await generateCollections(valid, root);
  program = ts.createProgram(
    valid.map(({ folder }) => join(folder, "main.ts")),
    {
      strict: true,
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.NodeNext,
      types: ["node"],
      typeRoots: [join(ROOT, "node_modules/@types")],
    },
  );
});

afterAll(() => fs.rmSync(root, { recursive: true, force: true }));

function check(name: string, code: string) {
  const sample = samples.get(name)!;
  if (sample instanceof Error) throw sample;
  const { folder } = sample;
  const file = program.getSourceFile(join(folder, "main.ts"))!;
  const complaints = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  if (complaints.length > 0) throw new Error(ts.formatDiagnostics(complaints, ts.createCompilerHost({})));

  const outfile = join(folder, "main.mjs");
  const stdin = { contents: withResultsChecked(code), loader: "ts", resolveDir: folder } as const;
  buildSync({
    stdin,
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    target: "node20",
    logLevel: "silent",
  });
  const cwd = fs.mkdtempSync(join(folder, "empty-"));
  const { status, stderr } = spawnSync(process.execPath, [outfile], {
    cwd,
    encoding: "utf8",
    timeout: 60_000,
  });
  if (status !== 0) throw new Error(`The sample exited with ${status}:\n${stderr}`);
}

test.for(BLOCKS)("the sample at %s compiles and gives its results", ([name, code]) => check(name, code));

test.for(FAULTY)("a sample with %s fails", ([name, code, message]) => {
  expect(() => check(name, code)).toThrow(message);
});
