import { expect, it } from "vitest";
import { load } from "../support/load.js";

const Int2FloatOpenHashMap = load("map int:float");
const Int2ObjectOpenHashMap = load("map int:object");
const Int2IntOpenHashMap = load("map int:int");
const Int2IntOpenCustomHashMap = load("custom-map int:int");
const ObjectOpenHashSet = load("set object");
const ObjectOpenHashBigSet = load("big-set object");
const IntOpenCustomHashSet = load("custom-set int");

const byLastDigit = { strategy: { hash: (x) => x % 10, equals: (a, b) => a % 10 === b % 10 } };
const token = (id: number) => ({ id, equals: (other) => other?.id === id, hashCode: () => id });

it("tells the forms of remove and replace apart by the number of arguments", () => {
  const map = new Int2IntOpenHashMap([[1, 5]]);
  expect([map.remove(1, 6), map.remove(1, undefined), map.get(1)]).toEqual([false, false, 5]);
  expect(() => map.replace(1, 5, undefined)).toThrow(/Cannot store undefined/);
  expect([map.replace(1, 5, 7), map.get(1), map.replace(1, 8), map.remove(1)]).toEqual([true, 7, 7, 8]);
});

it("takes an explicit undefined for a value where the map can hold it", () => {
  const map = new Int2ObjectOpenHashMap([[1, "a"]]);
  expect([map.remove(1, undefined), map.remove(2, undefined)]).toEqual([false, false]);
  expect([map.replace(1, "a", undefined), [...map]]).toEqual([true, [[1, undefined]]]);
  expect([map.remove(1, undefined), map.size]).toEqual([true, 0]);
});

it("compares what a view is given as the map would", () => {
  const floats = Int2FloatOpenHashMap.fromArrays([1, 2, 3], [0.1, NaN, -0]).valueCollection();
  expect([floats.containsAll([0.1, NaN, 0]), floats.containsAll(["0.1"])]).toEqual([true, false]);
  expect([floats.retainAll([0.1]), [...floats]]).toEqual([true, [Math.fround(0.1)]]);

  const objects = Int2ObjectOpenHashMap.fromArrays([1, 2, 3], [token(1), token(2), null]);
  expect(objects.entrySet().has([2, token(2)])).toBe(true);
  expect([objects.valueCollection().removeAll([token(1), null]), [...objects.keys()]]).toEqual([true, [2]]);

  const digits = Int2IntOpenCustomHashMap.fromArrays([11, 12], [1, 2], byLastDigit);
  expect([digits.keySet().retainAll([21]), [...digits]]).toEqual([true, [[11, 1]]]);
});

it("leaves a frozen map and a shared one as they are", () => {
  const map = new Int2IntOpenHashMap([[1, 5]]);
  const shared = Int2IntOpenHashMap.view(map.share());
  expect(() => shared.replace(1, 5, 7)).toThrow(/read-only/);
  for (const fixed of [shared, Object.freeze(map)]) {
    expect(() => fixed.replaceAll(() => 7)).toThrow(TypeError);
    expect(() => fixed.remove(1, 5)).toThrow(TypeError);
    expect(() => fixed.entrySet().retainAll([])).toThrow(TypeError);
    expect([...fixed]).toEqual([[1, 5]]);
  }
});

it("keeps the first of equal elements in addOrGet", () => {
  for (const set of [new ObjectOpenHashSet(), new ObjectOpenHashBigSet()]) {
    const first = token(1);
    expect(set.addOrGet(first)).toBe(first);
    expect(set.addOrGet(token(1))).toBe(first);
    expect(set.size).toBe(1);
  }
  expect(new IntOpenCustomHashSet([11], byLastDigit).addOrGet(21)).toBe(11);
});
