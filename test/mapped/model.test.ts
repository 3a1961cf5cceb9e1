// The contract of the lists, on files. It needs Node, so it is not among the suites that run on every engine.
import fs from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { arrayReadingTests } from "../contracts/list-array.js";
import { arrayOf, rangeIn, readingTests } from "../contracts/list-reading.js";
import { spread } from "../support/matrix.js";
import { checkProperty, SAMPLES } from "../support/samples.js";
import { classesOf, filesFor } from "./support.js";

const TYPES = spread(["boolean", "byte", "char", "uint", "long", "safeint", "float", "double"], ["safeint"]);

describe.each(TYPES)("a mapped list of %s", (type) => {
  const sample = SAMPLES[type];
  const { exported } = classesOf(type, ["mapped-list", "bin-io"]);
  const [BinIO, BigList, BigArray] = ["bin-io", "big-list", "big-array"].map(exported);
  const { open, fileOf } = filesFor(exported("mapped-list"));
  // Four pages of 8 bytes, so that a few values cross pages and push them out.
  const create = (values) => open(fileOf(BinIO.encode(values)), { cacheBytes: 128 });

  readingTests(create, type);
  arrayReadingTests(BigList, create, type);

  it("reads back what is set, and leaves the bytes that BinIO would", () => {
    const step = fc.tuple(
      fc.nat(),
      fc.nat(12),
      fc.constantFrom("get", "set", "set", "flush"),
      sample.arbitrary,
    );
    const steps = fc.array(step, { maxLength: 40, size: "max" });
    const cacheBytes = fc.constantFrom(128, 200, 1000, undefined);
    checkProperty(
      fc.property(
        arrayOf(sample, 150),
        steps,
        cacheBytes,
        fc.boolean(),
        (values, steps, cacheBytes, littleEndian) => {
          const model = [...values, sample.zero].map(sample.stored);
          const path = fileOf(BinIO.encode(model, { littleEndian }));
          const list = open(path, { write: true, cacheBytes, littleEndian });
          for (const [start, length, action, value] of steps) {
            if (action === "flush") {
              list.flush();
              expect([...BinIO.load(path, { littleEndian })]).toEqual(model);
              continue;
            }
            const from = start % model.length;
            const before = model.slice(from, from + length);
            const act = (_, step) =>
              action === "get" ? list.get(from + step) : list.set(from + step, value);
            expect(before.map(act)).toEqual(before);
            if (action === "set") model.fill(sample.stored(value), from, from + length);
          }
          expect([[...list], [...list.toArray()]]).toEqual([model, model]);
          list.close();
          expect([...BinIO.load(path, { littleEndian })]).toEqual(model);
        },
      ),
      12,
    );
  });

  it("refuses a value that the type cannot hold, and an index out of range", () => {
    const [a, b] = sample.values;
    const list = open(fileOf(BinIO.encode([a, b])), { write: true });
    for (const bad of sample.invalid) expect(() => list.set(0, bad)).toThrow(/Cannot store/);
    for (const index of [-1, 2, 0.5, NaN, "0"]) expect(() => list.set(index, b)).toThrow(/out of range/);
    expect([...list]).toEqual([a, b]);
  });

  it("searches a sorted range as the big list does", () => {
    const descending = (a, b) => sample.compare(b, a);
    checkProperty(
      fc.property(arrayOf(sample), sample.arbitrary, fc.nat(), fc.nat(), (values, other, x, y) => {
        const [from, to] = rangeIn(values.length, x, y);
        for (const comparator of [undefined, descending]) {
          const sorted = new BigList(values).sort(comparator);
          const list = create(sorted);
          for (const key of [other, ...values.slice(0, 5)]) {
            for (const range of [[], [from, to]]) {
              const args = [key, range[0], range[1], comparator];
              expect(list.binarySearch(...args)).toBe(sorted.binarySearch(...args));
            }
          }
        }
      }),
      8,
    );
    const list = create(sample.values);
    expect(() => list.binarySearch("1")).toThrow(/The key must be a/);
    expect(() => list.binarySearch(sample.zero, 1, 0)).toThrow(/reversed/);
    expect(() => list.binarySearch(sample.zero, 0, 0, 5)).toThrow(/comparator must be a function/);
    expect(() => list.binarySearch(sample.zero, 0, 1, () => true)).toThrow(/must return a number/);
  });

  it("is stored, shared and copied as the big list of its elements", () => {
    for (const values of [[], sample.values]) {
      const [list, expected] = [create(values), new BigList(values)];
      expect(list.toBytes()).toEqual(expected.toBytes());
      expect([...BigList.view(list.share())]).toEqual(values);
      expect([String(list), list.toJSON(), list.hashCode()]).toEqual([
        String(expected),
        expected.toJSON(),
        expected.hashCode(),
      ]);
      expect([...expected.concat(list)]).toEqual([...list.concat(list)]);
      const array = new BigArray(values.length + 1);
      list.getElements(0, array, 1);
      expect([...array]).toEqual([sample.zero, ...values]);
    }
  });

  if (type === "safeint")
    it("refuses a long that is not safe, and writes its bytes back as they were", () => {
      const longs = BigInt64Array.of(1n - 2n ** 53n, 2n ** 53n, -(2n ** 53n), 2n ** 63n - 1n, 7n);
      const path = fileOf(Buffer.from(longs.slice().buffer).swap64());
      const list = open(path, { write: true });
      for (const index of [1, 2, 3]) {
        expect(() => list.get(index)).toThrow(
          new RegExp(`^${path} has .*${longs[index]}.* index ${index}\\b`),
        );
      }
      expect(() => list.toArray()).toThrow(RangeError);
      expect([list.get(0), list.set(4, -1)]).toEqual([Number.MIN_SAFE_INTEGER, 7]);
      list.close();
      expect(fs.readFileSync(path).swap64()).toEqual(Buffer.from(longs.with(4, -1n).buffer));
    });

  if (type === "boolean")
    it("reads every byte but zero as true", () => {
      const list = open(fileOf(Uint8Array.of(0, 2, 255)));
      expect([[...list], [...list.clone()], list.lastIndexOf(true)]).toEqual([
        [false, true, true],
        [false, true, true],
        2,
      ]);
    });
});
