// What the ECMAScript specification asks of Map and Set, one step at a time. Where the engine has a member, the
// same test runs on the built-in too, which shows that the test itself is right.
import { describe, expect, it } from "vitest";
import { load } from "../support/load.js";

const END = { value: undefined, done: true };
const NOT_CALLABLE = [undefined, null, 1, "f", {}, [], Symbol()];

const subjects = (BuiltIn, specs: string[]) => [
  [BuiltIn.name, BuiltIn],
  ...specs.map((spec) => [spec, load(spec)]),
];
const MAPS = subjects(Map, ["linked-map int:reference", "linked-map reference:reference"]);
const SETS = subjects(Set, ["linked-set int", "linked-set reference"]);
const having = (list, name: string) => list.filter(([, Class]) => name in Class || name in Class.prototype);

/** An iterable that notes each call on its iterator. */
function noting(items: unknown[], log: string[]) {
  const rest = [...items];
  const iterator = {
    next: () => (log.push("next"), { done: rest.length === 0, value: rest.shift() }),
    return: () => (log.push("return"), {}),
  };
  return { [Symbol.iterator]: () => (log.push("open"), iterator) };
}

function fail(): never {
  throw new EvalError("on purpose");
}

describe.each([
  ...MAPS.map(([name, Class]) => [name, Class, "set", (key) => [key, key]]),
  ...SETS.map(([name, Class]) => [name, Class, "add", (key) => key]),
])("%s", (_, Class, adder, itemOf) => {
  const of = (...keys) => new Class(keys.map(itemOf));
  const put = (collection, key) => collection[adder](key, key);

  describe("the constructor", () => {
    it("needs new, takes undefined and null for no entries, and refuses what is not iterable", () => {
      expect(() => Class()).toThrow(TypeError);
      expect([new Class().size, new Class(undefined).size, new Class(null).size]).toEqual([0, 0, 0]);
      const broken = [undefined, null, 1].map((method) => ({ [Symbol.iterator]: method }));
      const noIterator = { [Symbol.iterator]: () => 1 };
      for (const source of [0, 1, true, false, Symbol(), () => {}, ...broken, noIterator])
        expect(() => new Class(source)).toThrow(TypeError);
    });

    it("reads the adder once, before it opens the source, and calls it for each item", () => {
      const log: string[] = [];
      const receivers = new Set();
      class Derived extends Class {
        get [adder]() {
          log.push("adder");
          return function (...values) {
            receivers.add(this);
            log.push(values.join());
          };
        }
      }
      expect([new Derived().size, log]).toEqual([0, []]);
      const made = new Derived(noting([1, 2].map(itemOf), log));
      expect(log).toEqual(["adder", "open", "next", String(itemOf(1)), "next", String(itemOf(2)), "next"]);
      expect([made.size, receivers.size, receivers.has(made)]).toEqual([0, 1, true]);
    });

    it("refuses an adder that is no function, even for an empty source", () => {
      for (const value of NOT_CALLABLE) {
        class Derived extends Class {}
        Derived.prototype[adder] = value;
        expect(() => new Derived([])).toThrow(TypeError);
      }
    });

    it("closes the source if the adder throws, but not if the source does", () => {
      const log: string[] = [];
      class Derived extends Class {}
      Derived.prototype[adder] = fail;
      expect(() => new Derived(noting([itemOf(1)], log))).toThrow(EvalError);
      const failing = { [Symbol.iterator]: () => ({ next: fail, return: () => log.push("wrong") }) };
      expect(() => new Class(failing)).toThrow(EvalError);
      expect(log).toEqual(["open", "next", "return"]);
    });

    it("asks a source for no size", () => {
      const source = Object.defineProperty({ ...noting([itemOf(1)], []), has: fail }, "size", { get: fail });
      expect(new Class(source).size).toBe(1);
    });
  });

  it("returns from each method what is specified, and keeps a present key in its place", () => {
    const collection = of(1, 2, 3);
    expect(put(collection, 1)).toBe(collection);
    expect([collection.delete(2), collection.delete(2), collection.has(2), collection.has("1")]).toEqual([
      true,
      false,
      false,
      false,
    ]);
    expect([...put(collection, 2).keys()]).toEqual([1, 3, 2]);
    expect([collection.clear(), collection.size]).toEqual([undefined, 0]);
  });

  it("stores -0 as 0", () => {
    const collection = of(-0);
    expect([[...collection.keys()], collection.has(0), put(collection, 0).size]).toEqual([[0], true, 1]);
  });

  it("refuses a receiver of another kind", () => {
    for (const name of [adder, "has", "delete", "clear", "forEach", "keys", "values", "entries"])
      for (const receiver of [undefined, 1, {}, [], new WeakMap()])
        expect(
          () => Class.prototype[name].call(receiver, name === "forEach" ? () => {} : 1, 1),
          name,
        ).toThrow(TypeError);
    expect(() => of(1).keys().next.call({})).toThrow(TypeError);
  });

  describe("forEach", () => {
    it("refuses what is no function, even when empty", () => {
      for (const value of NOT_CALLABLE) expect(() => of().forEach(value)).toThrow(TypeError);
    });

    it("passes the value, the key, the collection and thisArg, and stops at an error", () => {
      const collection = of(1);
      for (const thisArg of [undefined, null, 0, {}]) {
        const calls: unknown[][] = [];
        const result = collection.forEach(function (...values) {
          calls.push([this === thisArg, ...values.map((value) => value === collection || value)]);
        }, thisArg);
        expect([result, calls]).toEqual([undefined, [[true, 1, 1, true]]]);
      }
      expect(() => collection.forEach(fail)).toThrow(EvalError);
    });
  });

  describe.each([
    ["forEach", (collection, visit) => collection.forEach((_, key) => visit(key))],
    ["an iterator", (collection, visit) => Array.from(collection.entries(), ([key]) => visit(key))],
  ])("%s", (_, loop) => {
    it.each([
      ["visits an added key", 1, (it) => put(it, 4), [1, 2, 3, 4]],
      ["visits a key that is added in its last step", 3, (it) => put(it, 4), [1, 2, 3, 4]],
      ["passes over a deleted key", 1, (it) => it.delete(2), [1, 3]],
      ["visits a key again that is deleted and added", 2, (it) => [it.delete(1), put(it, 1)], [1, 2, 3, 1]],
      ["visits the last key again", 3, (it) => [it.delete(3), put(it, 3)], [1, 2, 3, 3]],
      ["visits a key once that goes and returns before", 1, (it) => [it.delete(2), put(it, 2)], [1, 3, 2]],
      ["ends after clear", 1, (it) => it.clear(), [1]],
      ["visits what is added after clear", 2, (it) => [it.clear(), put(it, 1), put(it, 5)], [1, 2, 1, 5]],
    ])("%s", (_, at, change, expected) => {
      const collection = of(1, 2, 3);
      const seen: number[] = [];
      loop(collection, (key) => seen.push(key) === at && change(collection));
      expect(seen).toEqual(expected);
    });
  });

  describe.each(["keys", "values", "entries"])("the iterator of %s()", (method) => {
    it("sees what is added before its first step, and then stays finished", () => {
      const collection = of();
      const iterator = collection[method]();
      put(collection, 1);
      const value = method === "entries" ? [1, 1] : 1;
      expect([iterator.next(), iterator.next()]).toStrictEqual([{ value, done: false }, END]);
      put(collection, 2).clear();
      expect([put(collection, 3).size, iterator.next()]).toStrictEqual([1, END]);
    });

    it("ends in undefined also for a caller that reads next once", () => {
      const iterator = of(1)[method]();
      const { next } = iterator;
      expect([next.call(iterator).done, next.call(iterator), next === iterator.next]).toStrictEqual([
        false,
        END,
        true,
      ]);
      const delegating = (function* () {
        return yield* of(1)[method]();
      })();
      expect([delegating.next().done, delegating.next()]).toStrictEqual([false, END]);
    });

    it("is its own iterable, and goes on after a loop has left it", () => {
      const iterator = of(1, 2, 3)[method]();
      expect(iterator[Symbol.iterator]()).toBe(iterator);
      const [first] = iterator;
      expect([first, ...iterator]).toEqual([...of(1, 2, 3)[method]()]);
    });

    it("gives a new result each time", () => {
      const iterator = of(1, 2)[method]();
      const steps = [1, 2, 3, 4].map(() => iterator.next());
      expect([new Set(steps).size, steps[0].value === steps[1].value]).toEqual([4, false]);
    });
  });

  it("has one function for its default iterator and that iterator's other names", () => {
    const { prototype } = Class;
    for (const name of adder === "set" ? ["entries"] : ["values", "keys"])
      expect(prototype[name]).toBe(prototype[Symbol.iterator]);
    expect(Object.keys(prototype)).toEqual([]);
  });
});

