// Reads files in chunks, and replaces them atomically.

import { isUtf8 } from "node:buffer";
import { randomBytes } from "node:crypto";
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  openSync,
  type PathLike,
  renameSync,
  type Stats,
  statSync,
  unlinkSync,
} from "node:fs";
import { type OpenFile, readDescriptor, writeDescriptor } from "./support-files-descriptors.js";
import { besidePath, followPath, pathText } from "./support-files-paths.js";
import type { StoreOptions, TransferOptions } from "./support-io-options.js";
import { CHUNK_BYTES, Progress, scratchBytes } from "./support-transfer.js";

export type { StoreOptions } from "./support-io-options.js";

/** An open file, read from start to end. Whoever opens it must close it. */
export class InputFile {
  readonly name: string;
  /** Unknown for a pipe or a device, and for a file whose size is reported wrongly, as in /proc and /sys. */
  readonly size: number | undefined;
  readonly progress: Progress;
  readonly descriptor: number;
  private readonly isBorrowed: boolean;
  private position = 0;

  constructor(path: PathLike, options: TransferOptions) {
    options.signal?.throwIfAborted();
    this.name = pathText(path);
    const borrowed = openStreamAt(this.name);
    this.isBorrowed = borrowed !== undefined;
    this.descriptor = borrowed ?? openSync(ArrayBuffer.isView(path) ? path : this.name, "r");
    try {
      this.size = trueSize(this);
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
      if (count === 0) throw this.truncated();
      done += count;
    }
  }

  close(): void {
    if (!this.isBorrowed) closeSync(this.descriptor);
  }

  private read(target: Uint8Array): number {
    const count = readDescriptor(this, target, this.size === undefined ? null : this.position);
    if (count === 0 && this.position < (this.size ?? 0)) throw this.truncated();
    this.position += count;
    return count;
  }

  private truncated(): Error {
    return new Error(`${this.name} was truncated while it was being read`);
  }
}

/** The descriptor, if the path names one that is no file. A socket cannot be opened again, and a FIFO may hang. */
function openStreamAt(path: string): number | undefined {
  const { descriptor } = followPath(path);
  return typeof descriptor === "number" && !fstatSync(descriptor).isFile() ? descriptor : undefined;
}

/** The size that the system reports, if the file's last byte is really there. */
function trueSize(file: OpenFile): number | undefined {
  const stats = fstatSync(file.descriptor);
  if (!stats.isFile() || stats.size === 0) return undefined;
  try {
    return readDescriptor(file, scratchBytes(2), stats.size - 1) === 1 ? stats.size : undefined;
  } catch {
    // Some special files can only be read in order. Any other fault shows again then.
    return undefined;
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

/** Replaces a file so that a failure leaves the old one as it was. A descriptor, pipe or device is written to. */
export function replaceFile(path: PathLike, chunks: Iterable<Uint8Array>, options: StoreOptions): void {
  options.signal?.throwIfAborted();
  const name = pathText(path);
  if (ArrayBuffer.isView(path) && !isUtf8(path)) throw new TypeError(`The path ${name} is not valid UTF-8`);
  const old = statSync(name, { throwIfNoEntry: false });
  const end = followPath(name);
  const writeAll = (descriptor: number): void => {
    writeDescriptor({ descriptor, name }, chunks);
  };
  // Only the descriptor itself knows where its next byte goes.
  if (typeof end.descriptor === "number") writeAll(end.descriptor);
  else if (old && !old.isFile()) thenClose(openSync(name, "w"), writeAll);
  else if (end.descriptor === "of another process") thenClose(openSync(name, "a"), writeAll);
  else {
    writeThenRename(name, end.path, old, (output) => {
      writeAll(output);
      if (options.flush ?? true) fsyncSync(output);
    });
  }
}

/** `name` is the path as the caller gave it, and `target` is where its links lead. */
function writeThenRename(
  name: string,
  target: string,
  old: Stats | undefined,
  write: (descriptor: number) => void,
): void {
  // Renaming would get round a file's write protection.
  if (old) accessSync(name, constants.W_OK);
  const temporary = besidePath(target, `.${randomBytes(8).toString("hex")}.tmp`);
  try {
    thenClose(openSync(temporary, "wx", old && 0o600), (output) => {
      if (old) copyPermissions(old, output);
      write(output);
    });
    renameSync(temporary, target);
  } catch (error) {
    attempt(unlinkSync, temporary);
    throw blaming(name, temporary, error as NodeJS.ErrnoException | undefined, old !== undefined);
  }
}

function thenClose(descriptor: number, write: (descriptor: number) => void): void {
  try {
    write(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Each step may fail alone: only root may give a file away, and some file systems have no permissions. */
function copyPermissions(old: Stats, descriptor: number): void {
  attempt(fchownSync, descriptor, -1, old.gid);
  const hasOldGroup = fstatSync(descriptor).gid === old.gid;
  // Another group gets no right that its members did not have as "others".
  const rights = hasOldGroup ? 0o777 : 0o707 | ((old.mode & 0o007) << 3);
  attempt(fchmodSync, descriptor, old.mode & rights);
  attempt(fchownSync, descriptor, old.uid, -1);
}

function attempt<Arguments extends unknown[]>(
  action: (...given: Arguments) => void,
  ...given: Arguments
): void {
  try {
    action(...given);
  } catch {
    // The caller can do without it.
  }
}

/** Makes an error about the temporary file name the caller's own. */
function blaming(
  name: string,
  temporary: string,
  error: NodeJS.ErrnoException | undefined,
  isWritable: boolean,
): unknown {
  if (error?.path !== temporary) return error;
  let message = error.message.split(temporary).join(name);
  if (isWritable) {
    message +=
      "; store puts a new file in its folder. To write in place, use writeTo(createWriteStream(path))";
  }
  return Object.assign(error, { path: name, message });
}
