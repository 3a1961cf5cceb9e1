import { runInNewContext } from "node:vm";
import { describe, expect, it } from "vitest";
import { columnsOf, firstDifference } from "../contracts/sort-columns.js";
import { load } from "../support/load.js";
import { spread } from "../support/matrix.js";
import { seededRandom } from "../support/samples.js";
import { adversary } from "./adversary.js";
import { longInputs } from "./long-inputs.js";

const IntArrays = load("arrays int");

describe.each(["float", "double"])("the order of %s", (type) => {
  const Arrays = load(`arrays ${type}`);
  const { Typed } = columnsOf(type);
  const expected = [-Infinity, -1, -0, 0, 2.5, NaN];

  it.each(["sort", "radixSort", "quickSort", "mergeSort"])("is the built-in's in %s", (name) => {
    for (const times of [1, 1000]) {
      const array = Typed.from(Array(times).fill([2.5, NaN, -1, 0, -Infinity, -0]).flat());
      // The first NaN gets a sign.
      new Uint8Array(array.buffer)[2 * Typed.BYTES_PER_ELEMENT - 1] |= 0x80;
      Arrays[name](array);
      expect([...array]).toEqual(expected.flatMap((value) => Array(times).fill(value)));
    }
  });

  it("is that of binarySearch", () => {
    expect(expected.map((key) => Arrays.binarySearch(Typed.from(expected), key))).toEqual([0, 1, 2, 3, 4, 5]);
    expect(Arrays.binarySearch(Typed.of(0), -0)).toBe(-1);
    expect(Arrays.binarySearch(Typed.of(0.1), 0.1)).toBe(0);
  });
});

it.each(["long", "ulong", "double"])("orders %s values that share their high words", (type) => {
  const { Typed, compare } = columnsOf(type);
  const Arrays = load(`arrays ${type}`);
  const random = seededRandom();
  for (const groups of [3, 100, 2000]) {
    const highWord = () => Math.imul(random() % groups, 0x9e3779b9);
    const words = new Int32Array(10_000).map((_, index) => (index & 1 ? highWord() : random()));
    const array = new Typed(words.buffer);
    const order = [...array.keys()].sort((i, j) => compare(array[i], array[j]));
    expect(firstDifference(Arrays.argsort(array), order)).toBe(-1);
    const expected = array.slice().sort();
    Arrays.radixSort(array);
    expect(firstDifference(array, expected)).toBe(-1);
  }
});

const LONG_INPUT_TYPES = spread(["int", "uint", "ulong", "double"], ["int", "double"]);

describe.each(LONG_INPUT_TYPES)("%s, past the radix sort's spare array", (type) => {
  const Arrays = load(`arrays ${type}`);
  const length = (1_100_004 / columnsOf(type).Typed.BYTES_PER_ELEMENT) | 0;

  it.each(Object.entries(longInputs(type, length)))("sorts and argsorts values %s", (_shape, make) => {
    const array = make();
    const expected = array.slice().sort();
    const order = Arrays.argsort(array);
    expect(
      firstDifference(
        array.map((_, index) => array[order[index]]),
        expected,
      ),
    ).toBe(-1);
    const isUnstable = (at, index) =>
      at <= order[index - 1] && Object.is(expected[index], expected[index - 1]);
    expect(order.findIndex(isUnstable)).toBe(-1);
    Arrays.radixSort(array);
    expect(firstDifference(array, expected)).toBe(-1);
  });
});

describe("comparisons", () => {
  const length = 2 ** 14;
  const indices = () => new Int32Array(length).map((_, index) => index);

  it.each(["quickSort", "select"])("stay n log n in %s against an adversary", (name) => {
    const enemy = adversary(length);
    const array = indices();
    if (name === "select") IntArrays.select(array, length / 2, enemy.compare);
    else IntArrays.quickSort(array, enemy.compare);
    expect(enemy.comparisons).toBeGreaterThan(2 * length * 14);
    expect(enemy.comparisons).toBeLessThan(5 * length * 14);
    const expected = enemy.values.slice().sort();
    expect(enemy.values[array[length / 2]]).toBe(expected[length / 2]);
    // The settled values take the natural-order code down the same path.
    IntArrays.quickSort(enemy.values);
    expect(firstDifference(enemy.values, expected)).toBe(-1);
  });

  it.each([
    ["quickSort", "sorted", (index) => index, 1],
    ["quickSort", "four-valued", (index) => index % 4, 5],
    ["quickSort", "reversed", (index) => -index, 20],
    ["quickSort", "organ-pipe", (index) => Math.min(index, length - index), 20],
    ["mergeSort", "sorted", (index) => index, 1],
    ["mergeSort", "reversed", (index) => -index, 1],
  ])("are few in %s of %s input", (name, _shape, valueAt, perElement) => {
    let comparisons = 0;
    IntArrays[name](indices().map(valueAt), (a, b) => (comparisons++, a - b));
    expect(comparisons).toBeLessThanOrEqual(perElement * length);
  });
});

it("shuffles into every order equally often", () => {
  const random = seededRandom();
  const counts = new Map();
  for (let round = 0; round < 6000; round++) {
    const array = Int32Array.of(1, 2, 3);
    IntArrays.shuffle(array, () => random() / 2 ** 32);
    counts.set(array.join(), (counts.get(array.join()) ?? 0) + 1);
  }
  expect([...counts.values()].map((count) => Math.abs(count - 1000) < 100)).toEqual(Array(6).fill(true));
});

it("takes a Buffer, and an array from another realm", () => {
  const foreign = runInNewContext("Int32Array.of(2, 1)");
  IntArrays.sort(foreign);
  expect([...foreign]).toEqual([1, 2]);
  const buffer = Buffer.from([1, 2, 3]);
  load("arrays ubyte").trim(buffer, 2).fill(0);
  expect([...buffer]).toEqual([1, 2, 3]);
});

it("works past index 2^31, and refuses a range that long", () => {
  const ByteArrays = load("arrays byte");
  // Untouched pages take no memory.
  const array = new Int8Array(2 ** 31 + 1000);
  const from = 2 ** 31 - 1000;
  const values = columnsOf("byte").noise(2000);
  for (const name of ["sort", "radixSort", "quickSort", "mergeSort"]) {
    array.set(values, from);
    ByteArrays[name](array, from);
    expect(firstDifference(array.subarray(from), values.slice().sort())).toBe(-1);
    expect(() => ByteArrays[name](array)).toThrow("the limit is 2^31 - 1");
  }
  expect(ByteArrays.binarySearch(array, 127, from)).toBe(array.indexOf(127, from));
  expect(() => ByteArrays.argsort(array, from)).toThrow("the limit is 2^31 - 1");
});
