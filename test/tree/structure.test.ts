import assert from "node:assert/strict";
import { describe, expect, it, vi } from "vitest";
import { load } from "../support/load.js";
import { seededRandom } from "../support/samples.js";
import { INVARIANTS } from "./invariants.js";

const upTo = (count: number) => Int32Array.from({ length: count }, (_, index) => index);

/** The bytes of all the typed arrays that an object reaches. */
function bytesOf(object): number {
  if (ArrayBuffer.isView(object)) return object.byteLength;
  return typeof object === "object"
    ? Object.values(object).reduce((sum: number, part) => sum + bytesOf(part), 0)
    : 0;
}

describe.each(Object.entries(INVARIANTS))("%s", (kind, keysOf) => {
  const IntMap = load(`${kind}-map int:double`);
  const expectValid = (map, keys: Iterable<number>) => {
    const sorted = Int32Array.from(keys).sort();
    assert.deepEqual(Int32Array.from(keysOf(map)), sorted);
    assert.deepEqual(
      map.valuesToArray(),
      Float64Array.from(sorted, (key) => key / 2),
    );
    assert.deepEqual(map.reversed().keysToArray(), sorted.reverse());
  };
  const build = (keys: Int32Array) =>
    IntMap.fromSorted(
      keys,
      Float64Array.from(keys, (key) => key / 2),
    );

  it.each([
    [40, 1500, 1],
    [400, 8000, 40],
    [16_000, 120_000, 4000],
  ])("keeps its invariants as it fills and drains, with keys below %i", (range, steps, interval) => {
    const random = seededRandom(range);
    const [map, model] = [new IntMap(), new Set<number>()];
    for (let step = 0; step < steps; step++) {
      const key = random() % range;
      if (random() % 100 < [95, 2, 50][Math.floor((3 * step) / steps)]) {
        map.set(key, key / 2);
        model.add(key);
      } else assert.equal(map.delete(key), model.delete(key));
      if (step % interval === 0) expectValid(map, model);
    }
    map.trim();
    expectValid(map, model);
    expect(map.capacity).toBe(model.size);
  });

  it("keeps them with ascending and descending keys", () => {
    for (const keys of [upTo(6000), upTo(6000).reverse()]) {
      const map = new IntMap();
      for (const key of keys) map.set(key, key / 2);
      expectValid(map, keys);
      for (const key of keys.subarray(0, 4000)) map.delete(key);
      expectValid(map, keys.subarray(4000));
    }
  });

  it("builds a valid tree of any size from sorted keys, with one comparison a key", () => {
    for (const size of [...upTo(135), 3072, 3073, 4097]) {
      const map = build(upTo(size));
      expectValid(map, upTo(size));
      expectValid(map.set(size, size / 2), upTo(size + 1));
    }
    const comparator = vi.fn((a, b) => a - b);
    IntMap.fromSorted(upTo(1000), upTo(1000), { comparator });
    expect(comparator).toHaveBeenCalledTimes(999);
  });

  it("visits 100,000 keys while a loop removes 90,000, in either direction", () => {
    const all = upTo(100_000);
    const [forwards, backwards] = [build(all), build(all)];
    let visits = 0;
    for (const cursor = forwards.cursor(); cursor.next();) if (visits++ < 90_000) cursor.remove();
    for (const key of backwards.reversed().keys()) if (visits++ < 190_000) backwards.delete(key);
    expect(visits).toBe(200_000);
    expectValid(forwards, all.subarray(90_000));
    expectValid(backwards, all.subarray(0, 10_000));
  });

  it("walks a long view back and forth with a cursor that removes", () => {
    const random = seededRandom();
    const map = build(upTo(3000));
    const keys = [...upTo(2900).subarray(100)];
    const cursor = map.subMap(100, 2900).cursor(1500);
    for (let gap = 1400, run = 0; run < 400; run++) {
      const forwards = random() % 2 === 0;
      for (let left = random() % 300; left > 0; left--) {
        const at = forwards ? gap : gap - 1;
        assert.equal(forwards ? cursor.next() : cursor.previous(), at in keys);
        if (!(at in keys)) break;
        assert.equal(cursor.key, keys[at]);
        gap += forwards ? 1 : -1;
        if (random() % 16 > 0) continue;
        cursor.remove();
        keys.splice((gap = at), 1);
      }
    }
    expect(keys.length).toBeLessThan(1000);
    expectValid(map, [...upTo(100), ...keys, ...upTo(3000).subarray(2900)]);
  });

  it("keeps no removed key or value alive", () => {
    const map = new (load(`${kind}-map object:reference`))({ comparator: (a, b) => a.id - b.id });
    const random = seededRandom();
    const held = () => new Set([map.keyTable, map.valueTable, map.lastKeys].flat().filter(Boolean)).size;
    for (let step = 0; step < 30_000; step++) {
      const key = { id: random() % 7000 };
      if (step < 14_000) map.set(key, {});
      else map.delete(key);
      if (step % 1000 === 0) expect(held()).toBe(2 * map.size);
    }
    map.clear();
    expect(held()).toBe(0);
  });

  it("is unchanged by a failed allocation, and needs no memory to remove", () => {
    const map = build(upTo(5000));
    vi.stubGlobal("Float64Array", new Proxy(Float64Array, { construct: () => assert.fail("no memory") }));
    try {
      // A B+tree has room in its leaves beyond its capacity.
      let key = -1;
      expect(() => {
        for (; key > -5000; key--) map.set(key, 0);
      }).toThrow("no memory");
      expect([map.firstKey(), map.size]).toEqual([key + 1, 4999 - key]);
      map.headMap(4000).clear();
      expect(() => map.trim()).toThrow("no memory");
    } finally {
      vi.unstubAllGlobals();
    }
    expectValid(map, upTo(5000).subarray(4000));
    expect(() => map.ensureCapacity(2 ** 29)).toThrow(/fewer than 2\^29/);
  });
});

