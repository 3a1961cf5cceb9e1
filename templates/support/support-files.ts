// Reads files in chunks, and replaces them atomically.

import { randomBytes } from "node:crypto";
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  lstatSync,
  openSync,
  type PathLike,
  readlinkSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { describe } from "./support-errors.js";
import { CHUNK_BYTES, Progress, type TransferOptions } from "./support-transfer.js";

export interface StoreOptions extends TransferOptions {
  /** Whether to wait until the data is on the disk, so that a power cut cannot damage the file. Default true. */
  readonly flush?: boolean | undefined;
}

function pathText(path: PathLike): string {
  if (path instanceof URL) return fileURLToPath(path);
  if (typeof path === "string" || Buffer.isBuffer(path)) return path.toString();
  throw new TypeError(`Expected a path or a file URL, not ${describe(path)}`);
}

/** An open file, read from start to end. Whoever opens it must close it. */
export class InputFile {
  readonly name: string;
  /** Unknown for a pipe or a device, and for a file that claims to be empty, as those in /proc do. */
  readonly size: number | undefined;
  readonly progress: Progress;
  private readonly descriptor: number;

  constructor(path: PathLike, options: TransferOptions) {
    options.signal?.throwIfAborted();
    this.name = pathText(path);
    this.descriptor = openSync(path, "r");
    try {
      const stats = fstatSync(this.descriptor);
      this.size = stats.isFile() && stats.size > 0 ? stats.size : undefined;
      this.progress = new Progress(options, this.size);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** Each chunk is overwritten by the next. */
  *chunks(): Generator<Uint8Array, void> {
    const buffer = new Uint8Array(Math.min(this.size ?? Infinity, CHUNK_BYTES));
    for (let count = this.read(buffer); count > 0; count = this.read(buffer)) {
      this.progress.advance(count);
      yield buffer.subarray(0, count);
    }
  }

  /** Reads exactly as many bytes as `target` has. The caller reports the progress. */
  fill(target: Uint8Array): void {
    for (let done = 0; done < target.length;) {
      const count = this.read(target.subarray(done));
      if (count === 0) throw new Error(`${this.name} was truncated while it was being read`);
      done += count;
    }
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private read(target: Uint8Array): number {
    return readSync(this.descriptor, target, 0, target.length, null);
  }
}

export function withInputFile<R>(path: PathLike, options: TransferOptions, read: (file: InputFile) => R): R {
  const file = new InputFile(path, options);
  try {
    return read(file);
  } finally {
    file.close();
  }
}

/** Writes a temporary file beside the old one and renames it, so that a failure leaves the old one as it was. */
export function replaceFile(path: PathLike, chunks: Iterable<Uint8Array>, options: StoreOptions): void {
  options.signal?.throwIfAborted();
  const name = pathText(path);
  const old = statSync(name, { throwIfNoEntry: false });
  if (old && !old.isFile()) {
    // A pipe or a device must be written to, not replaced.
    return withOutput(name, "w", undefined, (descriptor) => writeChunks(descriptor, chunks));
  }
  // Renaming would get round a file's write protection.
  if (old) accessSync(name, constants.W_OK);
  const target = followLinks(name);
  const temporary = join(dirname(target), `.${randomBytes(8).toString("hex")}.tmp`);
  try {
    withOutput(temporary, "wx", old && 0o600, (descriptor) => {
      if (old) copyPermissions(old, descriptor);
      writeChunks(descriptor, chunks);
      if (options.flush ?? true) fsyncSync(descriptor);
    });
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw blaming(name, temporary, error as NodeJS.ErrnoException);
  }
}

/** Where a symbolic link leads, even if nothing is there yet. */
function followLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

function withOutput(
  path: string,
  flags: string,
  mode: number | undefined,
  write: (descriptor: number) => void,
): void {
  const descriptor = openSync(path, flags, mode);
  try {
    write(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function writeChunks(descriptor: number, chunks: Iterable<Uint8Array>): void {
  for (const chunk of chunks) {
    for (let done = 0; done < chunk.length;) {
      done += writeSync(descriptor, chunk, done, Math.min(chunk.length - done, CHUNK_BYTES));
    }
  }
}

function copyPermissions(old: Stats, descriptor: number): void {
  const attempt = (change: () => void): void => {
    try {
      change();
    } catch {
      // Only root may give a file away, and some file systems have no permissions.
    }
  };
  attempt(() => fchownSync(descriptor, old.uid, old.gid));
  attempt(() => fchmodSync(descriptor, old.mode & 0o777));
}

/** Makes an error about the temporary file name the caller's own. */
function blaming(name: string, temporary: string, error: NodeJS.ErrnoException): unknown {
  if (error?.path !== temporary) return error;
  return Object.assign(error, { path: name, message: error.message.split(temporary).join(name) });
}