describe.each(MAPS)("the constructor of %s", (_, Class) => {
  it("reads 0 and then 1 of any object, and closes the source at any other item", () => {
    const read: unknown[] = [];
    const pair = new Proxy({}, { get: (_, name) => read.push(name) });
    expect([[...new Class([pair, [5]])], read]).toEqual([
      [
        [1, 2],
        [5, undefined],
      ],
      ["0", "1"],
    ]);
    const throwing = Object.defineProperty([1], 1, { get: fail });
    for (const item of [1, "ab", null, undefined, Symbol(), throwing]) {
      const log: string[] = [];
      expect(() => new Class(noting([item], log))).toThrow(item === throwing ? EvalError : TypeError);
      expect(log).toEqual(["open", "next", "return"]);
    }
  });
});

describe.each(having(MAPS, "getOrInsertComputed"))(
  "getOrInsert and getOrInsertComputed of %s",
  (_, Class) => {
    it("keep a present value, undefined included, and otherwise append", () => {
      const map = new Class([[1, undefined]]);
      expect([map.getOrInsert(1, "a"), map.getOrInsertComputed(1, fail)]).toEqual([undefined, undefined]);
      expect([map.getOrInsert(3, "a"), map.getOrInsertComputed(2, () => {})]).toEqual(["a", undefined]);
      expect([...map.keys()]).toEqual([1, 3, 2]);
    });

    it("check the callback first, pass it just the key, with 0 for -0, and store nothing if it throws", () => {
      const map = new Class([[1, 1]]);
      for (const value of NOT_CALLABLE) expect(() => map.getOrInsertComputed(1, value)).toThrow(TypeError);
      expect(() => map.getOrInsertComputed(2, fail)).toThrow(EvalError);
      const call = map.getOrInsertComputed(-0, function (...values) {
        return [this, ...values];
      });
      expect([call, map.has(2)]).toEqual([[undefined, 0], false]);
    });

    it("overwrite what the callback stored under the key, in its place", () => {
      const map = new Class();
      expect(map.getOrInsertComputed(1, () => (map.set(1, "inner").set(2, "b"), "outer"))).toBe("outer");
      expect([...map.values()]).toEqual(["outer", "b"]);
    });

    it("call no method of a subclass", () => {
      const map = Object.assign(new Class(), { get: fail, set: fail, has: fail });
      expect([map.getOrInsert(1, "a"), map.getOrInsertComputed(2, () => "b")]).toEqual(["a", "b"]);
    });
  },
);

