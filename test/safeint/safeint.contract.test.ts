// What sets safeint apart from the other types. The families' own suites run on it too.
import { describe, expect, it } from "vitest";
import { mapContract } from "../contracts/map.js";
import { load } from "../support/load.js";
import { spread } from "../support/matrix.js";
import { SAMPLES, seededRandom } from "../support/samples.js";

const MAX = Number.MAX_SAFE_INTEGER;
const RANGE = "not an integer from -9007199254740991 to 9007199254740991";

const SafeMap = load("map safeint:safeint");
const List = load("list safeint");
const Arrays = load("arrays safeint");
const BigArray = load("big-array safeint");

mapContract({
  name: "map safeint:safeint",
  Class: SafeMap,
  create: (options) => new SafeMap(options),
  key: "safeint",
  value: "safeint",
});

describe("safeint", () => {
  it("refuses what is no safe integer, with the value and the range", () => {
    const map = new SafeMap();
    for (const value of [2 ** 53, -(2 ** 53), 1.5, NaN, Infinity]) {
      const error = new RangeError(`Cannot store ${value} as safeint: ${RANGE}`);
      expect(() => map.set(value, 1)).toThrow(error);
      expect(() => map.set(1, value)).toThrow(error);
    }
    expect(() => map.set(5n, 1)).toThrow(new TypeError("Cannot store 5n as safeint: not a number"));
    expect(map.size).toBe(0);
  });

  it("adds exactly up to the ends of its range, and past them throws and changes nothing", () => {
    const map = new SafeMap([[1, MAX - 1]]);
    const array = new BigArray([MAX - 1, -MAX, 94_906_267]);
    map.addTo(1, 1);
    array.incr(0);
    map.defaultReturnValue = -MAX;
    const overflows = [
      () => map.addTo(1, 1),
      () => map.addTo(1, 2),
      () => map.addTo(2, -1),
      // The sum would round to a safe integer.
      () => map.addTo(1, -0.25),
      () => map.merge(1, 1, (a, b) => a + b),
      () => array.incr(0),
      () => array.decr(1),
      () => array.mul(2, 94_906_267),
    ];
    for (const overflow of overflows) expect(overflow).toThrow(RANGE);
    expect([...map]).toEqual([[1, MAX]]);
    expect([...array]).toEqual([MAX, -MAX, 94_906_267]);
  });

  it("has the hash code of the long", () => {
    for (const value of SAMPLES.safeint.values) {
      const long = BigInt.asUintN(64, BigInt(value));
      expect(List.of(value).hashCode()).toBe((31 + Number(BigInt.asIntN(32, long ^ (long >> 32n)))) | 0);
    }
  });

  it("stores -0 as 0, however it arrives", () => {
    const zero = () => Float64Array.of(-0);
    const ways = [
      (list) => list.set(0, -0),
      (list) => list.fill(-0),
      (list) => list.splice(0, 1, -0),
      (list) => list.setElements(0, zero()),
    ];
    for (const way of ways) {
      const list = List.of(1);
      way(list);
      expect([...list]).toEqual([0]);
    }
    for (const Class of [List, BigArray]) {
      expect([...new Class(zero()), ...Class.wrap(zero())]).toEqual([0, 0]);
    }
    const array = new BigArray(2).copyFrom(zero(), 1);
    array.mul(0, -1);
    expect([...array]).toEqual([0, 0]);
    expect([Arrays.binarySearch(Float64Array.of(-1, 0), -0), array.binarySearch(-0)]).toEqual([1, 0]);
  });

  it("checks a Float64Array, which can hold any number", () => {
    const list = List.of(7, 8);
    const array = new BigArray([7, 8]);
    for (const stray of [1.5, NaN, 2 ** 53]) {
      const cells = Float64Array.of(-0, stray);
      const attempts = [
        () => List.wrap(cells),
        () => list.addAll(cells),
        () => list.setElements(0, cells),
        () => BigArray.wrap(cells),
        () => array.copyFrom(cells),
        () => SafeMap.fromArrays([1, 2], cells),
      ];
      for (const attempt of attempts) expect(attempt).toThrow(`Cannot store ${stray} as safeint`);
      expect([...cells]).toEqual([-0, stray]);
      expect([...List.wrap(cells, 1)]).toEqual([0]);
    }
    expect([...list, ...array]).toEqual([7, 8, 7, 8]);
    list.elements()[1] = 0.5;
    expect(() => list.toBytes()).toThrow("Cannot store 0.5 as safeint");
  });

  it("is sorted by all its bits", () => {
    const random = seededRandom(53);
    const bases = [0, 2 ** 32, 1.7e12, MAX - 5000];
    const values = Float64Array.from(
      { length: 3000 },
      () => (random() % 2 ? 1 : -1) * (bases[random() % 4] + 1 + (random() % 5000)),
    );
    const expected = values.slice().sort();
    for (const sort of [Arrays.sort, Arrays.radixSort, Arrays.quickSort]) {
      const sorted = values.slice();
      sort(sorted);
      expect(sorted.join()).toBe(expected.join());
    }
    expect(Array.from(Arrays.argsort(values), (index) => values[index]).join()).toBe(expected.join());
  });
});

const WRAPPING = ["array-set safeint", "big-list safeint"];

for (const spec of spread(WRAPPING, [])) {
  const Class = load(spec);
  it(`a wrapped ${spec} checks its array`, () => {
    expect(() => Class.wrap(Float64Array.of(1, 0.5))).toThrow("Cannot store 0.5 as safeint");
    expect([...Class.wrap(Float64Array.of(-0, MAX))]).toEqual([0, MAX]);
  });
}
