import type { IntOpenHashSet } from "../../generated/sets/index.js";
import {
  fastutil,
  type Group,
  type KeyOrder,
  mapInput,
  type MapInput,
  type Meter,
  ours,
  peer,
  sizeName,
} from "../../harness/index.js";
import { countIn, Tables } from "./tables.js";
import { aimedAt } from "./targets.js";

type AnySet = IntOpenHashSet | Set<number>;

function sumByForOf(set: AnySet): number {
  let sum = 0;
  for (const element of set) sum += element;
  return sum;
}

async function measure(meter: Meter, input: MapInput, create: () => AnySet): Promise<void> {
  const { keys } = input;
  const tables = new Tables(meter, input, (from, to) => {
    const set = create();
    for (let i = from; i < to; i++) set.add(keys[i]!);
    return set;
  });
  await tables.measureBuilding();
  await tables.timeReading("hit", input.hits, countIn);
  await tables.timeReading("miss", input.misses, countIn);
  await tables.timeWalk("for...of", sumByForOf);
  await tables.timeDeleting(input.removals);
}

export function intSetGroup(Class: typeof IntOpenHashSet, size: number, order: KeyOrder): Group {
  const input = (): MapInput => mapInput(size, order);
  const isRandom = order === "random";
  const aimed = (row: Parameters<typeof aimedAt>[0]) => aimedAt(row, isRandom ? size : undefined, "Set");
  const family = `int set, ${isRandom ? "random keys" : "sequential ids"}`;
  return {
    name: `${family}, ${sizeName(size)}`,
    family,
    size,
    heats: isRandom && size < 1e7 ? 3 : 1,
    rows: {
      memory: { isMemory: true },
      build: aimed("build"),
      hit: { ...aimed("hit"), main: isRandom && size === 1e6 ? "Set of 10^6 ints: hit" : undefined },
      miss: aimed("miss"),
      "for...of": aimed("for...of"),
      delete: {},
    },
    contenders: {
      IntOpenHashSet: ours((meter) => measure(meter, input(), () => new Class())),
      Set: peer((meter) => measure(meter, input(), () => new Set())),
      ...(size >= 1e4 && {
        fastutil: fastutil("hash-set", input, {
          memory: "memory",
          build: "insert",
          hit: "hit",
          miss: "miss",
          "for...of": "iterate",
          delete: "delete",
        }),
      }),
    },
  };
}
