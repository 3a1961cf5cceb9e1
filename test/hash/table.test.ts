import { inspect } from "node:util";
import { describe, expect, it, vi } from "vitest";
import { load } from "../support/load.js";

const range = (length: number) => Array.from({ length }, (_, index) => index);

describe.each(["set", "linked-set"])("%s", (kind) => {
  const IntSet = load(`${kind} int`);

  it.each(["cursor", "delete"])("visits 100,000 keys while %s removes 90,000, and then shrinks", (way) => {
    const set = new IntSet(range(100_000));
    const big = new IntSet();
    set.forEach((key) => big.add(key));
    let visits = 0;
    if (way === "cursor")
      for (const cursor = big.cursor(); cursor.next();) void (++visits <= 90_000 && cursor.remove());
    else for (const key of big) void (++visits <= 90_000 && big.delete(key));
    expect([visits, big.size, big.capacity]).toEqual([100_000, 10_000, 32_768]);
    expect(set.isSupersetOf(big)).toBe(true);
  });

  it("at a given load factor doubles, and halves below a quarter, but not below `expected`", () => {
    const set = new IntSet({ expected: 24, loadFactor: 0.75 });
    const capacities = new Set();
    for (const key of range(200)) capacities.add(set.add(key).capacity);
    expect([...capacities]).toEqual([24, 48, 96, 192, 384]);
    const shrinks: number[][] = [];
    for (const key of range(200)) {
      const before = set.capacity;
      set.delete(key);
      if (set.capacity !== before) shrinks.push([set.size, set.capacity]);
    }
    expect(shrinks).toEqual([
      [95, 192],
      [47, 96],
      [23, 48],
      [11, 24],
    ]);
  });

  it("always keeps a free slot", () => {
    for (const loadFactor of [0.01, 0.75, 0.9999]) {
      const set = new IntSet([1, 2, 3], { loadFactor });
      set.trim(1);
      expect([set.has(9), set.add(4).has(9), [...set].sort()]).toEqual([false, false, [1, 2, 3, 4]]);
    }
  });

  it("refuses bad options", () => {
    for (const loadFactor of [0, 1, NaN, "0.5"])
      expect(() => new IntSet({ loadFactor })).toThrow(/loadFactor must be/);
    expect(() => new IntSet({ seed: 0.5 })).toThrow(/seed must be a safe integer, not 0.5/);
    expect(() => new IntSet({ expected: 2 ** 40 })).toThrow(/more than 2\^30 slots/);
    expect(() => new IntSet({ loadfactor: 0.5 })).toThrow(/Unknown option "loadfactor"/);
    expect(() => new (load("map int:int"))([1, 2])).toThrow("Expected a [key, value] pair, not 1");
    expect(() => new (load("map string:string"))(["ab"])).toThrow('Expected a [key, value] pair, not "ab"');
    expect(() => new IntSet(100)).toThrow(/Expected an iterable or options such as .*, not 100/);
  });

  it("is unchanged when an allocation fails", () => {
    const set = new IntSet(range(3072).values(), { loadFactor: 0.75 });
    const order = [...set];
    const Failing = function () {
      throw new RangeError("Array buffer allocation failed");
    };
    vi.stubGlobal("Int32Array", Object.assign(Failing, { BYTES_PER_ELEMENT: 4 }));
    try {
      expect(() => set.add(-1)).toThrow(/allocation failed/);
    } finally {
      vi.unstubAllGlobals();
    }
    expect([[...set], set.has(-1), set.add(-1).size]).toEqual([order, false, 3073]);
  });
});

it("by default grows fourfold and stays half empty while it is small", () => {
  const map = new (load("map int:int"))();
  const capacities = new Set(range(100_000).map((key) => map.set(key, 0).capacity));
  expect([...capacities]).toEqual([3, 8, 32, 128, 512, 2048, 8192, 16_384, 32_768, 98_304, 196_608]);
  for (const key of range(100_000)) map.delete(key);
  expect(map.capacity).toBe(8);
});

describe("order", () => {
  it("of strings does not depend on the seed, which their hashes do", () => {
    const keys = range(100).map(String);
    const [plain, seeded] = [undefined, 7].map((seed) => new (load("set string"))(keys, { seed }));
    expect([...seeded]).toEqual([...plain]);
    expect(seeded.hashes).not.toEqual(plain.hashes);
  });

  it.each(["int", "double"])("of %s keys depends on the operations and the seed alone", (type) => {
    const keys = range(100);
    const order = (seed?: number) => [...new (load(`set ${type}`))(keys, { seed })];
    expect([order(), order(7)]).toEqual([order(), order(7)]);
    expect(order(7)).not.toEqual(order());
    expect(order(7 + 2 ** 40)).not.toEqual(order(7));
  });
});

describe("references", () => {
  it.each(["map", "linked-map", "array-map"])("are released by a %s", (kind) => {
    const map = new (load(`${kind} reference:reference`))();
    const held = () => {
      const members = Object.values(map).flat();
      const all = members.flatMap((member) => (member instanceof Map ? [...member.keys()] : [member]));
      return new Set(all.filter((member) => member?.id !== undefined)).size;
    };
    const keys = range(9).map((id) => ({ id }));
    for (const key of keys) map.set(key, { ...key });
    for (const key of keys.slice(2)) map.delete(key);
    expect(held()).toBe(4);
    map.clear();
    expect(held()).toBe(0);
  });

  it("are released from the zero key's slot", () => {
    const map = new (load("map int:object"))([[0, "held"]]);
    map.delete(0);
    expect(Object.values(map).flat()).not.toContain("held");
  });
});

describe("printing", () => {
  it("shows entries, not internals", () => {
    const map = new (load("linked-map long:string"))([
      [1n, "a"],
      [2n, "b"],
    ]);
    expect(inspect(map)).toBe("Long2StringLinkedOpenHashMap(2) { 1n => 'a', 2n => 'b' }");
    expect([String(map), JSON.stringify(map)]).toEqual(["{1=>a, 2=>b}", '[["1","a"],["2","b"]]']);
    const set = new (load("linked-set int"))(range(5));
    expect(inspect(set, { maxArrayLength: 2 })).toBe("IntLinkedOpenHashSet(5) { 0, 1, ... 3 more }");
    expect(String(set)).toBe("{0, 1, 2, 3, 4}");
  });

  it("ends on a map that holds itself", () => {
    const map = new (load("map int:object"))();
    expect(inspect(map.set(1, map), { depth: null })).toBe(
      "Int2ObjectOpenHashMap(1) { 1 => [Int2ObjectOpenHashMap(1)] }",
    );
  });
});
