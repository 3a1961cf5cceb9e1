import { spawn } from "node:child_process";
import fs from "node:fs";
import { dirname, join } from "node:path";

export const ROOT = join(import.meta.dirname, "../..");

/** A folder of generated files, kept after the run for whoever looks into a failure. */
export const cachePath = (...names: string[]) => join(import.meta.dirname, ".cache", ...names);

export const rootPackage = (path: string) => join(ROOT, "node_modules", path);

function installed(path: string) {
  if (!fs.existsSync(path)) throw new Error(`${path} is missing. Run: .ci/run install`);
  return path;
}

export const ciPackage = (path: string) => installed(join(ROOT, ".ci/node_modules", path));

export const NODE_26 = installed(process.env.NODE_26 || join(ROOT, ".ci/.cache/node-26/bin/node"));
export const BUN = [ciPackage(".bin/bun")];
export const DENO = [ciPackage(".bin/deno"), "run", "--no-config", "--no-lock", "--no-remote", "--allow-env"];
export const FU_GEN = [rootPackage(".bin/tsx"), join(ROOT, "generator/cli.ts")];

const environment = {
  // npm passes its own settings, such as the folder of this repository, down to scripts.
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(config_local_prefix|package)|NODE_ENV$)/.test(name),
    ),
  ),
  // It also puts this repository's tools on the path, where they would hide one that a project lacks.
  PATH: process.env.PATH!.replace(/[^:]*node_modules\/\.bin:/g, ""),
  NO_COLOR: "1",
  DO_NOT_TRACK: "1",
  DENO_NO_UPDATE_CHECK: "1",
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  npm_config_fund: "false",
};

/** A string is run by the shell. `output` is stdout and stderr together. */
export function attempt(command: string | string[], cwd = ROOT) {
  const [file, ...args] = typeof command === "string" ? ["bash", "-ec", command] : command;
  const child = spawn(file, args, { cwd, env: environment, stdio: ["ignore", "pipe", "pipe"] });
  let output = "";
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding("utf8").on("data", (text) => (output += text));
  return new Promise<{ code: number | null; output: string }>((resolve, reject) => {
    child.on("error", reject).on("close", (code) => resolve({ code, output }));
  });
}

/** The output of a command that must succeed. */
export async function run(command: string | string[], cwd = ROOT) {
  const { code, output } = await attempt(command, cwd);
  if (code !== 0)
    throw new Error(`${[command].flat().join(" ")} exited with ${code}:\n${output.slice(0, 8000)}`);
  return output;
}

/** An object is written as JSON. */
export function writeFiles(folder: string, files: Record<string, string | object>) {
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.writeFileSync(path, typeof content === "string" ? content : JSON.stringify(content, undefined, 2));
  }
}

/** Does the work on the first call only. */
export function once<Result>(work: () => Result): () => Result {
  let result: Result;
  return () => (result ??= work());
}
