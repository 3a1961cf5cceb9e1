import { describe, expect, it } from "vitest";
import { load } from "../support/load.js";
import { Token } from "../support/samples.js";

const oddNaN = new Float64Array(new BigUint64Array([0xfff8_0000_dead_beefn]).buffer)[0];

describe.each(["", "linked-", "array-", "avl-", "rb-", "btree-"])("a %smap or set", (prefix) => {
  it.each(["float", "double"])("takes all NaNs for one %s key, and both zeros", (type) => {
    const set = new (load(`${prefix}set ${type}`))([-0, 0, NaN, oddNaN]);
    expect(new Set([...set].map((key) => (Object.is(key, -0) ? "-0" : key)))).toEqual(new Set([0, NaN]));
    expect(set.size).toBe(2);
  });

  it("rounds a float alike everywhere", () => {
    const set = new (load(`${prefix}set float`))([0.1]);
    expect([[...set], set.has(0.1), set.equals(new Set([0.1]))]).toEqual([[Math.fround(0.1)], true, true]);
    expect(set.add(1).equals(new Set([0.1, Math.fround(0.1)]))).toBe(false);
    expect(set.delete(0.1)).toBe(true);
  });

  it("rounds a sum of floats, while it is small too", () => {
    const map = new (load(`${prefix}map int:float`))([[1, 2 ** 24]]);
    for (const [key, increment] of [
      [1, 1],
      [2, 1],
      [2, 0.1],
    ])
      map.addTo(key, increment);
    expect([map.get(1), map.get(2), map.equals(map.clone())]).toEqual([2 ** 24, Math.fround(1.1), true]);
  });

  it("alters no int", () => {
    const map = new (load(`${prefix}map int:double`))([[0, -0]]);
    expect([map.has(2 ** 32), map.has(0.5), map.get(0)]).toEqual([false, false, -0]);
    expect(() => map.set(2 ** 32, 1)).toThrow(
      new RangeError("Cannot store 4294967296 as int: not an integer from -2147483648 to 2147483647"),
    );
    expect(() => map.set("1", 1)).toThrow(new TypeError('Cannot store "1" as int: not a number'));
  });

  it("tells a stored default from a missing key", () => {
    const map = new (load(`${prefix}map int:double`))({ defaultReturnValue: -1 });
    map.put(5, -1);
    map.putIfAbsent(5, 2);
    expect([map.replace(4, 1), [...map]]).toEqual([-1, [[5, -1]]]);
    expect([map.addTo(6, 3), map.get(6)]).toEqual([-1, 2]);
    expect(() => (map.defaultReturnValue = "0")).toThrow(TypeError);
  });

  it("adds to missing keys across every growth step", () => {
    const map = new (load(`${prefix}map int:double`))();
    const results = Array.from({ length: 1000 }, (_, index) => map.addTo(index + 1, 5));
    expect([new Set(results), new Set(map.values()), map.size]).toEqual([new Set([0]), new Set([5]), 1000]);
  });
});

describe("addTo", () => {
  it.each([
    ["int", 2 ** 31 - 1, 1, 1e-20],
    ["ubyte", 0, -1, true],
    ["long", 2n ** 63n - 1n, 1n, 1],
    ["ulong", 0n, -1n, "1"],
  ])("refuses to overflow %s, and changes nothing", (type, limit, step, wrong) => {
    const map = new (load(`map int:${type}`))([[1, limit]], { defaultReturnValue: limit });
    for (const key of [1, 2]) expect(() => map.addTo(key, step)).toThrow(RangeError);
    expect(() => map.addTo(1, wrong)).toThrow(/Cannot store/);
    expect([...map]).toEqual([[1, limit]]);
    expect([map.addTo(1, -step), map.get(1)]).toEqual([limit, limit - step]);
  });
});