describe.each(having(MAPS, "groupBy"))("groupBy of %s", (_, Class) => {
  it("groups in order of arrival, passes each item and its index, and takes -0 for 0", () => {
    const calls: unknown[] = [];
    const groups = Class.groupBy("abcd", function (...values) {
      calls.push([this, ...values]);
      return [1, -0, 1, 0][values[1]];
    });
    expect([...groups].flat()).toEqual([1, ["a", "c"], 0, ["b", "d"]]);
    expect(calls).toEqual([..."abcd"].map((item, index) => [undefined, item, index]));
  });

  it("makes the class itself, whatever it is called on", () => {
    class Derived extends Class {}
    for (const receiver of [Derived, undefined])
      expect(Class.groupBy.call(receiver, [], fail).constructor).toBe(Class);
  });

  it("refuses wrong arguments before it opens the items, and closes them if the callback throws", () => {
    const log: string[] = [];
    for (const items of [undefined, null, 1, {}]) expect(() => Class.groupBy(items, fail)).toThrow(TypeError);
    for (const value of NOT_CALLABLE) expect(() => Class.groupBy(noting([], log), value)).toThrow(TypeError);
    expect(() => Class.groupBy(noting([1], log), fail)).toThrow(EvalError);
    expect(log).toEqual(["open", "next", "return"]);
  });
});

