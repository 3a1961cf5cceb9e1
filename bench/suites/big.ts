import {
  DoubleBigArray,
  IntBigArray,
  IntOpenHashBigSet,
  IntOpenHashSet,
  LongOpenHashBigSet,
  LongOpenHashSet,
  SplitDoubleArray,
  SplitIntArray,
  SplitIntSet,
  SplitLongSet,
  StringOpenHashBigSet,
  StringOpenHashSet,
} from "../generated/big/index.js";
import {
  better,
  type Group,
  longMapInput,
  mapInput,
  type Meter,
  ours,
  peer,
  randomDoubles,
  randomIndices,
  randomInts,
  type Suite,
} from "../harness/index.js";

interface AnySet<T> {
  readonly size: number;
  add(element: T): unknown;
  has(element: T): boolean;
}

type SetInput<T> = Record<"keys" | "hits" | "misses", ArrayLike<T>>;
type SetClass<T> = new () => AnySet<T>;
type Numbers = Int32Array | Float64Array;
type BigNumbers = {
  readonly length: number;
  get(index: number): number;
  set(index: number, value: number): void;
};

const SIZE = 1e6;
const SPLIT = { segmentBits: 17 };

function countIn<T>(set: AnySet<T>, elements: ArrayLike<T>): number {
  let found = 0;
  for (let i = 0; i < elements.length; i++) if (set.has(elements[i]!)) found++;
  return found;
}

async function measureSet<T>(
  meter: Meter,
  { keys, hits, misses }: SetInput<T>,
  Class: SetClass<T>,
): Promise<void> {
  const set = await meter.time("insert", keys.length, {
    run() {
      const built = new Class();
      for (let i = 0; i < keys.length; i++) built.add(keys[i]!);
      return built;
    },
    check: ({ size }) => size,
  });
  await meter.time("hit", hits.length, () => countIn(set, hits));
  await meter.time("miss", misses.length, () => countIn(set, misses));
}

function setGroup<T>(
  type: string,
  input: () => SetInput<T>,
  plain: SetClass<T>,
  big: Record<string, SetClass<T>>,
): Group {
  const contenders = Object.entries(big).map(
    ([name, Class]) => [name, ours((meter) => measureSet(meter, input(), Class))] as const,
  );
  return {
    name: `${type} set, 10^6 random`,
    heats: type === "int" ? 3 : 1,
    rows: { insert: { targets: [better(0.8)] }, hit: { targets: [better(0.8)] }, miss: {} },
    contenders: {
      ...Object.fromEntries(contenders),
      "plain set": peer((meter) => measureSet(meter, input(), plain)),
    },
  };
}

function stringInput(): SetInput<string> {
  const { keys, hits, misses } = mapInput(SIZE);
  const spell = (ints: Int32Array): string[] => Array.from(ints, (int) => int.toString(36));
  return { keys: spell(keys), hits: spell(hits), misses: spell(misses) };
}

function sumOfTyped(array: Numbers): number {
  let sum = 0;
  for (let i = 0; i < array.length; i++) sum += array[i]!;
  return sum;
}

function sumOfBig(array: BigNumbers): number {
  let sum = 0;
  for (let i = 0; i < array.length; i++) sum += array.get(i);
  return sum;
}

function gatherTyped(array: Numbers, indices: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < indices.length; i++) sum += array[indices[i]!]!;
  return sum;
}

function gatherBig(array: BigNumbers, indices: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < indices.length; i++) sum += array.get(indices[i]!);
  return sum;
}

function numberTyped(array: Numbers): number {
  for (let i = 0; i < array.length; i++) array[i] = i;
  return array[array.length - 1]!;
}

function numberBig(array: BigNumbers): number {
  for (let i = 0; i < array.length; i++) array.set(i, i);
  return array.get(array.length - 1);
}

function arrayGroup(
  type: string,
  input: () => Numbers,
  big: Record<string, new (values: Numbers) => BigNumbers>,
): Group {
  async function measure<A>(
    meter: Meter,
    array: A,
    [sum, gather, number]: [
      (array: A) => number,
      (array: A, indices: Int32Array) => number,
      (array: A) => number,
    ],
  ): Promise<void> {
    const indices = randomIndices(SIZE, SIZE, 2);
    await meter.time("get in order", SIZE, () => sum(array));
    await meter.time("get at random", SIZE, () => gather(array, indices));
    await meter.time("set in order", SIZE, () => number(array));
  }
  const contenders = Object.entries(big).map(
    ([name, Class]) =>
      [
        name,
        ours((meter) => measure<BigNumbers>(meter, new Class(input()), [sumOfBig, gatherBig, numberBig])),
      ] as const,
  );
  const targets = [better(0.7)];
  return {
    name: `${type} array, 10^6`,
    rows: {
      "get in order": { targets, main: type === "int" ? "Big array of ints: get" : undefined },
      "get at random": { targets },
      "set in order": { targets },
    },
    contenders: {
      ...Object.fromEntries(contenders),
      "typed array": peer((meter) => measure(meter, input(), [sumOfTyped, gatherTyped, numberTyped])),
    },
  };
}

export default {
  title: "Big structures",
  notes:
    "At this size a big structure is one segment. To show what crossing segments costs, the rows marked " +
    "`split` use classes that are generated with segments of 2^17 elements.",
  generate: {
    collections: [
      ...["int", "long", "string"].flatMap((element) => [
        { kind: "set", element },
        { kind: "big-set", element },
      ]),
      { kind: "big-set", element: "int", name: "SplitIntSet", ...SPLIT },
      { kind: "big-set", element: "long", name: "SplitLongSet", ...SPLIT },
      { kind: "big-array", element: "int" },
      { kind: "big-array", element: "double" },
      { kind: "big-array", element: "int", name: "SplitIntArray", ...SPLIT },
      { kind: "big-array", element: "double", name: "SplitDoubleArray", ...SPLIT },
    ],
  },
  groups: [
    setGroup("int", () => mapInput(SIZE), IntOpenHashSet, { big: IntOpenHashBigSet, split: SplitIntSet }),
    setGroup("long", () => longMapInput(SIZE), LongOpenHashSet, {
      big: LongOpenHashBigSet,
      split: SplitLongSet,
    }),
    setGroup("string", stringInput, StringOpenHashSet, { big: StringOpenHashBigSet }),
    arrayGroup("int", () => randomInts(SIZE), { big: IntBigArray, split: SplitIntArray }),
    arrayGroup("double", () => randomDoubles(SIZE), { big: DoubleBigArray, split: SplitDoubleArray }),
  ],
} satisfies Suite;
