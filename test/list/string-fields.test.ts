import { describe, expect, it } from "vitest";
import { loadModules } from "../support/load.js";
import { SAMPLES, seededRandom } from "../support/samples.js";

// Only in strict mode, as modules are, does a write to a frozen array throw.
const specs = ["list Person", "deque Person", "heap Person", "heap int:Person", "btree-map Person:Person"];
const modules = loadModules(specs, undefined, (source) => `"use strict";${source}`);
const classNamed = (name: string) => modules(name)[name];
const List = classNamed("PersonArrayList");
const Deque = classNamed("PersonArrayDeque");
const Heap = classNamed("PersonHeapPriorityQueue");
const PayloadHeap = classNamed("Int2PersonHeapPriorityQueue");
const Tree = classNamed("Person2PersonBTreeMap");

const { args, compare, values } = SAMPLES.Person;
const person = (n: number) => ({
  name: `name ${n}`,
  age: n % 100,
  score: n,
  id: 1n,
  city: `city ${n}`,
  known: true,
});
const people = (count: number) => Array.from({ length: count }, (_, n) => person(n));

/** The strings in the collection's arrays, which must be those of its entries. */
function expectNoStrayString(collection) {
  const stringsIn = (items) => new Set(items.filter((item) => typeof item === "string" && item !== ""));
  const held = stringsIn(Object.values(collection).flat());
  const present = stringsIn([...collection].flat().flatMap(Object.values));
  expect([held.size, [...held].filter((text) => !present.has(text))]).toEqual([present.size, []]);
}

describe("records with strings", () => {
  it("leave no string in a list's or a deque's freed cells", () => {
    const removals = [
      (list) => list.pop(),
      (list) => list.shift(),
      (list) => list.popFields?.(Array.of),
      (list) => list.shiftFields?.(Array.of),
      (list) => list.splice?.(1, 3, person(50)),
      (list) => list.removeIf?.(({ age }) => age % 3 === 0),
      (list) => list.subList?.(1, 3).clear(),
      (list) => list.resize?.(5),
      (list) => {
        const cursor = list.cursor(2);
        if (cursor.next()) cursor.remove();
      },
      (list) => list.clear(),
    ];
    for (const list of [new List(people(20)), new Deque(people(20))]) {
      for (const remove of removals) {
        remove(list);
        expectNoStrayString(list);
      }
    }
  });

  it("leave no string in a heap's freed slots", () => {
    const options = { maxSize: 9 };
    const entries = people(20).map((each, n) => [n, each]);
    for (const build of [() => new Heap(people(20), options), () => new PayloadHeap(entries, options)]) {
      for (const method of ["dequeue", "dequeueFields", "removeIf", "drain", "clear"]) {
        const heap = build();
        heap[method](({ age }) => age % 2 === 0);
        expectNoStrayString(heap);
      }
    }
  });

  it("leave no string in a B+tree's leaves or branches", () => {
    const tree = new Tree();
    const random = seededRandom();
    for (let step = 0; step < 12_000; step++) {
      const n = random() % 4000;
      if (step < 6000) tree.set(...args(person(n)), ...args(person(n + 5000)));
      else tree.delete(...args(person(n)));
      if (step % 1000 === 999) expectNoStrayString(tree);
    }
    tree.clear();
    expectNoStrayString(tree);
  });

  it("are stored alike by lists and deques, and shared by neither", () => {
    const deque = new Deque(values.slice(1));
    deque.unshift(...args(values[0]));
    const list = List.fromBytes(deque.toBytes());
    expect([...list]).toEqual(values);
    expect([...Deque.fromBytes(list.subList(3, 9).toBytes())]).toEqual(values.slice(3, 9));
    expect([list.share, List.view, deque.share]).toEqual([undefined, undefined, undefined]);
  });

  it("are wrapped with a plain array for each string, which is checked", () => {
    const columns = new List(people(3), { expected: 3 }).reverse().elements();
    expect([...List.wrap(columns).sort()]).toEqual(people(3).sort(compare));
    expect(columns.city).toEqual(["city 0", "city 1", "city 2"]);
    const faulty = { ...columns, city: ["a", "b", 3] };
    expect(() => List.wrap(faulty)).toThrow("Cannot store 3 as city (string)");
    expect(List.wrap(faulty, 2).size).toBe(2);
    expect(() => List.wrap({ ...columns, name: new Int32Array(3) })).toThrow("Expected Array");
  });

  it("are not wrapped with the same cells for two fields", () => {
    const columns = new List(people(4), { expected: 4 }).elements();
    const wrap = (arrays) => () => List.wrap({ ...columns, ...arrays });
    expect(wrap({ city: columns.name })).toThrow(
      new TypeError("The arrays of name and city overlap: each field needs its own"),
    );
    expect(wrap({ known: columns.age })).toThrow("age and known overlap");
    const bytes = new Uint8Array(8);
    expect(wrap({ age: bytes.subarray(3, 7), known: bytes.subarray(0, 4) })).toThrow("age and known overlap");
    expect(wrap({ age: new Uint8Array(columns.id.buffer, 28, 4) })).toThrow("age and id overlap");
    expect(wrap({ age: bytes.subarray(4), known: bytes.subarray(0, 4) })().size).toBe(4);
  });

  it.each([null, undefined])("are never %s, which is refused or missed", (absent) => {
    const refusal = `Expected a record, as an object with its fields, not ${absent}`;
    const list = new List(people(2));
    for (const store of [
      () => new Deque([absent]),
      () => new Heap([absent]),
      () => new PayloadHeap([[1, absent]]),
      () => Tree.fromSorted([[absent, person(0)]]),
      () => List.from([1], () => absent),
      () => list.addAll([person(2), absent]),
      () => list.addAll(new Set([absent])),
      () => list.replaceAll(() => absent),
    ]) {
      expect(store).toThrow(refusal);
    }
    const keysOf = (options?) => new Tree([[person(0), person(0)]], options).keySet();
    for (const searched of [list, keysOf(), keysOf({ comparator: () => 0 })])
      expect([searched.containsAll([absent]), searched.removeAll([absent])]).toEqual([false, false]);
    expect([...list]).toEqual(people(2));
  });

  it("stay whole in a list whose plain arrays are frozen", () => {
    const list = new List(people(4));
    Object.values(list).filter(Array.isArray).forEach(Object.freeze);
    for (const change of [
      () => list.fill(...args(person(9))),
      () => list.copyWithin(0, 2),
      () => list.setElements(0, [person(9)]),
      () => list.sort((a, b) => b.age - a.age),
    ]) {
      expect(change).toThrow(TypeError);
      expect([...list]).toEqual(people(4));
    }
  });
});
