// Reads and writes values on Node streams and web streams, with back-pressure and prompt aborts.

import { setImmediate } from "node:timers/promises";
import type { TransferOptions, WriteToOptions } from "./support-io-options.js";
import { isIterable } from "./support-options.js";
import { isStandardOutput, openSink, type WebSink } from "./support-stream-sink.js";
import { type ItemSource, type Supplied, Supply } from "./support-stream-supply.js";
import { type BinaryData, bytesOf } from "./support-streams.js";
import { type BatchDecoder, countToWrite, Progress } from "./support-transfer.js";

type Chunk = BinaryData | string;

/** A Node stream, a web stream, or any other series of chunks. Those of text may be strings. */
export type InputChunks = ItemSource<Chunk>;

/** A Node stream or a web stream. */
export type OutputChunks = WebSink | NodeJS.WritableStream;

export type { WriteToOptions } from "./support-io-options.js";

/** The most single values of an asynchronous source that are written together. */
const GROUP_SIZE = 4096;

/** Calls `listener` when the signal is aborted, or now if it has been. Gives a function that takes it off. */
function whenAborted(signal: AbortSignal | undefined, listener: () => void): () => void {
  if (signal?.aborted) listener();
  signal?.addEventListener("abort", listener);
  return () => signal?.removeEventListener("abort", listener);
}

/** Serves modules that an earlier release wrote to this folder. */
export function decodeStream<Batch>(
  source: InputChunks,
  decoder: BatchDecoder<Batch>,
  options: TransferOptions,
): AsyncGenerator<Batch, void, undefined> {
  return streamBatches(
    source,
    () => decoder,
    options,
    (batch) => batch,
  );
}

/** The batches of a stream, as `convert` gives them. What `newDecoder` throws, the first step does. */
export function streamBatches<Batch, Converted>(
  source: InputChunks,
  newDecoder: () => BatchDecoder<Batch>,
  options: TransferOptions,
  convert: (batch: Batch) => Converted,
): AsyncGenerator<Converted, void, undefined> {
  const supply = new Supply(source);
  const batches = decodeSupply(supply, newDecoder, options, convert);
  // A generator alone runs no `finally` when it is left before its first step, and none while it waits for data.
  for (const name of ["return", "throw"] as const) {
    const leave = batches[name].bind(batches);
    batches[name] = (value: never) => {
      supply.stop();
      return leave(value);
    };
  }
  return batches;
}

async function* decodeSupply<Batch, Converted>(
  supply: Supply<Chunk>,
  newDecoder: () => BatchDecoder<Batch>,
  options: TransferOptions,
  convert: (batch: Batch) => Converted,
): AsyncGenerator<Converted, void, undefined> {
  const decoder = newDecoder();
  const progress = new Progress(options, undefined);
  const { signal } = progress.options;
  const stopListening = whenAborted(signal, () => {
    supply.stop(true);
  });
  try {
    let firstType: string | undefined;
    for (let next = await supply.next(); !next.done; next = await supply.next()) {
      const chunk = next.value as Chunk;
      firstType ??= typeof chunk;
      if (typeof chunk !== firstType) throw new TypeError("The stream must give only bytes, or only strings");
      const data = typeof chunk === "string" ? chunk : bytesOf(chunk);
      for (const batch of decoder.push(data)) {
        yield convert(batch);
        // Timers and other I/O get a turn, which a stream that is always ready would deny them.
        await setImmediate();
        signal?.throwIfAborted();
      }
      progress.advance(data.length);
    }
    signal?.throwIfAborted();
    if (supply.isStopped) return;
    for (const batch of decoder.end()) yield convert(batch);
  } finally {
    stopListening();
    supply.stop();
  }
}

/** Keeps the first failure of a job, and ends with it whatever the job is waiting for. */
class Breaker {
  private failure: { readonly error: unknown } | undefined;
  private reject: ((error: unknown) => void) | undefined;

  trip(error: unknown): void {
    this.failure ??= { error };
    this.reject?.(this.failure.error);
  }

  /** Settles as the step does, unless the job fails first. After a failure, no step is started. */
  run<Result>(step: () => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (this.failure) throw this.failure.error;
      this.reject = reject;
      step().then(resolve, reject);
    });
  }
}

export async function encodeStream<Value>(
  destination: OutputChunks,
  data: Iterable<Value> | AsyncIterable<Value | Iterable<Value>>,
  encode: (values: Iterable<Value>, progress: Progress) => Iterable<Uint8Array>,
  options: WriteToOptions,
): Promise<void> {
  const { signal, end: wantsEnd = true } = options;
  const end = wantsEnd && !isStandardOutput(destination);
  const supply = Symbol.asyncIterator in Object(data) ? new Supply<Value | Iterable<Value>>(data) : undefined;
  const progress = new Progress(options, supply ? undefined : countToWrite(data));
  const breaker = new Breaker();
  const sink = openSink(destination, (error) => {
    breaker.trip(error);
  });
  const stopListening = whenAborted(signal, () => {
    breaker.trip(signal?.reason);
  });
  const groups = supply ? groupsOf(supply) : [data as Iterable<Value>].values();
  const nextGroup = async (): Promise<IteratorResult<Iterable<Value>>> => groups.next();
  try {
    for (let group = await breaker.run(nextGroup); !group.done; group = await breaker.run(nextGroup)) {
      for (const bytes of encode(group.value, progress)) {
        // A stream may keep a chunk for as long as it likes.
        await breaker.run(() => sink.write(new Uint8Array(bytes)));
        await breaker.run(() => setImmediate());
      }
    }
    await breaker.run(() => (end ? sink.end() : sink.flush()));
  } catch (error) {
    if (end) sink.destroy(error);
    throw error;
  } finally {
    stopListening();
    sink.release();
    supply?.stop(signal?.aborted);
  }
}

/** Passes on the arrays that a source gives, and gathers its single values until it has to wait for more. */
async function* groupsOf<Value>(supply: Supply<Value | Iterable<Value>>): AsyncGenerator<Iterable<Value>> {
  let next = supply.next();
  for (let item = await next; !item.done; item = await next) {
    if (isGroup(item.value)) {
      yield item.value as Iterable<Value>;
      next = supply.next();
      continue;
    }
    const group: Value[] = [];
    const untilIdle = deadline<Supplied<Value | Iterable<Value>>>();
    for (let ready: typeof item | undefined = item; ready && !ready.done && !isGroup(ready.value);) {
      group.push(ready.value as Value);
      next = supply.next();
      ready = await untilIdle(next);
      if (group.length === GROUP_SIZE) break;
    }
    yield group;
  }
}

function isGroup(item: unknown): boolean {
  return typeof item === "object" && isIterable(item);
}

/** A function that awaits a promise until the event loop's next turn. It gives nothing for one that is late or fails. */
function deadline<Result>(): (work: Promise<Result>) => Promise<Result | undefined> {
  let giveUp: (() => void) | undefined;
  void setImmediate().then(() => giveUp?.());
  return (work) =>
    new Promise((resolve) => {
      giveUp = () => {
        resolve(undefined);
      };
      work.then(resolve, giveUp);
    });
}
