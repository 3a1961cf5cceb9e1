import { inspect } from "node:util";
import { describe, expect, it } from "vitest";
import { load } from "../support/load.js";
import { typeErrors } from "../support/type-check.js";

const subtract = (a, b) => a - b;

describe.each(["avl", "rb", "btree"])("%s", (kind) => {
  const IntMap = load(`${kind}-map int:double`);
  const DoubleSet = load(`${kind}-set double`);
  const sample = () => IntMap.fromArrays([9, 1, 5], [0.9, 0.1, 0.5]);

  it("keeps a view to its range", () => {
    const map = sample();
    const view = map.subMap(2, 9);
    expect([[...view.keys()], view.delete(9), view.get(1)]).toEqual([[5], false, undefined]);
    expect(() => view.set(9, 0)).toThrow("Cannot store 9: it is outside the range of the view");
    expect(() => view.addTo(1, 1)).toThrow(RangeError);
    expect(() => view.putAll(new Map().set(3, 0).set(9, 0))).toThrow(RangeError);
    expect(map.equals(sample())).toBe(true);
    expect(inspect(view)).toMatch(/^Int2Double\w+View\(1\) { 5 => 0.5 }$/);
    expect(`${map.reversed()}`).toBe("{9=>0.9, 5=>0.5, 1=>0.1}");
  });

  it("changes nothing outside a view through its entries, keys and values", () => {
    const map = IntMap.fromArrays([1, 4, 5, 6, 9], [7, 7, 0.5, 7, 7]);
    const view = map.subMap(2, 9).reversed();
    expect([view.remove(1, 7), view.replace(9, 7, 0), view.entrySet().delete([9, 7])]).toEqual([
      false,
      false,
      false,
    ]);
    expect([view.keySet().containsAll([4, 9]), view.keySet().removeAll([1, 9])]).toEqual([false, false]);
    const seen: number[] = [];
    view.replaceAll((key, value) => (seen.push(key), key === 6 ? 8 : value));
    expect([seen, view.valueCollection().removeAll([7]), view.keySet().retainAll([1, 6])]).toEqual([
      [6, 5, 4],
      true,
      true,
    ]);
    expect(String(map)).toBe("{1=>7, 6=>8, 9=>7}");
    expect([view.entrySet().retainAll([[1, 7]]), String(map)]).toEqual([true, "{1=>7, 9=>7}"]);
  });

  it("refuses a wrong distance or bound in a cursor or key set, and stays where it was", () => {
    const map = sample();
    const keys = map.keySet();
    for (const cursor of [map.cursor(5), keys.cursor(5)]) {
      for (const wrong of [-1, 0.5, NaN, "1", undefined]) {
        for (const move of ["skip", "back"])
          expect(() => cursor[move](wrong)).toThrow(/count must be an integer/);
      }
      expect([cursor.next(), cursor.key]).toEqual([true, 5]);
    }
    expect(() => keys.subSet(9, 1)).toThrow("The range from 9 to 1 is reversed");
    expect(() => keys.headSet("5")).toThrow(TypeError);
    expect(() => keys.headSet(1).last()).toThrow("Cannot call last(): the collection is empty");
    const cursor = keys.cursor(9);
    map.set(2, 0);
    expect(() => cursor.back(1)).toThrow(/changed during iteration/);
  });

  it("compares its key set with other sets by the comparator", () => {
    const comparator = (a, b) => (a % 10) - (b % 10);
    const keys = IntMap.fromArrays([1, 2], [0, 0], { comparator }).keySet();
    const ask = (...elements: number[]) =>
      ["equals", "isSubsetOf", "isSupersetOf", "isDisjointFrom"].filter((method) =>
        keys[method](new Set(elements)),
      );
    expect([ask(11, 22), ask(1, 11), ask(11, 12, 13), ask(3, 4)]).toEqual([
      ["equals", "isSubsetOf", "isSupersetOf"],
      ["isSupersetOf"],
      ["isSubsetOf"],
      ["isDisjointFrom"],
    ]);
    expect([keys.comparator, keys.hashCode(), keys.equals([1, 2]), keys.size]).toEqual([
      comparator,
      3,
      false,
      2,
    ]);
    expect(() => keys.isSubsetOf([1, 2])).toThrow(/Expected a set/);
  });

  it("navigates by any number, and by nothing else", () => {
    const map = sample();
    expect([map.floorKey(5.5), map.ceilingKey(5.5), map.lowerKey(2 ** 32), map.higherKey(-Infinity)]).toEqual(
      [5, 9, 9, 1],
    );
    expect([...map.subMap(1.5, Infinity).keys()]).toEqual([5, 9]);
    for (const bad of ["5", 5n, NaN, null]) {
      expect([map.floorKey(bad), map.ceilingKey(bad)]).toEqual([undefined, undefined]);
      expect(() => map.headMap(bad)).toThrow(/has no place in the order of int/);
      expect(() => map.cursor(bad)).toThrow(TypeError);
    }
  });

  it("sorts NaN last and stores -0 as 0", () => {
    const sorted = [-Infinity, -1, 0, 2.5, NaN];
    expect([...new DoubleSet([2.5, NaN, -1, -0, -Infinity, 0, NaN])]).toEqual(sorted);
    expect([...DoubleSet.fromSorted([-Infinity, -1, -0, 2.5, NaN])]).toEqual(sorted);
    expect([...new DoubleSet([-0, -0, 0], { comparator: (a, b) => 1 / a - 1 / b })]).toEqual([0]);
  });

  it("takes a comparator that returns NaN or a bigint, and no other type", () => {
    expect([...new DoubleSet([Infinity, 1, Infinity], { comparator: subtract })]).toEqual([1, Infinity]);
    expect([...new DoubleSet([1, 3, 2, 3], { comparator: (a, b) => BigInt(b - a) << 80n })]).toEqual([
      3, 2, 1,
    ]);
    expect(() => new DoubleSet([1, 2], { comparator: (a, b) => a > b })).toThrow(
      /must return a number or a bigint/,
    );
    expect(() => new DoubleSet({ comparator: "desc" })).toThrow(/comparator must be a function/);
  });

  it("stays valid when the comparator throws or changes it", () => {
    let interfere = () => {};
    const set = new DoubleSet([1, 2, 3], { comparator: (a, b) => (interfere(), a - b) });
    interfere = () => JSON.parse("!");
    for (const method of ["add", "delete", "floor"]) expect(() => set[method](2)).toThrow(SyntaxError);
    expect([...set]).toEqual([1, 2, 3]);
    interfere = () => set.pollFirst();
    expect(() => set.add(4)).toThrow(/comparator changed the collection/);
    expect([...set]).toEqual([2, 3]);
  });

  it("compares with other collections by its comparator's equality", () => {
    const comparator = (a, b) => (a % 10) - (b % 10);
    const set = new DoubleSet([1, 2], { comparator });
    const twins = new Set([1, 11]);
    expect([set.equals(twins), set.equals(new Set([11, 22]))]).toEqual([false, true]);
    expect([set.isSubsetOf(new Set([11, 12, 13])), set.isDisjointFrom(new Set([11, 13, 14]))]).toEqual([
      true,
      false,
    ]);
    expect([[...set.difference(new Set([11, 13, 14]))], [...set.symmetricDifference(twins)]]).toEqual([
      [2],
      [2],
    ]);
    const map = IntMap.fromArrays([1, 2], [0, 0], { comparator });
    expect(map.equals(new Map().set(1, 0).set(11, 0))).toBe(false);
  });

  it("stores a view, and shares its bytes with other kinds", () => {
    const HashMap = load("map int:double");
    const hashed = HashMap.fromBytes(sample().tailMap(5).reversed().toBytes());
    expect([...IntMap.fromBytes(hashed.toBytes(), { comparator: (a, b) => b - a }).keys()]).toEqual([9, 5]);
    expect(hashed.hashCode()).toBe(sample().tailMap(5).hashCode());
  });

  it("checks the arrays of fromSorted, and copies them", () => {
    expect(() => IntMap.fromSorted([1, 2], [1])).toThrow(/differ in length/);
    expect(() => IntMap.fromSorted([1], ["1"])).toThrow(/Cannot store "1" as double/);
    const keys = Int32Array.of(1, 2);
    const map = IntMap.fromSorted(keys, [3, 4], { defaultReturnValue: -1 });
    keys.fill(0);
    expect([map.get(2), map.getOrDefault(0), map.headMap(2).getOrDefault(2)]).toEqual([4, -1, -1]);
  });
});

