import TinyQueue from "tinyqueue";
import {
  PairLinkedOpenHashSet,
  PairOpenHashSet,
  Term2IntOpenHashMap,
  WeightedPointHeapPriorityQueue,
} from "../generated/records/index.js";
import {
  better,
  type Group,
  type Meter,
  ours,
  peer,
  randomDoubles,
  randomIndices,
  shuffled,
  sizeName,
  type Suite,
} from "../harness/index.js";
import { urls, words } from "./keys/samples.js";

const SIZE = 1e6;
const STRINGS = "Set of strings";
const NESTED = "Map of Sets";

interface PairSet {
  add(x: number, y: number): unknown;
  has(x: number, y: number): boolean;
}

class JoinedStrings implements PairSet {
  readonly #pairs = new Set<string>();

  add(x: number, y: number): void {
    this.#pairs.add(`${x},${y}`);
  }

  has(x: number, y: number): boolean {
    return this.#pairs.has(`${x},${y}`);
  }
}

class NestedSets implements PairSet {
  readonly #columns = new Map<number, Set<number>>();

  add(x: number, y: number): void {
    let column = this.#columns.get(x);
    if (column === undefined) this.#columns.set(x, (column = new Set()));
    column.add(y);
  }

  has(x: number, y: number): boolean {
    return this.#columns.get(x)?.has(y) ?? false;
  }
}

function countPairs(set: PairSet, xs: Int32Array, ys: Int32Array): number {
  let found = 0;
  for (let i = 0; i < xs.length; i++) if (set.has(xs[i]!, ys[i]!)) found++;
  return found;
}

async function measurePairs(meter: Meter, side: number, create: () => PairSet, size = SIZE): Promise<void> {
  const [xs, ys] = [randomIndices(size, side, 1), randomIndices(size, side, 2)];
  // One seed moves both columns alike, so these are the same pairs in another order.
  const [hitXs, hitYs] = [shuffled(xs, 3), shuffled(ys, 3)];
  const run = (): PairSet => {
    const set = create();
    for (let i = 0; i < size; i++) set.add(xs[i]!, ys[i]!);
    return set;
  };
  const check = (set: PairSet): number => countPairs(set, ys.subarray(0, 10_000), xs);
  await meter.memory("memory", size, run);
  const set = await meter.time("insert", size, { run, check });
  await meter.time("hit", size, () => countPairs(set, hitXs, hitYs));
}

function pairGroup(name: string, side: number, main?: string): Group {
  const targets = [better(8, STRINGS), better(3, NESTED)];
  return {
    name: `set of 10^6 int pairs, ${name}`,
    heats: 1,
    rows: { insert: { targets, main }, hit: { targets }, memory: { isMemory: true, targets: [better(3)] } },
    contenders: {
      PairOpenHashSet: ours((meter) => measurePairs(meter, side, () => new PairOpenHashSet())),
      [STRINGS]: peer((meter) => measurePairs(meter, side, () => new JoinedStrings())),
      [NESTED]: peer((meter) => measurePairs(meter, side, () => new NestedSets())),
    },
  };
}

/** Nested sets do not keep the order of insertion, so they are no peer here. */
const linkedPairGroup: Group = {
  name: "linked set of 10^5 int pairs",
  heats: 1,
  rows: { memory: { isMemory: true }, insert: {}, hit: {} },
  contenders: {
    PairLinkedOpenHashSet: ours((meter) => measurePairs(meter, 4096, () => new PairLinkedOpenHashSet(), 1e5)),
    [STRINGS]: peer((meter) => measurePairs(meter, 4096, () => new JoinedStrings(), 1e5)),
  },
};

interface TermMap {
  set(text: string, page: number, value: number): unknown;
  get(text: string, page: number): number | undefined;
}

class JoinedKeys implements TermMap {
  readonly #values = new Map<string, number>();

  set(text: string, page: number, value: number): void {
    this.#values.set(`${page},${text}`, value);
  }

  get(text: string, page: number): number | undefined {
    return this.#values.get(`${page},${text}`);
  }
}

class NestedMaps implements TermMap {
  readonly #byText = new Map<string, Map<number, number>>();

  set(text: string, page: number, value: number): void {
    let byPage = this.#byText.get(text);
    if (byPage === undefined) this.#byText.set(text, (byPage = new Map()));
    byPage.set(page, value);
  }

  get(text: string, page: number): number | undefined {
    return this.#byText.get(text)?.get(page);
  }
}

function sumOfTerms(map: TermMap, texts: string[], picks: Int32Array, pages: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < picks.length; i++) sum += map.get(texts[picks[i]!]!, pages[i]!) ?? 0;
  return sum;
}

