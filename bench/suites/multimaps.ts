import { MultiMap } from "mnemonist";
import { Int2IntListMultimap } from "../generated/multimaps/index.js";
import {
  atMost,
  better,
  type Group,
  type Meter,
  ours,
  peer,
  randomDoubles,
  randomIndices,
  randomInts,
  type Row,
  shuffled,
  type Suite,
} from "../harness/index.js";

/** What is measured. Each contender does it in its own fastest way. */
interface Driver<M> {
  create(): M;
  add(multimap: M, key: number, value: number): void;
  sumOf(multimap: M, key: number): number;
  /** A copy of the key's values, which the caller may keep. */
  copyOf(multimap: M, key: number): number[];
  /** Goes through all pairs with `for...of`. */
  sumOfPairs(multimap: M): number;
}

function sumOfArray(values: number[] | undefined = []): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum = (sum + values[i]!) | 0;
  return sum;
}

function sumOfLists(lists: Iterable<[number, number[]]>): number {
  let sum = 0;
  for (const [key, values] of lists) for (const value of values) sum = (sum + key + value) | 0;
  return sum;
}

const generated: Driver<Int2IntListMultimap> = {
  create: () => new Int2IntListMultimap(),
  add: (multimap, key, value) => void multimap.add(key, value),
  sumOf(multimap, key) {
    let sum = 0;
    multimap.forEachValue(key, (value) => {
      sum = (sum + value) | 0;
    });
    return sum;
  },
  copyOf: (multimap, key) => multimap.get(key),
  sumOfPairs(multimap) {
    let sum = 0;
    for (const [key, value] of multimap) sum = (sum + key + value) | 0;
    return sum;
  },
};

const mapOfArrays: Driver<Map<number, number[]>> = {
  create: () => new Map(),
  add(map, key, value) {
    const values = map.get(key);
    if (values === undefined) map.set(key, [value]);
    else values.push(value);
  },
  sumOf: (map, key) => sumOfArray(map.get(key)),
  copyOf: (map, key) => map.get(key)?.slice() ?? [],
  sumOfPairs: sumOfLists,
};

const mnemonist: Driver<MultiMap<number, number>> = {
  create: () => new MultiMap<number, number>(),
  add: (multimap, key, value) => void multimap.set(key, value),
  sumOf: (multimap, key) => sumOfArray(multimap.get(key)),
  copyOf: (multimap, key) => multimap.get(key)?.slice() ?? [],
  sumOfPairs: (multimap) => sumOfLists(multimap.associations()),
};

/** The pairs of `tables` multimaps, one after the other, and keys of the last one to look up. */
interface Input {
  readonly keys: Int32Array;
  readonly probes: Int32Array;
  readonly tables: number;
  /** What the memory is divided by. */
  readonly units: number;
  /** A peer takes seconds for it, so all warm up on a part and then build the whole once. */
  readonly once?: boolean;
}

/** Each key has three values. */
function triples(keyCount: number, order: "scattered" | "key by key"): Input {
  const tables = Math.ceil(30_000 / keyCount);
  const distinct = randomInts(tables * keyCount).map((key) => key >> 1);
  const keys = new Int32Array(3 * distinct.length).map((_, i) => distinct[Math.floor(i / 3)]!);
  for (let table = 0; table < tables && order === "scattered"; table++) {
    const own = keys.subarray(3 * keyCount * table, 3 * keyCount * (table + 1));
    own.set(shuffled(own, table + 2));
  }
  const probes = randomIndices(1e5, keyCount, 2).map((pick) => distinct[distinct.length - 1 - pick]!);
  return { keys, probes, tables, units: distinct.length, once: tables === 1 && order === "scattered" };
}

/** The words of a text: the n-th most common one has about 1/n of the pairs of the first. */
function postings(): Input {
  const keys = Int32Array.from(randomDoubles(3e5), (share) => 20_000 ** share);
  return { keys, probes: keys.slice(0, 100), tables: 1, units: keys.length };
}

async function measure<M>(meter: Meter, driver: Driver<M>, input: Input, rows: Group["rows"]): Promise<void> {
  const { keys, probes, tables, units, once = false } = input;
  const each = keys.length / tables;
  const fill = (from: number, count: number): M => {
    const multimap = driver.create();
    for (let i = from; i < from + count; i++) driver.add(multimap, keys[i]!, i);
    return multimap;
  };
  const run = (): M[] => Array.from({ length: tables }, (_, table) => fill(table * each, each));
  const check = (built: M[]): number => driver.sumOf(built.at(-1)!, probes[0]!);
  if (rows.memory) await meter.memory("memory", units, run);
  const warm = once && meter.mode === "time" ? [1, 2, 3].map(() => fill(0, 30_000)) : [];
  const all = await meter.time("build", keys.length, { run, check, once });
  warm.length = 0;

  const multimap = all.at(-1)!;
  const read = probes.reduce((total, key) => total + driver.copyOf(multimap, key).length, 0);
  const readings = {
    "read a key": () => {
      let sum = 0;
      for (let i = 0; i < probes.length; i++) sum = (sum + driver.sumOf(multimap, probes[i]!)) | 0;
      return sum;
    },
    "copy a key's values": () => {
      let sum = 0;
      for (let i = 0; i < probes.length; i++) sum = (sum + driver.copyOf(multimap, probes[i]!)[0]!) | 0;
      return sum;
    },
  };
  for (const [row, reading] of Object.entries(readings)) if (rows[row]) await meter.time(row, read, reading);
  if (!rows["for...of"]) return;
  await meter.time("for...of", keys.length, () => all.reduce((sum, one) => sum + driver.sumOfPairs(one), 0));
}

function group(name: string, input: () => Input, rows: Group["rows"]): Group {
  return {
    name,
    heats: 1,
    rows,
    contenders: {
      Int2IntListMultimap: ours((meter) => measure(meter, generated, input(), rows)),
      "Map of arrays": peer((meter) => measure(meter, mapOfArrays, input(), rows)),
      mnemonist: peer((meter) => measure(meter, mnemonist, input(), rows)),
    },
  };
}

const memory: Row = { isMemory: true };
const build: Row = { targets: [better(3, "Map of arrays")] };
const everyRow = { memory, build: {}, "read a key": {}, "copy a key's values": {}, "for...of": {} };
const MAIN = "Multimap of 10^6 keys with three values each";

export default {
  title: "Multimaps",
  notes: `Times are for each value. Memory is for each key where keys have three values, and otherwise for each value.
To read a key, the peers loop over their own array, and the multimap calls \`forEachValue\`. In \`for...of\`, the peers
have an inner loop over each key's array, and the multimap gives pairs.`,
  generate: { collections: [{ kind: "multimap", key: "int", value: "int" }] },
  groups: [
    {
      ...group("10^6 int keys of three values, scattered", () => triples(1e6, "scattered"), {
        memory: { ...memory, targets: [atMost(60)], main: `${MAIN}: memory a key` },
        build: { ...build, main: `${MAIN}: build` },
        "read a key": {},
      }),
      control: false,
    },
    {
      ...group("10^6 int keys of three values, key by key", () => triples(1e6, "key by key"), { build }),
      control: false,
    },
    group("3 int keys of three values", () => triples(3, "scattered"), everyRow),
    group("inverted index of 300,000 postings", postings, everyRow),
  ],
} satisfies Suite;
