import fc from "fast-check";
import { expect, it } from "vitest";
import { checkProperty, SAMPLES, type Sample } from "../support/samples.js";

/** Equality as in `Map`. */
export function matches({ id }: Sample, value) {
  return (element) => [id(element)].includes(id(value));
}

export function arrayOf(sample: Sample, maxLength = 40) {
  return fc.array(sample.arbitrary, { maxLength, size: "max" });
}

/** Checks every way to walk a list or deque against an array. */
export function expectElements(list, model: unknown[]) {
  expect(list.size).toBe(model.length);
  expect(list.isEmpty()).toBe(model.length === 0);
  expect([...list]).toEqual(model);
  expect([...list.toArray()]).toEqual(model);
  expect([...list.entries()]).toEqual([...model.entries()]);
  expect([...list.keys()]).toEqual([...model.keys()]);
  const visited = [];
  list.forEach((value, index) => (visited[index] = value));
  expect(visited).toEqual(model);
  const backwards = [];
  for (const cursor = list.cursor(list.size); cursor.previous();) backwards.unshift(cursor.value);
  expect(backwards).toEqual(model);
}

export function skippingTest(create, type: string) {
  const sample = SAMPLES[type];

  it("skips and backs as far as it can, and makes the last element that it passed current", () => {
    const moves = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 5 });
    checkProperty(
      fc.property(arrayOf(sample, 12), moves, (values, distances) => {
        const cursor = create(values).cursor();
        let position = 0;
        for (const distance of distances) {
          const target = Math.min(Math.max(position + distance, 0), values.length);
          expect(distance < 0 ? cursor.back(-distance) : cursor.skip(distance)).toBe(
            Math.abs(target - position),
          );
          const current = distance < 0 ? target : target - 1;
          if (target !== position)
            expect([cursor.key, cursor.value]).toEqual([current, sample.stored(values[current])]);
          position = target;
        }
        for (const bad of [-1, 0.5, NaN, "1", undefined]) {
          for (const method of ["skip", "back"]) expect(() => cursor[method](bad)).toThrow(RangeError);
        }
        expect(cursor.next() ? cursor.key : values.length).toBe(position);
      }),
      4,
    );
  });
}

/** What lists and deques share. `create` builds one from an iterable. */
export function sequenceTests(create, type: string) {
  const sample = SAMPLES[type];
  const [a, b] = sample.values;

  it("holds what it was built from, and reads it as an array does", () => {
    const index = fc.oneof(fc.integer({ min: -45, max: 45 }), fc.constantFrom(NaN, 1.5, -0.5, Infinity));
    checkProperty(
      fc.property(arrayOf(sample), index, (values, at) => {
        const model = values.map(sample.stored);
        const list = create(values);
        expectElements(list, model);
        expectElements(create(values.values()), model);
        expectElements(list.clone(), model);
        expect(list.at(at)).toEqual(model.at(at));
      }),
      8,
    );
  });

  it("equals sequences with the same elements in the same order", () => {
    const list = create([a, b]);
    for (const same of [list, create([a, b]), [a, b], list.toArray()]) expect(list.equals(same)).toBe(true);
    for (const other of [[b, a], [a], [a, b, a], [a, null], new Set([a, b]), null, undefined, "ab", 2]) {
      expect(list.equals(other)).toBe(false);
    }
    expect(list.hashCode()).toBe(create([a, b]).hashCode());
    expect(create([]).hashCode()).toBe(1);
    expect(String(create([]))).toBe("[]");
    expect(JSON.parse(JSON.stringify(list))).toHaveLength(2);
  });

  it("has real iterators, which stay finished", () => {
    const iterator = create([a]).values();
    expect(iterator[Symbol.iterator]()).toBe(iterator);
    expect(iterator.next()).toEqual({ value: a, done: false });
    expect([iterator.next().done, iterator.next().done]).toEqual([true, true]);
  });

  it("has no current element before a step or after the last", () => {
    const cursor = create([a]).cursor();
    expect(() => cursor.value).toThrow(/no current entry/);
    expect([cursor.previous(), cursor.next(), cursor.key, cursor.next()]).toEqual([false, true, 0, false]);
    expect(() => cursor.value).toThrow(/no current entry/);
    expect(() => create([a]).cursor(2)).toThrow(RangeError);
  });

  skippingTest(create, type);

  it("is not built from what the type cannot hold", () => {
    expect(create([a]).size).toBe(1);
    for (const bad of sample.invalid) expect(() => create([a, bad])).toThrow(/Cannot store/);
  });
}

