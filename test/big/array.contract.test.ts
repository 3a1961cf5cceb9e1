import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { columnsOf, firstDifference } from "../contracts/sort-columns.js";
import { load } from "../support/load.js";
import { spread } from "../support/matrix.js";
import { ALL_TYPES, checkProperty, SAMPLES, seededRandom } from "../support/samples.js";

const position = fc.nat(45);
const bound = fc.integer({ min: -50, max: 50 });

/** `at` and `from` brought within two lengths, with a count that fits both. */
function fit(at: number, length: number, from: number, otherLength: number, count: number) {
  [at, from] = [at % (length + 1), from % (otherLength + 1)];
  return [at, from, Math.min(count, length - at, otherLength - from)];
}

function describeArray(type: string) {
  const Class = load(`big-array ${type}`, { segmentBits: 3 });
  const T = SAMPLES[type];
  const { Typed, make, read, noise, compare, isOrdered } = columnsOf(type);
  const zero = type === "string" ? "" : T.zero;
  const some = (maxLength: number) => fc.array(T.arbitrary.map(T.stored), { maxLength, size: "max" });
  const descending = (a, b) => BigInt(Math.sign(compare(b, a)));
  /** A comparator to pass, and the order that it stands for. */
  const orders = [[descending, (a, b) => compare(b, a)], ...(isOrdered ? [[undefined, compare]] : [])];
  const forRanges = (check) =>
    checkProperty(
      fc.property(some(150), fc.nat(12), fc.nat(12), (values, a, b) => {
        const from = Math.min(a, values.length);
        for (const [comparator, order] of orders)
          check(values, from, Math.max(from, values.length - b), comparator, order);
      }),
      10,
    );
  const sortedIn = (values, from, to, order) => [
    ...values.slice(0, from),
    ...values.slice(from, to).sort(order),
    ...values.slice(to),
  ];

  const STEPS = {
    set(array, model, { a, value }) {
      if (a >= model.length) return expect(() => array.set(a, value)).toThrow(RangeError);
      array.set(a, value);
      model[a] = value;
    },
    swap(array, model, { a, b }) {
      if (Math.max(a, b) >= model.length) return expect(() => array.swap(a, b)).toThrow(RangeError);
      array.swap(a, b);
      [model[a], model[b]] = [model[b], model[a]];
    },
    fill: (array, model, { x, y, value }) => [array, model].forEach((each) => each.fill(value, x, y)),
    copyWithin: (array, model, { a, x, y }) => [array, model].forEach((each) => each.copyWithin(a, x, y)),
    reverse: (array, model) => [array, model].forEach((each) => each.reverse()),
    setLength(array, model, { a }) {
      array.setLength(a);
      model.splice(
        0,
        Infinity,
        ...Array.from({ length: a }, (_, index) => (index < model.length ? model[index] : zero)),
      );
    },
    copyFrom(array, model, { a, b, c, values }) {
      const sources = [values, new Class(values), array, ...(type === "boolean" ? [] : [make(values)])];
      const source = sources[c % sources.length];
      const [at, from, count] = fit(a, model.length, b, source.length, c);
      model.splice(at, count, ...[...source].slice(from, from + count));
      array.copyFrom(source, at, from, count);
    },
    copyTo(array, model, { a, b, c, values }) {
      const [from, at, count] = fit(a, model.length, b, values.length, c);
      const expected = [...values];
      expected.splice(at, count, ...model.slice(from, from + count));
      expect([...array.copyTo(new Class(values), from, at, count)]).toEqual(expected);
      expect(array.copyTo([...values], from, at, count)).toEqual(expected);
      expect(read(array.copyTo(make(values), from, at, count))).toEqual(expected);
      expect([...array.copy(from, count)]).toEqual(model.slice(from, from + count));
    },
  };

  describe(`big-array ${type}`, () => {
    it("answers random calls as an array does", () => {
      const value = T.arbitrary.map(T.stored);
      const input = fc.record({
        a: position,
        b: position,
        c: position,
        x: bound,
        y: bound,
        value,
        values: some(30),
      });
      const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(STEPS)), input), {
        maxLength: 30,
        size: "max",
      });
      checkProperty(
        fc.property(some(45), steps, (values, calls) => {
          const array = new Class(values);
          const model = [...values];
          for (const [name, args] of calls) {
            STEPS[name](array, model, args);
            expect(Array.from({ length: array.length }, (_, index) => array.get(index))).toEqual(model);
          }
          expect([[...array], [...array.toArray()], array.segments.flatMap(read)]).toEqual([
            model,
            model,
            model,
          ]);
        }),
        15,
      );
    });

    it("refuses a bad index or value, and changes nothing", () => {
      const array = new Class(20);
      for (const index of [
        -1,
        20,
        1.5,
        9.5,
        NaN,
        2 ** 32,
        2 ** 32 + 1,
        -(2 ** 32),
        "1",
        "length",
        1n,
        null,
        undefined,
      ]) {
        expect(() => array.get(index)).toThrow(/out of range for size 20/);
        expect(() => array.set(index, T.values[1])).toThrow(/out of range for size 20/);
      }
      for (const invalid of T.invalid) {
        expect(() => array.set(0, invalid)).toThrow(/Cannot store/);
        expect(() => array.fill(invalid)).toThrow(/Cannot store/);
        expect(() => array.copyFrom([T.values[1], invalid])).toThrow(/Cannot store/);
      }
      expect(() => array.copyFrom([T.values[1], T.values[1]], 19)).toThrow(RangeError);
      expect([...array]).toEqual(Array(20).fill(zero));
    });

    it("clones into an equal array that is independent", () => {
      const array = new Class(T.values);
      const copy = array.clone();
      expect([copy.equals(array), copy.equals(T.values), copy.hashCode()]).toEqual([
        true,
        true,
        array.hashCode(),
      ]);
      copy.clear();
      expect([copy.equals(array), copy.length, [...array]]).toEqual([false, array.length, T.values]);
    });

    it("sorts a range and nothing else", () => {
      forRanges((values, from, to, comparator, order) => {
        for (const name of [
          "sort",
          "quickSort",
          "mergeSort",
          ...(Typed && !comparator ? ["radixSort"] : []),
        ]) {
          expect([...new Class(values)[name](from, to, comparator)]).toEqual(
            sortedIn(values, from, to, order),
          );
        }
      });
    });

    it("keeps equal elements in order in sort and mergeSort", () => {
      const coarse = (a, b) => (T.values.indexOf(a) % 3) - (T.values.indexOf(b) % 3);
      forRanges((values) => {
        for (const name of ["sort", "mergeSort"])
          expect([...new Class(values)[name](coarse)]).toEqual([...values].sort(coarse));
      });
    });

    it("sorts pairs lexicographically", () => {
      forRanges((values, from, to, comparator, order) => {
        const [first, second] = [new Class(values), new Class(values).reverse()];
        const pairs = () => Array.from(first, (value, index) => [value, second.get(index)]);
        const expected = sortedIn(pairs(), from, to, (p, q) => order(p[0], q[0]) || order(p[1], q[1]));
        first.sortPairs(second, from, to, comparator);
        expect(pairs()).toEqual(expected);
      });
    });

    it("finds the first occurrence, or the insertion point", () => {
      forRanges((values, from, to, comparator, order) => {
        const sorted = [...values].sort(order);
        const array = new Class(sorted);
        for (const key of T.values.slice(0, 12)) {
          const at = from + sorted.slice(from, to).filter((value) => order(value, key) < 0).length;
          expect(array.binarySearch(key, from, to, comparator)).toBe(
            at < to && order(sorted[at], key) === 0 ? at : -at - 1,
          );
        }
      });
    });

    if (!isOrdered) return;

    it("survives storage", () => {
      expect([...Class.fromBytes(new Class(T.values).toBytes())]).toEqual(T.values);
    });

    if (!Typed) return;

    it("radix-sorts every bit pattern, and values that differ in one byte only", () => {
      const random = seededRandom();
      const inputs = [
        noise(3000),
        make(Array.from({ length: 3000 }, () => T.values[random() % Math.min(9, T.count)])),
      ];
      const takesAnyBits = type !== "boolean" && type !== "safeint";
      for (let byte = 0; byte < Typed.BYTES_PER_ELEMENT && takesAnyBits; byte++) {
        const bytes = new Uint8Array(600 * Typed.BYTES_PER_ELEMENT).map((_, at) => {
          return at % Typed.BYTES_PER_ELEMENT === byte ? random() : at % 2 === 0 ? 0x41 : 0xc1 * (byte % 2);
        });
        inputs.push(new Typed(bytes.buffer));
      }
      for (const input of inputs) {
        const expected = read(input).sort(compare);
        Class.wrap(input).radixSort();
        expect(firstDifference(read(input), expected)).toBe(-1);
      }
    });
  });
}

spread(ALL_TYPES, ["boolean", "long", "float", "string", "object"]).forEach(describeArray);
