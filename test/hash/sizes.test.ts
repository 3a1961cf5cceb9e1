// The contract suites stay small. These go through every form that a table takes as it grows and shrinks.
import { describe, expect, it } from "vitest";
import { load, loadModules } from "../support/load.js";
import { seededRandom } from "../support/samples.js";

const mixedLengths = (id: number) => (id % 3 === 0 ? `quite a long key, ${id}` : `k${id}`);
const objects = Array.from({ length: 3000 }, (_, id) => ({ id }));
const strategy = { hash: (key) => key % 997, equals: (a, b) => a === b };

/** With parts of 50 keys, where the real ones have millions. */
function withSmallParts(spec: string, name: string) {
  const edit = (source: string) => source.replace("PART_SIZE = 8_388_608", "PART_SIZE = 50");
  return loadModules([spec], {}, edit)(name)[name];
}

const MAPS = {
  "int keys": [() => load("map int:double"), (id) => id - 5],
  "long keys": [() => load("map long:double"), (id) => BigInt(id) << 30n],
  "short and long strings": [() => load("map string:double"), mixedLengths],
  "strings in several Maps": [
    () => withSmallParts("map string:double", "String2DoubleOpenHashMap"),
    mixedLengths,
  ],
  "references in several Maps": [
    () => withSmallParts("map reference:double", "Reference2DoubleOpenHashMap"),
    (id) => objects[id],
  ],
  "a strategy": [() => load("custom-map int:double"), Number, { strategy }],
  links: [() => load("linked-map int:double"), Number],
} as const;

describe.each(Object.entries(MAPS))("a map with %s", (_, [classOf, keyOf, options]) => {
  it.each([undefined, 0.9])("follows Map as it grows and shrinks, at load factor %s", (loadFactor) => {
    const random = seededRandom(7);
    let map = new (classOf())({ ...options, loadFactor });
    const model = new Map();
    for (let step = 0; step < 60_000; step++) {
      const key = keyOf(random() % 3000);
      if (map.get(key) !== model.get(key)) throw new Error(`Wrong value at step ${step}`);
      const adds = random() % 100 < (step % 20_000 < 4000 ? 95 : 1);
      for (const each of [map, model]) void (adds ? each.set(key, step + 0.5) : each.delete(key));
      if (step % 7001 === 0) map = map.clone();
      if (step % 9001 === 0) map.trim();
      if (step % 2000 === 0) expect(map.equals(model) && [...map].length === model.size).toBe(true);
    }
    expect(new Map(map)).toEqual(model);
  });

  it("gives two loops every entry, with its latest value, while removals shrink it under them", () => {
    const map = new (classOf())(
      objects.map((_, id) => [keyOf(id), id]),
      options,
    );
    const capacity = map.capacity;
    const [twin, unseen] = [map.entries(), new Map(map)];
    for (const cursor = map.cursor(); cursor.next();) {
      const { key, value } = cursor;
      const [twinKey, twinValue] = twin.next().value;
      if (value !== unseen.get(key) || twinKey !== key || twinValue !== value)
        throw new Error(`Wrong at ${value}`);
      unseen.delete(key);
      if (unseen.size % 100 === 0) cursor.setValue(-1);
      else cursor.remove();
      // Overwrites an entry that is still to come.
      for (const other of unseen.size % 50 === 0 ? unseen.keys() : []) {
        unseen.set(other, map.addTo(other, 0.25) + 0.25);
        break;
      }
    }
    expect([unseen.size, twin.next().done, [...map.values()]]).toEqual([0, true, Array(30).fill(-1)]);
    expect(map.capacity).toBeLessThan(capacity / 10);
  });
});

it.each([3, 1000])("stores in %i entries what a typed array would", (size) => {
  for (const type of ["byte", "int", "uint"]) {
    const map = new (load(`map int:${type}`))({ expected: size });
    expect(map.set(-0, -0).set(1, 0).addTo(1, -0)).toBe(0);
    expect([...map].sort()).toEqual([
      [0, 0],
      [1, 0],
    ]);
  }
  const wide = new (load("map uint:uint"))([[2 ** 32 - 1, 2 ** 32 - 2]], { expected: size });
  expect([...wide]).toEqual([[2 ** 32 - 1, 2 ** 32 - 2]]);
  expect([...new (load("set reference"))([-0], { expected: size })]).toEqual([0]);
});

it.each([0, 3, 100])("shares a table of %i entries, whose view's clone grows", (size) => {
  for (const kind of ["map", "custom-map", "linked-map"]) {
    const Class = load(`${kind} int:double`);
    const options = kind === "custom-map" ? { strategy } : {};
    const entries = Array.from({ length: 2 * size + 9 }, (_, key) => [key, key / 2]);
    const buffer = new Class(entries.slice(0, size), { ...options, loadFactor: 0.9 }).share();
    const copy = Class.view(buffer, { ...options, loadFactor: 0.1 }).clone();
    expect(new Map(copy)).toEqual(new Map(entries.slice(0, size)));
    copy.putAll(entries);
    expect(copy.equals(new Map(entries))).toBe(true);
  }
});

describe.each(["map int:double", "map string:double"])("the entry iterator of a %s", (spec) => {
  const key = spec.includes("string") ? "a" : 1;

  it("gives plain results, and undefined at the end", () => {
    const iterator = new (load(spec))([[key, 0.5]])[Symbol.iterator]();
    const end = { value: undefined, done: true };
    expect([iterator.next(), iterator.next(), iterator.next()]).toStrictEqual([
      { value: [key, 0.5], done: false },
      end,
      end,
    ]);
    expect(new (load(spec))().entries().next()).toStrictEqual(end);
  });

  it("can have its next replaced", () => {
    const iterator = new (load(spec))([[key, 0.5]]).entries();
    iterator.next = () => ({ done: true });
    expect([...iterator]).toEqual([]);
  });
});
