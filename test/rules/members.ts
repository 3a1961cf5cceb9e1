import { inspect } from "node:util";
import { inspect as loupe } from "loupe";
import { format } from "pretty-format";
import { describe, expect, it } from "vitest";
import { classOf, OF_OBJECTS, PRIMITIVE, range, SUBJECTS, viewsOf } from "./kinds.js";

const IteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf([].keys()));
const INSPECT = Symbol.for("nodejs.util.inspect.custom");

function failureOf(action) {
  try {
    action();
  } catch (error) {
    return error.message;
  }
}

describe.each(SUBJECTS)("$spec and its views", (subject) => {
  const targets = () => {
    const collection = subject.of([1, 2, 3]);
    return [collection, ...viewsOf(collection)];
  };

  it("have the members of every collection", () => {
    for (const target of targets()) {
      const items = [...target];
      expect([target.size, target.isEmpty(), target.toJSON()]).toEqual([items.length, false, items]);
      expect(JSON.parse(JSON.stringify(target))).toEqual(items);
      expect(Object.prototype.isPrototypeOf.call(IteratorPrototype, target[Symbol.iterator]())).toBe(true);
      expect(String(target).slice(1, -1)).toBe(items.map((item) => [item].flat().join("=>")).join(", "));
      const walked = [];
      for (const cursor = target.cursor(); cursor.next();) walked.push(cursor.value);
      expect(walked).toEqual(items.map((item) => [item].flat().at(-1)));
      const copy = target.clone();
      expect([...copy]).toEqual(items);
      if (subject.isFixed) continue;
      copy.clear();
      expect([copy.size, copy.isEmpty(), [...target]]).toEqual([0, true, items]);
    }
  });

  it("print their content in Node, Vitest, Chai and Jest", () => {
    for (const target of targets()) {
      const title = `${target.constructor.name}(${target.size})`;
      const first = String([...target].flat()[0]);
      // Vitest 3 passes the hook no function, and other callers no options either.
      const hooked = [target[INSPECT](2, { inspect: loupe, truncate: 40 }), target[INSPECT]()];
      for (const text of [inspect(target), loupe(target), ...hooked]) {
        expect(text.startsWith(title) && text.slice(title.length).includes(first), text).toBe(true);
      }
      expect(format(target)).toBe(format([...target]));
      expect(failureOf(() => expect(target).toBe(0))).toContain(first);
    }
  });
});

it.each(PRIMITIVE)("$spec is stored, and shortens a long print", (subject) => {
  const collection = subject.of(range(0, 200));
  expect(subject.Class.fromBytes(collection.toBytes(), subject.needs).size).toBe(200);
  expect(inspect(collection)).toMatch(/, \.\.\. 100 more [\]}]$/);
  for (const target of [collection, ...viewsOf(collection)]) {
    expect(loupe(target, { truncate: 40 }).length).toBeLessThan(120);
    expect(failureOf(() => expect(target).toBe(0))).not.toContain("Object (");
  }
});

describe.each(OF_OBJECTS.filter((subject) => !subject.isIndirect))("$spec that holds itself", (subject) => {
  /** With one entry, which is an array or holds one as its value. */
  function circular(pick) {
    const holder = [];
    const options = subject.needs ?? (subject.takesComparator ? { comparator: () => 0 } : undefined);
    const collection = new subject.Class([subject.isPaired ? ["key", holder] : holder], options);
    const target = pick(collection);
    holder.push(target);
    return target;
  }
  const picks = [(collection) => collection];
  if (subject.family === "map") picks.push((map) => map.valueCollection());
  if (subject.takesComparator && subject.family !== "queue") picks.push((tree) => tree.reversed());
  if (subject.kind.endsWith("list")) picks.push((list) => list.subList(0, 1));

  it("prints, and is refused by JSON as an array is", () => {
    for (const target of picks.map(circular)) {
      const stub = `[${target.constructor.name}(1)]`;
      expect(String(target)).toMatch(/^[[{](key=>)?[[{]\.\.\.[\]}]{2}$/);
      expect(inspect(target, { depth: null })).toContain(stub);
      expect(loupe(target, { depth: Infinity })).toContain(stub);
      expect(format(target)).toContain("[Circular]");
      expect(() => JSON.stringify(target)).toThrow(/circular structure/);
    }
  });
});

it("prints a list that is its own element, and one that is held twice", () => {
  const List = classOf("list object");
  const list = List.of(1);
  list.push(list);
  expect(String(list)).toBe("[1, [...]]");
  const inner = List.of(1);
  const twice = List.of(inner, inner);
  expect([String(twice), JSON.stringify(twice)]).toEqual(["[[1], [1]]", "[[1],[1]]"]);
  inner.set(0, 2);
  expect(JSON.stringify(twice)).toBe("[[2],[2]]");
  expect(inner.toJSON()).not.toBe(inner.toJSON());
});

it("prints again after an element's toString has thrown", () => {
  const list = classOf("list object").of(Object.create(null));
  expect(() => String(list)).toThrow(TypeError);
  list.set(0, 1);
  expect(String(list)).toBe("[1]");
});

it("shows records in a map's views, whose cursors remove entries", () => {
  const map = new (classOf("map Visit:Point"))().set(1, 2n, 0.5, 1, 2, true).set(3, 4n, 1.5, 1, 2, false);
  for (const cursor = map.keySet().cursor(); cursor.next();) if (cursor.value.user === 3) cursor.remove();
  expect([String(map.keySet()), String(map.valueCollection())]).toEqual(["{(1, 2)}", "[(0.5, 1, 2, true)]"]);
});
