import assert from "node:assert";
import { describe, expect, it } from "vitest";
import { load } from "../support/load.js";

const strategy = { hash: (key) => key % 7, equals: (a, b) => a === b };
const range = (length: number) => Array.from({ length }, (_, index) => index + 1);

const SETS = [
  ["set int", Number],
  ["set long", BigInt],
  ["set string", String],
  ["set string", (key) => `a long string, number ${key}`],
  ["set reference", Number],
  ["custom-set int", Number, { strategy }],
  ["linked-set int", Number],
  ["linked-set string", String],
  ["big-set int", Number],
] as const;

describe.each(SETS)("a %s", (spec, keyOf, options?) => {
  const create = (size: number) =>
    new (load(spec, { segmentBits: 6 }))(
      range(size).map((key) => keyOf(key)),
      options,
    );

  it("shows no trace of reads, or of a loop that was abandoned", () => {
    const [read, untouched] = [create(3), create(3)];
    read.values().next();
    read.cursor().next();
    expect([read.has(keyOf(2)), read.has(keyOf(9)), [...read].length]).toEqual([true, false, 3]);
    assert.deepStrictEqual(read, untouched);
  });

  it.each([3, 8, 500])("of %i can be read when frozen, and refuses every change whole", (size) => {
    const set = Object.freeze(create(size));
    const changes = [
      () => set.add(keyOf(999)),
      () => set.add(keyOf(0)),
      () => set.delete(keyOf(1)),
      () => set.removeIf(() => true),
      () => set.ensureCapacity(5000),
      () => set.clear(),
    ];
    for (const change of changes) expect(change).toThrow(TypeError);
    assert.deepStrictEqual({ ...set }, { ...create(size) });
    expect([[...set].length, set.has(keyOf(1)), set.has(keyOf(999))]).toEqual([size, true, false]);
    expect(set.clone().add(keyOf(999)).size).toBe(size + 1);
  });
});

describe.each(["map int:double", "map long:long", "map string:int", "linked-map int:double"])(
  "a small %s",
  (spec) => {
    const convert = spec.includes("long") ? BigInt : Number;
    const keyOf = spec.includes("string") ? String : convert;

    /** The cells of its plain arrays, and the bytes of the whole buffers of its typed ones. */
    function bytesIn(map) {
      const sizeOf = (member) =>
        Array.isArray(member) ? 8 * member.length : (member?.buffer?.byteLength ?? 0);
      return Object.values(structuredClone({ ...map })).reduce(
        (sum: number, member) => sum + sizeOf(member),
        0,
      );
    }

    it("holds a few hundred bytes, and nothing of any other map", () => {
      const maps = range(200).map((id) => new (load(spec))(range(3).map((key) => [keyOf(key), convert(id)])));
      for (const map of [maps[0], maps[100], maps[199]]) {
        expect(bytesIn(map)).toBeGreaterThan(0);
        expect(bytesIn(map)).toBeLessThan(300);
      }
    });
  },
);
