import { readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { decode, type Encoding } from "../base/encoding.js";
import { FuGenError } from "../base/errors.js";
import { ancestorsOf, codeOf, displayPath, reasonOf, statOf } from "../base/files.js";
import { ask } from "../inputs/inputs.js";
import { LIMITS, type ConfigPath, type ConfigSource } from "./config.js";
import { JsoncDocument } from "./jsonc.js";
import { checkShape } from "./shape.js";

export const CONFIG_NAME = "fu-gen.json";
const PACKAGE_KEY = "fu-gen";

export interface ConfigFile extends ConfigSource {
  readonly path: string;
  readonly text: string;
  readonly encoding: Encoding;
  /** Where the config stands in the file: at the top, or under a key of package.json. */
  readonly root: ConfigPath;
}

/** The files that may hold the config, nearest first. */
function configCandidates(cwd: string): string[] {
  return ancestorsOf(cwd).flatMap((folder) => [join(folder, CONFIG_NAME), join(folder, "package.json")]);
}

export function findConfig(cwd: string): string | undefined {
  return configCandidates(cwd).find((path) =>
    isPackage(path) ? holdsConfig(path) : ask("isFile", path) || statOf(path),
  );
}

export function isPackage(path: string): boolean {
  return basename(path) === "package.json";
}

function holdsConfig(manifest: string): boolean {
  const bytes = ask("bytes", manifest);
  if (!bytes) return false;
  const { text } = decode(bytes);
  try {
    return Object.hasOwn(JSON.parse(text), PACKAGE_KEY);
  } catch {
    // Passing over a broken file that seems to hold the config would silently pick another one.
    return /"fu-gen"\s*:\s*\{/.test(text);
  }
}

export function readConfig(path: string, cwd: string): ConfigFile {
  const label = displayPath(path, cwd);
  return parseConfig(readBytes(path, label), path, label);
}

export function parseConfig(bytes: Uint8Array, path: string, label: string): ConfigFile {
  const { text, encoding } = decode(bytes);
  const document = new JsoncDocument(text, label);
  const root = isPackage(path) ? [PACKAGE_KEY] : [];
  const value = document.valueAt(root);
  if (value === undefined) {
    throw new FuGenError(`${label} has no "${PACKAGE_KEY}" key. Add one, or run \`npx fu-gen init\`.`);
  }
  const locate: ConfigSource["locate"] = (at, part) => document.locate([...root, ...at], part);
  return { config: checkShape(value, locate), directory: dirname(path), locate, path, text, encoding, root };
}

function readBytes(path: string, label: string): Uint8Array {
  let problem: string;
  try {
    const isFile = ask("isFile", path);
    // Where there are no bytes, reading again tells why.
    if (statSync(path).size <= LIMITS.bytes && isFile) return ask("bytes", path) ?? readFileSync(path);
    problem = isFile ? "it is larger than 1 MiB. Split it into several configs" : "it is not a file";
  } catch (error) {
    problem =
      reasonOf(error) + (codeOf(error) === "ENOENT" ? ". Check the path, or run `npx fu-gen init`" : "");
  }
  throw new FuGenError(`Cannot read the config ${label}: ${problem}.`);
}
