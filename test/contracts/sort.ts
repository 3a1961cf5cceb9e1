import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkProperty, SAMPLES, seededRandom } from "../support/samples.js";
import { columnsOf, firstDifference } from "./sort-columns.js";

/** The functions of an `arrays` module against the built-in sort of plain arrays. */
export function sortContract(Arrays, type: string) {
  const sample = SAMPLES[type];
  const { Typed, make, read, noise, compare, isOrdered } = columnsOf(type);
  const sorted = (values, order = compare) => [...values].sort(order);
  const coarse = (a, b) => (sample.values.indexOf(b) % 3) - (sample.values.indexOf(a) % 3);
  const descending = (a, b) => BigInt(Math.sign(compare(b, a)));
  /** A comparator to pass, and the order that it stands for. */
  const orders = [[descending, (a, b) => compare(b, a)], ...(isOrdered ? [[undefined, compare]] : [])];
  /** By identity, since distinct objects may compare equal. */
  const tally = (values) => {
    const counts = new Map();
    for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
    return counts;
  };
  const sameElements = (actual, expected) => {
    const counts = tally(actual);
    expect(actual.length).toBe(expected.length);
    expect([...tally(expected)].filter(([value, count]) => counts.get(value) !== count)).toEqual([]);
  };

  const forRanges = (check) =>
    checkProperty(
      fc.property(
        fc.array(sample.arbitrary, { maxLength: 400, size: "max" }),
        fc.nat(9),
        fc.nat(9),
        (raw, a, b) => {
          const from = Math.min(a, raw.length);
          check(raw.map(sample.stored), from, Math.max(from, raw.length - b));
        },
      ),
      12,
    );
  const withRange = (values, from, to, change) => [
    ...values.slice(0, from),
    ...change(values.slice(from, to)),
    ...values.slice(to),
  ];

  function shapes(length: number) {
    const random = seededRandom(length);
    const values = read(noise(length));
    const ascending = sorted(values);
    const pick = (count, valueOf) => values.map(() => valueOf(random() % count));
    return [
      values,
      ascending,
      [...ascending].reverse(),
      [...ascending.slice(1), ascending[0]],
      pick(Math.min(sample.values.length, 9), (index) => sample.values[index]),
      pick(256, (index) => values[index]),
      pick(257, (index) => values[index]),
      pick(Math.min(sample.count, 3000), sample.nth),
    ];
  }

  describe(`arrays of ${type}`, () => {
    it("sorts a range and nothing else", () => {
      forRanges((values, from, to) => {
        for (const name of ["sort", "quickSort", "mergeSort"]) {
          for (const [comparator, order] of orders) {
            const array = make(values);
            Arrays[name](array, from, to, comparator);
            expect(read(array)).toEqual(withRange(values, from, to, (range) => sorted(range, order)));
          }
        }
        if (!Typed) return;
        const array = make(values);
        Arrays.radixSort(array, from, to);
        expect(read(array)).toEqual(withRange(values, from, to, sorted));
      });
    });

    if (isOrdered) {
      it("sorts long inputs of every shape", () => {
        for (const values of shapes(4501)) {
          const expected = sorted(values);
          for (const name of ["sort", "quickSort", "mergeSort", ...(Typed ? ["radixSort"] : [])]) {
            const array = make(values);
            Arrays[name](array);
            expect([name, firstDifference(read(array), expected)]).toEqual([name, -1]);
          }
          const order = [...values.keys()].sort((i, j) => compare(values[i], values[j]));
          expect(firstDifference(Arrays.argsort(make(values)), order)).toBe(-1);
        }
      });
    }

    it("keeps equal elements in order in sort and mergeSort", () => {
      forRanges((values) => {
        for (const name of ["sort", "mergeSort"]) {
          const array = make(values);
          Arrays[name](array, coarse);
          expect(read(array)).toEqual(sorted(values, coarse));
        }
      });
    });

    it("gives a stable argsort, and leaves the array alone", () => {
      forRanges((values, from, to) => {
        for (const [comparator, order] of orders) {
          const array = make(values);
          const expected = [...values.keys()].slice(from, to).sort((i, j) => order(values[i], values[j]));
          expect([...Arrays.argsort(array, from, to, comparator)]).toEqual(expected);
          expect(read(array)).toEqual(values);
        }
      });
    });

    it("sorts pairs lexicographically", () => {
      forRanges((values, from, to) => {
        const pairs = values.map((value, index) => [value, values[values.length - 1 - index]]);
        for (const [comparator, order] of orders) {
          const [first, second] = [make(values), make([...values].reverse())];
          Arrays.sortPairs(first, second, from, to, comparator);
          const byBoth = (p, q) => order(p[0], q[0]) || order(p[1], q[1]);
          const expected = withRange(pairs, from, to, (range) => range.sort(byBoth));
          expect([read(first), read(second)]).toEqual([0, 1].map((at) => expected.map((pair) => pair[at])));
        }
      });
    });

    it("sorts pairs whose second array has another type", () => {
      const others = ["byte", "uint", "long", "ulong", "float", "double"].map(columnsOf);
      const mixed = others.filter((other) => other.Typed !== Typed);
      let turn = 0;
      forRanges((raw, from, to) => {
        const values = raw.map((_, index) => raw[index % 7]);
        const other = mixed[turn++ % mixed.length];
        const edges = other.Typed.name.startsWith("Float") ? [0, -0, NaN, -1] : [];
        const numbers = other
          .read(other.noise(values.length))
          .map((value, index) => edges[index % 6] ?? value);
        const pairs = values.map((value, index) => [value, numbers[index]]);
        for (const [comparator, order] of [...orders, [coarse, coarse]]) {
          const [first, second] = [make(values), other.make(numbers)];
          Arrays.sortPairs(first, second, from, to, comparator);
          const byBoth = (p, q) => order(p[0], q[0]) || other.compare(p[1], q[1]);
          const expected = withRange(pairs, from, to, (range) => range.sort(byBoth));
          expect(read(first).map((value, index) => [value, second[index]])).toEqual(expected);
        }
      });
    });

    it("selects the k-th element and partitions around it", () => {
      forRanges((values, from, to) => {
        for (const k of from < to ? [from, (from + to) >> 1, to - 1] : []) {
          for (const [comparator, order] of orders) {
            const array = make(values);
            const expected = withRange(values, from, to, (range) => sorted(range, order));
            expect(Arrays.select(array, k, from, to, comparator)).toEqual(expected[k]);
            const left = withRange(read(array), from, k, (range) => sorted(range, order));
            expect(withRange(left, k + 1, to, (range) => sorted(range, order))).toEqual(expected);
          }
        }
      });
    });

    it("finds the first occurrence, or the insertion point", () => {
      forRanges((values, from, to) => {
        for (const [comparator, order] of orders) {
          const ordered = sorted(values, order);
          const array = make(ordered);
          for (const key of sample.values.slice(0, 20)) {
            const at = from + ordered.slice(from, to).filter((value) => order(value, key) < 0).length;
            const expected = at < to && order(ordered[at], key) === 0 ? at : -at - 1;
            expect(Arrays.binarySearch(array, key, from, to, comparator)).toBe(expected);
          }
        }
      });
    });

    it("reverses and shuffles a range", () => {
      forRanges((values, from, to) => {
        const array = make(values);
        expect(Arrays.reverse(array, from, to)).toBe(array);
        expect(read(array)).toEqual(withRange(values, from, to, (range) => range.reverse()));
        const random = seededRandom();
        expect(Arrays.shuffle(array, from, to, () => random() / 2 ** 32)).toBe(array);
        expect(withRange(read(array), from, to, sorted)).toEqual(withRange(values, from, to, sorted));
      });
    });

    it("loses no element to a comparator that throws or is inconsistent", () => {
      const values = read(noise(200));
      const random = seededRandom();
      const calls = [
        ...["sort", "quickSort", "mergeSort"].map((name) => (array, order) => Arrays[name](array, order)),
        (array, order) => Arrays.select(array, 100, order),
        (array, order) => Arrays.sortPairs(array, make(values), order),
      ];
      for (const call of calls) {
        for (const limit of [0, 3, 17, 60, 150, 198]) {
          let remaining = limit;
          const array = make(values);
          const failing = (a, b) => {
            if (remaining-- === 0) throw new Error("enough");
            return compare(a, b);
          };
          expect(() => call(array, failing)).toThrow("enough");
          sameElements(read(array), values);
        }
        for (const order of [() => -1, () => 1, () => NaN, () => (random() % 3) - 1]) {
          const array = make(values);
          call(array, order);
          sameElements(read(array), values);
        }
      }
    });

    it("grows and trims by copying", () => {
      const values = read(noise(10));
      const array = make(values);
      for (const name of ["grow", "ensureCapacity", "trim"]) expect(Arrays[name](array, 10)).toBe(array);
      expect([11, 40].map((length) => Arrays.grow(array, length).length)).toEqual([15, 40]);
      expect(read(Arrays.grow(array, 11)).slice(0, 10)).toEqual(values);
      const larger = read(Arrays.ensureCapacity(array, 11, 2));
      expect(larger).toEqual([...values.slice(0, 2), ...Array(9).fill(type === "string" ? "" : sample.zero)]);
      expect(read(Arrays.trim(array, 3))).toEqual(values.slice(0, 3));
    });

    it("swaps, resizes, compares and hashes", () => {
      const values = read(noise(6));
      const array = make(values);
      expect(Arrays.setLength(array, 6)).toBe(array);
      expect(read(Arrays.setLength(array, 2))).toEqual(values.slice(0, 2));
      expect(read(Arrays.setLength(array, 7))).toEqual([...values, type === "string" ? "" : sample.zero]);
      Arrays.swap(array, 0, 5);
      Arrays.swap(array, 1, 3, 2);
      expect(read(array)).toEqual([5, 3, 4, 1, 2, 0].map((index) => values[index]));
      const all = sample.values;
      expect(Arrays.equals(make(all), make(all))).toBe(true);
      expect(Arrays.equals(make(all), make(all.slice(0, -1)))).toBe(false);
      expect(Arrays.equals(make([all[0], all[0]]), make([all[0], all[1]]))).toBe(false);
      expect(Arrays.hashCode(make(all))).toBe(Arrays.hashCode(make(all)));
      expect(Arrays.hashCode(make(all))).not.toBe(Arrays.hashCode(make(all.slice(1))));
    });

    it("refuses bad arguments and changes nothing", () => {
      const values = read(noise(4));
      const array = make(values);
      for (const name of ["sort", "quickSort", "mergeSort", "argsort", "reverse", "shuffle"]) {
        expect(() => Arrays[name](array, 3, 1, compare)).toThrow("is reversed");
        expect(() => Arrays[name](array, 0, 5, compare)).toThrow("out of range");
        expect(() => Arrays[name](array, 0.5, 2, compare)).toThrow(RangeError);
        expect(() => Arrays[name](new Uint8ClampedArray(2))).toThrow("must be of type");
      }
      expect(() => Arrays.sort(array, 0, 4, "descending")).toThrow("must be a function");
      expect(() => Arrays.select(array, 4, compare)).toThrow("Index 4 is outside");
      expect(() => Arrays.sortPairs(array, make([]), compare)).toThrow("differ in length");
      expect(() => Arrays.sortPairs(array, new Float32Array(3), compare)).toThrow("differ in length");
      for (const second of [
        null,
        "abcd",
        new DataView(new ArrayBuffer(4)),
        ...(Typed ? [[1, 2, 3, 4]] : []),
      ]) {
        expect(() => Arrays.sortPairs(array, second, compare)).toThrow("The second array must be");
      }
      for (const places of [[0, 4], [-1, 0], [0.5, 1], [0, 2, 3], [0, 1, -1], [0]]) {
        expect(() => Arrays.swap(array, ...places)).toThrow(RangeError);
      }
      expect(() => Arrays.shuffle(array, () => 1)).toThrow("[0, 1)");
      expect(() => Arrays.grow(array, -1)).toThrow(RangeError);
      if (isOrdered) expect(() => Arrays.binarySearch(array, null)).toThrow("The key must be");
      else expect(() => Arrays.sort(array)).toThrow("no natural order");
      expect(read(array)).toEqual(values);
    });
  });
}
