import { readlinkSync, realpathSync, statSync, type Stats } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve } from "node:path";
import { getSystemErrorMap } from "node:util";

/** The folder itself, then each folder above it. */
export function ancestorsOf(directory: string): string[] {
  const parent = dirname(directory);
  return parent === directory ? [directory] : [directory, ...ancestorsOf(parent)];
}

/** Nothing for a path that is missing or out of reach. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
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

/** Begins the names of the drafts, backups and locks that a run keeps beside its targets while it writes. */
export const SCRATCH_PREFIX = ".fu-gen-";

export function isScratchName(name: string): boolean {
  return name.startsWith(SCRATCH_PREFIX);
}

/** As many as Linux follows. */
const MOST_LINKS = 40;

/** Where an absolute path leads through all its links, or will once its missing parts are created. */
export function realPathOf(path: string, linksLeft: number = MOST_LINKS): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    if (codeOf(error) !== "ENOENT" || dirname(path) === path) return path;
    const folder = realPathOf(dirname(path), linksLeft);
    const inFolder = join(folder, basename(path));
    const target = linksLeft > 0 ? linkTargetOf(inFolder) : undefined;
    return target === undefined ? inFolder : realPathOf(resolve(folder, target), linksLeft - 1);
  }
}

function linkTargetOf(path: string): string | undefined {
  try {
    return readlinkSync(path);
  } catch {
    return undefined;
  }
}
