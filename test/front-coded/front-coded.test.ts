import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import wordListPath from "word-list";
import { describe, expect, it } from "vitest";
import { nameOf, refusalOf } from "../../generator/catalog/structure.js";
import { sealed } from "../storage/format.js";
import { load, loadModules } from "../support/load.js";
import { structureOf } from "../support/structures.js";

const Strings = load("front-coded-list string");
const Ints = load("front-coded-list int");
const Longs = load("front-coded-list long");
const support = loadModules([]);

/** Each typed array that the value holds. */
function arraysOf(value) {
  if (ArrayBuffer.isView(value)) return [value];
  return typeof value === "object" ? Object.values(value).flatMap(arraysOf) : [];
}

it("is named after its type, and takes integers and strings only", () => {
  const structure = (type) => structureOf(`front-coded-list ${type}`);
  expect(["string", "ubyte"].map(structure).map(nameOf)).toEqual([
    "StringFrontCodedList",
    "UbyteArrayFrontCodedList",
  ]);
  for (const type of ["double", "float", "boolean", "object", "Point"])
    expect(refusalOf(structure(type))).toContain(`${type} is no integer type`);
});

it("holds the word-list package in at most 6 bytes a word at ratio 8", () => {
  const words = readFileSync(wordListPath, "utf8").split("\n");
  const list = new Strings(words, { ratio: 8 });
  const bytes = arraysOf(list).reduce((total, array) => total + array.buffer.byteLength, 0);
  expect(words.length).toBeGreaterThan(270_000);
  expect(bytes / words.length).toBeLessThanOrEqual(6);
  expect(list.toBytes().length).toBeLessThan(bytes);
  expect(list.equals(words)).toBe(true);
});

describe("strings", () => {
  it("come back with every code unit, and are searched in the order of <", () => {
    const units = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit));
    const list = Strings.fromBytes(new Strings(units).toBytes());
    expect(list.equals(units)).toBe(true);
    expect(units.every((unit, index) => list.binarySearch(unit) === index)).toBe(true);
    const whole = units.join("");
    expect(Strings.of(whole, `${whole}!`).get(1) === `${whole}!`).toBe(true);
  });

  it("may share a prefix that ends within a surrogate pair", () => {
    const strings = ["\0", "\0\0", "x\ud83d", "x😀", "x😁", "x\ud83d\uffff", "x\uffff", "\ufeff", "\ufeffa"];
    const list = new Strings(strings);
    expect([...list]).toEqual(strings);
    expect(strings.map((string) => list.binarySearch(string))).toEqual([...strings.keys()]);
    expect(list.arrayLength(3)).toBe(3);
  });

  it("equal and hash as a list of them does", () => {
    const strings = ["a", "ab", "é"];
    const [list, plain] = [new Strings(strings), new (load("immutable-list string"))(strings)];
    expect([list.equals(plain), plain.equals(list), list.hashCode()]).toEqual([true, true, plain.hashCode()]);
    expect([list.equals(["a", "ab", "e"]), list.equals("abc"), list.equals(null)]).toEqual([
      false,
      false,
      false,
    ]);
  });
});

