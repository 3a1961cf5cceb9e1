import { once } from "node:events";
import { bytesAllocatedBy, bytesHeldBy } from "./memory.js";
import type { Arrival, Command, Figure, Mode, Turn } from "./protocol.js";

export interface Work<Input, Output> {
  /** Makes the input of each call, untimed. */
  readonly setup?: () => Input | Promise<Input>;
  readonly run: (input: Input) => Output | Promise<Output>;
  /** For work whose input is too dear to make again: one call, with no warm-up. */
  readonly once?: boolean;
  /** Gives the checksum of the first call, untimed. Default: the output itself, which must be a primitive. */
  readonly check?: (output: Output, input: Input) => number | bigint | string;
}

// A first call runs through on-stack replacement; only later ones get the code that a program would run.
const WARM_UP = { calls: 4, ms: 100, limitMs: 300 };
/** A turn repeats shorter calls, after an untimed one that refills the caches that the other contenders emptied. */
const TURN_MS = 4;
/** A call that builds something for this long leaves enough garbage to slow the next. */
const COLLECT_AFTER_MS = 25;

function checksumOf(row: string, output: unknown): string {
  if (output === undefined || typeof output === "object") {
    throw new TypeError(`Row "${row}" has no checksum: return a number from run, or give a check`);
  }
  return String(output);
}

/** All contenders warm up at once, so the clock would count the time that a process waits for a core. */
function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function tell(message: Arrival | Turn): Promise<unknown> {
  return new Promise((resolve) => process.send!(message, resolve));
}

/** Takes the figures of one contender. Await each measurement before starting the next. */
export class Meter {
  readonly mode: Mode;
  private readonly figures: Record<string, Figure> = {};

  constructor(mode: Mode) {
    this.mode = mode;
  }

  /** Takes turns with the other contenders at a row. One call does `operations`. Gives the last output. */
  async time<Output, Input = undefined>(
    row: string,
    operations: number,
    work: Work<Input, Output> | (() => Output | Promise<Output>),
  ): Promise<Output> {
    const { setup, run, check, once }: Work<Input, Output> =
      typeof work === "function" ? { run: work } : work;
    // The last output stays alive through each collection: when the last object of a shape dies, V8 throws
    // away the code that it optimised for that shape.
    let output!: Output;
    let checksum: string | undefined;
    let lastMs = 0;

    const call = async (): Promise<void> => {
      const input = (await setup?.()) as Input;
      const builds = setup !== undefined || typeof output === "object";
      if (builds && lastMs > COLLECT_AFTER_MS) globalThis.gc!();
      const start = performance.now();
      const result = run(input);
      output = result instanceof Promise ? await result : result;
      lastMs = performance.now() - start;
      checksum ??= checksumOf(row, check ? check(output, input) : output);
    };
    const warm = async (): Promise<void> => {
      globalThis.gc!();
      const start = cpuMs();
      for (
        let calls = 0;
        !once && cpuMs() - start < (calls < WARM_UP.calls ? WARM_UP.limitMs : WARM_UP.ms);
        calls++
      ) {
        await call();
      }
    };
    const turn = async (): Promise<void> => {
      if (once) return checksum === undefined ? call() : undefined;
      if (lastMs < TURN_MS) await call();
      let [calls, ms] = [0, 0];
      for (; ms < TURN_MS; calls++, ms += lastMs) await call();
      lastMs = ms / calls;
    };

    await this.takeTurns(row, async (command) => {
      await (command === "warm" ? warm() : turn());
      return { ns: (lastMs * 1e6) / operations, checksum };
    });
    return output;
  }

  /** `time` for a contender that does its own timing, in another process. */
  async takeTurns(row: string, obey: (command: "warm" | "turn") => Promise<Turn>): Promise<void> {
    if (this.mode === "memory") await this.finish();
    for (let message: Arrival | Turn = { row }; ;) {
      const [[command]] = (await Promise.all([once(process, "message"), tell(message)])) as [
        [Command],
        unknown,
      ];
      if (command === "next") return;
      message = await obey(command);
    }
  }

  /** Records the bytes an entry that the result of `build` holds. It comes before any timed row. */
  async memory(row: string, entries: number, build: () => object): Promise<void> {
    if (this.mode === "memory") this.recordBytes(row, (await bytesHeldBy(build)) / entries);
  }

  /** Records the heap bytes that an operation allocates once optimised, to a tenth of a byte. */
  allocation(row: string, operations: number, run: () => number): void {
    if (this.mode !== "memory") return;
    // Measuring allocates a little, and so does code that is not yet compiled: take the least of several batches.
    const calls = Math.ceil(1e6 / operations);
    const bytes = Math.min(...Array.from({ length: 6 }, () => bytesAllocatedBy(run, calls)));
    this.recordBytes(row, Math.round((10 * Math.max(bytes, 0)) / (calls * operations)) / 10);
  }

  /** Records a size that the suite took itself. */
  recordBytes(row: string, value: number): void {
    this.figures[row] = { value, unit: "bytes" };
  }

  /** Hands in the figures, and ends the process. */
  async finish(): Promise<never> {
    await tell({ figures: this.figures });
    process.exit();
  }
}
