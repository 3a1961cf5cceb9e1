import { inspect } from "node:util";
import { describe, expect, it } from "vitest";
import { skippingTest } from "../contracts/list-reading.js";
import { load } from "../support/load.js";
import { seededRandom } from "../support/samples.js";
import { failingAllocation } from "./allocation.js";

const tiny = (type: string) => load(`big-array ${type}`, { segmentBits: 3 });
const IntBigArray = tiny("int");
const upTo = (length: number) => Array.from({ length }, (_, index) => index);
const ascending = (a, b) => a - b;

describe("the segments of a big array", () => {
  it("are where segment, displacement, start and index say", () => {
    const { segment, displacement, start, index } = IntBigArray;
    const { segments } = new IntBigArray(upTo(20));
    expect(upTo(20).map((at) => segments[segment(at)][displacement(at)])).toEqual(upTo(20));
    for (const at of [0, 13, 2 ** 31 + 5, 2 ** 32, 2 ** 53 - 1]) {
      expect([index(segment(at), displacement(at)), start(segment(at))]).toEqual([at, at - (at % 8)]);
    }
    for (const bad of [-1, 0.5, 2 ** 53, "1"]) {
      for (const call of [segment, displacement, start, (each) => index(0, each)])
        expect(() => call(bad)).toThrow(RangeError);
    }
    expect(() => start(2 ** 50)).toThrow(RangeError);
  });

  it.each([0, 5, 20])("of %i elements hold no index that only wraps round to one of theirs", (length) => {
    const array = new IntBigArray(upTo(length));
    const wrapping = [2 ** 32, 2 ** 35, 2 ** 35 + 1, -(2 ** 35), 8 - 2 ** 35, -8, -1e-300, -Infinity];
    for (const index of [...wrapping, length, 8.5, 1e-300, NaN, "0", 0n, null]) {
      expect(() => array.get(index)).toThrow(RangeError);
      expect(() => array.set(index, 99)).toThrow(RangeError);
    }
    expect([...array]).toEqual(upTo(length));
  });

  it("can serve a second big array", () => {
    const array = new IntBigArray(upTo(20));
    IntBigArray.fromSegments(array.segments, 20).fill(7, 1);
    expect([array.get(0), array.get(19)]).toEqual([0, 7]);
    expect(() => IntBigArray.fromSegments(array.segments, 25)).toThrow("25 elements take 4 segments, not 3");
    expect(() => IntBigArray.fromSegments(null, 0)).toThrow(TypeError);
  });
});

describe("the cursor of a big array", () => skippingTest((elements) => new IntBigArray(elements), "int"));

