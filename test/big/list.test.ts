import { describe, expect, it } from "vitest";
import { load, loadModules } from "../support/load.js";
import { SAMPLES, Token } from "../support/samples.js";

const TINY = { segmentBits: 2 };
const modules = loadModules(["big-list int"], TINY);
const { IntBigArrayBigList: IntList } = modules("IntBigArrayBigList");
const { IntBigArray } = modules("IntBigArray");
const range = (length: number) => Array.from({ length }, (_, index) => index);

describe("a big list", () => {
  it.each(["int", "boolean", "reference"])("of %s copies blocks from a big array, its own too", (type) => {
    const List = load(`big-list ${type}`, TINY);
    const model = range(11).map((index) => (type === "boolean" ? index % 3 === 0 : index));
    const list = new List(model);
    list.setElements(3, list.elements(), 1, 7);
    model.copyWithin(3, 1, 8);
    expect([...list]).toEqual(model);
    list.subList(1, 9).addElements(1, list.elements(), 1, 9);
    model.splice(2, 0, ...model.slice(1, 10));
    expect([...list]).toEqual(model);
    expect(() => list.addElements(0, list.elements(), 1, list.capacity)).toThrow(RangeError);
    expect([...list]).toEqual(model);
  });

  it.each(["int", "boolean", "reference"])("of %s copies blocks to a big array, its own too", (type) => {
    const List = load(`big-list ${type}`, TINY);
    const model = range(11).map((index) => (type === "boolean" ? index % 3 === 0 : index));
    const list = new List(model);
    const target = list.elements().copy(0, 7);
    list.subList(2, 11).getElements(1, target, 1);
    expect([...target]).toEqual([model[0], ...model.slice(3, 9)]);
    expect(() => list.getElements(5, target)).toThrow(RangeError);
    expect(() => list.getElements(0, target, 1, 7)).toThrow(RangeError);
    expect(() => list.getElements(0, new (load("big-array byte", TINY))(3))).toThrow(TypeError);
    expect([...target]).toEqual([model[0], ...model.slice(3, 9)]);
    list.getElements(1, list.elements(), 3, 7);
    expect([...list]).toEqual(model.copyWithin(3, 1, 8));
  });

  it("stays small while it is small", () => {
    const list = new (load("big-list byte"))(range(10));
    expect(list.elements().segments[0].buffer.byteLength).toBeLessThanOrEqual(16);
    expect(() => list.get(2 ** 32 + 1)).toThrow(/out of range for size 10/);
  });

  it("pads an empty list with zeros", () => {
    const list = new IntList();
    list.resize(2);
    expect([...list]).toEqual([0, 0]);
  });

  it("never copies a full segment to grow", () => {
    const list = new IntList(range(8));
    const before = list.elements().segments;
    for (let value = 8; value < 100; value++) list.push(value);
    list.ensureCapacity(1001);
    list.trim();
    const after = list.elements().segments;
    expect([after[0] === before[0], after[1] === before[1]]).toEqual([true, true]);
    expect([[...list], list.capacity]).toEqual([range(100), 100]);
  });

  it("works past 2^32 elements", () => {
    // Untouched pages take no memory, and every segment before the last two can be the same one.
    const bytes = loadModules(["big-list byte"]);
    const shared = new Int8Array(2 ** 27);
    const segments = [...Array(31).fill(shared), new Int8Array(2 ** 27), new Int8Array(16)];
    const array = bytes("ByteBigArray").ByteBigArray.wrap(segments);
    const start = 2 ** 32 - 2;
    const list = bytes("ByteBigArrayBigList").ByteBigArrayBigList.wrap(array, start);
    for (const value of [5, 4, 3, 2]) list.push(value);
    list.insert(start + 3, 9);
    list.addElements(start + 1, [7, 8]);
    expect([list.size, list.get(2 ** 32 + 1), list.at(-1)]).toEqual([start + 7, 4, 2]);
    expect([list.indexOf(9, start), list.lastIndexOf(3)]).toEqual([start + 5, start + 4]);
    const tail = list.subList(start, list.size);
    tail.removeAll([8]);
    expect([...tail.sort()]).toEqual([2, 3, 4, 5, 7, 9]);
    const cursor = list.cursor(list.size);
    expect([cursor.previous(), cursor.key, list.pop()]).toEqual([true, start + 5, 9]);
    expect(list.binarySearch(5, start)).toBe(start + 3);
    expect([...list.slice(-3).concat(list.splice(start + 1, 1, 6, 6))]).toEqual([4, 5, 7, 3]);
    expect([...list.fill(1, -2).copyWithin(start, -3).slice(start)]).toEqual([4, 1, 1, 4, 1, 1]);
    expect([list.findLastIndex((value) => value === 4), list.cursor(1).skip(2 ** 40)]).toEqual([
      start + 3,
      start + 5,
    ]);
    expect(() => list.map(String)).toThrow(/The result of map\(\) cannot hold 4294967300 items/);
    expect(() => list.join()).toThrow(/The result of join\(\) cannot hold/);
    expect([...shared.subarray(0, 8)]).toEqual(Array(8).fill(0));
    expect(() => list.share()).toThrow(/Cannot share/);
  });

  it("searches its sorted elements, and not its spare room", () => {
    const list = new IntList([9, 1, 5, 5, 7, 3], { expected: 50 }).sort();
    expect([5, 4, 10].map((key) => list.binarySearch(key))).toEqual([2, -3, -7]);
    expect(list.binarySearch(NaN)).toBe(-1);
    expect(list.reverse().binarySearch(3, 0, 6, (a, b) => b - a)).toBe(4);
    expect(() => list.binarySearch(1, 0, 7)).toThrow(RangeError);
  });

  it("compares objects by its strategy, and keeps no removed one alive", () => {
    const List = load("big-list object", TINY);
    const list = new List(range(11).map((id) => new Token(id)));
    expect(list.indexOf(new Token(9))).toBe(9);
    list.pop();
    list.removeElements(1, 7);
    expect([...list.elements()].filter(Boolean)).toHaveLength(4);
    const strategy = { hash: (value) => value % 10, equals: (a, b) => a % 10 === b % 10 };
    expect(List.wrap([1, 12], 2, { strategy }).clone().indexOf(2)).toBe(1);
  });
});

