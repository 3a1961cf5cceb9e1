import { describe, expect, it } from "vitest";
import { load } from "../support/load.js";
import { PRIMITIVE_TYPES, SAMPLES } from "../support/samples.js";

describe("toBytes", () => {
  it.each([...PRIMITIVE_TYPES, "string", "Point"])("round-trips a list of %s", (type) => {
    const List = load(`list ${type}`);
    const { values } = SAMPLES[type];
    const list = new List(values);
    expect([...List.fromBytes(list.toBytes())]).toEqual(values);
    expect([...List.fromBytes(list.subList(1, 2).toBytes())]).toEqual([values[1]]);
    expect(List.fromBytes(new List().toBytes()).size).toBe(0);
  });

  it.each(["int", "boolean", "string"])("gives the same bytes in every kind of %s", (type) => {
    const values = SAMPLES[type].values.slice(0, 7);
    const deque = new (load(`deque ${type}`))(values.slice(1));
    deque.unshift(values[0]);
    const bytes = deque.toBytes();
    for (const kind of ["list", "immutable-list", "deque"]) {
      const copy = load(`${kind} ${type}`).fromBytes(bytes);
      expect([[...copy], copy.toBytes()]).toEqual([values, bytes]);
    }
  });

  it("is copied when read, and refused when damaged or of another type", () => {
    const List = load("list int");
    const bytes = List.of(1, 2, 3).toBytes();
    const list = List.fromBytes(bytes);
    expect(() => load("list uint").fromBytes(bytes)).toThrow(/its type is list int/);
    expect(() => List.fromBytes(bytes.subarray(0, -8))).toThrow(/truncated/);
    expect(() => List.fromBytes(bytes.fill(9, 40))).toThrow(/altered/);
    expect([...list]).toEqual([1, 2, 3]);
  });
});

describe("share and view", () => {
  it.each([...PRIMITIVE_TYPES, "Point"])("reads a snapshot of %s", (type) => {
    const List = load(`list ${type}`);
    const list = new List(SAMPLES[type].values);
    const buffer = list.share();
    list.reverse();
    expect(buffer).toBeInstanceOf(SharedArrayBuffer);
    expect([...List.view(structuredClone(buffer))]).toEqual(SAMPLES[type].values);
  });

  it("copies nothing", () => {
    const buffer = load("list int").of(1234567).share();
    const views = [load("list int").view(buffer), load("immutable-list int").view(buffer)];
    const words = new Int32Array(buffer);
    words[words.indexOf(1234567)] = 5;
    expect(views.map((view) => view.get(0))).toEqual([5, 5]);
  });

  it("refuses every change, also through a sublist or cursor", () => {
    const List = load("list int");
    const view = List.view(List.of(3, 1, 2).share());
    const calls = {
      set: [0, 1],
      push: [1],
      pop: [],
      insert: [0, 1],
      removeAt: [0],
      remove: [1],
      clear: [],
      resize: [9],
      sort: [],
      unstableSort: [],
      reverse: [],
      fill: [0],
      copyWithin: [0, 1],
      splice: [0, 1, 5],
      shift: [],
      unshift: [1],
      addAll: [[1]],
      setElements: [0, [1]],
      removeAll: [[3]],
      replaceAll: [() => 0],
      ensureCapacity: [99],
      elements: [],
    };
    for (const list of [view, view.subList(0, 2)]) {
      for (const [method, args] of Object.entries(calls)) {
        expect(() => list[method](...args), method).toThrow(/read-only/);
      }
      const cursor = list.cursor();
      cursor.next();
      expect(() => cursor.setValue(0)).toThrow(/read-only/);
    }
    expect([...view]).toEqual([3, 1, 2]);
    expect([...view.clone().sort()]).toEqual([1, 2, 3]);
  });
});
