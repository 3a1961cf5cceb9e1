import assert from "node:assert";
import { describe, expect, it } from "vitest";
import { load, loadModules } from "../support/load.js";

const range = (length: number) => Array.from({ length }, (_, index) => index);
const person = (id: number) => [`name ${id}`, id % 100, id / 4, BigInt(id), `city ${id}`, id % 2 === 0];
const label = (id: number) => [`prefix ${id}`, `text ${id}`];

/** The strings that its arrays refer to, free slots included. */
function stringsIn(collection) {
  const cells = Object.values(collection).filter(Array.isArray).flat();
  return cells.filter((cell) => typeof cell === "string" && cell !== "").sort();
}

describe("a map of records with strings", () => {
  const PersonMap = load("map Person:Label");
  const filled = (size: number, options?) =>
    range(size).reduce((map, id) => map.set(...person(id), ...label(id)), new PersonMap(options));

  it("takes all NaNs for one field, and both zeros, and rounds a float", () => {
    const map = new PersonMap();
    for (const score of [-0, 0, NaN, -NaN, 0.1, Math.fround(0.1)])
      map.set("", -0, score, 0n, "", false, "", "");
    expect([...map.keys()].map(({ age, score }) => [age, score])).toEqual([
      [0, 0],
      [0, NaN],
      [0, Math.fround(0.1)],
    ]);
  });

  it("names the field that is no string, and misses such a key", () => {
    const map = filled(1);
    const [name, age, score, id, city, known] = person(0);
    expect(() => map.set(name, age, score, id, 5, known, "", "")).toThrow(
      new TypeError("Cannot store 5 as city (string): not a string"),
    );
    expect(map.has(Object(name), age, score, id, city, known)).toBe(false);
    expect([map.getText(...person(0)), map.size]).toEqual(["text 0", 1]);
  });

  it("does not take values for equal because they join alike", () => {
    const map = new PersonMap().set(...person(0), "a,string b", "c");
    expect(map.valueCollection().removeAll([{ prefix: "a", text: "b,string c" }])).toBe(false);
    expect(map.valueCollection().removeAll([{ prefix: "a,string b", text: "c" }])).toBe(true);
  });

  it.each([5, 900])("keeps no string of %i removed entries alive", (size) => {
    const map = filled(size, { expected: size });
    for (const id of range(size).slice(1)) map.delete(...person(id));
    expect(stringsIn(map)).toEqual(["city 0", "name 0", "prefix 0", "text 0"]);
    map.clear();
    expect(stringsIn(map)).toEqual([]);
  });

  it("varies its hashes with the seed", () => {
    const [first, second] = [1, 2].map((seed) => filled(8, { seed }).hashes.slice(0, 8));
    expect(first.filter((hash, slot) => hash === second[slot])).toEqual([]);
  });

  it("has no share() or view()", () => {
    expect(["share" in PersonMap.prototype, "view" in PersonMap]).toEqual([false, false]);
  });

  it("writes bytes that a strategy refuses if two keys are one to it", () => {
    const ignoringCase = {
      hash: ({ name }) => name.length,
      equals: (a, b) => a.name.toLowerCase() === b.name.toLowerCase(),
    };
    const map = filled(1).set("NAME 0", ...person(0).slice(1), "", "");
    expect(() =>
      load("linked-custom-map Person:Label").fromBytes(map.toBytes(), { strategy: ignoringCase }),
    ).toThrow(/2 distinct ones/);
  });
});

describe("a linked set of records with strings", () => {
  const LabelSet = load("linked-set Label");

  it("keeps apart keys that join alike", () => {
    const set = new LabelSet().add("ab", "").add("a", "b").add("", "ab").add("b", "a").add("", "");
    expect([set.size, new Set(set.hashes.slice(0, 5)).size]).toEqual([5, 5]);
  });

  it("parts long strings in which one step of a weaker hash undoes the one before", () => {
    const set = new LabelSet();
    for (const bits of range(256)) {
      const tail = range(8).map((bit) => ((bits >> bit) & 1 ? "\u8001\u8000" : "\0\0"));
      set.add("", "x".repeat(16) + tail.join(""));
    }
    expect(new Set(set.hashes.slice(0, 256)).size).toBe(256);
  });

  it("has the hash code of a Java list of its fields", () => {
    expect(new LabelSet().add("a", "b").hashCode()).toBe((31 + 97) * 31 + 98);
  });

  it("keeps no string alive after moves, packings and removals", () => {
    const set = new LabelSet();
    for (const id of range(500)) {
      set[id % 3 ? "addAndMoveToLast" : "addAndMoveToFirst"](...label(id % 23));
      if (set.size > 6) set.removeFirst();
      assert.deepStrictEqual(stringsIn(set), [...set].flatMap(Object.values).sort());
    }
  });

  it("passes fields to a callback that changes it", () => {
    const set = new LabelSet().add("a", "1").add("gone", "");
    const seen: string[] = [];
    set.forEachFields((prefix, text) => {
      seen.push(prefix + text);
      set.delete("gone", "");
      set.delete(prefix, text);
      if (text < 60) set.add(prefix, String(+text + 1));
    });
    expect(seen).toEqual(range(60).map((index) => `a${index + 1}`));
    expect(() => set.forEachFields(null)).toThrow(/must be a function/);
  });
});