describe("the backing big array", () => {
  it("is shared with the list, both ways", () => {
    const array = new IntBigArray(range(10));
    const list = IntList.wrap(array, 6);
    list.push(60);
    list.elements().set(5, 50);
    list.elements().setLength(0);
    expect([array.get(6), list.get(5), list.size, list.capacity]).toEqual([60, 50, 7, 10]);
  });

  it("may be the source of an insertion", () => {
    const array = Int32Array.from(range(20));
    const list = IntList.wrap(array, 10);
    list.addElements(1, array, 0, 7);
    expect([...list]).toEqual([0, ...range(7), ...range(10).slice(1)]);
    const twice = new IntList(range(8));
    twice.addAll(twice.elements());
    expect([...twice]).toEqual([...range(8), ...range(8)]);
  });

  it("must suit the type", () => {
    expect(() => IntList.wrap([1])).toThrow(TypeError);
    expect(() => IntList.wrap(new Int32Array(1), 2)).toThrow(RangeError);
    expect(() => load("big-list boolean", TINY).wrap(Uint8Array.of(0, 1, 0, 1, 2))).toThrow(RangeError);
  });
});

describe("storage", () => {
  it.each(["int", "boolean", "string"])("round-trips %s in chunks, and reads a plain list's", (type) => {
    const List = load(`big-list ${type}`, TINY);
    const values = range(11).map((index) => SAMPLES[type].values.at(index % SAMPLES[type].values.length));
    const list = new List(values, { expected: 30 });
    expect(list.toBytes()).toHaveLength(3);
    expect([...List.fromBytes(list.byteChunks())]).toEqual(values);
    expect([...List.fromBytes(list.subList(3, 10).toBytes())]).toEqual(values.slice(3, 10));
    expect(List.fromBytes(new List().toBytes(), { expected: 9 }).capacity).toBe(9);
    expect([...List.fromBytes(new (load(`list ${type}`))(values).toBytes())]).toEqual(values);
  });

  it("refuses missing and reordered chunks", () => {
    const chunks = new IntList(range(11)).toBytes();
    expect(() => IntList.fromBytes(chunks.slice(0, 2))).toThrow(/missing/);
    expect(() => IntList.fromBytes(chunks.toReversed())).toThrow(/out of order/);
  });

  it("shares a read-only snapshot, which a plain list can view too", () => {
    const buffer = new IntList(range(12)).subList(1, 12).share();
    const view = IntList.view(buffer);
    expect([[...view], [...load("list int").view(buffer)]]).toEqual([range(12).slice(1), range(12).slice(1)]);
    expect(view.binarySearch(4)).toBe(3);
    for (const change of [
      () => view.set(0, 1),
      () => view.push(1),
      () => view.sort(),
      () => view.elements(),
    ]) {
      expect(change).toThrow(/read-only/);
    }
  });
});
