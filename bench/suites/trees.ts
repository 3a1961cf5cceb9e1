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
  type Meter,
  ours,
  peer,
  type Suite,
} from "../harness/index.js";
import { building, sumByGet } from "./hash/maps.js";
import { type Table, Tables } from "./hash/tables.js";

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

type OurMap = Int2DoubleBTreeMap | Int2DoubleAVLTreeMap | Int2DoubleRBTreeMap;

// A captured variable would box each partial sum.
const total = new Float64Array(1);
const addValue = (value: number): void => {
  total[0]! += value;
};
const addToTotal = (_key: number, value: number): void => {
  total[0]! += value;
};

const scanByCallback: Scan<OurMap> = (map, from, to) => {
  total[0] = 0;
  map.subMap(from, to).forEach(addValue);
  return total[0];
};

const scanByCursor: Scan<OurMap> = (map, from, to) => {
  let sum = 0;
  for (const cursor = map.subMap(from, to).cursor(); cursor.next();) sum += cursor.value;
  return sum;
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

function work<Map extends SortedMap>(
  size: number,
  order: KeyOrder,
  create: () => Map,
  scan: Scan<Map>,
  cursorScan = scan,
) {
  return async (meter: Meter): Promise<void> => {
    const input = mapInput(size, order);
    const tables = new Tables(meter, input, building(create, input));
    const map = await tables.measureBuilding();
    await tables.timeReading("hit", input.hits, sumByGet);
    const sorted = input.keys.slice(0, size).sort();
    const timeScans = (row: string, scanRange: Scan<Map>): Promise<number> =>
      meter.time(row, SCANS * SCAN_LENGTH, () => {
        let sum = 0;
        for (let i = 0; i < SCANS; i++) {
          const start = (i * 104_729) % (size - SCAN_LENGTH);
          sum += scanRange(map, sorted[start]!, sorted[start + SCAN_LENGTH]!);
        }
        return sum;
      });
    await timeScans("range scan", scan);
    await timeScans("range scan, cursor", cursorScan);
    await tables.timeDeleting(input.removals);
  };
}

function groupsOf(label: string, size: number, order: KeyOrder): Group[] {
  const headline = size === 1e6 && order === "random";
  const operations = { build: "insert", hit: "hit", delete: "delete", memory: "memory" } as const;
  const java = (kind: "avl-map" | "rb-map"): Contender =>
    fastutil(kind, () => mapInput(size, order), operations);
  const tree = (create: () => OurMap): Contender =>
    ours(work(size, order, create, scanByCallback, scanByCursor));
  const thrice = { targets: headline ? [better(3, "sorted-btree")] : [] };
  const ahead = { targets: headline ? [better(1.5, "js-sdsl")] : [] };
  return [
    {
      name: `B+tree, ${label}`,
      heats: 1,
      rows: {
        build: { ...thrice, main: headline ? "B+tree of 10^6 ints: build" : undefined },
        hit: { ...thrice, main: headline ? "B+tree of 10^6 ints: hit" : undefined },
        "range scan": { targets: [better(headline ? 2 : 1.5, "sorted-btree")] },
        "range scan, cursor": { targets: [better(1.5, "sorted-btree")] },
        delete: thrice,
        memory: { isMemory: true, targets: headline ? [atMost(24)] : [] },
      },
      contenders: {
        Int2DoubleBTreeMap: tree(() => new Int2DoubleBTreeMap()),
        "sorted-btree": peer(
          work(size, order, () => new BTree<number, number>(undefined, subtract, 64), scanBTree),
        ),
      },
    },
    {
      name: `binary trees, ${label}`,
      heats: 1,
      rows: {
        build: ahead,
        hit: ahead,
        "range scan": {},
        "range scan, cursor": {},
        delete: ahead,
        memory: { isMemory: true },
      },
      contenders: {
        Int2DoubleAVLTreeMap: tree(() => new Int2DoubleAVLTreeMap()),
        Int2DoubleRBTreeMap: tree(() => new Int2DoubleRBTreeMap()),
        "js-sdsl": peer(work(size, order, () => new SdslMap(), scanSdsl)),
        ...(size === 1e6 && { "fastutil AVL": java("avl-map"), "fastutil red-black": java("rb-map") }),
      },
    },
  ];
}

export default {
  title: "Sorted maps",
  notes: `Maps of int to double that start empty. A range scan sums 1,000 values and is timed for each entry: ours
through \`forEach\` on a view and through a cursor, while each peer answers both rows with its one loop. The peers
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
