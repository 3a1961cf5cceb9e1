// What binary and text files share: options, progress, and values that travel in batches.

import { checkFunction, describe } from "./support-errors.js";
import type { TransferOptions } from "./support-io-options.js";
import { isArrayOf, sequenceSize } from "./support-lists.js";
import { givenOptions, isIterable } from "./support-options.js";

/** Small enough to stay in the processor's cache, and large enough to make system calls rare. */
export const CHUNK_BYTES: number = 2 ** 18;

export type { TransferOptions } from "./support-io-options.js";

/** Turns bytes, however they are cut into chunks, into batches of values. It keeps no chunk. */
export interface BatchDecoder<Batch> {
  push(chunk: Uint8Array | string): Iterable<Batch>;
  end(): Iterable<Batch>;
}

/** Throws for an option that is not among `names`. Gives the options, less any that `Object.prototype` has. */
export function checkTransferOptions<Options extends object>(
  options: Options,
  names: readonly string[],
): Options {
  if (Object(options) !== options || typeof options === "function") {
    throw new TypeError(`Expected options such as { ${names[0] ?? ""} }, not ${describe(options)}`);
  }
  for (const name of Object.keys(options)) {
    if (!names.includes(name)) throw new TypeError(`Unknown option "${name}": use ${names.join(", ")}`);
  }
  options = uninherited(options, names);
  const { onProgress, signal } = options as {
    onProgress?: unknown;
    signal?: { throwIfAborted?: unknown } | null;
  };
  if (onProgress !== undefined) checkFunction(onProgress, "onProgress");
  if (signal !== undefined && typeof signal?.throwIfAborted !== "function") {
    throw new TypeError(`signal must be an AbortSignal, not ${describe(signal)}`);
  }
  return options;
}

/** The options, or a copy of them if `Object.prototype` has been given one of the names. */
function uninherited<Options extends object>(options: Options, names: readonly string[]): Options {
  return names.some((name) => name in Object.prototype) ? (givenOptions(options, names) as Options) : options;
}

export class Progress {
  readonly options: TransferOptions;
  private readonly total: number | undefined;
  private done = 0;

  constructor(options: TransferOptions, total: number | undefined) {
    this.options = uninherited(options, ["onProgress", "signal"]);
    this.total = total;
  }

  advance(count: number): void {
    this.done += count;
    this.options.onProgress?.(this.done, this.total);
    this.options.signal?.throwIfAborted();
  }
}

export function* decodeChunks<Batch>(
  chunks: Iterable<Uint8Array | string>,
  decoder: BatchDecoder<Batch>,
): Generator<Batch, void, undefined> {
  for (const chunk of chunks) yield* decoder.push(chunk);
  yield* decoder.end();
}

/** Returns `count` if one array can hold that many values. */
export function checkLoadable(count: number, cells: "typed" | "plain"): number {
  if (count <= (cells === "typed" ? 2 ** 32 : 134_217_700)) return count;
  throw new RangeError(
    `${String(count)} values do not fit in one array: use loadBig, iterate or readBatches`,
  );
}

/** How many values there are to write, if that is known. Throws unless `data` is a series of values. */
export function countToWrite(data: unknown): number | undefined {
  if (typeof data === "string" || !isIterable(data)) {
    throw new TypeError(`Expected an array or another iterable of values, not ${describe(data)}`);
  }
  const { length, size } = data as { length?: unknown; size?: unknown };
  const count = length ?? size;
  return typeof count === "number" ? count : undefined;
}

interface Block<Self> {
  readonly length: number;
  subarray(from: number, to: number): Self;
}

interface BlockList<Batch> {
  readonly size: number;
  /** `--members` may have left these out. */
  subList?(from: number, to: number): { toArray?(): unknown };
  getElements(from: number, array: Batch): void;
}

/**
 * The values in batches, if they lie in typed arrays of this type and so need no check: those of such an
 * array, a big array or a list. A batch is valid until the next.
 */
export function typedBatches<Batch extends Block<Batch>>(
  data: unknown,
  Type: new (length: number) => Batch,
  batchSize: number,
): Iterable<Batch> | undefined {
  if (isArrayOf(data, Type.name)) return slices([data as Batch], batchSize);
  const { segments, getElements } = data as { segments?: unknown[]; getElements?: unknown };
  if (getElements && sequenceSize(data) > 0) {
    const list = data as BlockList<Batch>;
    if (!isArrayOf(list.subList?.(0, 0).toArray?.(), Type.name)) return undefined;
    return listBatches(list, new Type(Math.min(list.size, batchSize)));
  }
  // A big array of booleans is told from one of bytes by its elements.
  const [first] = Array.isArray(segments) ? (data as Iterable<unknown>) : [];
  if (typeof first === "boolean" || !isArrayOf(segments?.[0], Type.name)) return undefined;
  return slices(segments as Batch[], batchSize);
}

function* slices<Batch extends Block<Batch>>(arrays: Batch[], batchSize: number): Generator<Batch, void> {
  for (const array of arrays) {
    for (let from = 0; from < array.length; from += batchSize) yield array.subarray(from, from + batchSize);
  }
}

function* listBatches<Batch extends Block<Batch>>(
  list: BlockList<Batch>,
  room: Batch,
): Generator<Batch, void> {
  const { size } = list;
  for (let from = 0; from < size; from += room.length) {
    const batch = room.subarray(0, size - from);
    list.getElements(from, batch);
    if (list.size !== size)
      throw new Error("Elements were added or removed while the list was being written");
    yield batch;
  }
}

let scratch: Uint8Array | undefined;

/** Room for one chunk. All files share it, so write it out or copy it before any other code runs. */
export function scratchBytes(length: number): Uint8Array {
  if (!scratch || scratch.length < length) scratch = new Uint8Array(length);
  return scratch.subarray(0, length);
}

/** Copies each chunk as it comes, since the next may overwrite it. */
export function joinChunks(chunks: Iterable<Uint8Array>): Uint8Array {
  const copies = Array.from(chunks, (chunk) => new Uint8Array(chunk));
  if (copies.length === 1) return copies[0]!;
  const bytes = new Uint8Array(copies.reduce((sum, copy) => sum + copy.length, 0));
  let offset = 0;
  for (const copy of copies) {
    bytes.set(copy, offset);
    offset += copy.length;
  }
  return bytes;
}
