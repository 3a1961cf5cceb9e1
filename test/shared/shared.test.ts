import { inspect } from "node:util";
import cloneDeep from "lodash/cloneDeep.js";
import { afterEach, describe, expect, it, vi } from "vitest";
import { load, loadModules } from "../support/load.js";

const IntMap = load("shared-map int:int");
const DoubleMap = load("shared-map float:double");
const IntSet = load("shared-set int");
const bytesOf = (table) => Buffer.from(table.buffer).toString("hex");

afterEach(() => vi.unstubAllGlobals());

describe("the room", () => {
  it("is expected, or else that of the content", () => {
    expect(() => new IntMap()).toThrow(/needs the expected option/);
    expect([new IntSet(new Set([1, 2])).capacity, new IntSet([1].values()).capacity]).toEqual([2, 1]);
    expect(IntSet.fromBytes(new IntSet([1]).toBytes(), { expected: 9 }).capacity).toBe(9);
    expect(() => new IntSet([1, 2], { expected: 1 })).toThrow(/is full: it has room for 1 keys/);
    for (const options of [{ expected: -1 }, { expected: 2 ** 28 }, { expected: 1, loadFactor: 1 }]) {
      expect(() => new IntSet(options)).toThrow(RangeError);
    }
  });

  it.each([1, 40])("is all there for %i handles, and a full table is left as it was", (count) => {
    const map = new IntMap({ expected: 5000 });
    const handles = Array.from({ length: count }, () => IntMap.attach(map.buffer));
    for (let key = 0; key < 5000; key++) handles[key % count].addTo(key, 1);
    const before = bytesOf(map);
    for (const method of ["set", "putIfAbsent", "addTo"]) expect(() => map[method](-1, 1)).toThrow(/full/);
    expect(bytesOf(map) === before).toBe(true);
    expect([map.size, map.addTo(7, 1), map.get(7), map.has(-1)]).toEqual([5000, 1, 2, false]);
  });

  it("is not taken by an overflow on a missing key", () => {
    const map = new IntMap({ expected: 1, defaultReturnValue: 2 ** 31 - 1 });
    const before = bytesOf(map);
    expect(() => map.addTo(1, 1)).toThrow("Cannot store 2147483648 as int");
    expect(bytesOf(map)).toBe(before);
    expect(map.set(1, 0).addTo(1, 1)).toBe(0);
  });
});

describe("attach", () => {
  const { buffer } = new IntMap([[1, 2]], { expected: 100, seed: 12345, defaultReturnValue: 5 });
  const altered = (word, value) => {
    const copy = buffer.slice(0);
    new Int32Array(copy)[word] = value;
    return copy;
  };

  it("takes the seed and the room from the buffer, and the default value from its options", () => {
    const map = IntMap.attach(buffer, { defaultReturnValue: -1 });
    expect([map.get(1), map.capacity, map.getOrDefault(2)]).toEqual([2, 100, -1]);
    expect(map.buffer).toBe(buffer);
    expect(IntMap.attach(buffer).getOrDefault(2)).toBe(0);
  });

  it.each([
    [new IntSet([1]).buffer, "its type is shared-set int, not shared-map int:int"],
    [new DoubleMap([]).buffer, "its type is shared-map float:double"],
    [altered(1, 1), "another release"],
    [altered(3, 0), "damaged"],
    [buffer.slice(0, -8), "too short"],
    [new SharedArrayBuffer(8), "too short"],
    [new SharedArrayBuffer(9000), "not that of a shared table"],
    [new Uint8Array(buffer).slice().buffer, "Expected a SharedArrayBuffer"],
    [undefined, "Expected a SharedArrayBuffer"],
  ])("refuses buffer %#", (wrong, message) => {
    expect(() => IntMap.attach(wrong)).toThrow(TypeError);
    expect(() => IntMap.attach(wrong)).toThrow(message);
  });
});

it("says what a page needs where SharedArrayBuffer is missing", () => {
  vi.stubGlobal("SharedArrayBuffer", undefined);
  expect(() => new IntSet({ expected: 1 })).toThrow(/cross-origin isolated/);
});

