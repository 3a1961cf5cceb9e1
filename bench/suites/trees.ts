import { OrderedMap } from "js-sdsl";
import sortedBTree from "sorted-btree";
import { Int2DoubleAVLTreeMap, Int2DoubleBTreeMap, Int2DoubleRBTreeMap } from "../generated/trees/index.js";
import {
  atMost,
  better,
  type Contender,
  fastutil,
  type Group,
  type KeyOrder,
  mapInput,
  type MapInput,
  type Meter,
  ours,
  peer,
  type Suite,
} from "../harness/index.js";
import { measureBuilding, type Table, timeDeleting } from "./hash/tables.js";

const BTree = sortedBTree.default;
const subtract = (a: number, b: number): number => a - b;

/** How many range scans one call makes, and about how many entries each meets. */
const SCANS = 1000;
const SCAN_LENGTH = 1000;

interface SortedMap extends Table<number> {
  set(key: number, value: number): unknown;
  get(key: number): number | undefined;
}

/** Sums the values of the keys from `from` up to `to`. */
type Scan<Map> = (map: Map, from: number, to: number) => number;

/** js-sdsl under the names of `Map`. The engine inlines these. */
class SdslMap implements SortedMap {
  readonly tree = new OrderedMap<number, number>([], subtract);

  get size(): number {
    return this.tree.size();
  }

  set(key: number, value: number): void {
    this.tree.setElement(key, value);
  }

  get(key: number): number | undefined {
    return this.tree.getElementByKey(key);
  }

  has(key: number): boolean {
    return this.get(key) !== undefined;
  }

  delete(key: number): boolean {
    return this.tree.eraseElementByKey(key);
  }
}

const scanOurs: Scan<Int2DoubleBTreeMap | Int2DoubleAVLTreeMap | Int2DoubleRBTreeMap> = (map, from, to) => {
  let sum = 0;
  for (const cursor = map.subMap(from, to).cursor(); cursor.next();) sum += cursor.value;
  return sum;
};

// A captured variable would box each partial sum.
const total = new Float64Array(1);
const addToTotal = (_key: number, value: number): void => {
  total[0]! += value;
};

const scanBTree: Scan<InstanceType<typeof BTree<number, number>>> = (map, from, to) => {
  total[0] = 0;
  map.forRange(from, to, false, addToTotal);
  return total[0];
};

const scanSdsl: Scan<SdslMap> = ({ tree }, from, to) => {
  let sum = 0;
  const end = tree.lowerBound(to);
  for (const at = tree.lowerBound(from); !at.equals(end); at.next()) sum += at.pointer[1];
  return sum;
};

function fill<Map extends SortedMap>(map: Map, { keys, values }: MapInput): Map {
  for (let i = 0; i < keys.length; i++) map.set(keys[i]!, values[i]!);
  return map;
}

function sumOfValues(map: SortedMap, keys: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum += map.get(keys[i]!) ?? 0;
  return sum;
}

function work<Map extends SortedMap>(size: number, order: KeyOrder, create: () => Map, scan: Scan<Map>) {
  return async (meter: Meter): Promise<void> => {
    const input = mapInput(size, order);
    const build = (): Map => fill(create(), input);
    const maps = await measureBuilding(meter, size, build);
    const map = maps[0]!;
    await meter.time("hit", input.hits.length, () => sumOfValues(map, input.hits));
    const sorted = input.keys.slice().sort();
    await meter.time("range scan", SCANS * SCAN_LENGTH, () => {
      let sum = 0;
      for (let i = 0; i < SCANS; i++) {
        const start = (i * 104_729) % (size - SCAN_LENGTH);
        sum += scan(map, sorted[start]!, sorted[start + SCAN_LENGTH]!);
      }
      return sum;
    });
    await timeDeleting(meter, input.removals, maps, build);
  };
}

function groupsOf(label: string, size: number, order: KeyOrder): Group[] {
  const headline = size === 1e6 && order === "random";
  const java = (kind: "avl-map" | "rb-map"): Contender =>
    fastutil(kind, () => mapInput(size, order), {
      insert: "insert",
      hit: "hit",
      delete: "delete",
      memory: "memory",
    });
  const sdsl = peer(work(size, order, () => new SdslMap(), scanSdsl));
  const thrice = { targets: headline ? [better(3, "sorted-btree")] : [] };
  const ahead = { targets: headline ? [better(1.5, "js-sdsl")] : [] };
  const rounds = headline ? 2 : 1;
  return [
    {
      name: `B+tree, ${label}`,
      rounds,
      rows: {
        insert: { ...thrice, chart: headline ? "sorted map: insert" : undefined },
        hit: { ...thrice, chart: headline ? "sorted map: look up" : undefined },
        delete: thrice,
        "range scan": { targets: headline ? [better(2, "sorted-btree")] : [] },
        memory: { targets: headline ? [atMost(24)] : [] },
      },
      contenders: {
        Int2DoubleBTreeMap: ours(work(size, order, () => new Int2DoubleBTreeMap(), scanOurs)),
        "sorted-btree": peer(
          work(size, order, () => new BTree<number, number>(undefined, subtract, 64), scanBTree),
        ),
        "js-sdsl": sdsl,
      },
    },
    {
      name: `binary trees, ${label}`,
      rounds,
      rows: { insert: ahead, hit: ahead, delete: ahead, "range scan": {}, memory: {} },
      contenders: {
        Int2DoubleAVLTreeMap: ours(work(size, order, () => new Int2DoubleAVLTreeMap(), scanOurs)),
        Int2DoubleRBTreeMap: ours(work(size, order, () => new Int2DoubleRBTreeMap(), scanOurs)),
        "js-sdsl": sdsl,
        "fastutil AVL": java("avl-map"),
        "fastutil red-black": java("rb-map"),
      },
    },
  ];
}

export default {
  title: "Sorted maps",
  notes: `Maps of int to double that start empty. A range scan sums 1,000 values and is timed for each entry. The peers
get \`a - b\` as their comparator, and sorted-btree nodes of 64 entries.`,
  generate: {
    collections: ["btree-map", "avl-map", "rb-map"].map((kind) => ({ kind, key: "int", value: "double" })),
  },
  groups: [
    ...groupsOf("10^6 random keys", 1e6, "random"),
    ...groupsOf("10^6 ascending keys", 1e6, "sequential"),
    ...groupsOf("10^4 random keys", 1e4, "random"),
  ],
} satisfies Suite;
