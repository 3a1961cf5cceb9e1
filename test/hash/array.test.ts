import { describe, expect, it } from "vitest";
import { load } from "../support/load.js";

describe("wrap", () => {
  const ArrayMap = load("array-map int:double");

  it("lives in the arrays until it outgrows them", () => {
    const [keys, values] = [Int32Array.of(1, 2, 0), Float64Array.of(0.5, 1.5, 0)];
    const map = ArrayMap.wrap(keys, values, 2).set(3, 2.5).set(4, 3.5).set(1, 9);
    expect([[...keys], [...values]]).toEqual([
      [1, 2, 3],
      [0.5, 1.5, 2.5],
    ]);
    expect([...map.values()]).toEqual([9, 1.5, 2.5, 3.5]);
    expect([...load("array-set string").wrap(["a", "b", "c"], 2)]).toEqual(["a", "b"]);
  });

  it("gives a clone its own memory, also over a Buffer", () => {
    const map = load("array-map ubyte:ubyte").wrap(Buffer.from([1, 2]), Buffer.from([3, 4]));
    const copy = map.clone();
    copy.delete(1);
    expect([String(map), String(copy), copy.capacity]).toEqual(["{1=>3, 2=>4}", "{2=>4}", 2]);
  });

  it("refuses arrays that do not make a map", () => {
    expect(() => ArrayMap.wrap(new Int32Array(2), new Float64Array(1))).toThrow(/differ in length/);
    expect(() => ArrayMap.wrap(new Int32Array(2), new Float64Array(2))).toThrow(/holds 0 twice/);
    expect(() => ArrayMap.wrap(new Int32Array(1), new Float64Array(1), 2)).toThrow(/out of range/);
    expect(() => ArrayMap.wrap([1], new Float64Array(1))).toThrow(/Int32Array/);
    expect(() => load("array-set string").wrap([1])).toThrow(/Cannot store 1 as string/);
  });
});