it("checks its arguments as every collection does", () => {
  const known = /^Unknown option "(size|strategy)": this collection takes expected, loadFactor, seed$/;
  for (const options of [{ size: 1 }, { strategy: {} }]) expect(() => new IntSet([], options)).toThrow(known);
  expect(() => new IntSet(Promise.resolve([]))).toThrow(/promise/);
  expect(() => new IntMap([1])).toThrow(/\[key, value\] pair/);
  Object.assign(Object.prototype, { expected: -1, seed: 0.5, defaultReturnValue: "x" });
  let sizes;
  try {
    const map = new IntMap([[1, 2]], {});
    sizes = [map, map.clone(), IntMap.attach(map.buffer), IntMap.fromBytes(map.toBytes())].map(
      ({ size }) => size,
    );
  } finally {
    for (const name of ["expected", "seed", "defaultReturnValue"]) delete Object.prototype[name];
  }
  expect(sizes).toEqual([1, 1, 1, 1]);
});

it("compares NaN and the zeros as Map does its keys, and keeps a value's sign", () => {
  const [emptyCellsNaN] = new Float64Array(BigInt64Array.of(0x7ffa5a5a5a5a5a5an).buffer);
  const map = new DoubleMap({ expected: 2 }).set(-0, -0).set(NaN, emptyCellsNaN);
  expect(new Map(map)).toEqual(new Map().set(0, -0).set(NaN, NaN));
  expect([map.compareAndSet(0, 0, 1), map.compareAndSet(NaN, NaN, -0), map.get(NaN)]).toEqual([
    true,
    true,
    -0,
  ]);
  expect(map.compareAndSet(5, 0, 1)).toBe(false);
});

it("is read when frozen, writes nothing as it is read, and is copied apart", () => {
  const map = Object.freeze(new IntMap([[1, 2]], { expected: 3, defaultReturnValue: 9 }));
  const before = bytesOf(map);
  expect([String(map), JSON.stringify(map), inspect(map)]).toEqual([
    "{1=>2}",
    "[[1,2]]",
    "Int2IntSharedHashMap(1) { 1 => 2 }",
  ]);
  for (const copy of [map.clone(), cloneDeep(map)]) {
    expect([copy.addTo(1, 1), copy.addTo(2, 1), copy.size, copy.capacity]).toEqual([2, 9, 2, 3]);
  }
  expect(() => cloneDeep(map).buffer).toThrow(/use clone/);
  expect(bytesOf(map)).toBe(before);
});

it("has a cursor that reads and writes the present value, and loops that survive additions", () => {
  const map = new IntMap([[0, 2]], { expected: 99 });
  const cursor = map.cursor();
  expect(() => cursor.key).toThrow(/no current entry/);
  cursor.next();
  map.set(0, 3);
  cursor.setValue(cursor.value + 1);
  expect([cursor.key, map.get(0), cursor.skip(5), cursor.next()]).toEqual([0, 4, 0, false]);
  const set = new IntSet([1, 2, 3], { expected: 6 });
  const met = [];
  set.forEach((element) => met.push(element) && set.add(-Math.abs(element)));
  expect(met.filter((element) => element > 0).sort()).toEqual([1, 2, 3]);
});

it("equals the plain kinds, and exchanges bytes with them", () => {
  const { collectionsEqual } = loadModules([])("support-equality");
  const Plain = load("map int:int");
  const plain = new Plain().set(0, 1).set(-5, 7);
  const map = IntMap.fromBytes(plain.toBytes());
  expect([collectionsEqual(map, plain), plain.equals(map), map.hashCode()]).toEqual([
    true,
    true,
    plain.hashCode(),
  ]);
  expect(Plain.fromBytes(map.toBytes()).equals(plain)).toBe(true);
  expect([
    collectionsEqual(new IntSet([1, 2]), new IntSet([2, 1])),
    collectionsEqual(map, new IntSet([0, -5])),
  ]).toEqual([true, false]);
  expect(() => IntSet.fromBytes(plain.toBytes())).toThrow(/its type is map int:int/);
  expect(
    new DoubleMap([
      [0.1, 1],
      [2, 1],
    ]).equals(
      new Map([
        [0.1, 1],
        [Math.fround(0.1), 1],
      ]),
    ),
  ).toBe(false);
});