describe("arrays", () => {
  it("are copied in and out, so a generator may reuse one", () => {
    function* counting() {
      const array = new Int32Array(2);
      for (; array[1] < 3; array[1]++) yield array;
    }
    const list = new Ints(counting());
    for (const array of list) array.fill(9);
    list.get(0).fill(9);
    expect(list.toJSON()).toEqual([0, 1, 2].map((last) => [0, last]));
    expect(list.get(1)).toEqual(Int32Array.of(0, 1));
  });

  it("are read into an array of the caller's", () => {
    const list = Ints.of([1, 2], [1, 2, 3]);
    const target = new Int32Array(5);
    expect([list.get(1, target, 1), ...target]).toEqual([3, 0, 1, 2, 3, 0]);
    expect([list.get(1, target.fill(0), 3), ...target]).toEqual([-1, 0, 0, 0, 1, 2]);
    expect([list.get(1, target.fill(0), 0, 1), ...target]).toEqual([-2, 1, 0, 0, 0, 0]);
    expect(list.get(0, runInNewContext("new Int32Array(2)"))).toBe(2);
    expect(() => list.get(0, new Int8Array(2))).toThrow("Expected Int32Array, not [object Int8Array]");
    expect(() => list.get(0, target, 4, 2)).toThrow(RangeError);
    expect([1, 0].map(list.get, list)).toEqual([Int32Array.of(1, 2, 3), Int32Array.of(1, 2)]);
  });

  it("may be longer than any buffer that is kept", () => {
    const long = Int32Array.from({ length: 40_000 }, (_, index) => index);
    const arrays = [long.subarray(0, 3), long, long.with(20_000, -1), long.subarray(0, 2)];
    const list = Ints.fromBytes(new Ints(arrays).toBytes());
    expect([list.equals(arrays), list.toReversed().equals(arrays.toReversed())]).toEqual([true, true]);
    expect(Ints.of(list.get(2)).equals([arrays[2]])).toBe(true);
  });

  it("have a place for a key that the type cannot hold", () => {
    const list = Ints.of([-5], [1], [1, 2], [2]);
    const keys = [[1.5], [1, 2 ** 40], [-Infinity], [NaN], new Float64Array([1, 2])];
    expect(keys.map((key) => list.binarySearch(key))).toEqual([-4, -4, -1, -5, 2]);
    expect(() => list.binarySearch([1n])).toThrow("an array of numbers, not an array of bigint values");
    expect(() => list.binarySearch(1)).toThrow(new TypeError("The key must be an array of numbers, not 1"));
  });

  it("are no strings, and have not lost their buffer", () => {
    expect(() => Ints.of("")).toThrow(new TypeError('Cannot store "" as an array of int: not an array'));
    const array = new Int32Array(4);
    structuredClone(array, { transfer: [array.buffer] });
    expect(() => Ints.of(array)).toThrow("its buffer was transferred");
    expect(() => Ints.of({ length: 2 ** 31 })).toThrow("the most is 2^31 - 1");
  });

  it("print, and compare by content", () => {
    const list = Longs.of([1n, -2n], []);
    expect([String(list), JSON.stringify(list)]).toEqual(["[[1, -2], []]", '[["1","-2"],[]]']);
    expect(inspect(Ints.of([7]))).toBe("IntArrayFrontCodedList(1) [ Int32Array(1) [ 7 ] ]");
    const { collectionsEqual } = support("support-equality");
    expect(collectionsEqual(list, new Longs(list, { ratio: 1 }))).toBe(true);
    expect(collectionsEqual(list, Longs.of([1n, -2n], [0n]))).toBe(false);
    expect(
      Ints.of([1])
        .concat(Int32Array.of(2, 3), [[4]])
        .toJSON(),
    ).toEqual([[1], [2, 3], [4]]);
  });
});

it("checks its arguments", () => {
  for (const ratio of [0, -1, 1.5, NaN, "8", 2 ** 32])
    expect(() => new Strings([], { ratio })).toThrow("ratio must be an integer from 1 to 2^32 - 1");
  expect(() => new Strings([], 4)).toThrow("options such as { ratio: 100 }, not 4");
  expect(new Strings({ ratio: 3 }).ratio).toBe(3);
  const list = Strings.of("a");
  for (const index of [-1, 1, 0.5, NaN, "0"]) {
    for (const read of [list.get, list.arrayLength]) expect(() => read.call(list, index)).toThrow(RangeError);
    expect(() => Ints.of([]).arrayLength(index)).toThrow(RangeError);
  }
  expect(() => list.binarySearch(1)).toThrow(new TypeError("The key must be a string, not 1"));
  expect(() => list.cursor().value).toThrow("no current entry");
  expect(() => list.clear()).toThrow(TypeError);
  expect(() => new Strings().reduce(() => "")).toThrow(TypeError);
  expect([...Strings.from({ length: 2 }, (_, index) => `n${index}`)]).toEqual(["n0", "n1"]);
});

it("can be read by the generator or callback that it is feeding", () => {
  const list = Strings.of("ab", "abc", "b");
  const pairs = list.map((outer) =>
    list.filter((inner) => inner !== outer && list.includes(inner)).join("+"),
  );
  expect(pairs).toEqual(["abc+b", "ab+b", "ab+abc"]);
});

it("reads each length a few times in a loop, in either direction and at any ratio", () => {
  const size = 1000;
  const list = new Strings(
    Array.from({ length: size }, (_, index) => String(index).padStart(4)),
    { ratio: size },
  );
  let reads = 0;
  list.coding.lengths = new Proxy(list.coding.lengths, {
    get: (lengths, index) => (reads++, lengths[index]),
  });
  const cursor = list.cursor();
  const seen = [...list];
  while (cursor.next()) seen.push(cursor.value);
  while (cursor.previous()) seen.push(cursor.value);
  expect(seen.slice(-size)).toEqual(seen.slice(0, size).reverse());
  expect(reads).toBe(3 * size);
});