describe("the length of a big array", () => {
  it("takes only the memory that it needs", () => {
    const Real = load("big-array byte");
    expect([new Real(10).segments.map(({ length }) => length), new Real().segments]).toEqual([[10], []]);
  });

  it.each(["forceCapacity", "ensureCapacity", "grow"])("keeps only what %s is told to preserve", (method) => {
    for (const preserve of [0, 3, 8, 13, 20]) {
      const array = new IntBigArray(upTo(20));
      const [first] = array.segments;
      expect([...array[method](32, preserve)]).toEqual([...upTo(preserve), ...Array(32 - preserve).fill(0)]);
      expect([array.segments[0] === first, [...first]]).toEqual([preserve >= 8, upTo(8)]);
    }
    const array = new IntBigArray(upTo(20));
    for (const bad of [-1, 1.5, 21, null]) expect(() => array[method](32, bad)).toThrow(RangeError);
    const grown = new IntBigArray(upTo(20));
    [32].forEach(grown[method], grown);
    expect([...grown].slice(0, 20)).toEqual(upTo(20));
    expect([...array]).toEqual(upTo(20));
    expect([...array[method](4, 2)]).toEqual(method === "forceCapacity" ? [0, 1, 0, 0] : upTo(20));
  });

  it("changes without copying a full segment", () => {
    const array = new IntBigArray(upTo(20));
    const [first, second] = array.segments;
    const lengths = [
      array.ensureCapacity(5).length,
      array.ensureCapacity(21).length,
      array.grow(22).length,
      array.trim(30).length,
      array.forceCapacity(50).length,
      array.trim(17).length,
    ];
    expect(lengths).toEqual([20, 21, 24, 24, 50, 17]);
    expect([array.segments[0] === first, array.segments[1] === second]).toEqual([true, true]);
    expect([...array.setLength(19)]).toEqual([...upTo(17), 0, 0]);
  });

  it("is refused at once if it is no length, or too long for any machine", () => {
    const array = new IntBigArray([1, 2]);
    for (const length of [-1, 1.5, NaN, 2 ** 53, 2 ** 50, "3"]) {
      if (length !== "3") expect(() => new IntBigArray(length)).toThrow(RangeError);
      for (const name of ["setLength", "ensureCapacity", "grow"])
        expect(() => array[name](length)).toThrow(RangeError);
    }
    expect([...array]).toEqual([1, 2]);
  });

  it("stays as it is when an allocation fails", () => {
    const array = new IntBigArray(upTo(10));
    for (const successes of [0, 1, 3]) {
      expect(() => failingAllocation("Int32Array", successes, () => array.setLength(60))).toThrow(
        /allocation failed/,
      );
      expect([[...array], array.segments.length]).toEqual([upTo(10), 2]);
    }
  });

  // Pages that are never written take no memory.
  it("may pass 2^32", () => {
    const edge = 2 ** 32;
    const array = new (load("big-array byte"))(edge + 100);
    array.copyFrom([9, 8, 7, 6, 5, 4], edge - 3);
    array.incr(edge + 1);
    array.swap(edge + 99, edge + 2);
    array.copyWithin(edge - 2, edge - 3, edge + 2);
    expect([...array.copy(edge - 3, 6)]).toEqual([9, 9, 8, 7, 6, 6]);
    expect([array.get(0), array.get(1), array.get(99), array.at(-1)]).toEqual([0, 0, 0, 4]);
    for (const name of ["quickSort", "mergeSort", "radixSort"]) {
      array.shuffle(edge - 3, edge + 3)[name](edge - 3, edge + 3);
      expect(array.copyTo(Array(6), edge - 3)).toEqual([6, 6, 7, 8, 9, 9]);
    }
    expect([8, 10].map((key) => array.binarySearch(key, 0, edge + 3))).toEqual([edge, -edge - 4]);
    expect(() => array.get(edge + 100)).toThrow(RangeError);
  });
});

describe("wrapping", () => {
  it("shares the memory of a typed array, or of segments", () => {
    const typed = Int32Array.from(upTo(20));
    const array = IntBigArray.wrap(typed);
    array.set(17, -1);
    IntBigArray.wrap(array.segments).set(3, -2);
    expect([typed[17], typed[3], array.length]).toEqual([-1, -2, 20]);
  });

  it("refuses the wrong type, and segments of the wrong length", () => {
    expect(() => IntBigArray.wrap(new Uint32Array(3))).toThrow(/must be of type Int32Array/);
    expect(() => IntBigArray.wrap([1, 2])).toThrow(/must be of type Int32Array/);
    expect(() => IntBigArray.wrap([new Int32Array(7), new Int32Array(1)])).toThrow(
      "Segment 0 has 7 elements, not 8",
    );
    expect(() => tiny("string").wrap(["a", 1])).toThrow(/Cannot store 1/);
  });

  it("copies rightly between two views of one memory", () => {
    for (const [at, from] of [
      [0, 5],
      [5, 0],
      [3, 3],
      [9, 1],
    ]) {
      const expected = upTo(40).copyWithin(at, from, from + 30);
      const copies = [
        (typed) => IntBigArray.wrap(typed).copyFrom(typed, at, from, 30),
        (typed) => IntBigArray.wrap(typed).copyTo(typed, from, at, 30),
        (typed) => IntBigArray.wrap(typed.subarray(at)).copyFrom(IntBigArray.wrap(typed), 0, from, 30),
      ];
      for (const copy of copies) {
        const typed = Int32Array.from(upTo(40));
        copy(typed);
        expect([...typed]).toEqual(expected);
      }
    }
  });
});

describe("arithmetic", () => {
  it("changes an element, unless the result does not fit", () => {
    const array = new (tiny("ubyte"))(12);
    array.add(9, 100);
    array.mul(9, 2);
    array.add(9, -1);
    array.incr(10);
    const refused = [
      () => array.mul(9, 2),
      () => array.add(9, 57),
      () => array.add(9, 0.5),
      () => array.decr(11),
    ];
    for (const call of refused) expect(call).toThrow(/Cannot store/);
    expect([...array.copy(9)]).toEqual([199, 1, 0]);
  });

  it("is exact for long, and rounds for float", () => {
    const longs = new (tiny("long"))([2n ** 63n - 2n]);
    longs.incr(0);
    expect(() => longs.incr(0)).toThrow(RangeError);
    expect(() => longs.add(0, -1)).toThrow(TypeError);
    const floats = new (tiny("float"))([1]);
    floats.add(0, 0.1);
    expect([longs.get(0), floats.get(0)]).toEqual([2n ** 63n - 1n, Math.fround(1 + Math.fround(0.1))]);
  });
});

