// The open file of a mapped list: its options, its reads and writes by position, and the size of its cache.

import {
  closeSync,
  constants,
  fstatSync,
  fsyncSync,
  openSync,
  type PathLike,
  type Stats,
  statSync,
  writeSync,
} from "node:fs";
import { describe } from "./support-errors.js";
import { byteOrderOf, wholeValues } from "./support-files-binary.js";
import { readDescriptor } from "./support-files-descriptors.js";
import { pathText } from "./support-files-paths.js";
import { ownOptions } from "./support-options.js";

export interface MappedListOptions {
  /** Whether `set` may change the file. Default false. */
  readonly write?: boolean | undefined;
  /** The most memory that the list's cache takes, from 128 bytes on. Default 64 MiB. */
  readonly cacheBytes?: number | undefined;
  /** Whether a value's least significant byte comes first. Default false, as in Java's `DataOutput`. */
  readonly littleEndian?: boolean | undefined;
}

const DEFAULT_CACHE_BYTES = 67_108_864;
const MIN_CACHE_BYTES = 128;
/** The longest view that Node 20 can make. */
const MAX_CACHE_BYTES = 4_294_967_296;
/** Reading a page of this size takes little longer than reading one value. One of 4 KiB takes twice as long. */
const MAX_PAGE_BYTES = 1024;
/** What the cache keeps for a slot besides its page: the page's number, a link, two marks and up to two buckets. */
const SLOT_OVERHEAD = 22;

/** A regular file of values, whose size is that at opening. Whoever opens it must close it. */
export class MappedFile {
  readonly name: string;
  readonly descriptor: number;
  readonly bytes: number;
  readonly isWritable: boolean;
  readonly littleEndian: boolean;
  /** The cache has this many slots for pages of this size, and room for one more page of decoded values. */
  readonly slots: number;
  readonly pageBytes: number;
  /** The size that it was seen to have shrunk to. If it grows again, it is no longer the file that was opened. */
  private shrunkTo: number | undefined = undefined;
  private readonly probe = new Uint8Array(1);

  constructor(path: PathLike, options: MappedListOptions | undefined, valueBytes: number) {
    this.name = pathText(path);
    const settings = checkMappedOptions(options);
    this.isWritable = settings.write ?? false;
    this.littleEndian = byteOrderOf(settings) === "LE";

    const target = ArrayBuffer.isView(path) ? path : this.name;
    // Merely opening a pipe or a device can disturb it. The flag and the second check are for one that appears meanwhile.
    this.checkRegular(statSync(target, { throwIfNoEntry: false }));
    const access = this.isWritable ? constants.O_RDWR : constants.O_RDONLY;
    this.descriptor = openSync(target, access | constants.O_NONBLOCK);
    try {
      this.bytes = this.trueSize();
      wholeValues(this.bytes, valueBytes, this.name);
    } catch (error) {
      this.close();
      throw error;
    }

    const cacheBytes = Math.min(settings.cacheBytes ?? DEFAULT_CACHE_BYTES, MAX_CACHE_BYTES);
    this.pageBytes = Math.min(2 ** Math.floor(Math.log2(cacheBytes / 16)), MAX_PAGE_BYTES);
    const affordable = Math.floor((cacheBytes - this.pageBytes) / (this.pageBytes + SLOT_OVERHEAD));
    this.slots = Math.min(affordable, Math.ceil(this.bytes / this.pageBytes));
  }

  /** Fills `target` and gives its length, unless the file has shrunk. That throws if it leaves less than a page. */
  read(target: Uint8Array, position: number): number {
    let done = 0;
    while (done < target.length) {
      const count = readDescriptor(this, done === 0 ? target : target.subarray(done), position + done);
      if (count === 0) {
        this.shrunkTo = Math.min(this.shrunkTo ?? this.bytes, this.stats().size, position + done);
        break;
      }
      done += count;
    }
    const end = this.shrunkTo ?? this.bytes;
    const left = end - position;
    if (left >= target.length) return target.length;
    if (left < this.pageBytes) throw this.truncated(end);
    return left - (left % this.pageBytes);
  }

  write(bytes: Uint8Array, position: number): void {
    for (let done = 0; done < bytes.length;) {
      // Writing past the end would make the file grow again, with zeros for what was cut off.
      this.checkNotShrunk();
      const count = this.naming(() =>
        writeSync(this.descriptor, bytes, done, bytes.length - done, position + done),
      );
      if (count === 0) throw new Error(`Cannot write to ${this.name}: the system takes no more bytes`);
      done += count;
    }
  }

  /** Waits until what was written is on the disk. */
  sync(): void {
    this.naming(() => {
      fsyncSync(this.descriptor);
    });
  }

  close(): void {
    this.naming(() => {
      closeSync(this.descriptor);
    });
  }

  /** Reading the last byte is quicker than asking for the size. */
  checkNotShrunk(): void {
    if (this.shrunkTo === undefined) {
      if (this.bytes === 0 || readDescriptor(this, this.probe, this.bytes - 1) === 1) return;
      this.shrunkTo = Math.min(this.stats().size, this.bytes - 1);
    }
    throw this.truncated(this.shrunkTo);
  }

  private truncated(size: number): Error {
    const sizes = `from ${String(this.bytes)} to ${String(size)} bytes`;
    return new Error(`${this.name} was truncated while it was open: it has shrunk ${sizes}`);
  }

  private checkRegular(stats: Stats | undefined): void {
    if (!stats || stats.isFile()) return;
    const what = stats.isDirectory() ? "a directory" : stats.isFIFO() ? "a pipe" : "a device or a socket";
    throw new TypeError(`Cannot open ${this.name} as a list: it is ${what}, not a regular file`);
  }

  /** A file under /proc claims to be empty, and would pass for an empty list. */
  private trueSize(): number {
    const stats = this.stats();
    this.checkRegular(stats);
    if (stats.size > 0 || readDescriptor(this, this.probe, 0) === 0) return stats.size;
    throw new TypeError(`Cannot open ${this.name} as a list: the system does not report its size`);
  }

  private stats(): Stats {
    return this.naming(() => fstatSync(this.descriptor));
  }

  /** Node's errors about a descriptor do not say which file it is. */
  private naming<Result>(call: () => Result): Result {
    try {
      return call();
    } catch (error) {
      const { message } = error as Error;
      throw Object.assign(error as Error, { path: this.name, message: `${message} '${this.name}'` });
    }
  }
}

function checkMappedOptions(options: MappedListOptions | undefined): MappedListOptions {
  const given: unknown = options ?? {};
  if (typeof given !== "object") {
    throw new TypeError(`Expected options such as { write: true }, not ${describe(given)}`);
  }
  const settings = ownOptions(options, ["write", "cacheBytes", "littleEndian"]);
  const write: unknown = settings.write;
  if (write !== undefined && typeof write !== "boolean") {
    throw new TypeError(`write must be true or false, not ${describe(write)}`);
  }
  const { cacheBytes = DEFAULT_CACHE_BYTES } = settings;
  if (Number.isSafeInteger(cacheBytes) && cacheBytes >= MIN_CACHE_BYTES) return settings;
  throw new RangeError(
    `cacheBytes must be an integer from ${String(MIN_CACHE_BYTES)} to 2^53 - 1, not ${describe(cacheBytes)}`,
  );
}
