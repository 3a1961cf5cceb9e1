import fc from "fast-check";
import { expect, it } from "vitest";
import { checkProperty, PRIMITIVE_TYPES, SAMPLES } from "../support/samples.js";

/** Whether a kind with these types has the batch calls. */
export function takesBatches(name: string, ...types: string[]) {
  return (
    /^(linked-)?(custom-)?(map|set) /.test(name) && types.every((type) => PRIMITIVE_TYPES.includes(type))
  );
}

/** Long enough for several blocks, and for a table to grow in the middle. */
const batchOf = <T>(item: fc.Arbitrary<T>) => fc.array(item, { maxLength: 150, size: "max" });

/** `hasMany`, of a map or a set. `store` adds one key. */
export function hasManyRules(create, key: string, store) {
  const K = SAMPLES[key];

  it("answers hasMany as has does", () => {
    checkProperty(
      fc.property(batchOf(K.arbitrary), fc.subarray(K.values), (asked, stored) => {
        const collection = create();
        for (const key of stored) store(collection, key);
        const keys = [...asked, ...K.invalid, ...asked];
        const expected = Uint8Array.from(keys, (key) => +collection.has(key));
        expect(collection.hasMany(keys)).toEqual(expected);
        const out = new Uint8Array(keys.length + 1).fill(7);
        expect(collection.hasMany(keys, out)).toBe(out);
        expect([...out]).toEqual([...expected, 7]);
      }),
      4,
    );
    for (const wrong of [undefined, null, 1, "12", { length: 2 }, new Set(K.values)])
      expect(() => create().hasMany(wrong)).toThrow(/Expected an array/);
    expect(() => create().hasMany(K.values, new Uint8Array(1))).toThrow(RangeError);
    expect(() => create().hasMany([], new Int8Array(1))).toThrow(/Expected Uint8Array, not/);
  });
}

/** The index at which a loop of `call` throws, or -1. */
function failingIndex(keys: unknown[], call: (index: number) => void) {
  return keys.findIndex((_, index) => {
    try {
      call(index);
      return false;
    } catch {
      return true;
    }
  });
}

export function mapBatchRules(create, key: string, value: string) {
  const [K, V] = [SAMPLES[key], SAMPLES[value]];
  const entries = batchOf(fc.tuple(K.arbitrary, V.arbitrary));
  const columns = (list) => [list.map(([key]) => key), list.map(([, value]) => value)];

  it("does with setMany and getMany what their loops do", () => {
    checkProperty(
      fc.property(entries, V.arbitrary, (list, fallback) => {
        const [map, twin] = [create({ defaultReturnValue: V.values[1] }), create()];
        expect(map.setMany(...columns(list))).toBe(map);
        for (const [key, value] of list) twin.set(key, value);
        expect([...map]).toEqual([...twin]);
        expect([...create().setMany(map.keysToArray(), map.valuesToArray())].length).toBe(map.size);

        const keys = [...K.values, ...K.invalid];
        const loop = (missing) => keys.map((key) => twin.getOrDefault(key, missing));
        const found = map.getMany(keys);
        expect([found.constructor, [...found]]).toEqual([map.valuesToArray().constructor, loop(V.values[1])]);
        const expected = loop(V.stored(fallback));
        expect(map.getMany(keys, keys, V.stored(fallback))).toBe(keys);
        expect(keys).toEqual(expected);
      }),
      5,
    );
  });

  it("refuses a wrong batch, and changes nothing", () => {
    const [[a, b], [x, y]] = [K.values, V.values];
    const map = create().set(a, x);
    for (const method of value === "boolean" ? ["setMany"] : ["setMany", "addToMany"]) {
      for (const invalid of K.invalid)
        expect(() => map[method]([a, invalid], [y, y])).toThrow(/Cannot store/);
      expect(() => map[method]([a, b], [y, "1"])).toThrow(/Cannot store/);
      expect(() => map[method]([a, b], [y])).toThrow(/differ in length: 2 and 1/);
      for (const wrong of [null, { length: 1 }]) {
        expect(() => map[method]([a], wrong)).toThrow(/Expected an array/);
        expect(() => map[method](wrong, [y])).toThrow(/Expected an array/);
      }
      expect(() => Object.freeze(map.clone())[method]([a], [y])).toThrow(TypeError);
    }
    for (const invalid of V.invalid) {
      expect(() => map.setMany([b, a], [y, invalid])).toThrow(/Cannot store/);
      if (invalid !== undefined) expect(() => map.getMany([a], undefined, invalid)).toThrow(/Cannot store/);
    }
    expect(() => map.getMany([a, b], [x])).toThrow(/differ in length: 2 and 1/);
    expect(() => map.getMany([a], new Uint8ClampedArray(1))).toThrow(/Expected \w+Array, not/);
    expect([...map]).toEqual([[a, x]]);
  });

  if (value === "boolean") return;

  it("does with addToMany what its loop does, up to an overflow", () => {
    const small = fc.nat(3).map((n) => (typeof V.zero === "bigint" ? BigInt(n) : n));
    const smallEntries = batchOf(fc.tuple(K.arbitrary, small));
    checkProperty(
      fc.property(fc.oneof(entries, smallEntries), fc.option(small), (list, forAll) => {
        const [map, twin] = [create(), create()];
        const [keys, increments] = columns(list);
        const failed = failingIndex(keys, (index) => twin.addTo(keys[index], forAll ?? increments[index]));
        const call = () => map.addToMany(keys, forAll ?? increments);
        if (failed < 0) call();
        else expect(call).toThrow(`At index ${failed}: Cannot store`);
        expect([...map]).toEqual([...twin]);
      }),
      10,
    );
  });
}