it("needs a comparator for objects, and gives the stored one", () => {
  const ObjectSet = load("btree-set object");
  expect(() => new ObjectSet()).toThrow(/pass the comparator option/);
  const stored = { id: 1 };
  expect(new ObjectSet([stored], { comparator: (a, b) => a.id - b.id }).add({ id: 1 }).get({ id: 1 })).toBe(
    stored,
  );
});

it("orders long keys by a bigint difference, and rounds float bounds", () => {
  expect([...new (load("btree-set long"))([2n ** 62n, -1n, 0n], { comparator: subtract })]).toEqual([
    -1n,
    0n,
    2n ** 62n,
  ]);
  const floats = new (load("btree-set float"))([0.1]);
  expect([floats.floor(0.1), floats.higher(0.1), floats.rank(0.1)]).toEqual([Math.fround(0.1), undefined, 0]);
});

it("reads a range of records field by field", () => {
  const map = new (load("btree-map Visit:Visit"))();
  for (let user = 0; user < 200; user++) for (const stamp of [9n, 3n]) map.set(user, stamp, -user, -stamp);
  const seen: unknown[] = [];
  map.subMap(7, 0n, 8, 0n).forEachFields((...fields) => seen.push(fields.join()));
  expect(seen).toEqual(["7,3,-7,-3", "7,9,-7,-9"]);
  const cursor = map.cursor(7, 4n);
  expect([cursor.next(), cursor.keyStamp, cursor.valueUser, map.rank(7, 4n)]).toEqual([true, 9n, -7, 15]);
  const keys = map.keySet().subSet(7, 0n, 8, 0n);
  expect([String(keys), keys.equals(new Set(keys)), keys.equals(new Set([null, 1]))]).toEqual([
    "{(7, 3), (7, 9)}",
    true,
    false,
  ]);
  expect(() => map.headMap(7, 0n).set(7, 1n, 0, 0n)).toThrow("Cannot store (7, 1n)");
});

