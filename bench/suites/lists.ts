import Denque from "denque";
import { Deque } from "js-sdsl";
import { DoubleArrayList, IntArrayDeque, IntArrayList } from "../generated/lists/index.js";
import {
  better,
  fastutil,
  type Group,
  type Meter,
  ours,
  peer,
  randomInts,
  reference,
  type Suite,
  within,
} from "../harness/index.js";

const SIZE = 1e6;
const METHOD_SIZE = 1e5;
const SMALL_SIZE = 20;
const WINDOW = 1000;

type Values = Int32Array | Float64Array;
type List = IntArrayList | DoubleArrayList;

interface Queue {
  push(value: number): unknown;
  shift(): number | undefined;
}

const ints = (): Int32Array => randomInts(SIZE);
const doubles = (): Float64Array => Float64Array.from(ints(), (value) => value / 8);

function fill<Target extends Pick<Queue, "push">>(list: Target, values: Values, length: number): Target {
  for (let i = 0; i < length; i++) list.push(values[i]!);
  return list;
}

function sumByGet(list: List): number {
  let sum = 0;
  for (let i = 0; i < list.size; i++) sum += list.get(i);
  return sum;
}

function sumByIndex(array: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < array.length; i++) sum += array[i]!;
  return sum;
}

function sumByForOf(list: Iterable<number>): number {
  let sum = 0;
  for (const value of list) sum += value;
  return sum;
}

async function measureList(meter: Meter, values: Values, create: () => List | number[]): Promise<void> {
  const check = (list: List | number[]): number => (Array.isArray(list) ? list.length : list.size);
  await meter.memory("memory", SIZE, () => fill(create(), values, SIZE));
  const list = await meter.time("push", SIZE, { run: () => fill(create(), values, SIZE), check });
  await meter.time("sum", SIZE, () => (Array.isArray(list) ? sumByIndex(list) : sumByGet(list)));
  await meter.time("for...of", SIZE, () => sumByForOf(list));
  await meter.time(`push, lists of ${SMALL_SIZE}`, SIZE, {
    run: () => Array.from({ length: SIZE / SMALL_SIZE }, () => fill(create(), values, SMALL_SIZE)),
    check: (lists) => check(lists[0]!),
  });
}

function listGroup(type: string, input: () => Values, name: string, create: () => List): Group {
  return {
    name: `${type} list, 10^6`,
    rows: {
      push: {
        targets: [better(1.5, "Array")],
        main: type === "double" ? "List of 10^6 doubles: push" : undefined,
      },
      sum: { targets: [within(1.3, "typed array")] },
      "for...of": {},
      [`push, lists of ${SMALL_SIZE}`]: { targets: [better(0.9, "Array")] },
      memory: { isMemory: true },
    },
    contenders: {
      [name]: ours((meter) => measureList(meter, input(), create)),
      Array: peer((meter) => measureList(meter, input(), () => [])),
      "typed array": reference((meter) => {
        const values = input();
        return meter.time("sum", SIZE, () => sumByIndex(values));
      }),
      fastutil: fastutil("list", () => ({ values: input() }), { push: "push", sum: "sum" }),
    },
  };
}

/** What a list and an array have in common. */
interface Methods extends Iterable<number> {
  filter(predicate: (value: number) => boolean): Iterable<number>;
  reduce(callback: (total: number, value: number) => number, initial: number): number;
  slice(start: number, end: number): Iterable<number>;
}

async function measureMethods(
  meter: Meter,
  values: Values,
  list: Methods & Pick<Queue, "push">,
): Promise<void> {
  fill(list, values, METHOD_SIZE);
  const median = values.slice(0, METHOD_SIZE).sort()[METHOD_SIZE / 2]!;
  await meter.time("filter", METHOD_SIZE, {
    run: () => list.filter((value) => value < median),
    check: sumByForOf,
  });
  await meter.time("reduce", METHOD_SIZE, () => list.reduce((sum, value) => sum + value, 0));
  await meter.time("slice", METHOD_SIZE, { run: () => list.slice(1, -1), check: sumByForOf });
}

function methodGroup(type: string, input: () => Values, name: string, create: () => List): Group {
  const row = { targets: [better(1, "Array")] };
  return {
    name: `${type} list, Array's methods, 10^5`,
    rows: { filter: row, reduce: row, slice: row },
    contenders: {
      [name]: ours((meter) => measureMethods(meter, input(), create())),
      Array: peer((meter) => measureMethods(meter, input(), [] as number[])),
    },
  };
}

function drain(queue: Queue): number {
  let sum = 0;
  for (let i = 0; i < SIZE; i++) sum += queue.shift()!;
  return sum;
}

function slide(queue: Queue, values: Values): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) {
    queue.push(values[i]!);
    sum += queue.shift()!;
  }
  return sum;
}

async function measureDeque(meter: Meter, create: () => Queue): Promise<void> {
  const values = ints();
  // Returning the queue keeps its shape, and so the optimised code, alive.
  const run = (work: (queue: Queue) => number) => () => {
    const queue = create();
    return { queue, sum: work(queue) };
  };
  const check = ({ sum }: { sum: number }): number => sum;
  await meter.time("push then shift", SIZE, { run: run((queue) => drain(fill(queue, values, SIZE))), check });
  await meter.time(`window of ${WINDOW}`, SIZE, {
    run: run((queue) => slide(fill(queue, values, WINDOW), values)),
    check,
  });
}

class SdslQueue extends Deque<number> {
  push(value: number): number {
    return this.pushBack(value);
  }

  shift(): number | undefined {
    return this.popFront();
  }
}

export default {
  title: "Lists and deques",
  notes: `Every list and deque starts empty and grows. A list is summed through \`get\`, and an array by index. In a
window, each step is one \`push\` and one \`shift\`. \`filter\` keeps a random half, \`reduce\` sums, and \`slice\` copies all
but the two ends.`,
  generate: {
    collections: [
      { kind: "list", element: "int" },
      { kind: "list", element: "double" },
      { kind: "deque", element: "int" },
    ],
  },
  groups: [
    listGroup("int", ints, "IntArrayList", () => new IntArrayList()),
    listGroup("double", doubles, "DoubleArrayList", () => new DoubleArrayList()),
    methodGroup("int", ints, "IntArrayList", () => new IntArrayList()),
    methodGroup("double", doubles, "DoubleArrayList", () => new DoubleArrayList()),
    {
      name: "int deque, 10^6",
      rows: {
        "push then shift": { targets: [better(1.3, "denque")], main: "Deque of 10^6 ints: push then shift" },
        [`window of ${WINDOW}`]: { targets: [better(1.3, "denque")] },
      },
      contenders: {
        IntArrayDeque: ours((meter) => measureDeque(meter, () => new IntArrayDeque())),
        denque: peer((meter) => measureDeque(meter, () => new Denque<number>())),
        "js-sdsl": peer((meter) => measureDeque(meter, () => new SdslQueue())),
        fastutil: fastutil("deque", () => ({ values: ints() }), { "push then shift": "push then shift" }),
      },
    },
  ],
} satisfies Suite;