it("shares its memory with views, and not with their clones", () => {
  const buffer = new Ints([[1], [1, 2], [3]], { ratio: 2 }).share();
  const view = Ints.view(buffer);
  expect([view.toJSON(), view.ratio, view.binarySearch([3])]).toEqual([[[1], [1, 2], [3]], 2, 2]);
  expect(arraysOf(view).map((array) => array.buffer === buffer)).toEqual([true, true, true]);
  expect(arraysOf(view.clone()).some((array) => array.buffer instanceof SharedArrayBuffer)).toBe(false);
  expect(() => Strings.view(Strings.of("b", "a").share()).binarySearch("a")).toThrow("not sorted");
  expect(() => Strings.view(buffer)).toThrow("its type is shared front-coded-list int");
});

describe("stored bytes", () => {
  const stored = (size, ratio, lengths, cells) =>
    support("support-storage").encodeBlock("front-coded-list string", size, [
      Uint32Array.of(ratio, lengths.length, cells.length),
      Uint8Array.from(lengths),
      Uint8Array.from(cells),
    ]);

  it("are laid out as the manual says, and open at another ratio", () => {
    const bytes = new Strings(["é", "è", "a".repeat(200)], { ratio: 2 }).toBytes();
    expect(bytes).toEqual(
      stored(3, 2, [0x02, 0x11, 0x0f, 200, 1], [0xc3, 0xa9, 0xa8, ...Array(200).fill(97)]),
    );
    const list = Strings.fromBytes(bytes, { ratio: 5 });
    expect([list.ratio, list.get(1)]).toEqual([5, "è"]);
  });

  it("hold a safeint as a long", () => {
    const Safeints = load("front-coded-list safeint");
    const list = Safeints.of([-0, 2 ** 53 - 1]);
    expect(list.get(0)).toEqual(Float64Array.of(0, 2 ** 53 - 1));
    expect(list.toBytes()).toEqual(Longs.of([0n, 2n ** 53n - 1n]).toBytes());
    expect(() => Safeints.fromBytes(Longs.of([2n ** 53n]).toBytes())).toThrow(/^Cannot read the bytes: /);
    expect(() => Longs.view(list.share())).toThrow("its type is shared front-coded-list safeint");
  });

  it.each([
    ["the ratio is 0", 1, 0, [0x01], [97]],
    ["no lengths for 2 elements", 2, 8, [0x01], [97]],
    ["no lengths for 1 elements", 1, 8, [0x0f, 0x80], []],
    ["more than 1 elements", 1, 8, [0x01, 0x00], [97]],
    ["more than 1 elements", 1, 8, [0x01], [97, 98]],
    ["element 0 is too long", 1, 8, [0x02], [97]],
    ["element 0 is too long", 1, 8, [0x0f, 0x80, 0x80, 0x80, 0x80, 0x80, 0], []],
    ["element 1 shares more", 2, 8, [0x01, 0x20], [97]],
    ["element 1 shares more", 2, 1, [0x01, 0x10], [97]],
    ["no code unit", 1, 8, [0x01], [0x80]],
    ["no code unit", 1, 8, [0x02], [0xc1, 0x81]],
    ["no code unit", 1, 8, [0x03], [0xe0, 0x9f, 0x80]],
    ["no code unit", 1, 8, [0x04], [0xf0, 0x9f, 0x98, 0x80]],
    ["no code unit", 2, 8, [0x02, 0x10], [0xc3, 0xa9]],
    ["no code unit", 2, 8, [0x02, 0x11], [0xc3, 0xa9, 97]],
    ["no code unit", 2, 8, [0x02, 0x21], [0xc3, 0xa9, 0xa9]],
  ])("are refused when forged: %s", (fault, ...parts) => {
    expect(() => Strings.fromBytes(stored(...parts))).toThrow(
      new RegExp(`^Cannot read the bytes: .*${fault}`),
    );
  });

  it("give a consistent list or an error, whichever bit is forged", () => {
    const bytes = new Strings(["a", "aé", "aé字", "b".repeat(16), "b".repeat(17)], { ratio: 3 }).toBytes();
    let opened = 0;
    for (let bit = 8 * (bytes.length - 56); bit < 8 * bytes.length; bit++) {
      let list;
      try {
        list = Strings.fromBytes(sealed(bytes.with(bit >> 3, bytes[bit >> 3] ^ (1 << (bit & 7)))));
      } catch (error) {
        expect(error.message).toMatch(/^Cannot read the bytes: /);
        continue;
      }
      const strings = [...list];
      expect(strings.map((string) => list.get(list.indexOf(string)))).toEqual(strings);
      opened++;
    }
    expect(opened).toBeGreaterThan(0);
  });
});
