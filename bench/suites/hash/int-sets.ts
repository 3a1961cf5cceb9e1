import { IntOpenHashSet } from "../../generated/hash/index.js";
import { fastutil, type Group, mapInput, type Meter, ours, peer } from "../../harness/index.js";
import { countIn, measureBuilding, type Shape, SHAPES, timeDeleting, timeWalk } from "./tables.js";

type AnySet = IntOpenHashSet | Set<number>;

function fill(set: AnySet, keys: Int32Array): AnySet {
  for (let i = 0; i < keys.length; i++) set.add(keys[i]!);
  return set;
}

function sumByForOf(set: AnySet): number {
  let sum = 0;
  for (const element of set) sum += element;
  return sum;
}

async function measure(meter: Meter, { size, order }: Shape, create: () => AnySet): Promise<void> {
  const { keys, hits, misses, removals } = mapInput(size, order);
  const build = (): AnySet => fill(create(), keys);
  const sets = await measureBuilding(meter, size, build);
  const set = sets[0]!;
  await meter.time("hit", hits.length, () => countIn(set, hits));
  await meter.time("miss", misses.length, () => countIn(set, misses));
  await timeWalk(meter, "for...of", size, () => sumByForOf(set));
  await timeDeleting(meter, removals, sets, build);
}

export const intSetGroups: Group[] = SHAPES.map((shape) => ({
  name: `int set, ${shape.label}`,
  rounds: 1,
  rows: { insert: {}, hit: {}, miss: {}, delete: {}, "for...of": {}, memory: {} },
  contenders: {
    IntOpenHashSet: ours((meter) => measure(meter, shape, () => new IntOpenHashSet())),
    Set: peer((meter) => measure(meter, shape, () => new Set())),
    fastutil: fastutil("hash-set", () => mapInput(shape.size, shape.order), {
      insert: "insert",
      hit: "hit",
      miss: "miss",
      delete: "delete",
      "for...of": "iterate",
      memory: "memory",
    }),
  },
}));
