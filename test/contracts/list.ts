import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkProperty, SAMPLES } from "../support/samples.js";
import { arrayChangingTests, arrayReadingTests, fromTest } from "./list-array.js";
import { arrayOf, expectElements, rangeIn, readingTests } from "./list-reading.js";
import { listSteps } from "./list-steps.js";

const UNORDERED = ["object", "reference"];

function modelTest(List, type: string) {
  const sample = SAMPLES[type];
  const steps = listSteps(sample, !UNORDERED.includes(type));
  const step = fc.record({
    name: fc.constantFrom(...Object.keys(steps)),
    x: fc.nat(),
    y: fc.nat(),
    value: sample.arbitrary,
    values: arrayOf(sample, 12),
  });
  const cuts = fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 2 });
  const script = fc.array(step, { maxLength: 30, size: "max" });

  it("changes as an array does, directly and through nested sublists", () => {
    checkProperty(
      fc.property(arrayOf(sample), cuts, script, (values, ranges, inputs) => {
        let list = new List(values);
        let model = values.map(sample.stored);
        const outer = ranges.map(([x, y]) => {
          const [from, to] = rangeIn(model.length, x, y);
          const level = { list, before: model.slice(0, from), after: model.slice(to) };
          [list, model] = [list.subList(from, to), model.slice(from, to)];
          return level;
        });
        for (const input of inputs) {
          steps[input.name](list, model, input);
          expect([...list]).toEqual(model);
        }
        expectElements(list, model);
        for (const level of outer.reverse()) {
          model = [...level.before, ...model, ...level.after];
          expect([...level.list]).toEqual(model);
        }
      }),
      40,
    );
  });
}

function guardTests(List, type: string) {
  const { args, values, invalid, compare } = SAMPLES[type];
  const [a, b] = values;

  it("changes nothing on a bad value, index or callback", () => {
    const list = List.of(b, a);
    const cursor = list.cursor();
    cursor.next();
    for (const bad of invalid) {
      for (const store of [
        () => list.push(...args(bad)),
        () => list.set(0, ...args(bad)),
        () => list.insert(0, ...args(bad)),
        () => list.addAll([a, bad]),
        () => list.addAll([a, bad].values()),
        () => list.addAll(1, [a, bad]),
        () => list.unshift(...args(bad)),
        () => list.fill(...args(bad)),
        () => list.splice(0, 2, a, bad),
        () => list.addElements(0, [a, bad]),
        () => list.setElements(0, [a, bad]),
        () => list.replaceAll((_, index) => (index === 0 ? a : bad)),
        () => cursor.setValue(...args(bad)),
        () => cursor.insert(...args(bad)),
      ]) {
        expect(store).toThrow(/Cannot store/);
      }
      expect([list.remove(...args(bad)), list.removeAll([bad])]).toEqual([false, false]);
    }
    for (const call of [
      () => list.set(2, ...args(a)),
      () => list.insert(3, ...args(a)),
      () => list.removeAt(-1),
      ...[3, -1, 0.5, "0", undefined].map((index) => () => list.addAll(index, [a])),
      () => list.addElements(3, [a]),
      () => list.addElements(0, [a], 1, 1),
      () => list.setElements(1, [a, a]),
      () => list.removeElements(2, 1),
      () => list.resize(-1),
      () => list.resize(2 ** 52),
      () => list.ensureCapacity(1.5),
      ...[-1, 1.5, NaN, 2 ** 53].map((expected) => () => new List({ expected })),
    ]) {
      expect(call).toThrow(RangeError);
    }
    const fail = () => JSON.parse("");
    expect(() => list.removeIf((_, index) => index === 0 || fail())).toThrow(SyntaxError);
    expect(() => list.replaceAll((_, index) => (index === 0 ? a : fail()))).toThrow(SyntaxError);
    expect(() => list.sort(fail)).toThrow(SyntaxError);
    expect(() => list.sort(null)).toThrow(/comparator must be a function/);
    expectElements(list, [b, a]);
  });

  it("says so when a callback adds or removes elements", () => {
    for (const method of ["removeIf", "replaceAll", "sort"]) {
      const list = List.of(a, b);
      expect(() => list[method](() => list.push(...args(a)))).toThrow(/added or removed during/);
      expect([...list].length).toBe(list.size);
    }
  });

  it("makes a sublist stale when its list changes size behind it", () => {
    const changes = [
      (list) => list.push(...args(a)),
      (list) => list.push(...args(list.pop())),
      (list) => list.subList(0, 2).clear(),
    ];
    for (const change of changes) {
      const list = List.of(a, b, a);
      const part = list.subList(1, 3);
      const inner = part.subList(0, 1);
      list.set(1, ...args(a));
      list.sort(compare).ensureCapacity(100);
      expect([...part]).toEqual([a, a]);
      change(list);
      const before = [...list];
      for (const use of [
        () => part.size,
        () => inner.get(0),
        () => [...part],
        () => part.cursor(),
        () => part.push(...args(a)),
        () => part.includes(...args(a)),
        () => part.removeAll([a]),
        () => part.subList(0, 0),
        () => part.clear(),
        () => part.splice(0, 1),
        () => part.fill(...args(a)),
        () => part.copyWithin(0, 1),
        () => part.unshift(...args(a)),
        () => part.slice(),
        () => part.reduce(() => 0, 0),
        () => part.addAll(0, [a]),
        () => list.addAll(part),
      ]) {
        expect(use).toThrow(/stale/);
      }
      expect([...list]).toEqual(before);
    }
  });

  it("takes itself as an argument", () => {
    const list = List.of(a, b);
    list.addAll(list);
    list.subList(1, 1).addAll(list);
    expect([...list]).toEqual([a, a, b, a, b, b, a, b]);
    expect([list.retainAll(list), list.removeAll(list), list.size]).toEqual([false, true, 0]);
  });

  it("pads with the type's zero, not with what was removed", () => {
    const list = new List(Array(20).fill(b));
    list.resize(1);
    list.resize(30);
    const blank = new List();
    blank.resize(29);
    expect([...list]).toEqual([b, ...blank]);
    expect(blank.includes(...args(b))).toBe(false);
  });

  it("keeps its capacity when cleared, and shares nothing with a clone", () => {
    const list = new List([a, b], { expected: 50 });
    const copy = list.clone();
    list.set(0, ...args(b));
    list.clear();
    expect(list.capacity).toBeGreaterThanOrEqual(50);
    list.trim();
    expect(list.capacity).toBe(0);
    expect([list.push(...args(a)), ...copy]).toEqual([1, a, b]);
  });

  cursorRemovalTest((elements) => new List(elements), type);
}

