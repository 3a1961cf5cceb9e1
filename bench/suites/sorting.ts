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
): Promise<void> {
  await timeSort(meter, "random", values, sort);
  const few = values.slice() as Values;
  randomIndices(SIZE, FEW).forEach((pick, index) => (few[index] = values[pick]!));
  const sorted = values.slice().sort() as Values;
  await timeSort(meter, "sorted", sorted, sort);
  await timeSort(meter, "reversed", sorted.reverse() as Values, sort);
  await timeSort(meter, FEW_ROW, few, sort);
  await timeSmallSorts(meter, values, sort);
}

function naturalGroup<Values extends Column>(type: Type<Values>, factor: number): Group {
  const noSlower = { targets: [better(1)] };
  return {
    name: `sort ${type.name}, 10^6`,
    rounds: 2,
    rows: {
      random: { targets: [better(factor)], chart: type.name === "int" ? "sort ints" : undefined },
      sorted: noSlower,
      reversed: noSlower,
      [FEW_ROW]: noSlower,
      [SMALL_ROW]: {},
      "random, quickSort": { against: "random" },
    },
    contenders: {
      [type.module]: ours(async (meter) => {
        const values = type.random(SIZE);
        await measureShapes(meter, values, type.sort);
        await timeSort(meter, "random, quickSort", values, type.quickSort);
      }),
      "TypedArray.sort": peer((meter) => measureShapes(meter, type.random(SIZE), builtIn)),
      fastutil: fastutil("sort", () => ({ values: type.random(SIZE) }), {
        random: "radixSort",
        "random, quickSort": "quickSort",
      }),
    },
  };
}

function comparatorGroup<Values extends Int32Array | Float64Array>(
  type: Type<Values>,
  sort: Sort<Values>,
  quickSort: Sort<Values>,
): Group {
  return {
    name: `sort ${type.name} with a comparator, 10^6`,
    rounds: 1,
    rows: { sort: { targets: [better(2)] }, quickSort: { against: "sort" } },
    contenders: {
      [type.module]: ours(async (meter) => {
        const values = type.random(SIZE);
        await timeSort(meter, "sort", values, sort);
        await timeSort(meter, "quickSort", values, quickSort);
      }),
      "TypedArray.sort": peer((meter) =>
        timeSort(meter, "sort", type.random(SIZE), (values) => values.sort(ascending)),
      ),
      "Array.sort": peer((meter) => {
        const values = Array.from<number>(type.random(SIZE));
        return meter.time("sort", SIZE, {
          setup: () => values.slice(),
          run: (copy) => copy.sort(ascending),
          check: orderChecksum,
        });
      }),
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
  const targets = [better(1.5, "our sort")];
  return {
    name: `parallelSort ${type.name}, 2 x 10^7`,
    rounds: 1,
    rows: { [shared]: { targets, against: ordinary }, [ordinary]: { targets } },
    contenders: {
      parallelSort: ours(async (meter) => {
        const values = type.random(PARALLEL_SIZE);
        await timeSort(meter, shared, values, parallelSort, view(new SharedArrayBuffer(values.byteLength)));
        await timeSort(meter, ordinary, values, parallelSort);
      }),
      "our sort": reference((meter) => timeSort(meter, ordinary, type.random(PARALLEL_SIZE), type.sort)),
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
