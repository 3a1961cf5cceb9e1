import { describe, expect, it } from "vitest";
import { load } from "../support/load.js";
import { SAMPLES, seededRandom } from "../support/samples.js";
import { failingAllocation } from "./allocation.js";

const tiny = (type: string) => load(`big-set ${type}`, { segmentBits: 4 });
const IntSet = tiny("int");
const upTo = (length: number) => Array.from({ length }, (_, index) => index);

describe("a big set", () => {
  it.each(["long", "string", "object"])(
    "of %s follows Set through growing, shrinking and trimming",
    (type) => {
      const { nth, id } = SAMPLES[type];
      const random = seededRandom();
      const set = new (tiny(type))({ loadFactor: 0.9 });
      const model = new Set();
      for (let step = 0; step < 40_000; step++) {
        const element = nth(random() % 1500);
        const had = model.has(id(element));
        const adds = random() % 50 < (step % 10_000 < 3000 ? 48 : 1);
        if ((adds ? !set.insert(element) : set.delete(element)) !== had)
          throw new Error(`Wrong at step ${step}`);
        model[adds ? "add" : "delete"](id(element));
        if (step % 1700 === 0) set.ensureCapacity(random() % 9000);
        if (step % 1900 === 0) set.trim();
      }
      expect(new Set([...set].map(id))).toEqual(model);
    },
  );

  it("visits 100,000 elements while the first 90,000 are removed, and then shrinks", () => {
    for (const remove of [(_, cursor) => cursor.remove(), (set, cursor) => set.delete(cursor.value)]) {
      const set = new IntSet();
      set.addAll(upTo(100_000));
      const capacity = set.capacity;
      let visits = 0;
      for (const cursor = set.cursor(); cursor.next();) if (visits++ < 90_000) remove(set, cursor);
      expect([visits, set.size, [...set].length, set.capacity < capacity]).toEqual([
        100_000,
        10_000,
        10_000,
        true,
      ]);
    }
  });

  it("ends a probe after trim, and refuses a bad load factor", () => {
    const set = new IntSet([1, 2, 3]);
    set.trim(1);
    expect([set.has(9), set.size]).toEqual([false, 3]);
    for (const loadFactor of [0, 1, NaN]) expect(() => new IntSet({ loadFactor })).toThrow(RangeError);
    expect(() => set.ensureCapacity(2 ** 50)).toThrow(/no memory/);
  });

  it("takes all NaNs for one element, and rounds a float alike everywhere", () => {
    const otherNaN = new Float64Array(BigUint64Array.of(0xfff8000000000123n).buffer)[0];
    expect(new (tiny("double"))([NaN, otherNaN, 0, -0]).size).toBe(2);
    const floats = new (tiny("float"))([0.1]);
    expect([floats.has(0.1), floats.delete(0.1)]).toEqual([true, true]);
  });

  it("shows its strategy only real elements, even if all hashes are equal", () => {
    const equals = (a, b) => a.valueOf() % 10 === b.valueOf() % 10;
    const set = new (tiny("object"))([10, 20], { strategy: { hash: (value) => value % 10, equals } });
    expect([set.has(0), set.get(0), [...set]]).toEqual([true, 10, [10]]);
    const colliding = new (tiny("object"))(upTo(1200), { strategy: { hash: () => 0, equals: Object.is } });
    expect([colliding.size, colliding.containsAll(upTo(1200))]).toEqual([1200, true]);
  });

  it("keeps no removed object", () => {
    const objects = upTo(200).map((id) => ({ id }));
    const set = new (tiny("reference"))(objects);
    set.removeAll(objects.slice(20));
    expect(set.segments.flatMap((segment) => segment.keyColumn).filter(Boolean)).toHaveLength(20);
  });

  it("starts small, and keeps its segments within their size as it grows", () => {
    expect(new (load("big-set long"))([1n]).capacity).toBeLessThan(16);
    const set = new (load("big-set int", { segmentBits: 10 }))(upTo(50_000), { loadFactor: 0.75 });
    expect(new Set(set.segments.map((segment) => segment.capacity))).toEqual(new Set([768]));
    set.removeAll(upTo(49_900));
    set.trim();
    expect([set.segments.length, set.containsAll(upTo(50_000).slice(49_900))]).toEqual([1, true]);
  });

  it.each([0, 1, 3, 6])(
    "keeps its elements when allocation %i of a split fails, and goes on later",
    (successes) => {
      const set = new (load("big-set int", { segmentBits: 10 }))(upTo(2380), { loadFactor: 0.75 });
      expect(() => failingAllocation("Int32Array", successes, () => set.add(2380))).toThrow(
        /allocation failed/,
      );
      expect([set.size, [...set].length, set.containsAll(upTo(2380))]).toEqual([2380, 2380, true]);
      set.addAll(upTo(9000));
      expect([set.size, [...set].length, set.containsAll(upTo(9000))]).toEqual([9000, 9000, true]);
    },
  );

  // Pages that are never written take no memory.
  it("uses all of a table of 2^33 slots", () => {
    const set = new (load("big-set short"))([0, 7], { expected: 2 ** 32 + 1 });
    set.addAll(upTo(1000));
    expect([set.size, set.capacity, set.has(1000)]).toEqual([1000, 0.75 * 2 ** 33, false]);
    expect(set.segments.filter((segment) => segment.size > 0)).toHaveLength(64);
    expect([set.removeAll(upTo(100)), set.has(99), set.has(100)]).toEqual([true, false, true]);
  });
});
