import {
  Int2DoubleLinkedOpenHashMap,
  IntLinkedOpenHashSet,
  String2IntLinkedOpenCustomHashMap,
} from "../generated/linked/index.js";
import {
  atMost,
  better,
  type Group,
  mapInput,
  type Meter,
  ours,
  peer,
  randomIndices,
  type Row,
  sizeName,
  type Suite,
} from "../harness/index.js";
import { building, sumByGet, sumByGetOrDefault } from "./hash/maps.js";
import { countIn, Tables } from "./hash/tables.js";
import { words } from "./keys/samples.js";

type AnyMap = Int2DoubleLinkedOpenHashMap | Map<number, number>;
type AnySet = IntLinkedOpenHashSet | Set<number>;

const SIZES = [8, 100, 1e4, 1e6];

/** Speed-ups over `Map` or `Set`, at each of the sizes. */
const TARGETS = {
  build: [0.9, 0.9, 0.9, 2],
  hit: [undefined, undefined, 1.3, 1.3],
  miss: [undefined, undefined, 2, 2],
  "for...of": [1, 1, 1, 1],
};

function aimedRows(size: number): Record<string, Row> {
  const rows = Object.entries(TARGETS).map(([row, factors]): [string, Row] => {
    const factor = factors[SIZES.indexOf(size)];
    return [row, { targets: factor === undefined ? [] : [better(factor)] }];
  });
  return Object.fromEntries(rows);
}

function sumOfEntries(map: AnyMap): number {
  let sum = 0;
  for (const [key, value] of map) sum += key + value;
  return sum;
}

function sumByForEach(map: AnyMap): number {
  // A captured variable would box each partial sum, and that would be most of the time.
  const total = { sum: 0.5 };
  map.forEach((value, key) => {
    total.sum += key + value;
  });
  return total.sum - 0.5;
}

function sumOfElements(set: AnySet): number {
  let sum = 0;
  for (const element of set) sum += element;
  return sum;
}

async function measureMap<Built extends AnyMap>(
  meter: Meter,
  size: number,
  create: () => Built,
  fastest: (map: Built, keys: Int32Array) => number,
): Promise<void> {
  const input = mapInput(size);
  const tables = new Tables(meter, input, building(create, input));
  await tables.measureBuilding();
  await tables.timeReading("hit", input.hits, fastest);
  await tables.timeReading("miss", input.misses, fastest);
  await tables.timeWalk("for...of", sumOfEntries);
  await tables.timeWalk("forEach", sumByForEach);
  await tables.timeReading("get", input.hits, sumByGet);
}

async function measureSet(meter: Meter, size: number, create: () => AnySet): Promise<void> {
  const input = mapInput(size);
  const { keys } = input;
  const tables = new Tables(meter, input, (from, to) => {
    const set = create();
    for (let i = from; i < to; i++) set.add(keys[i]!);
    return set;
  });
  await tables.measureBuilding();
  await tables.timeReading("hit", input.hits, countIn);
  await tables.timeReading("miss", input.misses, countIn);
  await tables.timeWalk("for...of", sumOfElements);
}

function mapGroup(size: number): Group {
  const family = "linked int to double map";
  return {
    name: `${family}, ${sizeName(size)}`,
    family,
    size,
    rows: {
      memory: { isMemory: true, targets: size === 1e6 ? [atMost(32)] : [] },
      ...aimedRows(size),
      forEach: {},
      get: {},
    },
    contenders: {
      Int2DoubleLinkedOpenHashMap: ours((meter) =>
        measureMap(meter, size, () => new Int2DoubleLinkedOpenHashMap(), sumByGetOrDefault),
      ),
      Map: peer((meter) => measureMap(meter, size, () => new Map<number, number>(), sumByGet)),
    },
  };
}

function setGroup(size: number): Group {
  const family = "linked int set";
  return {
    name: `${family}, ${sizeName(size)}`,
    family,
    size,
    rows: { memory: { isMemory: true }, ...aimedRows(size) },
    contenders: {
      IntLinkedOpenHashSet: ours((meter) => measureSet(meter, size, () => new IntLinkedOpenHashSet())),
      Set: peer((meter) => measureSet(meter, size, () => new Set())),
    },
  };
}

interface WordMap {
  set(word: string, value: number): unknown;
  get(word: string): number | undefined;
}

/** For words of ASCII letters, whose cases differ in one bit. */
const ignoringCase = {
  hash(word: string): number {
    let hash = 0;
    for (let i = 0; i < word.length; i++) hash = (Math.imul(hash, 31) + (word.charCodeAt(i) | 32)) | 0;
    return hash;
  },
  equals(a: string, b: string): boolean {
    if (a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) if ((a.charCodeAt(i) | 32) !== (b.charCodeAt(i) | 32)) return false;
    return true;
  },
};

/** Like ours, it keeps the first spelling of each word. */
class LowerCaseKeys implements WordMap {
  readonly #entries = new Map<string, { word: string; value: number }>();

  set(word: string, value: number): void {
    const key = word.toLowerCase();
    const entry = this.#entries.get(key);
    if (entry === undefined) this.#entries.set(key, { word, value });
    else entry.value = value;
  }

  get(word: string): number | undefined {
    return this.#entries.get(word.toLowerCase())?.value;
  }
}

function sumOfWords(map: WordMap, probes: string[]): number {
  let sum = 0;
  for (let i = 0; i < probes.length; i++) sum += map.get(probes[i]!) ?? 0;
  return sum;
}

async function measureWords(meter: Meter, size: number, create: () => WordMap): Promise<void> {
  const lower = words(size);
  const upper = lower.map((word) => word.toUpperCase());
  const spell = (index: number, turn: number): string => (turn & 1 ? upper : lower)[index]!;
  const keys = lower.map((_, index) => spell(index, index));
  const probes = Array.from(randomIndices(1e5, size), spell);
  const run = (): WordMap => {
    const map = create();
    for (let i = 0; i < size; i++) map.set(keys[i]!, i);
    return map;
  };
  await meter.memory("memory", size, run);
  const map = await meter.time("build", size, { run, check: (built) => sumOfWords(built, keys) });
  await meter.time("hit", probes.length, () => sumOfWords(map, probes));
}

function customGroup(size: number): Group {
  const family = "linked custom map of words in any case";
  return {
    name: `${family}, ${sizeName(size)}`,
    family,
    size,
    rows: { memory: { isMemory: true }, build: {}, hit: {} },
    contenders: {
      String2IntLinkedOpenCustomHashMap: ours((meter) =>
        measureWords(meter, size, () => new String2IntLinkedOpenCustomHashMap({ strategy: ignoringCase })),
      ),
      "Map of lower-case keys": peer((meter) => measureWords(meter, size, () => new LowerCaseKeys())),
    },
  };
}

export default {
  title: "Linked maps and sets",
  notes: `The keys are random. Our map's hits and misses are by \`getOrDefault\`, but for the row "get".
The custom map is read by \`get\`, and half of its keys and probes are in capitals.`,
  generate: {
    collections: [
      { kind: "linked-map", key: "int", value: "double" },
      { kind: "linked-set", element: "int" },
      { kind: "linked-custom-map", key: "string", value: "int" },
    ],
  },
  groups: [...SIZES.map(mapGroup), ...SIZES.map(setGroup), ...[1000, 1e5].map(customGroup)],
} satisfies Suite;