describe("strategies", () => {
  const modulo10 = { hash: (key) => key % 10, equals: (a, b) => a % 10 === b % 10 };

  it("decide equality, and never see an empty slot", () => {
    const seen = new Set();
    const strategy = {
      hash: (key) => (seen.add(key), modulo10.hash(key)),
      equals: (a, b) => (seen.add(a).add(b), modulo10.equals(a, b)),
    };
    const set = new (load("custom-set int"))([10, 20], { strategy });
    expect([set.has(3), seen]).toEqual([false, new Set([10, 20, 3])]);
    expect([set.has(0), [...set], set.get(30)]).toEqual([true, [10], 10]);
  });

  it("may keep the two zeros apart, in every method", () => {
    const map = new (load("custom-map double:int"))({ strategy: { hash: () => 0, equals: Object.is } });
    map.set(-0, 1).compute(-0, (_key, value) => value + 1);
    expect([map.computeIfAbsent(-0, () => 7), map.getOrInsertComputed(-0, () => 7)]).toEqual([2, 2]);
    expect([...map]).toEqual([[-0, 2]]);
  });

  it("are required by a custom kind", () => {
    expect(() => new (load("custom-set int"))()).toThrow(/needs the strategy option/);
    expect(() => new (load("custom-set int"))({ strategy: { hash: Number } })).toThrow(
      /strategy.equals must be a function/,
    );
  });

  it("may give every key the same hash", () => {
    const set = new (load("custom-set int"))({ strategy: { hash: () => 0, equals: (a, b) => a === b } });
    for (let key = 0; key < 1500; key++) set.add(key);
    expect([set.size, set.has(1499), set.has(1500)]).toEqual([1500, true, false]);
  });

  it("default to an object's own equals and hashCode, or else its identity", () => {
    const [token, plain] = [new Token(1), {}];
    const set = new (load("set object"))([token, plain, null]);
    expect([set.get(new Token(1)) === token, set.has(plain), set.has({}), set.has(null)]).toEqual([
      true,
      true,
      false,
      true,
    ]);
    expect(() => set.add({ equals: () => true })).toThrow(/needs hashCode/);
    expect(new (load("set reference"))([token]).has(new Token(1))).toBe(false);
  });
});

describe("hashCode", () => {
  it.each([
    ["string", "hello", 99162322],
    ["long", -(2n ** 32n), -1],
    ["double", 1.5, 1073217536],
    ["float", 1.5, 1069547520],
    ["boolean", true, 1231],
  ])("of a %s is Java's", (type, value, code) => {
    expect(new (load(`set ${type}`))([value]).hashCode()).toBe(code);
  });
});

describe("set methods", () => {
  it.each(["linked-set float", "array-set object"])("of a %s intersect in the order of Set", (spec) => {
    const set = new (load(spec))([1, 2, 3]);
    expect([...set.intersection(new Set([3, 2, 9]))]).toEqual([2, 3]);
    expect([...set.intersection(new Set([3, 2]))]).toEqual([3, 2]);
  });

  it("know that a larger set is no subset, without listing it", () => {
    const everything = { size: Infinity, has: () => true, keys: () => [].values() };
    expect(new (load("set int"))([1]).isSupersetOf(everything)).toBe(false);
  });
});

describe("records", () => {
  it.each(["map", "btree-map"])("are fresh also as the default of a %s", (kind) => {
    const defaultReturnValue = { user: 0, stamp: 0n };
    const map = new (load(`${kind} int:Visit`))({ defaultReturnValue });
    map.getOrDefault(1).user++;
    map.put(1, 7, 99n).user++;
    map.compute(1, () => undefined).user++;
    map.clone().defaultReturnValue.user++;
    expect(map.remove(1)).toEqual({ user: 0, stamp: 0n });
  });

  it("are read whole, through a callback, or field by field", () => {
    const map = new (load("map Visit:Point"))().set(7, 99n, 0.5, 0.1, 3, true);
    const point = { weight: 0.5, x: Math.fround(0.1), y: 3, seen: true };
    expect([map.get(7, 99n), map.getY(7, 99n), map.getY(7, 98n)]).toEqual([point, 3, undefined]);
    expect(map.getFields(7, 99n, (...fields) => fields)).toEqual(Object.values(point));
    const calls: unknown[] = [];
    map.forEachFields((...fields) => calls.push(fields));
    expect(calls).toEqual([[7, 99n, ...Object.values(point)]]);
    const cursor = map.cursor();
    expect([cursor.next(), cursor.keyStamp, cursor.valueSeen]).toEqual([true, 99n, true]);
    expect(() => map.set(7, 99, 0, 0, 0, true)).toThrow("Cannot store 99 as stamp (long): not a bigint");
  });
});
