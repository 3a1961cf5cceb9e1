import { setImmediate } from "node:timers/promises";
import { GCProfiler, getHeapStatistics } from "node:v8";
import { median } from "./statistics.js";

export type Unit = "ns" | "bytes";

export interface Figure {
  readonly value: number;
  readonly unit: Unit;
  /** Must be the same for every contender that gives one. */
  readonly checksum?: string | undefined;
}

export interface Work<Input, Output> {
  /** Makes the input of each call, untimed. */
  readonly setup?: () => Input | Promise<Input>;
  readonly run: (input: Input) => Output | Promise<Output>;
  /** For work whose input is too dear to make again: one call, with no warm-up. */
  readonly once?: boolean;
  /** For short calls that allocate: they run until the heap has stopped growing, and are sampled for longer. */
  readonly steady?: boolean;
  /** Gives the checksum of the first call, untimed. Default: the output itself, which must be a primitive. */
  readonly check?: (output: Output, input: Input) => number | bigint | string;
}

/** A phase ends when it has had its calls and its time, or when it passes its limit. */
interface Phase {
  readonly calls: number;
  readonly ms: number;
  readonly limitMs: number;
}

// A first call runs through on-stack replacement; only later ones get the code that a program would run.
const WARM_UP: Phase = { calls: 4, ms: 50, limitMs: 120 };
const SAMPLING: Phase = { calls: 5, ms: 50, limitMs: 200 };
const STEADY: Phase = { calls: 5, ms: 250, limitMs: 300 };
/** In a call this long the compiler's share is noise, so it needs no warm-up. */
const LONG_CALL_MS = 1000;
/** A call that builds something for this long leaves enough garbage to slow the next. */
const COLLECT_AFTER_MS = 25;

function heldBytes(): number {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

async function collectGarbage(): Promise<void> {
  // The second collection waits for the first to release its array buffers.
  await setImmediate();
  globalThis.gc!();
  globalThis.gc!();
}

function bytesAllocatedBy(run: () => unknown, calls: number): number {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  for (let call = 0; call < calls; call++) run();
  let bytes = getHeapStatistics().used_heap_size - before;
  for (const { beforeGC, afterGC } of profiler.stop().statistics) {
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  }
  return bytes;
}

function checksumOf(row: string, output: unknown): string {
  if (output === undefined || typeof output === "object") {
    throw new TypeError(`Row "${row}" has no checksum: return a number from run, or give a check`);
  }
  return String(output);
}

/** Takes the figures of one contender. Await each measurement before starting the next. */
export class Meter {
  readonly figures: Record<string, Figure> = {};

  /** Records the median time of an operation, where one call does `operations`. Gives the last output. */
  async time<Output, Input = undefined>(
    row: string,
    operations: number,
    work: Work<Input, Output> | (() => Output | Promise<Output>),
  ): Promise<Output> {
    const { setup, run, check, once, steady }: Work<Input, Output> =
      typeof work === "function" ? { run: work } : work;
    // The last output stays alive through each collection: when the last object of a shape dies, V8 throws
    // away the code that it optimised for that shape.
    let output!: Output;
    let checksum: string | undefined;
    let lastMs = 0;

    const call = async (): Promise<number> => {
      const input = (await setup?.()) as Input;
      const builds = setup !== undefined || typeof output === "object";
      if (builds && lastMs > COLLECT_AFTER_MS) globalThis.gc!();
      const start = performance.now();
      const result = run(input);
      output = result instanceof Promise ? await result : result;
      lastMs = performance.now() - start;
      checksum ??= checksumOf(row, check ? check(output, input) : output);
      return lastMs;
    };
    const repeat = async ({ calls, ms, limitMs }: Phase): Promise<number[]> => {
      const times: number[] = [];
      const start = performance.now();
      let spent = 0;
      do {
        times.push(await call());
        spent += lastMs;
      } while ((times.length < calls || spent < ms) && performance.now() - start < limitMs);
      return times;
    };

    globalThis.gc!();
    const warmUp = once ? [await call()] : await repeat(steady ? STEADY : WARM_UP);
    const samples = once || warmUp[0]! > LONG_CALL_MS ? warmUp : await repeat(steady ? STEADY : SAMPLING);
    this.record(row, (median(samples) * 1e6) / operations, "ns", checksum);
    return output;
  }

  /** Records the bytes an entry, heap and array buffers, that the result of `build` holds. Gives that result. */
  async memory<Built>(row: string, entries: number, build: () => Built | Promise<Built>): Promise<Built> {
    await collectGarbage();
    const before = heldBytes();
    const built = await build();
    await collectGarbage();
    this.record(row, (heldBytes() - before) / entries, "bytes");
    return built;
  }

  /** Records the heap bytes that an operation allocates once optimised, to a tenth of a byte. */
  async allocation(row: string, operations: number, run: () => number): Promise<void> {
    await this.time(row, operations, run);
    // Measuring allocates a little, and so may the compiler: take the least of several long batches.
    const calls = Math.ceil(1e6 / operations);
    const bytes = Math.min(...Array.from({ length: 3 }, () => bytesAllocatedBy(run, calls)));
    const rounded = Math.round((10 * Math.max(bytes, 0)) / (calls * operations)) / 10;
    this.record(row, rounded, "bytes", this.figures[row]!.checksum);
  }

  /** Records a figure that the suite took itself. */
  record(row: string, value: number, unit: Unit, checksum?: number | bigint | string): void {
    this.figures[row] = { value, unit, checksum: checksum?.toString() };
  }
}