describe.each(having(SETS, "union"))("the set methods of %s", (_, Class) => {
  const MAKERS = ["union", "intersection", "difference", "symmetricDifference"];
  const METHODS = [...MAKERS, "isSubsetOf", "isSupersetOf", "isDisjointFrom"];
  const plain = (result) => (typeof result === "boolean" ? result : [...result]);

  /** It notes each read and each call. */
  function setLike(elements: unknown[], size: unknown, log: string[] = []) {
    const members = {
      size,
      has(...values) {
        log.push(`has(${values})${this === other ? "" : " on another object"}`);
        return elements.includes(values[0]) ? "yes" : 0;
      },
      keys: () => noting(elements, log)[Symbol.iterator](),
    };
    const other = new Proxy(members, { get: (_, name) => (log.push(String(name)), members[name]) });
    return other;
  }

  it.each([
    ["union", 2, [1, 2, 3, 4], "open next next next next"],
    ["intersection", 3, [1, 3], "has(1) has(2) has(3)"],
    ["intersection", 2, [3, 1], "open next next next next"],
    ["difference", 3, [2], "has(1) has(2) has(3)"],
    ["difference", 2, [2], "open next next next next"],
    ["symmetricDifference", 9, [2, 4], "open next next next next"],
    ["isSubsetOf", 3, false, "has(1) has(2)"],
    ["isSubsetOf", 2.9, false, ""],
    ["isSupersetOf", 3.9, false, "open next next return"],
    ["isSupersetOf", Infinity, false, ""],
    ["isDisjointFrom", "3", false, "has(1)"],
    ["isDisjointFrom", -0.5, false, "open next return"],
  ])("%s with a set-like of size %s gives %j by the calls: %s", (method, size, result, calls) => {
    const log: string[] = [];
    const set = new Class([1, 2, 3]);
    expect(plain(set[method](setLike([3, 4, 1], size, log)))).toEqual(result);
    expect([log.join(" "), [...set]]).toEqual([`size has keys ${calls}`.trim(), [1, 2, 3]]);
  });

  it.each(METHODS)("%s refuses what is not set-like", (method) => {
    const good = { size: 0, has: fail, keys: () => [].values() };
    const faults = [
      ...[undefined, NaN, "many", 1n, Symbol()].map((size) => ({ size })),
      ...NOT_CALLABLE.flatMap((value) => [{ has: value }, { keys: value }]),
    ];
    for (const other of [undefined, null, 1, "ab", [1], ...faults.map((fault) => ({ ...good, ...fault }))])
      expect(() => new Class()[method](other)).toThrow(TypeError);
    expect(() => new Class()[method]({ size: -1 })).toThrow(RangeError);
    if (method === "isSubsetOf") return;
    for (const iterator of [1, undefined, {}, { next: () => 1 }])
      expect(() => new Class([1])[method]({ ...good, keys: () => iterator })).toThrow(TypeError);
  });

  it.each(METHODS)("%s calls no method of a subclass, and makes no instance of one", (method) => {
    class Derived extends Class {}
    const set = new Derived([1, 2]);
    for (const name of ["size", "has", "add", "delete", "keys", "values", "forEach", Symbol.iterator])
      Object.defineProperty(Derived.prototype, name, { get: fail });
    for (const elements of [[2], [1, 2, 3]]) {
      const result = set[method](new Set(elements));
      expect(plain(result)).toEqual(plain(new Class([1, 2])[method](new Set(elements))));
      expect(result.constructor).toBe(MAKERS.includes(method) ? Class : Boolean);
    }
  });

  it("take -0 for 0, a repeated key for one, and a Map for its keys", () => {
    const other = setLike([-0, 5, 5, 1, 1], 0);
    expect([...new Class([1]).union(other)]).toEqual([1, 0, 5]);
    expect([...new Class([1, 0]).intersection(other)]).toEqual([0, 1]);
    expect([...new Class([1]).symmetricDifference(other)]).toEqual([0, 5]);
    expect([...new Class([1]).union(new Map([[2, 3]]))]).toEqual([1, 2]);
  });

  it.each(["union", "symmetricDifference"])("%s copies the set once it has the iterator's next", (method) => {
    const set = new Class([1]);
    const iterator = Object.defineProperty({}, "next", { get: () => (set.add(3), () => (set.add(4), END)) });
    expect([...set[method]({ size: 0, has: fail, keys: () => (set.add(2), iterator) })]).toEqual([1, 2, 3]);
  });

  it("follow the set as has() changes it, but difference follows its copy", () => {
    const asked = (method: string, answer: boolean) => {
      const set = new Class([1, 2, 3]);
      const keys: number[] = [];
      const has = (key) => (keys.push(key) === 1 && [set.delete(1), set.delete(2), set.add(1)], answer);
      return [plain(set[method]({ size: 9, has, keys: fail })), keys.join("")];
    };
    expect(asked("intersection", true)).toEqual([[1, 3], "131"]);
    expect(asked("isSubsetOf", true)).toEqual([true, "131"]);
    expect(asked("isDisjointFrom", false)).toEqual([true, "131"]);
    expect(asked("difference", false)).toEqual([[1, 2, 3], "123"]);
  });
});

it.each(["double", "object", "reference"])("a linked map of %s keys has one NaN and one zero", (type) => {
  const map = new (load(`linked-map ${type}:object`))([-0, NaN, 0, 0 / 0].map((key) => [key, key]).reverse());
  expect([...map].flat()).toEqual([NaN, NaN, 0, -0]);
  expect([...new (load(`linked-map ${type}:object`))([[-0, 1]]).keys()]).toEqual([0]);
});