it("compiles as a Map or a Set, views too, and asks for a comparator of objects", () => {
  const specs = ["avl-map int:double", "btree-map Visit:int", "btree-set object"];
  const user = `
    import { Int2DoubleAVLTreeMap } from "./Int2DoubleAVLTreeMap.js";
    import { ObjectBTreeSet } from "./ObjectBTreeSet.js";
    import type { KeySet } from "./support-views.js";
    import { Visit2IntBTreeMap } from "./Visit2IntBTreeMap.js";
    const map = new Int2DoubleAVLTreeMap();
    const set = new ObjectBTreeSet([new Date()], { comparator: (a, b) => +a - +b });
    export const maps: Map<number, number>[] = [map, map.reversed()];
    export const sets: Set<Date>[] = [set, set.headSet(set.first())];
    export const keys: KeySet<number> = map.tailMap(1).keySet().subSet(1, 5).reversed();
    export const rank: number = new Visit2IntBTreeMap().keySet().subSet(1, 0n, 2, 0n).rank(1, 5n);
    // @ts-expect-error Only a B+tree has ranks.
    map.keySet().rank(1);
    // @ts-expect-error Objects need a comparator.
    new ObjectBTreeSet([new Date()]);`;
  expect(typeErrors(specs, { lib: "esnext", extra: { user } })).toEqual([]);
});
