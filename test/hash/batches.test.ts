import { describe, expect, it } from "vitest";
import { loadRendered } from "../support/load.js";
import { SAMPLES, seededRandom } from "../support/samples.js";
import { renderClasses } from "../support/structures.js";

const rendered = renderClasses([
  "map int:int",
  "map long:double",
  "linked-map int:int",
  "set int",
  "set float",
]);
const asGenerated = loadRendered(rendered);
/** These prefetch from 2^10 slots on, which spares the tests tables of a million entries. */
const eager = loadRendered(rendered, (source) =>
  source.replace("PREFETCH_MASK = 0x1fffff", "PREFETCH_MASK = 0x3ff"),
);
const classOf = (name, modules = eager) => modules(name)[name];
const LARGE = { expected: 512 };

it("prefetches in the classes under test", () => {
  const set = new (classOf("IntOpenHashSet"))(LARGE);
  expect(set.prefetches(new Int32Array(64))).toBe(true);
});

function picks(type, length, seed) {
  const { values, nth } = SAMPLES[type];
  const random = seededRandom(seed);
  const twins = type === "long" ? [] : [-0];
  return [...values.slice(0, 8), ...twins, ...Array.from({ length }, () => nth(random() % 3000))];
}

describe.each([
  ["Int2IntOpenHashMap", "int"],
  ["Long2DoubleOpenHashMap", "long"],
])("a large %s", (name, key) => {
  const Class = classOf(name);
  const keys = picks(key, 800, 1);
  const values = keys.map((_, index) => index);

  it("does in batches what the loops do, and so does its view", () => {
    // Both grow in the middle, and the second starts too small to prefetch.
    for (const options of [LARGE, { seed: 1 }]) {
      const [map, twin] = [new Class(options), new Class(options)];
      map.setMany(keys, values).addToMany(keys, values);
      keys.forEach((key, index) => twin.set(key, values[index]));
      keys.forEach((key, index) => twin.addTo(key, values[index]));
      expect([...map]).toEqual([...twin]);

      const asked = [...picks(key, 300, 2), ...SAMPLES[key].invalid, Symbol(), ...keys.slice(0, 200)];
      const view = Class.view(map.share());
      for (const reader of [Object.freeze(map), view]) {
        expect([...reader.getMany(asked)]).toEqual(asked.map((key) => twin.getOrDefault(key)));
        expect([...reader.hasMany(asked)]).toEqual(asked.map((key) => +twin.has(key)));
      }
      expect(() => view.setMany(keys, values)).toThrow(/read-only/);
      expect(() => view.addToMany(keys, values[1])).toThrow(/^A view of shared memory is read-only/);
    }
  });
});

it("writes the values over the keys of a large map", () => {
  const keys = Int32Array.from({ length: 500 }, (_, index) => index);
  const map = classOf("Int2IntOpenHashMap").fromArrays(keys.slice(100), keys.slice(0, 400), LARGE);
  expect([...map.getMany(keys, keys, -1)]).toEqual([...keys.keys()].map((key) => Math.max(key - 100, -1)));
});

it("names the index of an overflow, having added what came before it", () => {
  const map = new (classOf("Int2IntOpenHashMap", asGenerated))([[7, 2 ** 31 - 2]], { expected: 1e6 });
  const keys = [7, ...Array(99).fill(1), 7, 2];
  expect(() => map.addToMany(keys, 1)).toThrow(/^At index 100: Cannot store 2147483648 as int/);
  expect([...map.getMany([7, 1, 2])]).toEqual([2 ** 31 - 1, 99, 0]);
  expect(() => map.addToMany([7], 1)).toThrow(expect.objectContaining({ cause: expect.any(RangeError) }));
});

it("refuses typed arrays of different lengths, and transferred ones", () => {
  const map = new (classOf("Int2IntOpenHashMap"))();
  const [keys, values] = [Int32Array.of(1, 2), Int32Array.of(3)];
  expect(() => map.setMany(keys, values)).toThrow(/differ in length: 2 and 1/);
  structuredClone(keys, { transfer: [keys.buffer] });
  expect(() => map.setMany(keys, keys)).toThrow(/transferred/);
  expect(map.size).toBe(0);
});

it.each(["Int2IntOpenHashMap", "Int2IntLinkedOpenHashMap"])(
  "calls the set of a subclass of %s, in order",
  (name) => {
    const calls = [];
    class Logged extends classOf(name) {
      set(key, value) {
        calls.push([key, value]);
        return super.set(key, -value);
      }
    }
    const map = new Logged(LARGE).setMany([3, 1, 3], [1, 2, 3]);
    expect([calls.join(" "), map.get(3)]).toEqual(["3,1 1,2 3,3", -3]);
  },
);

describe.each([
  ["IntOpenHashSet", "int"],
  ["FloatOpenHashSet", "float"],
])("a large %s", (name, type) => {
  const [Class, Plain] = [classOf(name), classOf(name, asGenerated)];
  const [left, right] = [picks(type, 2500, 1), picks(type, 1500, 2)];
  const large = (elements) => new Class(elements, LARGE);
  const sorted = (set) => set.toArray().sort().join();

  it("has the algebra of a small one", () => {
    const others = [right, left.slice(0, 1500), left.map((_, index) => 5000 + index).slice(0, 1100)];
    const [set, small] = [large(left), new Plain(left)];
    for (const other of others.flatMap((items) => [new Set(items), new Class(items, { seed: 1 })])) {
      for (const method of ["union", "intersection", "difference", "symmetricDifference"])
        expect(sorted(set[method](other)), method).toEqual(sorted(small[method](other)));
      for (const method of ["isSupersetOf", "isDisjointFrom", "containsAll"])
        expect(set[method](other), method).toBe(small[method](other));
      expect(new Class(other, { seed: 1 }).isSubsetOf(set)).toBe(small.isSupersetOf(other));
    }
  });

  it("changes in bulk as a small one does", () => {
    for (const source of [right, new Set(right), new Class(right).toArray()]) {
      const [set, small] = [large(left), new Plain(left)];
      for (const method of ["addAll", "addAll", "retainAll", "containsAll", "removeAll", "removeAll"]) {
        expect(set[method](source), method).toBe(small[method](source));
        expect(sorted(set), method).toEqual(sorted(small));
      }
    }
    const set = large(left);
    expect(() => set.addAll([...left.map((_, index) => -index - 9), "1"])).toThrow(/Cannot store/);
    expect(Class.fromBytes(set.toBytes(), LARGE).equals(new Class(left))).toBe(true);
    expect([set.removeAll(set), set.size]).toEqual([true, 0]);
  });

  it("reads no further ahead in the user's iterator, or for a subclass", () => {
    const iterator = [-1234, ...left].values();
    expect([large(left).containsAll(iterator), [...iterator].length]).toEqual([false, left.length]);
    const source = new Set(right);
    class Greedy extends Class {
      delete(element) {
        source.clear();
        return super.delete(element);
      }
    }
    const set = new Greedy(right, LARGE);
    const size = set.size;
    expect([set.removeAll(source), set.size]).toEqual([true, size - 1]);
  });
});
