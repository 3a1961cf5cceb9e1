import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { runInThisContext } from "node:vm";
import { sort as timsort } from "timsort";
import { DoubleArrays, IntArrays, LongArrays } from "../generated/sorting/index.js";
import { parallelSort as parallelSortDoubles } from "../generated/sorting/DoubleParallelSort.js";
import { parallelSort as parallelSortInts } from "../generated/sorting/IntParallelSort.js";
import {
  better,
  fastutil,
  type Group,
  type Meter,
  orderChecksum,
  ours,
  peer,
  randomDoubles,
  randomIndices,
  randomInts,
  randomLongs,
  reference,
  type Suite,
} from "../harness/index.js";
import type { Target } from "../harness/targets.js";

const SIZE = 1e6;
const PARALLEL_SIZE = 2e7;
const SMALL_SIZE = 100;
const FEW = 16;
const SMALL_ROW = `arrays of ${SMALL_SIZE}`;
const FEW_ROW = `${FEW} values`;

type Column = Int32Array | Float64Array | BigInt64Array;
type Sort<Values> = (values: Values) => unknown;

interface Type<Values extends Column> {
  readonly name: string;
  readonly module: string;
  readonly random: (length: number) => Values;
  readonly sort: Sort<Values>;
  readonly quickSort: Sort<Values>;
}

const int: Type<Int32Array> = {
  name: "int",
  module: "IntArrays",
  random: randomInts,
  sort: (values) => IntArrays.sort(values),
  quickSort: (values) => IntArrays.quickSort(values),
};

const double: Type<Float64Array> = {
  name: "double",
  module: "DoubleArrays",
  random: randomDoubles,
  sort: (values) => DoubleArrays.sort(values),
  quickSort: (values) => DoubleArrays.quickSort(values),
};

const long: Type<BigInt64Array> = {
  name: "long",
  module: "LongArrays",
  random: randomLongs,
  sort: (values) => LongArrays.sort(values),
  quickSort: (values) => LongArrays.quickSort(values),
};

const builtIn = (values: Column): Column => values.sort();
const ascending = (a: number, b: number): number => a - b;

/** Times `sort` on `work`, which gets the values afresh before each call. */
function timeSort<Values extends Column>(
  meter: Meter,
  row: string,
  values: Values,
  sort: Sort<Values>,
  work = values.slice() as Values,
): Promise<unknown> {
  return meter.time(row, values.length, {
    setup: () => work.set(values as never),
    run: () => sort(work),
    check: () => orderChecksum(work),
  });
}

function timeSmallSorts<Values extends Column>(
  meter: Meter,
  values: Values,
  sort: Sort<Values>,
): Promise<unknown> {
  const work = values.slice(0, SIZE / 10) as Values;
  const arrays = Array.from(
    { length: work.length / SMALL_SIZE },
    (_, index) => work.subarray(index * SMALL_SIZE, (index + 1) * SMALL_SIZE) as Values,
  );
  return timeSort(
    meter,
    SMALL_ROW,
    work.slice() as Values,
    () => arrays.forEach((array) => sort(array)),
    work,
  );
}

async function measureShapes<Values extends Column>(
  meter: Meter,
  values: Values,
  sort: Sort<Values>,
  quickSort: Sort<Values>,
): Promise<void> {
  await timeSort(meter, "random", values, sort);
  const few = values.slice() as Values;
  randomIndices(SIZE, FEW).forEach((pick, index) => (few[index] = values[pick]!));
  const sorted = values.slice().sort() as Values;
  await timeSort(meter, "sorted", sorted, sort);
  await timeSort(meter, "reversed", sorted.reverse() as Values, sort);
  await timeSort(meter, FEW_ROW, few, sort);
  await timeSmallSorts(meter, values, sort);
  await timeSort(meter, "random, quickSort", values, quickSort);
}

function naturalGroup<Values extends Column>(type: Type<Values>, factor: number): Group {
  const noSlower = { targets: [better(1)] };
  return {
    name: `sort ${type.name}, 10^6`,
    heats: type.name === "int" ? 3 : 1,
    rows: {
      random: { targets: [better(factor)], main: type.name === "int" ? "Sorting 10^6 ints" : undefined },
      sorted: noSlower,
      reversed: noSlower,
      [FEW_ROW]: noSlower,
      [SMALL_ROW]: { targets: [better(0.9)] },
      "random, quickSort": {},
    },
    contenders: {
      [type.module]: ours((meter) => measureShapes(meter, type.random(SIZE), type.sort, type.quickSort)),
      "TypedArray.sort": peer((meter) => measureShapes(meter, type.random(SIZE), builtIn, builtIn)),
      fastutil: fastutil("sort", () => ({ values: type.random(SIZE) }), {
        random: "radixSort",
        "random, quickSort": "quickSort",
      }),
    },
  };
}

/** Each heat times the first `count` sorts of a process, back to back, with all the compiling that they cause. */
function freshGroup(row: string, count: number, targets: Target[]): Group {
  const measure = (meter: Meter, sort: Sort<Int32Array>): Promise<unknown> => {
    const values = randomInts(count * SIZE);
    const arrays = Array.from({ length: count }, (_, index) =>
      values.subarray(index * SIZE, (index + 1) * SIZE),
    );
    return meter.time(row, values.length, {
      once: true,
      run: () => arrays.forEach((array) => sort(array)),
      check: () => orderChecksum(values),
    });
  };
  return {
    name: `sort int in a fresh process, ${count} x 10^6`,
    heats: 5,
    rows: { [row]: { targets } },
    contenders: {
      IntArrays: ours((meter) => measure(meter, int.sort)),
      "TypedArray.sort": peer((meter) => measure(meter, builtIn)),
    },
  };
}

