import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkProperty, SAMPLES, type Sample } from "../support/samples.js";
import { hasManyRules, takesBatches } from "./batches.js";
import { keyedRules } from "./keyed.js";

export interface SetSubject {
  name: string;
  /** An empty set, with these options and any that its kind needs. */
  create(options?: object);
  /** Absent for a view. */
  Class?;
  /** The options that `Class` needs. */
  options?: object;
  element: string;
  /** Whether it iterates in the order of insertion. */
  keepsOrder?: boolean;
}

function changes(model: Set<unknown>, change: () => void) {
  const size = model.size;
  change();
  return model.size !== size;
}

/** What each call means for a `Set` of ids. The first four take one element, and the others several. */
const MODEL = {
  has: (model, [id]) => model.has(id),
  insert: (model, [id]) => changes(model, () => model.add(id)),
  add: (model, [id]) => model.add(id) === model,
  delete: (model, [id]) => model.delete(id),
  addAll: (model, ids) => changes(model, () => ids.forEach((id) => model.add(id))),
  removeAll: (model, ids) => changes(model, () => ids.forEach((id) => model.delete(id))),
  containsAll: (model, ids) => ids.every((id) => model.has(id)),
};

function followsModel({ create, keepsOrder }: SetSubject, T: Sample) {
  const names = Object.keys(MODEL);
  const step = fc.tuple(fc.constantFrom(...names), fc.array(T.arbitrary, { minLength: 1, maxLength: 4 }));
  checkProperty(
    fc.property(fc.array(step, { maxLength: 150, size: "max" }), (steps) => {
      const set = create();
      const model = new Set();
      const results = steps.map(([name, values]) => {
        const result = names.indexOf(name) < 4 ? set[name](...T.args(values[0])) : set[name](values);
        return [name, result === set || result, set.size];
      });
      expect(results).toEqual(
        steps.map(([name, values]) => [name, MODEL[name](model, values.map(T.id)), model.size]),
      );
      const ids = [...set].map(T.id);
      expect([new Set(ids), ids.length]).toEqual([model, model.size]);
      if (keepsOrder) expect(ids).toEqual([...model]);
    }),
    15,
  );
}

function hasAlgebra({ create }: SetSubject, T: Sample) {
  const setOf = (values) => values.reduce((set, value) => set.add(...T.args(value)), create());
  const some = fc.subarray(T.values.slice(0, 6));
  checkProperty(
    fc.property(some, some, fc.boolean(), (left, right, builtIn) => {
      const set = setOf(left);
      const other = builtIn ? new Set(right) : setOf(right);
      const both = left.filter((value) => right.includes(value));
      const only = (values) => values.filter((value) => !both.includes(value));
      const holds = (result, values) =>
        expect(new Set([...result].map(T.id))).toEqual(new Set(values.map(T.id)));
      holds(set.union(other), [...left, ...right]);
      holds(set.intersection(other), both);
      holds(set.difference(other), only(left));
      holds(set.symmetricDifference(other), only([...left, ...right]));
      expect([
        set.isSubsetOf(other),
        set.isSupersetOf(other),
        set.isDisjointFrom(other),
        set.equals(other),
      ]).toEqual([
        both.length === left.length,
        both.length === right.length,
        both.length === 0,
        only([...left, ...right]).length === 0,
      ]);
      holds(set, left);
      expect(set.retainAll(right)).toBe(both.length < left.length);
      holds(set, both);
    }),
    30,
  );
  expect(() => create().union([])).toThrow(TypeError);
}

/** Everything that a set promises, whatever its kind. */
export function setContract(subject: SetSubject) {
  const { name, create, Class, options } = subject;
  const T = SAMPLES[subject.element];
  const store = (set, value) => set.add(...T.args(value));
  const full = () => T.values.reduce(store, create());

  describe(name, () => {
    keyedRules({ keys: T, create, store });

    it("answers random calls as the model does", () => followsModel(subject, T));

    if (takesBatches(name, subject.element)) hasManyRules(create, subject.element, store);

    it("has the algebra of Set, with its own kind and with Set", () => hasAlgebra(subject, T));

    it("adds all or nothing", () => {
      const set = create();
      for (const invalid of T.invalid)
        expect(() => set.addAll([T.values[0], invalid].values())).toThrow(/Cannot store/);
      expect(set.size).toBe(0);
    });

    it("takes itself as an argument", () => {
      const set = full();
      expect([set.addAll(set), set.retainAll(set), set.containsAll(set)]).toEqual([false, false, true]);
      expect([set.removeAll(set), set.size]).toEqual([true, 0]);
    });

    it("iterates alike in every way", () => {
      const set = full();
      const values = [...set];
      const visited: unknown[] = [];
      set.forEach((value, key, owner) => visited.push([key, owner === set && value]));
      expect([[...set.keys()], [...set.values()], [...set.toArray()]]).toEqual([values, values, values]);
      const pairs = values.map((value) => [value, value]);
      expect([visited, [...set.entries()]]).toEqual([pairs, pairs]);
    });

    if (!Class) return;

    it("is built from an iterable", () => {
      expect(new Class(T.values, options).equals(full())).toBe(true);
      expect(new Class(full(), options).equals(full())).toBe(true);
      for (const expected of [-1, 1.5, NaN, 2 ** 53]) expect(() => create({ expected })).toThrow(RangeError);
    });

    if (subject.element !== "object" && subject.element !== "reference") {
      it("survives storage", () => {
        const copy = Class.fromBytes(full().toBytes(), options);
        expect(new Set([...copy].map(T.id))).toEqual(new Set(T.values.map(T.id)));
        if (subject.keepsOrder) expect([...copy]).toEqual(T.values);
        expect(Class.fromBytes(create().toBytes(), options).size).toBe(0);
      });
    }
  });
}
