import { loadModules } from "../support/load.js";
import { structureOf } from "../support/structures.js";
import { nameOf } from "../../generator/catalog/structure.js";

/** The numbers 0, 1, 2, ... as each type holds them. */
const VALUES = {
  int: (n) => n,
  double: (n) => n + 0.5,
  object: (n) => `o${n}`,
  string: (n) => `s${n}`,
};

const byValue = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const strategy = { hash: (key) => String(key).length, equals: (a, b) => a === b };

/** How a family adds an entry, and the ways in which it can change, each given a present key, a new one and a value. */
const FAMILIES = {
  map: {
    add: (map, key, value) => map.set(key, value),
    changes: [
      (map, old, _fresh, value) => map.set(old, value),
      (map, _old, fresh, value) => map.set(fresh, value),
      (map, old) => map.delete(old),
      (map, old, fresh, value) => map.putAll([old, fresh].map((key) => [key, value])),
      (map, _old, fresh, value) => map.compute(fresh, () => value),
      (map, old, _fresh, value) => map.putAndMoveToLast?.(old, value),
      (map, old) => map.keySet().delete(old),
      (map, old, fresh, value) => map.reversed?.().putAll([old, fresh].map((key) => [key, value])),
      (map) => map.pollFirstEntry?.(),
    ],
  },
  cache: {
    add: (cache, key, value) => cache.set(key, value),
    changes: [
      (cache, old, _fresh, value) => cache.set(old, value),
      (cache, _old, fresh, value) => cache.set(fresh, value),
      (cache, _old, fresh, value) => cache.getOrInsertComputed(fresh, () => value),
      (cache, old) => cache.get(old),
      (cache, old) => cache.delete(old),
    ],
  },
  multimap: {
    add: (multimap, key, value) => multimap.add(key, value),
    changes: [
      (multimap, old, _fresh, value) => multimap.add(old, value),
      (multimap, _old, fresh, value) => multimap.add(fresh, value),
      (multimap, old, _fresh, value) => multimap.addAll(old, Array(500).fill(value)),
      (multimap, old) => multimap.remove(old, multimap.get(old)[0]),
      (multimap, old) => multimap.delete(old),
    ],
  },
  set: {
    add: (set, key) => set.add(key),
    changes: [
      (set, _old, fresh) => set.add(fresh),
      (set, old) => set.delete(old),
      (set, old, fresh) => set.addAll([old, fresh]),
      (set, old) => set.retainAll([old]),
      (set, old) => set.addAndMoveToLast?.(old),
      (set, old) => set.tailSet?.(old).clear(),
    ],
  },
  list: {
    add: (list, key) => list.push(key),
    changes: [
      (list, _old, fresh) => list.push?.(fresh),
      (list, old, fresh) => list.push?.(old, fresh),
      (list, _old, fresh) => list.unshift?.(fresh),
      (list, _old, fresh) => list.insert?.(0, fresh),
      (list, _old, fresh) => list.set?.(0, fresh),
      (list) => list.pop?.(),
      (list) => list.shift?.(),
      (list) => list.removeAt?.(0),
      (list, old) => list.removeAll?.([old]),
      (list, _old, fresh) => list.addElements?.(1, [fresh]),
      (list) => list.resize?.(1),
      (list) => list.setLength?.(1),
      (list) => list.sort?.((a, b) => byValue(b, a)),
    ],
  },
  queue: {
    add: (queue, key, value) => queue.enqueue(key, value),
    changes: [
      (queue, _old, fresh, value) => queue.enqueue(queue.refArray ? 0 : fresh, value),
      (queue, _old, fresh, value) => queue.offer?.(fresh, value),
      (queue) => queue.dequeue(),
      (queue) => queue.drain?.(),
      (queue) => queue.changed(),
      (queue) => queue.allChanged?.(),
      (queue) => queue.remove?.(2),
    ],
  },
};

const COMMON_CHANGES = [
  (collection) => collection.clear(),
  (collection) => collection.ensureCapacity?.(500),
  (collection) => collection.trim?.(),
  (collection) => {
    let index = 0;
    collection.removeIf?.(() => index++ % 2 === 1);
  },
  (collection) => {
    const cursor = collection.cursor();
    if (cursor.next() && cursor.next()) cursor.remove?.();
  },
];

const HASHED = "expected, loadFactor, seed";
const SORTED = "expected, comparator";
const BOUNDED = "expected, comparator, maxSize";
const INDIRECT = "expected, comparator, indices";
const DEFAULT = ", defaultReturnValue";

/**
 * One row for each kind of collection: its flag, its family, the options that it takes with primitive types, and
 * where it differs from its family. The rules' suites run over every row.
 */