describe("sorting across segments", () => {
  it("puts -0 before 0 and NaN last, and binarySearch agrees", () => {
    const order = [-Infinity, -1, -0, 0, 2.5, NaN];
    for (const name of ["sort", "quickSort", "mergeSort", "radixSort"]) {
      const array = new (tiny("double"))(
        upTo(6000).map((index) => [2.5, NaN, -1, 0, -Infinity, -0][index % 6]),
      )[name]();
      expect([...array]).toEqual(order.flatMap((value) => Array(1000).fill(value)));
      expect(order.map((value) => array.binarySearch(value))).toEqual(upTo(6).map((index) => 1000 * index));
    }
  });

  it("loses no element to a comparator that throws or is inconsistent", () => {
    const random = seededRandom();
    for (const name of ["quickSort", "mergeSort"]) {
      for (const limit of [0, 30, 200, 350, 450, Infinity]) {
        const array = new IntBigArray(upTo(100)).shuffle(() => random() / 2 ** 32);
        let calls = 0;
        try {
          array[name](() => {
            if (calls++ === limit) throw new Error("stop");
            return (random() % 3) - 1;
          });
        } catch (error) {
          expect(error.message).toBe("stop");
        }
        expect([...array].sort(ascending)).toEqual(upTo(100));
      }
    }
  });

  it("takes n log n comparisons against a comparator that makes every pivot bad", () => {
    const size = 4000;
    const ranks = Array(size).fill(Infinity);
    let [calls, fixed, suspect] = [0, 0, -1];
    const array = new IntBigArray(upTo(size)).quickSort((a, b) => {
      calls++;
      if (ranks[a] === Infinity && ranks[b] === Infinity) ranks[a === suspect ? a : b] = fixed++;
      if (ranks[a] === Infinity || ranks[b] === Infinity) suspect = ranks[a] === Infinity ? a : b;
      return ranks[a] - ranks[b];
    });
    const sorted = Array.from(array, (index: number) => ranks[index]);
    expect(sorted).toEqual([...sorted].sort(ascending));
    expect(calls).toBeLessThan(5 * size * Math.log2(size));
  });

  it("shuffles a range evenly", () => {
    const random = seededRandom();
    const counts = new Map();
    for (let round = 0; round < 3000; round++) {
      const order = String(new IntBigArray(upTo(10)).shuffle(6, 9, () => random() / 2 ** 32));
      counts.set(order, (counts.get(order) ?? 0) + 1);
    }
    expect([...counts.values()].map((count) => Math.abs(count - 500) < 80)).toEqual(Array(6).fill(true));
  });

  it("refuses bad arguments", () => {
    const array = new IntBigArray(10);
    expect(() => array.quickSort(5, 2)).toThrow(/reversed/);
    expect(() => array.radixSort(0, 11)).toThrow(/out of range/);
    expect(() => array.sortPairs(new IntBigArray(9))).toThrow(/differ in length: 10 and 9/);
    expect(() => array.sortPairs(new Int32Array(10))).toThrow(TypeError);
    expect(() => array.shuffle(() => 1)).toThrow(RangeError);
    expect(() => new (tiny("object"))(3).quickSort()).toThrow(/pass a comparator/);
  });
});

it("prints a big array, and walks it both ways", () => {
  const array = new IntBigArray([1, 2, 3]);
  const cursor = array.cursor();
  expect(() => cursor.value).toThrow(/no current entry/);
  while (cursor.next()) cursor.setValue(cursor.value + cursor.key);
  expect([cursor.previous(), cursor.value]).toEqual([true, 5]);
  expect([String(array), JSON.stringify(array), inspect(array)]).toEqual([
    "[1, 3, 5]",
    "[1,3,5]",
    "IntBigArray(3) [ 1, 3, 5 ]",
  ]);
  expect(array.hashCode()).toBe(((31 + 1) * 31 + 3) * 31 + 5);
});

it("compares big arrays of objects by their strategy", () => {
  const strategy = { hash: (word) => word.length, equals: (a, b) => a.toLowerCase() === b.toLowerCase() };
  expect(new (tiny("object"))(["A"], { strategy }).clone().equals(["a"])).toBe(true);
});
