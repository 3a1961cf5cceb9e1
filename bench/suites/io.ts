import { mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as DoubleTextIO from "../generated/io/DoubleTextIO.js";
import * as IntBinIO from "../generated/io/IntBinIO.js";
import * as IntTextIO from "../generated/io/IntTextIO.js";
import * as LongTextIO from "../generated/io/LongTextIO.js";
import {
  better,
  type Group,
  type Meter,
  orderChecksum,
  ours,
  peer,
  randomDoubles,
  randomInts,
  randomLongs,
  type Suite,
  within,
} from "../harness/index.js";

type Numbers = ArrayLike<number | bigint> & Iterable<number | bigint>;

interface Format<Values> {
  store(path: string, values: Values, options: { flush: boolean }): void;
  load(path: string): Numbers;
}

const REPEATED = "load, reused memory";

/** The allocator starts to reuse arrays after about 64 MB of them, and stops again at a collection. */
const REPEATS = 60;

function loadRepeatedly(format: Pick<Format<never>, "load">, path: string): number {
  let length = 0;
  for (let repeat = 0; repeat < REPEATS; repeat++) length = format.load(path).length;
  return length;
}

async function measure<Values extends Numbers>(
  meter: Meter,
  format: Format<Values>,
  values: Values,
  stores: Record<string, { flush: boolean }>,
  repeats = false,
): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "fu-gen-bench-"));
  const path = join(folder, "values");
  try {
    for (const [row, options] of Object.entries(stores)) {
      await meter.time(row, values.length, {
        run: () => format.store(path, values, options),
        check: () => orderChecksum(format.load(path)),
      });
    }
    // Loading is timed on a file that the system is no longer writing out.
    format.store(path, values, { flush: true });
    await meter.time("load", values.length, {
      setup: () => globalThis.gc!(),
      run: () => format.load(path),
      check: orderChecksum,
    });
    if (repeats) await meter.time(REPEATED, REPEATS * values.length, () => loadRepeatedly(format, path));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** As safe as `store`: the old file stays until the new one is whole. */
function replace(path: string, data: Uint8Array | string, options: { flush: boolean }): void {
  writeFileSync(`${path}.tmp`, data, options);
  renameSync(`${path}.tmp`, path);
}

const raw: Format<Int32Array> = {
  store: (path, values, options) => replace(path, new Uint8Array(values.buffer), options),
  load(path) {
    const bytes = readFileSync(path);
    return new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
  },
};

function binaryGroup(exponent: number): Group {
  const stores = { store: { flush: true }, "store, no flush": { flush: false } };
  const repeats = exponent < 7;
  const run = (format: Format<Int32Array>, meter: Meter) =>
    measure(meter, format, randomInts(10 ** exponent), stores, repeats);
  const targets = [within(1.5, "raw bytes")];
  return {
    name: `binary file of int, 10^${exponent}`,
    rows: {
      store: { targets },
      "store, no flush": { targets },
      load: { targets, main: exponent === 7 ? "Binary file of 10^7 ints: load" : undefined },
      ...(repeats && { [REPEATED]: { targets } }),
    },
    contenders: {
      IntBinIO: ours((meter) => run(IntBinIO, meter)),
      "raw bytes": peer((meter) => run(raw, meter)),
    },
  };
}

function splitting(parse: (line: string) => number | bigint): Format<Numbers & { join(by: string): string }> {
  return {
    store: (path, values, options) => replace(path, `${values.join("\n")}\n`, options),
    load: (path) => readFileSync(path, "latin1").trimEnd().split("\n").map(parse),
  };
}

function textGroup<Values extends Int32Array | Float64Array | BigInt64Array>(
  type: "Int" | "Long" | "Double",
  format: () => Format<Values>,
  input: (length: number) => Values,
): Group {
  const stores = { "store, no flush": { flush: false } };
  const parse = type === "Long" ? BigInt : Number;
  return {
    name: `text file of ${type.toLowerCase()}, 10^6`,
    rows: {
      "store, no flush": {},
      load: type === "Int" ? { targets: [better(3)], main: "Text file of 10^6 ints: load" } : {},
    },
    heats: type === "Int" ? 3 : 1,
    contenders: {
      [`${type}TextIO`]: ours((meter) => measure(meter, format(), input(1e6), stores)),
      [`split and ${parse.name}, join`]: peer((meter) =>
        measure(meter, splitting(parse), input(1e6), stores),
      ),
    },
  };
}

export default {
  title: "Files",
  notes:
    "Times are for one value, with the file in the system's cache. Every `store` writes a temporary file and " +
    "renames it, after waiting for the disk unless the row says no flush. The raw bytes keep the machine's byte " +
    "order, and `split` checks nothing. A `load` into fresh pages is mostly page faults. In memory that the " +
    "allocator reuses, as it may for the smaller file, reversing the bytes takes longer than reading them.",
  generate: {
    collections: [
      { kind: "bin-io", element: "int" },
      ...["int", "long", "double"].map((element) => ({ kind: "text-io", element })),
    ],
  },
  groups: [
    binaryGroup(6),
    binaryGroup(7),
    textGroup<Int32Array>("Int", () => IntTextIO, randomInts),
    textGroup<BigInt64Array>("Long", () => LongTextIO, randomLongs),
    textGroup<Float64Array>("Double", () => DoubleTextIO, randomDoubles),
  ],
} satisfies Suite;
