import type { IntOpenHashSet } from "../../generated/batches/index.js";
import { better, type Group, mapInput, type Meter, ours, peer, sizeName } from "../../harness/index.js";

interface Calls {
  addAll(set: IntOpenHashSet, elements: Int32Array): unknown;
  containsAll(set: IntOpenHashSet, elements: Int32Array): boolean;
  isDisjointFrom(set: IntOpenHashSet, other: Set<number>): boolean;
  isSupersetOf(set: IntOpenHashSet, other: IntOpenHashSet): boolean;
}

const BATCHES: Calls = {
  addAll: (set, elements) => set.addAll(elements),
  containsAll: (set, elements) => set.containsAll(elements),
  isDisjointFrom: (set, other) => set.isDisjointFrom(other),
  isSupersetOf: (set, other) => set.isSupersetOf(other),
};

const LOOPS: Calls = {
  addAll(set, elements) {
    for (let i = 0; i < elements.length; i++) set.add(elements[i]!);
  },
  containsAll(set, elements) {
    for (let i = 0; i < elements.length; i++) if (!set.has(elements[i]!)) return false;
    return true;
  },
  isDisjointFrom(set, other) {
    for (const element of other) if (set.has(element)) return false;
    return true;
  },
  isSupersetOf(set, other) {
    for (const element of other) if (!set.has(element)) return false;
    return true;
  },
};

async function measure(
  meter: Meter,
  Class: typeof IntOpenHashSet,
  size: number,
  calls: Calls,
): Promise<void> {
  const { keys, hits, misses } = mapInput(size);
  const set = await meter.time("addAll", size, {
    run() {
      const built = new Class();
      calls.addAll(built, keys);
      return built;
    },
    check: (built) => built.size,
  });
  await meter.time("containsAll", hits.length, () => +calls.containsAll(set, hits));
  const strangers = new Set(misses);
  await meter.time("isDisjointFrom a Set", strangers.size, () => +calls.isDisjointFrom(set, strangers));
  const part = new Class(hits);
  await meter.time("isSupersetOf", part.size, () => +calls.isSupersetOf(set, part));
  const seeded = new Class(hits, { seed: 1 });
  await meter.time("isSupersetOf, another seed", seeded.size, () => +calls.isSupersetOf(set, seeded));
}

export function setBatchGroup(Class: typeof IntOpenHashSet, size: number): Group {
  const rows = [
    "addAll",
    "containsAll",
    "isDisjointFrom a Set",
    "isSupersetOf",
    "isSupersetOf, another seed",
  ];
  return {
    name: `int set, ${sizeName(size)}`,
    rows: Object.fromEntries(rows.map((row) => [row, { targets: [better(0.9, "loop")] }])),
    contenders: {
      IntOpenHashSet: ours((meter) => measure(meter, Class, size, BATCHES)),
      loop: peer((meter) => measure(meter, Class, size, LOOPS)),
    },
  };
}
