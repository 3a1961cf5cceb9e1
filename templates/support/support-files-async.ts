// Reads and writes Node streams and web streams, with back-pressure and prompt aborts.

import type { Duplex } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setImmediate } from "node:timers/promises";
import { describe } from "./support-errors.js";
import { isIterable } from "./support-options.js";
import { type BinaryData, bytesOf, isBytes } from "./support-streams.js";
import { type BatchDecoder, countToWrite, Progress, type TransferOptions } from "./support-transfer.js";

type Chunk = BinaryData | string;

interface WebReadable {
  getReader(): {
    read(): Promise<{ done: boolean; value?: Chunk | undefined }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

interface WebWritable {
  getWriter(): {
    write(chunk: Uint8Array): Promise<void>;
    close(): Promise<void>;
    abort(reason: unknown): Promise<void>;
    releaseLock(): void;
  };
}

/** A Node stream, a web stream, or any other series of chunks. Those of text may be strings. */
export type InputChunks = WebReadable | AsyncIterable<Chunk> | Iterable<Chunk>;

/** A Node stream or a web stream. */
export type OutputChunks = WebWritable | NodeJS.WritableStream;

export interface WriteToOptions extends TransferOptions {
  /** Whether to end the stream afterwards, or destroy it on a failure. Default true. */
  readonly end?: boolean | undefined;
}

/** Something that gives items until it ends or is stopped. */
interface Supply<Item> {
  next(): Promise<{ done?: boolean | undefined; value?: Item | undefined }>;
  /** Does not wait, since a source that has stalled may never answer. */
  stop(isAborted: boolean): void;
}

type Source<Item> = WebReadable | AsyncIterable<Item> | Iterable<Item>;

const ignore = (): void => undefined;

function webSupply(stream: WebReadable): Supply<Chunk> {
  const reader = stream.getReader();
  return {
    next: () => reader.read(),
    stop() {
      reader.cancel().catch(ignore);
      reader.releaseLock();
    },
  };
}

function iteratorOf<Item>(source: Source<Item>): AsyncIterator<Item> | Iterator<Item> {
  const stream = Object(source) as Partial<Duplex>;
  // A socket stays open, since it may have a reply to send.
  if (stream.writable && stream.iterator) return stream.iterator({ destroyOnReturn: false });
  if (Symbol.asyncIterator in stream) return (source as AsyncIterable<Item>)[Symbol.asyncIterator]();
  if (typeof source === "string")
    throw new TypeError("Expected a stream, not a string: for a path, use load");
  if (isIterable(source) && !isBytes(source)) return (source as Iterable<Item>)[Symbol.iterator]();
  throw new TypeError(`Expected a Node stream, a web stream or a series of chunks, not ${describe(source)}`);
}

function supplyOf<Item>(source: Source<Item>): Supply<Item> {
  if ("getReader" in Object(source)) return webSupply(source as WebReadable) as Supply<Item>;
  const iterator = iteratorOf(source);
  return {
    next: async () => iterator.next(),
    stop(isAborted) {
      Promise.resolve(iterator.return?.()).catch(ignore);
      // An iterator that is waiting for data does not return until it gets some.
      if (isAborted) (source as Partial<Duplex>).destroy?.();
    },
  };
}

/** Settles as `work` does, or rejects as soon as the signal is aborted. */
function unlessAborted<Result>(work: Promise<Result>, signal: AbortSignal | undefined): Promise<Result> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}

/** The items of a source, which is stopped on an error, an abort or an early exit. */
async function* itemsOf<Item>(
  source: Source<Item>,
  signal: AbortSignal | undefined,
): AsyncGenerator<Item, void> {
  const supply = supplyOf(source);
  try {
    for (;;) {
      const { done, value } = await unlessAborted(supply.next(), signal);
      if (done) return;
      yield value as Item;
    }
  } finally {
    supply.stop(signal?.aborted ?? false);
  }
}

export async function* decodeStream<Batch>(
  source: InputChunks,
  decoder: BatchDecoder<Batch>,
  options: TransferOptions,
): AsyncGenerator<Batch, void, undefined> {
  const progress = new Progress(options, undefined);
  let firstType: string | undefined;
  for await (const chunk of itemsOf(source, options.signal)) {
    firstType ??= typeof chunk;
    if (typeof chunk !== firstType) throw new TypeError("The stream must give only bytes, or only strings");
    const data = typeof chunk === "string" ? chunk : bytesOf(chunk);
    for (const batch of decoder.push(data)) {
      yield batch;
      await pause(options.signal);
    }
    progress.advance(data.length);
  }
  yield* decoder.end();
}

/** Lets timers and other I/O have a turn, which a stream that is always ready would deny them. */
async function pause(signal: AbortSignal | undefined): Promise<void> {
  await setImmediate();
  signal?.throwIfAborted();
}

/** How many single values of an asynchronous source are written together. */
const GROUP_SIZE = 4096;

/** Passes on the arrays that a source gives, and gathers its single values into arrays. */
async function* groupsOf<Value>(
  items: AsyncIterable<Value | Iterable<Value>>,
): AsyncGenerator<Iterable<Value>> {
  let group: Value[] = [];
  for await (const item of items) {
    const isGroup = typeof item === "object" && isIterable(item);
    if (!isGroup) group.push(item as Value);
    if (group.length >= (isGroup ? 1 : GROUP_SIZE)) {
      yield group;
      group = [];
    }
    if (isGroup) yield item as Iterable<Value>;
  }
  if (group.length > 0) yield group;
}

export async function encodeStream<Value>(
  destination: OutputChunks,
  data: Iterable<Value> | AsyncIterable<Value | Iterable<Value>>,
  encode: (values: Iterable<Value>, progress: Progress) => Iterable<Uint8Array>,
  options: WriteToOptions,
): Promise<void> {
  const { signal, end = true } = options;
  const isAsync = Symbol.asyncIterator in Object(data);
  const progress = new Progress(options, isAsync ? undefined : countToWrite(data));
  async function* chunks(): AsyncGenerator<Uint8Array, void> {
    signal?.throwIfAborted();
    const groups = isAsync
      ? groupsOf(itemsOf<Value | Iterable<Value>>(data, signal))
      : [data as Iterable<Value>];
    for await (const values of groups) {
      for (const bytes of encode(values, progress)) {
        // A stream may keep a chunk for as long as it likes.
        yield new Uint8Array(bytes);
        await pause(signal);
      }
    }
  }
  const { getWriter, write } = Object(destination);
  if (getWriter) return writeToWeb(destination as WebWritable, chunks(), end, signal);
  if (!write) throw new TypeError(`Expected a Node stream or a web stream, not ${describe(destination)}`);
  const piping = pipeline(chunks(), destination as NodeJS.WritableStream, signal ? { end, signal } : { end });
  return unlessAborted(piping, signal);
}

async function writeToWeb(
  destination: WebWritable,
  chunks: AsyncIterable<Uint8Array>,
  end: boolean,
  signal: AbortSignal | undefined,
): Promise<void> {
  const writer = destination.getWriter();
  try {
    for await (const chunk of chunks) await unlessAborted(writer.write(chunk), signal);
    if (end) await unlessAborted(writer.close(), signal);
  } catch (error) {
    if (end) writer.abort(error).catch(ignore);
    throw error;
  } finally {
    writer.releaseLock();
  }
}
