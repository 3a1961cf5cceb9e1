import { describe, expect, it } from "vitest";
import { load } from "../support/load.js";
import { seededRandom } from "../support/samples.js";
import { adversary } from "./adversary.js";

const SwapSort = load("swap-sort");

/** Sorts the positions of `keys`, which stand at the indices from `from` on. An index outside them throws. */
function run(name: string, keys: number[], from = 0, compare = (a, b) => keys[a] - keys[b]) {
  const result = { order: [...keys.keys()], comparisons: 0, swaps: 0 };
  const { order } = result;
  const at = (index) => {
    if (order[index - from] === undefined) throw new Error(`Index ${index} is out of range`);
    return order[index - from];
  };
  SwapSort[name](
    from,
    from + keys.length,
    (i, j) => (result.comparisons++, compare(at(i), at(j))),
    (i, j) => {
      if (i === j) throw new Error("An element was swapped with itself");
      result.swaps++;
      [order[i - from], order[j - from]] = [at(j), at(i)];
    },
  );
  return result;
}

function shapes(length: number) {
  const random = seededRandom(length + 1);
  const keysBy = (keyAt) => Array.from({ length }, (_, index) => keyAt(index));
  return [
    () => random(),
    () => random() % 3,
    () => 0,
    (index) => -index,
    (index) => -(index >> 2),
    (index) => Math.min(index, length - index),
    (index) => index % 17,
    (index) => (index + 1) % length,
    (index) => (index === 0 ? length : index),
  ].map(keysBy);
}

const stableOrder = (keys) => [...keys.keys()].sort((a, b) => keys[a] - keys[b]);

describe.each(["quickSort", "mergeSort"])("%s", (name) => {
  it("sorts every shape, wherever the range lies", () => {
    for (const length of [0, 1, 2, 3, 8, 9, 10, 17, 41, 300]) {
      for (const from of [0, 2 ** 31 - 5, 2 ** 32 - 5, 2 ** 52 + 1, 2 ** 53 - length]) {
        for (const keys of shapes(length)) {
          const { order } = run(name, keys, from);
          const shown = name === "mergeSort" ? (index) => index : (index) => keys[index];
          expect(order.map(shown)).toEqual(stableOrder(keys).map(shown));
        }
      }
    }
  });

  it("has no quadratic case", () => {
    const [length, log] = [2 ** 12, 12];
    const enemy = adversary(length);
    const results = shapes(length).map((keys) => run(name, keys));
    results.push(run(name, Array(length).fill(0), 0, enemy.compare));
    for (const { comparisons, swaps } of results) {
      expect(comparisons).toBeLessThan(5 * length * log);
      expect(swaps).toBeLessThan(length * log * (name === "mergeSort" ? log / 3 : 2));
    }
    expect(results.at(-1).order.map((index) => enemy.values[index])).toEqual([...enemy.values.toSorted()]);
  });

  it("only reads sorted input, once", () => {
    expect(run(name, [...Array(1000).keys()])).toMatchObject({ comparisons: 999, swaps: 0 });
  });

  it("stays in range and ends soon under an inconsistent comparator", () => {
    const random = seededRandom();
    for (const compare of [
      () => -1,
      () => 1,
      () => NaN,
      () => (random() % 3) - 1,
      () => (random() % 9) - 7,
    ]) {
      for (const length of [2, 9, 50, 2000]) {
        const { comparisons } = run(name, Array(length).fill(0), 2 ** 53 - length, compare);
        expect(comparisons).toBeLessThan(6 * length * Math.log2(length));
      }
    }
  });

  it("passes exact indices in a range of 2^53", () => {
    const indices = [];
    const compare = (i, j) => {
      if (indices.push(i, j) > 2000) throw new Error("enough");
      return j - i;
    };
    expect(() => SwapSort[name](0, 2 ** 53, compare, (i, j) => indices.push(i, j))).toThrow("enough");
    expect(indices.filter((index) => !Number.isSafeInteger(index) || index < 0)).toEqual([]);
  });

  it("takes a bigint from the comparator", () => {
    expect(run(name, [0, 0, 0], 0, (a, b) => BigInt(b - a) as never).order).toEqual([2, 1, 0]);
  });

  it("refuses bad arguments before anything moves", () => {
    const swaps = [];
    const [compare, swap] = [(i, j) => j - i, (i, j) => swaps.push([i, j])];
    const sort =
      (...args) =>
      () =>
        SwapSort[name](...args);
    expect(sort(3, 1, compare, swap)).toThrow("from 3 to 1 is reversed");
    for (const bound of [-1, 0.5, NaN, Infinity, 2 ** 53 + 2, "2", 2n, undefined]) {
      expect(sort(bound, 5, compare, swap)).toThrow("from must be an integer from 0 to 2^53");
      expect(sort(0, bound, compare, swap)).toThrow("to must be an integer from 0 to 2^53");
    }
    expect(sort(0, 0, undefined, swap)).toThrow("compare must be a function");
    expect(sort(0, 0, compare)).toThrow("swap must be a function");
    expect(sort(0, 50, (i, j) => i > j, swap)).toThrow("must return a number or a bigint");
    expect(swaps).toEqual([]);
  });
});