async function measureTerms(
  meter: Meter,
  size: number,
  texts: string[],
  create: () => TermMap,
): Promise<void> {
  const [picks, pages] = [randomIndices(size, texts.length, 1), randomIndices(size, 1e4, 2)];
  const [hitPicks, hitPages] = [shuffled(picks, 3), shuffled(pages, 3)];
  const run = (): TermMap => {
    const map = create();
    for (let i = 0; i < size; i++) map.set(texts[picks[i]!]!, pages[i]!, i & 1023);
    return map;
  };
  const check = (map: TermMap): number => sumOfTerms(map, texts, picks.subarray(0, 1000), pages);
  await meter.memory("memory", size, run);
  const map = await meter.time("insert", size, { run, check });
  await meter.time("hit", size, () => sumOfTerms(map, texts, hitPicks, hitPages));
}

function termGroup(name: string, size: number, textsOf: (count: number) => string[], main?: string): Group {
  const measure = (create: () => TermMap) => (meter: Meter) =>
    measureTerms(meter, size, textsOf(size / 10), create);
  return {
    name: `map of ${sizeName(size)} (${name}, int) keys`,
    heats: 1,
    rows: { memory: { isMemory: true }, insert: { main }, hit: {} },
    contenders: {
      Term2IntOpenHashMap: ours(measure(() => new Term2IntOpenHashMap())),
      "Map of joined keys": peer(measure(() => new JoinedKeys())),
      "Map of Maps": peer(measure(() => new NestedMaps())),
    },
  };
}

interface Points {
  readonly weights: Float64Array;
  readonly xs: Int32Array;
  readonly ys: Int32Array;
}

/** Each function below gives its queue, and leaves here a sum that depends on the order of the points. */
const drained = new Float64Array(1);

function throughRecordHeap({ weights, xs, ys }: Points): unknown {
  const heap = new WeightedPointHeapPriorityQueue();
  for (let i = 0; i < SIZE; i++) heap.enqueue(weights[i]!, xs[i]!, ys[i]!);
  const visit = (weight: number, x: number, y: number): void => {
    drained[0] = drained[0]! * 0.999999 + weight + x - y;
  };
  for (let i = 0; i < SIZE; i++) heap.dequeueFields(visit);
  return heap;
}

type Point = { weight: number; x: number; y: number };
const byWeight = (a: Point, b: Point): number => a.weight - b.weight;

function throughTinyQueue({ weights, xs, ys }: Points): unknown {
  const queue = new TinyQueue<Point>([], byWeight);
  for (let i = 0; i < SIZE; i++) queue.push({ weight: weights[i]!, x: xs[i]!, y: ys[i]! });
  for (let i = 0; i < SIZE; i++) {
    const { weight, x, y } = queue.pop()!;
    drained[0] = drained[0]! * 0.999999 + weight + x - y;
  }
  return queue;
}

function measureHeap(meter: Meter, through: (points: Points) => unknown): Promise<unknown> {
  const points = {
    weights: randomDoubles(SIZE),
    xs: randomIndices(SIZE, 1e4, 2),
    ys: randomIndices(SIZE, 1e4, 3),
  };
  return meter.time("push then pop", SIZE, { run: () => through(points), check: () => drained[0]! });
}

export default {
  title: "Records",
  notes: `The pairs are random points of a square. On the small grid about 250 share each \`x\`, which suits nested
tables; scattered, few do. Memory is for each point added.

About ten keys share each word or URL. The strings are reused, so the engine has their hashes, which suits nested
maps. Their own memory is not counted.`,
  generate: {
    records: {
      Pair: { x: "int", y: "int" },
      Term: { text: "string", page: "int" },
      WeightedPoint: { weight: "double", x: "int", y: "int" },
    },
    collections: [
      { kind: "set", element: "Pair" },
      { kind: "linked-set", element: "Pair" },
      { kind: "map", key: "Term", value: "int" },
      { kind: "heap", element: "WeightedPoint" },
    ],
  },
  groups: [
    pairGroup("on a grid of side 4096", 4096, "Set of 10^6 int pairs: insert"),
    pairGroup("scattered", 2 ** 20),
    linkedPairGroup,
    termGroup("word", 1e4, words),
    termGroup("word", 1e5, words, "Map of 10^5 (word, int) keys: insert"),
    termGroup("URL", 1e5, urls),
    {
      name: "heap of 10^6 {weight, x, y}",
      heats: 1,
      rows: { "push then pop": { targets: [better(2)] } },
      contenders: {
        WeightedPointHeapPriorityQueue: ours((meter) => measureHeap(meter, throughRecordHeap)),
        tinyqueue: peer((meter) => measureHeap(meter, throughTinyQueue)),
      },
    },
  ],
} satisfies Suite;