/** Its file is a script with no exports, and it sorts unsigned integers only. */
function loadRadixSort(): (array: number[]) => number[] {
  const script = readFileSync(createRequire(import.meta.url).resolve("hpc-algorithms"), "utf8");
  return runInThisContext(`${script}\nHpcAlgorithms.Sorting.RadixSortLsdUInt32`) as ReturnType<
    typeof loadRadixSort
  >;
}

const nonNegative = (): Int32Array => randomInts(SIZE).map((value) => value >>> 1);

const radixGroup: Group = {
  name: "sort int from 0 up, 10^6",
  rows: { random: {} },
  contenders: {
    IntArrays: ours((meter) => timeSort(meter, "random", nonNegative(), int.sort)),
    "hpc-algorithms": peer((meter) => {
      const values = Array.from(nonNegative());
      return meter.time("random", SIZE, {
        setup: () => values.slice(),
        run: loadRadixSort(),
        check: orderChecksum,
      });
    }),
  },
};

function comparatorGroup<Values extends Int32Array | Float64Array>(
  type: Type<Values>,
  sort: Sort<Values>,
  quickSort: Sort<Values>,
): Group {
  const timeTyped = async (meter: Meter, stable: Sort<Values>, unstable = stable): Promise<void> => {
    const values = type.random(SIZE);
    await timeSort(meter, "sort", values, stable);
    await timeSort(meter, "quickSort", values, unstable);
  };
  const timePlain = async (meter: Meter, run: (array: number[]) => number[]): Promise<void> => {
    const values = Array.from<number>(type.random(SIZE));
    const work = { setup: () => values.slice(), run, check: orderChecksum };
    for (const row of ["sort", "quickSort"]) await meter.time(row, SIZE, work);
  };
  return {
    name: `sort ${type.name} with a comparator, 10^6`,
    heats: 1,
    rows: { sort: { targets: [better(2)] }, quickSort: {} },
    contenders: {
      [type.module]: ours((meter) => timeTyped(meter, sort, quickSort)),
      "TypedArray.sort": peer((meter) => timeTyped(meter, (values) => values.sort(ascending))),
      "Array.sort": peer((meter) => timePlain(meter, (array) => array.sort(ascending))),
      timsort: peer((meter) => timePlain(meter, (array) => (timsort(array, ascending), array))),
      fastutil: fastutil("sort", () => ({ values: type.random(SIZE) }), { sort: "comparator" }),
    },
  };
}

function parallelGroup<Values extends Column>(
  type: Type<Values>,
  parallelSort: Sort<Values>,
  view: (buffer: SharedArrayBuffer) => Values,
): Group {
  const [shared, ordinary] = ["on a SharedArrayBuffer", "on an ArrayBuffer"];
  const targets = [better(1.6, "our sort")];
  const measure = async (meter: Meter, sort: Sort<Values>): Promise<void> => {
    const values = type.random(PARALLEL_SIZE);
    await timeSort(meter, shared, values, sort, view(new SharedArrayBuffer(values.byteLength)));
    await timeSort(meter, ordinary, values, sort);
  };
  return {
    name: `parallelSort ${type.name}, 2 x 10^7`,
    heats: 1,
    rows: { [shared]: { targets }, [ordinary]: { targets } },
    contenders: {
      parallelSort: ours((meter) => measure(meter, parallelSort)),
      "our sort": reference((meter) => measure(meter, type.sort)),
      fastutil: fastutil("sort", () => ({ values: type.random(PARALLEL_SIZE) }), { [ordinary]: "parallel" }),
    },
  };
}

export default {
  title: "Sorting",
  notes:
    "Times are for one element. Integers come from their whole range, and doubles from 0 to 1. The comparator is " +
    "`(a, b) => a - b`, and the only one in its process. fastutil runs `radixSort`, `quickSort` and " +
    "`parallelRadixSort`. The threads of `parallelSort` are already running.",
  generate: {
    collections: [
      { kind: "arrays", element: "int" },
      { kind: "arrays", element: "double" },
      { kind: "arrays", element: "long" },
      { kind: "parallel-sort", element: "int" },
      { kind: "parallel-sort", element: "double" },
    ],
  },
  groups: [
    naturalGroup(int, 3),
    freshGroup("the first sort", 1, []),
    freshGroup("the first five sorts", 5, [better(4)]),
    radixGroup,
    naturalGroup(double, 2),
    naturalGroup(long, 2),
    comparatorGroup(
      int,
      (values) => IntArrays.sort(values, ascending),
      (values) => IntArrays.quickSort(values, ascending),
    ),
    comparatorGroup(
      double,
      (values) => DoubleArrays.sort(values, ascending),
      (values) => DoubleArrays.quickSort(values, ascending),
    ),
    parallelGroup(
      int,
      (values) => parallelSortInts(values),
      (buffer) => new Int32Array(buffer),
    ),
    parallelGroup(
      double,
      (values) => parallelSortDoubles(values),
      (buffer) => new Float64Array(buffer),
    ),
  ],
} satisfies Suite;
