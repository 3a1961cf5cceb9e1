import { deepStrictEqual } from "node:assert";
import cloneDeep from "lodash/cloneDeep.js";
import { describe, expect, it } from "vitest";
import { range, SUBJECTS, viewsOf } from "./kinds.js";

/** Each object that can be reached from `value`. */
function partsOf(value, found = new Set()) {
  if (typeof value !== "object" || value === null || found.has(value)) return found;
  found.add(value);
  if (!ArrayBuffer.isView(value)) for (const part of Object.values(value)) partsOf(part, found);
  return found;
}

/** A typed array cannot be frozen. */
function freezeDeeply(value) {
  for (const part of partsOf(value)) if (!ArrayBuffer.isView(part)) Object.freeze(part);
  return value;
}

/** As the simplest libraries do it: what two fields share becomes two copies. */
function copyFields(value) {
  if (typeof value !== "object" || value === null) return value;
  if (ArrayBuffer.isView(value)) return value.slice();
  if (Array.isArray(value)) return value.map(copyFields);
  if (value instanceof Map) return new Map(value);
  const fields = Object.entries(value).map(([name, field]) => [name, copyFields(field)]);
  return Object.assign(Object.create(Object.getPrototypeOf(value)), Object.fromEntries(fields));
}

function readEverything(collection, key) {
  collection[Symbol.iterator]().next();
  collection.cursor().next();
  collection.forEach(() => {});
  const calls = [
    "isEmpty",
    "toString",
    "toJSON",
    "toArray",
    "toBytes",
    "hashCode",
    "clone",
    "first",
    "elements",
  ];
  const lookups = ["has", "includes", "floor", "floorKey", "rank"];
  // A cache's `get` is a write.
  lookups.push(collection.removeExpired ? "peek" : "getOrDefault");
  return [
    collection.size,
    [...collection],
    calls.map((name) => String(collection[name]?.())),
    lookups.map((name) => collection[name]?.(key)),
  ];
}

const SIZES = [3, 70];

describe.each(SUBJECTS)("$spec", (subject) => {
  const build = (size) => subject.of(range(1, size + 1));
  const apply = (change, collection) =>
    change(collection, subject.key(1), subject.key(0), subject.value(300));

  it("is not written to by reading", () => {
    for (const size of SIZES) {
      const collection = build(size);
      for (const target of [collection, ...viewsOf(collection)]) {
        const before = copyFields(target);
        readEverything(target, subject.key(2));
        deepStrictEqual(target, before);
      }
      deepStrictEqual(collection, build(size));
    }
  });

  it.each([Object.freeze, freezeDeeply])("can be read after %o", (freeze) => {
    const everyRead = (prepare) => {
      const collection = prepare(build(70));
      const targets = [collection, ...viewsOf(collection).map((view) => prepare(view))];
      return targets.map((target) => readEverything(target, subject.key(2)));
    };
    expect(everyRead(freeze)).toEqual(everyRead((same) => same));
  });

  it.each([Object.freeze, freezeDeeply])("changes whole or not at all after %o", (freeze) => {
    for (const size of [...SIZES, 64]) {
      for (const change of subject.changes) {
        const frozen = freeze(build(size));
        const expected = build(size);
        let error;
        try {
          apply(change, frozen);
        } catch (thrown) {
          error = thrown;
        }
        if (error) expect(error, String(change)).toBeInstanceOf(TypeError);
        else apply(change, expected);
        deepStrictEqual(frozen, expected, `${change} at size ${size}`);
      }
    }
  });

  it("shares no buffer", () => {
    const buffersOf = (collection) => {
      const arrays = [...partsOf(collection)].filter(
        (part) => ArrayBuffer.isView(part) && part.byteLength > 0,
      );
      for (const array of arrays) expect(array.buffer.byteLength).toBe(array.byteLength);
      return arrays.map((array) => array.buffer);
    };
    const original = build(3);
    const buffers = [original, original.clone(), build(3), build(70)].flatMap(buffersOf);
    expect(new Set(buffers).size).toBe(buffers.length);
  });

  it("gives a working, separate deep copy", () => {
    const copiers = [
      copyFields,
      cloneDeep,
      (collection) => cloneDeep({ held: Object.freeze(collection) }).held,
    ];
    for (const copyOf of copiers) {
      for (const change of subject.changes.slice(
        0,
        /immutable|front-coded/.test(subject.kind) ? 1 : undefined,
      )) {
        const original = build(20);
        const copy = copyOf(original);
        const expected = build(20);
        for (const collection of [copy, expected]) apply(change, collection);
        expect([...copy]).toEqual([...expected]);
        if (subject.family === "list" && copy.get)
          expect(range(0, copy.size).map((at) => copy.get(at))).toEqual([...expected]);
        deepStrictEqual(original, build(20));
      }
    }
  });

  it("keeps its tag after lodash has looked under it", () => {
    const collection = build(3);
    cloneDeep(collection);
    expect({}.toString.call(collection)).toBe(`[object ${subject.Class.name}]`);
  });
});

it.each(SUBJECTS.filter(({ Class }) => Class.prototype.subList))(
  "a frozen sublist of $spec changes nothing",
  (subject) => {
    const list = subject.of([1, 2, 3]);
    const part = Object.freeze(list.subList(0, 2));
    for (const change of [
      () => part.push(subject.key(9)),
      () => part.clear(),
      () => part.subList(0, 1).clear(),
    ]) {
      expect(change).toThrow(TypeError);
    }
    deepStrictEqual(list, subject.of([1, 2, 3]));
  },
);
