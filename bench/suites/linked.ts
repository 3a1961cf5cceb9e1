import { Int2DoubleLinkedOpenHashMap, IntLinkedOpenHashSet } from "../generated/linked/index.js";
import {
  atMost,
  better,
  type Group,
  mapInput,
  type Meter,
  ours,
  peer,
  type Row,
  sizeName,
  type Suite,
} from "../harness/index.js";
import { building, sumByGet, sumByGetOrDefault } from "./hash/maps.js";
import { countIn, Tables } from "./hash/tables.js";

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

export default {
  title: "Linked maps and sets",
  notes: `The keys are random. Our map's hits and misses are by \`getOrDefault\`, but for the row "get".`,
  generate: {
    collections: [
      { kind: "linked-map", key: "int", value: "double" },
      { kind: "linked-set", element: "int" },
    ],
  },
  groups: [...SIZES.map(mapGroup), ...SIZES.map(setGroup)],
} satisfies Suite;