describe("the B+tree", () => {
  const IntMap = load("btree-map int:double");

  it("takes at most 24 bytes an entry at every large size, and gives memory back", () => {
    const random = seededRandom();
    const map = new IntMap();
    let worst = 0;
    while (map.size < 300_000) {
      const keyTable = map.keyTable;
      map.set(random() | 0, 1);
      if (map.keyTable !== keyTable && map.size > 10_000) worst = Math.max(worst, bytesOf(map) / map.size);
    }
    expect(worst).toBeGreaterThan(12);
    expect(worst).toBeLessThanOrEqual(24);
    const keys = map.keysToArray();
    expect(map.height).toBe(3);
    assert.deepEqual(Int32Array.from(INVARIANTS.btree(map)), keys);
    for (let rank = 0; rank < keys.length; rank += 997) {
      expect([map.rank(keys[rank]), map.keyAt(rank)]).toEqual([rank, keys[rank]]);
    }
    map.subMap(keys[500], keys.at(-500)).clear();
    expect(INVARIANTS.btree(map)).toHaveLength(1000);
    expect(bytesOf(map)).toBeLessThan(70 * 1000);
  });

  it("fills its leaves with ascending keys, and grows only when they run out", () => {
    const map = new IntMap();
    for (let key = 0; key < 60_000; key++) {
      const keyTable = map.keyTable;
      map.set(key, 1);
      assert.ok(map.capacity >= map.size);
      if (map.keyTable !== keyTable && key > 10_000) expect(bytesOf(map) / map.size).toBeLessThan(18);
    }
    expect(INVARIANTS.btree(map)).toHaveLength(60_000);
  });

  it("is not misled by where a search ended in another tree, or before a change", () => {
    const large = IntMap.fromSorted(upTo(3000), upTo(3000));
    const small = new IntMap([[2999, -1]]);
    for (let key = 0; key < 2999; key++) {
      assert.deepEqual([large.get(key), small.get(key), large.delete(key)], [key, undefined, true]);
      assert.equal(large.has(key), false);
    }
    const cleared = IntMap.fromSorted(upTo(3000), upTo(3000));
    expect(cleared.get(1500)).toBe(1500);
    cleared.clear();
    expect(cleared.set(5000, 1).has(1500)).toBe(false);
  });

  it.each([false, true])("scans leaves while forEach changes the tree, reversed: %s", (isReversed) => {
    const map = IntMap.fromSorted(upTo(1000), upTo(1000));
    const view = isReversed ? map.subMap(10, 990).reversed() : map.subMap(10, 990);
    const [keys, seen] = [[...view.keys()], [] as number[]];
    view.forEach((value, key, source) => {
      assert.equal(source, view);
      assert.equal(value, seen.length === 0 ? key : -key);
      seen.push(key);
      if (key % 100 === 0) map.ensureCapacity(map.capacity + 100);
      if (seen.length < keys.length) map.set(keys[seen.length], -keys[seen.length]);
      if (key % 3 > 0) map.delete(key);
    });
    expect(seen).toEqual(keys);
    expect([...view.keys()]).toEqual(keys.filter((key) => key % 3 === 0));
    expect(() => view.forEach((_, key) => key === 501 && map.set(-1, 0))).toThrow(/changed during iteration/);
  });

  it("reads ahead in a large tree of bigints without changing an answer", () => {
    const keys = BigInt64Array.from(upTo(40_000), BigInt);
    const map = load("btree-map double:long").fromSorted(upTo(40_000), keys);
    assert.deepEqual(map.valuesToArray(), keys);
    expect(upTo(40_000).every((key) => map.get(key) === keys[key])).toBe(true);
  });

  it("does not shrink below the expected size", () => {
    const map = IntMap.fromSorted(upTo(9000), upTo(9000), { expected: 3000 });
    while (map.pollFirstEntry());
    expect(map.capacity).toBe(3000);
  });

  it.each(["double", "long", "string", "float"])("finds %s keys through its branches", (type) => {
    const keyOf = { long: BigInt, string: String }[type] ?? ((key) => (key === 7 ? NaN : key / 4));
    const keys = Array.from(upTo(5000), (index) => keyOf(((index * 7919) % 5000) - 2500));
    const set = new (load(`btree-set ${type}`))(keys);
    const sorted =
      type === "string" ? keys.sort() : (type === "long" ? BigInt64Array : Float64Array).from(keys).sort();
    assert.deepEqual([...set], [...sorted]);
    expect([...sorted].every((key, rank) => set.rank(key) === rank && set.has(key))).toBe(true);
  });
});
