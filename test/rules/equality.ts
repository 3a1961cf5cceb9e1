import { equals, iterableEquality } from "@jest/expect-utils";
import { equals as vitestEquals, iterableEquality as vitestIterables } from "@vitest/expect";
import { describe, expect, it } from "vitest";
import { classOf, moduleNamed, range, SUBJECTS, viewsOf } from "./kinds.js";

const { collectionsEqual } = moduleNamed("support-equality");

// expect.addEqualityTesters would reach the other test files of this worker.
const inVitest = (a, b) => vitestEquals(a, b, [collectionsEqual, vitestIterables]);
const inJest = (a, b) => equals(a, b, [collectionsEqual, iterableEquality]);

describe.each([
  ["alone", collectionsEqual],
  ["in Vitest", inVitest],
  ["in Jest", inJest],
])("collectionsEqual %s", (_where, equal) => {
  it.each(SUBJECTS)("goes by the content of $spec", (subject) => {
    const fresh = subject.of([1, 0]);
    const roomy = subject.of([1, 0], { expected: 300, seed: 7 });
    expect(equal(fresh, roomy)).toBe(true);
    expect(equal(fresh, subject.of([0, 1]))).toBe(subject.family !== "list");
    for (const numbers of [[1], [1, 2], [1, 0, 2]]) expect(equal(fresh, subject.of(numbers))).toBe(false);
    const others = viewsOf(subject.of([1, 2]));
    viewsOf(roomy).forEach((view, index) => {
      expect([equal(view, viewsOf(fresh)[index]), equal(view, others[index])]).toEqual([true, false]);
    });
  });

  it.each(["map int:double", "set int", "list int"])(
    "is not misled by the methods of a subclass of %s",
    (spec) => {
      class Own extends classOf(spec) {
        intern() {}
        groups() {}
      }
      const plain = SUBJECTS.find((subject) => subject.spec === spec).of([1, 2]);
      expect([equal(new Own(plain), plain), plain.equals(new Own(plain))]).toEqual([true, true]);
    },
  );

  it("compares across kinds, but not across families", () => {
    const of = (spec) => new (classOf(spec))([1, 2]);
    expect([equal(of("set int"), of("avl-set int")), equal(of("list int"), of("deque int"))]).toEqual([
      true,
      true,
    ]);
    expect([equal(of("set int"), of("list int")), equal(of("heap int"), of("set int"))]).toEqual([
      false,
      false,
    ]);
  });

  it("compares nested values, in keys too", () => {
    const [HashMap, IntSet] = ["map object:object", "set int"].map(classOf);
    const build = (id, number, seed) =>
      new HashMap([
        [{ id }, { at: new Date(5), sets: [new IntSet([1, number], { seed })], map: new Map([[1, [NaN]]]) }],
        [{ id: 0 }, Int8Array.of(1)],
      ]);
    expect(equal(build(1, 2, 1), build(1, 2, 2))).toBe(true);
    expect([equal(build(1, 2, 1), build(1, 3, 1)), equal(build(1, 2, 1), build(2, 2, 1))]).toEqual([
      false,
      false,
    ]);
    const List = classOf("list object");
    const pairs = [
      [new Date(1), new Date(2)],
      [/a/, /b/],
      [new Set([1]), new Set([2])],
      [[1], [1, 2]],
      [{ a: 1 }, { b: 1 }],
    ];
    for (const [a, b] of pairs) expect(equal(List.of(a), List.of(b))).toBe(false);
  });

  it("counts repeats in a queue, and the priorities of indices", () => {
    const [Heap, Indirect] = ["heap int", "indirect-heap int"].map(classOf);
    expect(equal(new Heap([1, 1, 2]), new Heap([1, 2, 2]))).toBe(false);
    expect(equal(new Indirect([5], { indices: [0] }), new Indirect([6], { indices: [0] }))).toBe(false);
  });

  it("ends on collections that hold themselves", () => {
    const circular = (last) => {
      const list = classOf("list object").of();
      list.push({ list }, last);
      return list;
    };
    expect([equal(circular(1), circular(1)), equal(circular(1), circular(2))]).toEqual([true, false]);
  });
});

it("takes a set that grew and shrank for a fresh one, also in an object", () => {
  const IntSet = classOf("set int");
  const used = new IntSet(range(0, 1000));
  used.removeAll(range(2, 1000));
  for (const equal of [inVitest, inJest])
    expect(equal({ set: used }, { set: new IntSet([1, 0]) })).toBe(true);
});

it("lets a test runner's matchers stand for values", () => {
  const HashMap = classOf("map object:object");
  const expected = new HashMap([["a", expect.any(Number)]]);
  expect([1, "1"].map((value) => inVitest(new HashMap([["a", value]]), expected))).toEqual([true, false]);
});

it("compares each entry of two equal maps of records once", () => {
  const entries = range(0, 500).map((user) => [
    { user, stamp: 0n },
    { weight: 0, x: 0, y: 0, seen: true },
  ]);
  const [a, b] = [1, 2].map((seed) => new (classOf("map Visit:Point"))(entries, { seed }));
  let calls = 0;
  const context = { equals: (x, y) => ++calls > 0 && equals(x, y) };
  expect([collectionsEqual.call(context, a, b, []), calls]).toEqual([true, 500]);
});

it("has no opinion on anything else", () => {
  const set = new (classOf("set int"))([1]);
  for (const other of [new Set([1]), [1], null, undefined, 1, {}]) {
    expect([collectionsEqual(set, other), collectionsEqual(other, set)]).toEqual([undefined, undefined]);
  }
});