/** The methods of a list that change nothing. */
export function readingTests(create, type: string) {
  const sample = SAMPLES[type];
  const { args, stored } = sample;
  sequenceTests(create, type);

  it("searches as an array does", () => {
    const fromIndex = fc.array(fc.integer({ min: -45, max: 45 }), { maxLength: 1 });
    checkProperty(
      fc.property(arrayOf(sample), sample.arbitrary, fromIndex, (values, other, from) => {
        const list = create(values);
        const ids = values.map(sample.id);
        for (const value of [other, ...values.slice(0, 6)]) {
          for (const method of ["includes", "indexOf", "lastIndexOf"]) {
            expect(list[method](...args(value), ...from)).toBe(ids[method](sample.id(value), ...from));
          }
        }
        expect(list.containsAll(values)).toBe(true);
        expect(list.containsAll([...values, other, other])).toBe(values.some(matches(sample, other)));
      }),
    );
  });

  it("misses what the type cannot hold", () => {
    const list = create(sample.values);
    expect(list.containsAll([])).toBe(true);
    for (const bad of sample.invalid) {
      expect([list.includes(...args(bad)), list.containsAll([bad])]).toEqual([false, false]);
      expect([list.indexOf(...args(bad)), list.lastIndexOf(...args(bad))]).toEqual([-1, -1]);
    }
  });

  it("reads by index, by depth, in blocks and through sublists", () => {
    checkProperty(
      fc.property(arrayOf(sample), fc.nat(), fc.nat(), (values, x, y) => {
        const model = values.map(stored);
        const list = create(values);
        expect(model.map((_, index) => list.get(index))).toEqual(model);
        expect(model.map((_, depth) => list.peek(depth)).reverse()).toEqual(model);
        const [from, to] = rangeIn(model.length, x, y);
        expectElements(list.subList(from, to), model.slice(from, to));
        for (const target of [create([...values, ...values]).toArray(), [...model, ...model]]) {
          const expected = [...target];
          expected.splice(from, to - from, ...model.slice(0, to - from));
          list.getElements(0, target, from, to - from);
          expect([...target]).toEqual(expected);
        }
      }),
      10,
    );
  });

  it("compares element by element", () => {
    const few = fc.array(fc.constantFrom(...sample.values.slice(0, 3)), { maxLength: 3 });
    checkProperty(
      fc.property(few, few, (left, right) => {
        const orders = left.slice(0, right.length).map((value, at) => sample.compare(value, right[at]));
        const expected = Math.sign(orders.find(Boolean) ?? left.length - right.length);
        expect(create(left).compareTo(create(right), sample.compare)).toBe(expected);
      }),
    );
  });

  it("refuses indices and ranges that are out of range", () => {
    const [a, b] = sample.values;
    const list = create([a, b]);
    expect(list.top()).toEqual(b);
    expect(() => create([]).top()).toThrow(/empty/);
    for (const index of [-1, 2, 0.5, NaN, 2 ** 32, 2 ** 32 + 1, "0", 0n, undefined]) {
      expect(() => list.get(index)).toThrow(/out of range for size 2/);
      expect(() => list.peek(index)).toThrow(RangeError);
    }
    expect(() => list.subList(2, 1)).toThrow(/reversed/);
    expect(() => list.subList(0, 3)).toThrow(RangeError);
    expect(() => list.getElements(1, [a, a])).toThrow(RangeError);
    expect(() => list.getElements(0, [a], 1, 1)).toThrow(RangeError);
    expect(() => list.getElements(0, new Uint8ClampedArray(2))).toThrow(TypeError);
  });
}

/** A range within `size`, from any two natural numbers. */
export function rangeIn(size: number, x: number, y: number) {
  return [x % (size + 1), y % (size + 1)].sort((low, high) => low - high);
}
