// Finds what a path stands for: a file behind symbolic links, or a descriptor that is open already.

import { lstatSync, type PathLike, readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { describe } from "./support-errors.js";

/** The system gives up sooner, and then says so itself. */
const MAX_LINKS = 64;
/** Where Linux lists a process's descriptors, and where macOS and the BSDs list one's own. */
const DESCRIPTOR_FOLDER = /^(?:(\/proc\/\d+)(?:\/task\/\d+)?|\/dev)\/fd$/;

export interface PathEnd {
  /** The path after its last link, where there may be nothing yet. Normalising it would misplace "link/..". */
  readonly path: string;
  /** Its number, if it names a descriptor of this process, as /dev/stdout does. */
  readonly descriptor?: number | "of another process";
}

/** A URL or a buffer may be of another realm, as under a test runner, so `instanceof` is no test. */
export function pathText(path: PathLike): string {
  if (typeof path === "string") return path;
  if (ArrayBuffer.isView(path)) return Buffer.from(path).toString();
  const href = (path as Partial<URL> | undefined)?.href;
  if (typeof href === "string") return fileURLToPath(href);
  throw new TypeError(`Expected a path or a file URL, not ${describe(path)}`);
}

export function followPath(path: string): PathEnd {
  for (let links = 0; links < MAX_LINKS; links++) {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    const descriptor = stats && descriptorAt(path);
    if (descriptor !== undefined) return { path, descriptor };
    if (!stats?.isSymbolicLink()) break;
    const target = readlinkSync(path);
    path = isAbsolute(target) ? target : besidePath(path, target);
  }
  return { path };
}

/** Unlike `join`, this leaves each ".." to the system, which follows the link before it first. */
export function besidePath(path: string, name: string): string {
  const folder = dirname(path);
  return folder.endsWith(sep) ? folder + name : folder + sep + name;
}

function descriptorAt(path: string): PathEnd["descriptor"] {
  const name = basename(path);
  if (sep !== "/" || !/^\d+$/.test(name)) return undefined;
  const [folder, owner] = DESCRIPTOR_FOLDER.exec(realFolder(dirname(path))) ?? [];
  if (!folder) return undefined;
  return !owner || owner === realFolder("/proc/self") ? Number(name) : "of another process";
}

function realFolder(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    // A folder may be usable although one above it is closed to this user.
    return path;
  }
}
