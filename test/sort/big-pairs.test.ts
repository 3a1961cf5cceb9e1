import { expect, it } from "vitest";
import { columnsOf } from "../contracts/sort-columns.js";
import { load } from "../support/load.js";

const big = (type: string, segmentBits: number) => load(`big-array ${type}`, { segmentBits });
const [IntBigArray, StringBigArray, LongBigArray] = [big("int", 3), big("string", 4), big("long", 3)];

it.each([
  ["int", "long", IntBigArray, LongBigArray],
  ["string", "int", StringBigArray, IntBigArray],
  ["long", "float", LongBigArray, big("float", 5)],
  ["int", "int", IntBigArray, big("int", 5)],
])("sorts a big array of %s with another class of %s", (type, otherType, First, Second) => {
  const [own, other] = [columnsOf(type), columnsOf(otherType)];
  const few = own.read(own.noise(6));
  const edges = otherType === "float" ? [NaN, 0, -0] : [];
  const pairs = other
    .read(other.noise(300, 2))
    .map((value, index) => [few[index % 6], edges[index % 7] ?? value]);
  for (const comparator of [undefined, (a, b) => (few.indexOf(b) % 3) - (few.indexOf(a) % 3)]) {
    const [first, second] = [First, Second].map((Class, at) => new Class(pairs.map((pair) => pair[at])));
    first.sortPairs(second, 5, 290, comparator);
    const order = (p, q) => (comparator ?? own.compare)(p[0], q[0]) || other.compare(p[1], q[1]);
    const expected = [...pairs.slice(0, 5), ...pairs.slice(5, 290).sort(order), ...pairs.slice(290)];
    const actual = Array.from(first, (value, index) => [value, second.get(index)]);
    // Pairs that tie may be in any order.
    expect(actual.findIndex((pair, index) => order(pair, expected[index]) !== 0)).toBe(-1);
    expect(actual.map(String).sort()).toEqual(pairs.map(String).sort());
  }
});

it("refuses a second big array that does not fit, and changes nothing", () => {
  const array = new IntBigArray([3, 2, 1]);
  const emptied = new LongBigArray(3);
  structuredClone(0, { transfer: [emptied.segments[0].buffer] });
  expect(() => array.sortPairs(emptied)).toThrow("lost its elements");
  expect(() => array.sortPairs(new LongBigArray(2))).toThrow("differ in length: 3 and 2");
  for (const second of [undefined, [1, 2, 3], new StringBigArray(3)]) {
    expect(() => array.sortPairs(second)).toThrow("must be a big array");
  }
  expect([...array]).toEqual([3, 2, 1]);
});
