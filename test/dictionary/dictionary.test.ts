import { deepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import cloneDeep from "lodash/cloneDeep.js";
import { inspect as loupe } from "loupe";
import { describe, expect, it } from "vitest";
import { failingAllocation } from "../big/allocation.js";
import { sealed } from "../storage/format.js";
import { loadModules } from "../support/load.js";

/** As modules are: only then does a write to a frozen object throw. */
const modules = loadModules(
  ["dictionary string", "dictionary bytes"],
  undefined,
  (source) => `"use strict";${source}`,
);
const { StringDictionary } = modules("StringDictionary");
const { BytesDictionary } = modules("BytesDictionary");
const { collectionsEqual } = modules("support-equality");

const utf8 = (text) => new TextEncoder().encode(text);

describe.each([
  { Class: StringDictionary, keyOf: (n) => `key ${n}` },
  { Class: BytesDictionary, keyOf: (n) => utf8(`key ${n}`) },
])("$Class.name", ({ Class, keyOf }) => {
  const keysUpTo = (count) => Array.from({ length: count }, (_, n) => keyOf(n));
  const filled = (count, options?) => new Class(keysUpTo(count), options);

  it("refuses a key of another type, for which a look-up is a miss", () => {
    const dictionary = filled(1);
    const otherKey = Class === StringDictionary ? utf8("key 0") : "key 0";
    for (const key of [otherKey, 1, null, undefined, [107], Int8Array.of(107), new ArrayBuffer(1)]) {
      expect(() => dictionary.intern(key)).toThrow(TypeError);
      expect(() => dictionary.intern(key)).toThrow(/not a string|Expected a Uint8Array/);
      expect([dictionary.idOf(key), dictionary.has(key), dictionary.size]).toEqual([-1, false, 1]);
    }
  });

  it("refuses an id that no key has", () => {
    for (const id of [-1, 2, 0.5, NaN, "0", 0n, undefined]) {
      expect(() => filled(2).get(id)).toThrow(/^No key has the id .+: the size of the dictionary is 2$/);
    }
  });

  it.each(["internUtf8", "idOfUtf8"])("checks the arguments of %s", (method) => {
    const dictionary = filled(1);
    const bytes = utf8("key 0");
    for (const range of [
      [-1, 2],
      [3, 2],
      [0, 6],
      [6],
      [0.5, 2],
      [0, 1.5],
      [NaN, 2],
      ["0", 2],
      [0n, 2n],
      [0, 2 ** 32 + 1],
    ]) {
      expect(() => dictionary[method](bytes, ...range)).toThrow(RangeError);
    }
    for (const wrong of ["key 0", [107], Uint16Array.of(107), bytes.buffer, new Proxy(bytes, {}), null]) {
      expect(() => dictionary[method](wrong, 0, 1)).toThrow(/^Expected a Uint8Array/);
    }
    const foreign = runInNewContext("Uint8Array.from(bytes)", { bytes });
    expect([bytes, foreign, Buffer.from("key 0")].map((each) => dictionary[method](each))).toEqual([0, 0, 0]);
    structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
    expect(() => dictionary[method](bytes)).toThrow(/transferred/);
    expect(dictionary.size).toBe(1);
  });

  it("checks its options and its source", () => {
    expect(() => new Class({ size: 1 })).toThrow(
      /^Unknown option "size": .* takes expected, loadFactor, seed$/,
    );
    for (const source of [{ strategy: {} }, { comparator: () => 0 }, Promise.resolve([])]) {
      expect(() => new Class(source)).toThrow(TypeError);
    }
    for (const options of [
      { seed: 0.5 },
      { seed: "1" },
      { expected: -1 },
      { expected: 2 ** 31 },
      { loadFactor: 1 },
    ]) {
      expect(() => new Class(options)).toThrow(RangeError);
    }
  });

  it("keeps the room that was asked for, until it is trimmed", () => {
    const dictionary = filled(3, { expected: 1000 });
    dictionary.trim(100);
    expect(dictionary.capacity >= 100 && dictionary.capacity < 1000).toBe(true);
    dictionary.clear();
    expect([dictionary.isEmpty(), dictionary.capacity >= 100]).toEqual([true, true]);
    dictionary.trim();
    expect([dictionary.capacity < 8, dictionary.words.length, dictionary.intern(keyOf(9))]).toEqual([
      true,
      0,
      0,
    ]);
  });

  it("is read, and stays whole, when frozen", () => {
    for (const size of [3, 8, 70]) {
      const dictionary = Object.freeze(filled(size, { seed: 1 }));
      const visits = [];
      dictionary.forEach(function (...args) {
        this.push(args);
      }, visits);
      expect(visits).toEqual(keysUpTo(size).map((key, id) => [key, id, dictionary]));
      expect([dictionary.intern(keyOf(1)), dictionary.idOf(keyOf(99))]).toEqual([1, -1]);
      for (const [method, argument] of [["intern", keyOf(99)], ["clear"], ["ensureCapacity", 999]]) {
        expect(() => dictionary[method](argument)).toThrow(TypeError);
      }
      deepStrictEqual(dictionary, filled(size, { seed: 1 }));
    }
  });

  it("is separate from its copies", () => {
    const dictionary = filled(20, { seed: 1 });
    for (const copy of [dictionary.clone(), cloneDeep(dictionary)]) {
      expect([copy.idOf(keyOf(19)), copy.intern(keyOf(20))]).toEqual([19, 20]);
      copy.clear();
      copy.intern(keyOf(21));
      deepStrictEqual(dictionary, filled(20, { seed: 1 }));
    }
  });

  it("is unchanged by a failed allocation", () => {
    for (const [type, successes] of [
      ["Int32Array", 0],
      ["Int32Array", 1],
      ["Uint32Array", 0],
    ]) {
      // Both its index and its words are full.
      const dictionary = filled(8);
      const key = keyOf(8);
      expect(() => failingAllocation(type, successes, () => dictionary.intern(key))).toThrow(
        "allocation failed",
      );
      deepStrictEqual(dictionary, filled(8));
    }
  });

  it("equals another only if the ids agree", () => {
    expect(collectionsEqual(filled(3), filled(3, { seed: 1, expected: 99 }))).toBe(true);
    expect(collectionsEqual(filled(3), new Class(keysUpTo(3).reverse()))).toBe(false);
  });

  it("shares a read-only snapshot, with its seed", () => {
    const dictionary = filled(100, { seed: 2 ** 40 });
    const buffer = dictionary.share();
    dictionary.clear();
    const view = Class.view(buffer);
    expect([view.words.buffer === buffer, view.intern(keyOf(7)), view.idOfUtf8(utf8("key 99"))]).toEqual([
      true,
      7,
      99,
    ]);
    const changes = [
      ["intern", keyOf(100)],
      ["internUtf8", utf8("")],
      ["clear"],
      ["trim"],
      ["ensureCapacity", 999],
    ];
    for (const [method, argument] of changes) expect(() => view[method](argument)).toThrow(/read-only/);
    expect([view.clone().intern(keyOf(100)), [...Class.view(view.share())]]).toEqual([100, keysUpTo(100)]);
    expect(() => Class.view(buffer.slice(0, 512))).toThrow(/truncated/);
  });
});

it("prints its keys", () => {
  const strings = new StringDictionary(["a", "b"]);
  expect([String(strings), JSON.stringify(strings)]).toEqual(["{a, b}", '["a","b"]']);
  expect([inspect(strings), loupe(strings)]).toEqual(Array(2).fill("StringDictionary(2) { 'a', 'b' }"));
  const bytes = new BytesDictionary([Uint8Array.of(1, 2), Uint8Array.of()]);
  expect([String(bytes), JSON.stringify(bytes)]).toEqual(["{[1, 2], []}", "[[1,2],[]]"]);
});

it("refuses more bytes than it can address, before it allocates", () => {
  const { grownWords, roomForLongKey } = modules("support-dictionaries");
  const error = new RangeError(
    "The keys would take 4294967296 bytes, and a dictionary holds at most 4294967292 (4 GiB)",
  );
  expect(() => grownWords(new Int32Array(1), 2 ** 30)).toThrow(error);
  expect(() => roomForLongKey(2 ** 32)).toThrow(error);
});

describe("stored keys", () => {
  /** The bytes of a dictionary of these ASCII keys, with other bytes in place of the first ones. */
  function forged(keys, replacement) {
    const bytes = new StringDictionary(keys).toBytes();
    bytes.set(replacement, Buffer.from(bytes).lastIndexOf(keys.join("")));
    return sealed(bytes);
  }

  it("are refused if no string gives them, or if one is repeated", () => {
    const [high, low] = [
      [0xed, 0xa0, 0xbd],
      [0xed, 0xb8, 0x80],
    ];
    expect([...StringDictionary.fromBytes(forged(["abcdef"], [...low, ...high]))]).toEqual(["\ude00\ud83d"]);
    expect([...StringDictionary.fromBytes(forged(["abc", "def"], [...high, ...low]))]).toEqual([
      "\ud83d",
      "\ude00",
    ]);
    for (const bytes of [
      [...high, ...low],
      [0xc0, 0x80],
      [1, 1, 1, 1, ...high],
    ]) {
      expect(() => StringDictionary.fromBytes(forged(["abcdef", "g"], bytes))).toThrow(
        "Cannot read the bytes: key 0 is no string",
      );
    }
    expect(() => StringDictionary.fromBytes(forged(["x", "y"], utf8("y")))).toThrow("2 distinct ones");
  });
});

describe("chosen keys", () => {
  /** The most slots in a row that are in use, which bounds every probe. */
  const longestRun = ({ table }) =>
    Math.max(
      ...Array.from(table, (slot) => (slot === 0 ? " " : "x"))
        .join("")
        .split(" ")
        .map((run) => run.length),
    );

  // A product keeps a flipped top bit as it is, so the next word can undo it: that beats any starting value.
  const colliding = Array.from({ length: 512 }, (_, choice) => {
    const pairs = Array.from({ length: 9 }, (_, bit) =>
      (choice >> bit) & 1 ? [0, 0, 0, 0x80, 0, 0, 1, 0x80] : Array(8).fill(0),
    );
    return Uint8Array.from(pairs.flat());
  });

  it("crowd together with no seed, and scatter with any", () => {
    expect(longestRun(new BytesDictionary(colliding))).toBeGreaterThanOrEqual(256);
    for (const seed of [0, 1, -1, 2 ** 53 - 1])
      expect(longestRun(new BytesDictionary(colliding, { seed }))).toBeLessThan(50);
  });

  it("land by every bit of the seed", () => {
    const seeds = [0, -1, ...Array.from({ length: 53 }, (_, bit) => 2 ** bit)];
    const layouts = seeds.map((seed) => new StringDictionary(["a", "b"], { seed }).table.join());
    expect(new Set(layouts).size).toBe(seeds.length);
  });

  it("are told apart by their bytes when their hashes agree", () => {
    const dictionary = new BytesDictionary(colliding.slice(1));
    expect(colliding.map((key) => dictionary.idOf(key))).toEqual(colliding.map((_, index) => index - 1));
  });

  it.each(["user", "", "https://example.com/items/"])("that count up after %j need no seed", (prefix) => {
    const keys = Array.from({ length: 8000 }, (_, n) => prefix + n);
    expect(longestRun(new StringDictionary(keys))).toBeLessThan(60);
  });
});

it.each(["intern", "idOf", "has"])("takes no callback's index for the start of a range in %s", (method) => {
  const keys = [Uint8Array.of(1, 2), Uint8Array.of(3, 4)];
  const dictionary = new BytesDictionary(keys);
  expect(() => Array.from(keys, dictionary[method], dictionary)).toThrow(
    /needs both from and to, not just 1/,
  );
  expect([...dictionary]).toEqual(keys);
});

it("says why it refuses an integer as the seed", () => {
  expect(() => new StringDictionary({ seed: 2 ** 53 })).toThrow(/a safe integer, not 9007199254740992/);
});