// prettier-ignore
const ROWS = [
  ["map", "map", HASHED + DEFAULT],
  ["set", "set", HASHED],
  ["linked-map", "map", HASHED + DEFAULT],
  ["linked-set", "set", HASHED],
  ["custom-map", "map", `${HASHED}, strategy${DEFAULT}`, { needs: { strategy } }],
  ["custom-set", "set", `${HASHED}, strategy`, { needs: { strategy } }],
  ["linked-custom-map", "map", `${HASHED}, strategy${DEFAULT}`, { needs: { strategy } }],
  ["linked-custom-set", "set", `${HASHED}, strategy`, { needs: { strategy } }],
  ["array-map", "map", "expected" + DEFAULT],
  ["array-set", "set", "expected"],
  ["lru", "cache", `maxSize, ttl, onEvict, now, ${HASHED}${DEFAULT}`, { needs: { maxSize: 999, ttl: 1, now: () => 0 } }],
  ["multimap", "multimap", HASHED],
  ["avl-map", "map", SORTED + DEFAULT],
  ["avl-set", "set", SORTED],
  ["rb-map", "map", SORTED + DEFAULT],
  ["rb-set", "set", SORTED],
  ["btree-map", "map", SORTED + DEFAULT],
  ["btree-set", "set", SORTED],
  ["list", "list", "expected"],
  ["immutable-list", "list", "expected", { isFixed: true }],
  ["front-coded-list", "list", "ratio, expected", { isFixed: true, type: "string" }],
  ["deque", "list", "expected"],
  ["heap", "queue", BOUNDED],
  ["heap", "queue", BOUNDED, { hasPayload: true }],
  ["indirect-heap", "queue", INDIRECT, { isIndirect: true }],
  ["semi-indirect-heap", "queue", INDIRECT, { isIndirect: true }],
  ["array-indirect-queue", "queue", INDIRECT, { isIndirect: true }],
  ["big-array", "list", "none", { isFixed: true }],
  ["big-list", "list", "expected"],
  ["big-set", "set", HASHED],
];

function subjectOf([kind, family, options, traits = {}], keyType, valueType) {
  keyType = traits.type ?? keyType;
  const isPaired = family.endsWith("map") || family === "cache" || traits.hasPayload;
  const spec = `${kind} ${isPaired ? `${keyType}:${valueType}` : keyType}`;
  const takesComparator = options.includes("comparator");
  const needs =
    traits.needs ?? (takesComparator && keyType === "object" ? { comparator: byValue } : undefined);
  const key = VALUES[keyType];
  const value = VALUES[valueType];
  const subject = {
    ...traits,
    kind,
    spec,
    family,
    options,
    isPaired,
    takesComparator,
    key,
    value,
    changes: [...FAMILIES[family].changes, ...COMMON_CHANGES],
    add: (collection, n) => FAMILIES[family].add(collection, traits.isIndirect ? n : key(n), value(n)),
    get Class() {
      return classOf(spec);
    },
    /** With the entries for these numbers. An indirect queue holds the numbers themselves. */
    of(numbers, given?) {
      const all = needs || given ? Object.assign(Object.create(given ?? null), needs) : undefined;
      if (traits.isIndirect) {
        const priorities = Array.from({ length: 400 }, (_, n) => key(n));
        return new subject.Class(priorities, Object.assign(Object.create(all ?? null), { indices: numbers }));
      }
      return new subject.Class(
        numbers.map((n) => (isPaired ? [key(n), value(n)] : key(n))),
        all,
      );
    },
  };
  return subject;
}

export const PRIMITIVE = ROWS.map((row) => subjectOf(row, "int", "double"));
export const OF_OBJECTS = ROWS.filter((row) => !row[3]?.type).map((row) =>
  subjectOf(row, "object", "object"),
);
export const SUBJECTS = [...PRIMITIVE, ...OF_OBJECTS];

const EXTRAS = ["list Visit", "map Visit:Point", "arrays int", "byte-streams"];
let modules;

/** As modules are: only then does a write to a frozen array throw. */
const inStrictMode = (source) => `"use strict";${source}`;

/** Small segments, so that a few elements span several. */
export function moduleNamed(name) {
  modules ??= loadModules([...SUBJECTS.map(({ spec }) => spec), ...EXTRAS], { segmentBits: 4 }, inStrictMode);
  return modules(name);
}

export function classOf(spec) {
  const name = nameOf(structureOf(spec));
  return moduleNamed(name)[name];
}

export const range = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);

/** The live views that a collection has. */
export function viewsOf(collection) {
  const views = [collection.keySet?.(), collection.valueCollection?.(), collection.subList?.(0, 2)];
  if (collection.reversed) {
    const first = (collection.firstKey ?? collection.first).call(collection);
    views.push(collection.reversed(), (collection.tailMap ?? collection.tailSet).call(collection, first));
  }
  return views.filter(Boolean);
}