describe("a linked map of records", () => {
  const PointMap = load("linked-map Point:Person");
  const point = (id: number) => [id + 0.5, id, id, true];
  const filled = (size: number) =>
    range(size).reduce((map, id) => map.set(...point(id), ...person(id)), new PointMap());

  it("moves entries to either end, and reads and removes them there", () => {
    const map = filled(4);
    expect(map.getAndMoveToFirst(...point(2)).name).toBe("name 2");
    expect(map.putAndMoveToLast(...point(0), ...person(7)).city).toBe("city 0");
    expect(map.putAndMoveToFirst(...point(9), ...person(9))).toBe(undefined);
    expect([map.firstKey(), map.lastKey().y]).toEqual([{ weight: 9.5, x: 9, y: 9, seen: true }, 0]);
    expect([map.removeFirst().id, map.removeLast().id]).toEqual([9n, 7n]);
    const calls: unknown[] = [];
    map.forEachFields((...fields) => calls.push(fields));
    expect(calls).toEqual([2, 1, 3].map((id) => [...point(id), ...person(id)]));
  });

  it("starts a cursor at a key, and names one that is missing", () => {
    const map = filled(3);
    const cursor = map.cursor(...point(2));
    expect([cursor.previous(), cursor.keyWeight, cursor.valueCity]).toEqual([true, 1.5, "city 1"]);
    expect(() => map.cursor(...point(5))).toThrow("Cannot start a cursor at (5.5, 5, 5, true):");
  });

  it("writes no field of a value if its arrays are frozen", () => {
    // Only in strict mode, as in a module, does a write to a frozen array throw.
    const name = "Point2PersonLinkedOpenHashMap";
    const Strict = loadModules(["linked-map Point:Person"], {}, (source) => `"use strict";${source}`)(name)[
      name
    ];
    const map = new Strict(filled(400));
    Object.values(map).filter(Array.isArray).forEach(Object.freeze);
    expect(() => map.set(...point(1), ...person(2))).toThrow(TypeError);
    expect(Object.values(map.get(...point(1)))).toEqual(person(1));
  });
});

it("shares a linked set of records that have no string", () => {
  const VisitSet = load("linked-set Visit");
  const view = VisitSet.view(new VisitSet().add(7, 99n).add(1, 1n).add(0, 0n).share());
  expect([view.has(7, 99n), view.has(7, 0n), view.last()]).toEqual([true, false, { user: 0, stamp: 0n }]);
  expect(() => view.addAndMoveToFirst(1, 1n)).toThrow(/read-only/);
});

describe.each([null, undefined])("%s in place of a record", (absent) => {
  const refusal = new TypeError(`Expected a record, as an object with its fields, not ${absent}`);

  it.each(["set Visit", "linked-set Visit"])("is refused or missed by a %s", (spec) => {
    const VisitSet = load(spec);
    const set = new VisitSet().add(0, 0n);
    const other = new Set([absent]);
    expect(() => new VisitSet(other)).toThrow(refusal);
    expect(() => set.addAll([{ user: 1, stamp: 1n }, absent])).toThrow(refusal);
    for (const name of ["union", "symmetricDifference"]) expect(() => set[name](other)).toThrow(refusal);
    for (const name of ["containsAll", "removeAll", "isSubsetOf", "isSupersetOf", "equals"])
      expect(set[name](other), name).toBe(false);
    expect([set.isDisjointFrom(other), set.intersection(other).size, set.difference(other).size]).toEqual([
      true,
      0,
      1,
    ]);
    expect([set.size, set.retainAll(other), set.size]).toEqual([1, true, 0]);
  });

  it("is refused by a map, and missed by its views", () => {
    const PersonMap = load("map Person:Label");
    const map = new PersonMap().set(...person(0), ...label(0));
    const [[key, value]] = map;
    const entries = [
      [absent, value],
      [key, absent],
    ];
    for (const entry of entries) {
      expect(() => new PersonMap([entry])).toThrow(refusal);
      expect(() => map.putAll([entry])).toThrow(refusal);
      expect(() => PersonMap.fromArrays([entry[0]], [entry[1]])).toThrow(refusal);
      expect(map.entrySet().has(entry)).toBe(false);
    }
    expect(() => map.replaceAll(() => absent)).toThrow(refusal);
    for (const view of [map.keySet(), map.valueCollection()]) {
      expect([view.containsAll([absent]), view.removeAll([absent])]).toEqual([false, false]);
      expect(view.clone().retainAll([absent])).toBe(true);
    }
    expect([...map]).toEqual([[key, value]]);
  });
});