export function cursorRemovalTest(create, type: string) {
  const { args, values } = SAMPLES[type];
  it("refuses a cursor's remove() before a step, twice, or after another change", () => {
    const list = create(values.slice(0, 2));
    const cursor = list.cursor();
    expect(() => cursor.remove()).toThrow(/no current entry/);
    cursor.next();
    cursor.remove();
    expect(() => cursor.remove()).toThrow(/no current entry/);
    cursor.next();
    list.push(...args(list.pop()));
    for (const method of ["next", "previous", "remove", "skip", "back"]) {
      expect(() => cursor[method](1)).toThrow(/during iteration/);
    }
    expect([...list]).toEqual([values[1]]);
  });
}

/** What every list that can change must do, whether plain or big. */
export function listContract(List, type: string) {
  describe(List.name, () => {
    const padding = SAMPLES[type].values.slice(0, 5);
    const createSubList = (elements) => {
      const list = new List([...padding, ...elements, ...padding]);
      return list.subList(padding.length, list.size - padding.length);
    };
    const methodTests = (create) => {
      readingTests(create, type);
      arrayReadingTests(List, create, type);
      arrayChangingTests(create, type);
    };
    methodTests((elements) => new List(elements));
    describe("sublist", () => methodTests(createSubList));
    fromTest(List, type);
    modelTest(List, type);
    guardTests(List, type);
  });
}

export function immutableListContract(List, type: string) {
  describe(List.name, () => {
    const [a, b] = SAMPLES[type].values;
    readingTests((elements) => new List(elements), type);
    arrayReadingTests(
      List,
      (elements) => new List([a, ...elements, b]).subList(1, elements.length + 1),
      type,
    );
    fromTest(List, type);

    it("cannot be changed, even through what it was built from or hands out", () => {
      const source = List.of(a, b).toArray();
      const list = new List(source);
      source.reverse();
      list.toArray().reverse();
      expect(() => list.clear()).toThrow(/immutable/);
      expect([list.set, list.push, list.elements, list.cursor().remove]).toEqual(Array(4).fill(undefined));
      expect([...list]).toEqual([a, b]);
      expect([...list.subList(1, 2).subList(0, 1)]).toEqual([b]);
    });
  });
}
