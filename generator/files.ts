import { statSync, type Stats } from "node:fs";
import { dirname, isAbsolute, relative } from "node:path";
import { getSystemErrorMap } from "node:util";

/** The folder itself, then each folder above it. */
export function ancestorsOf(directory: string): string[] {
  const parent = dirname(directory);
  return parent === directory ? [directory] : [directory, ...ancestorsOf(parent)];
}

/** Nothing for a path that is missing or out of reach. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export function isFile(path: string): boolean {
  return statOf(path)?.isFile() ?? false;
}

/** A path as the user would type it. */
export function displayPath(path: string, cwd: string): string {
  const short = relative(cwd, path) || ".";
  return isAbsolute(short) || short.length > path.length ? path : short;
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Why something failed: for a system call, without Node's code, call name and paths. */
export function reasonOf(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message ?? String(error);
}

/** File times come from a coarser clock than `Date.now()`. */
const CLOCK_SLACK_MS = 20;

export function changedSince(path: string, time: number): boolean {
  return (statOf(path)?.ctimeMs ?? 0) >= time - CLOCK_SLACK_MS;
}

/** The declarations of installed packages are many, and nobody edits them. */
export function worthWatching(inputs: Iterable<string>): string[] {
  return [...inputs].filter((path) => !/[\\/]node_modules[\\/].*\.d\.[cm]?ts$/.test(path));
}
