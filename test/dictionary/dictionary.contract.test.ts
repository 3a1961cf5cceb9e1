import { describe, expect, it } from "vitest";
import { load } from "../support/load.js";
import { seededRandom } from "../support/samples.js";

const StringDictionary = load("dictionary string");
const BytesDictionary = load("dictionary bytes");

const utf8 = (text) => new TextEncoder().encode(text);
const hasLoneSurrogate = (text) => /\p{Surrogate}/u.test(text);

/** The characters at which UTF-8 changes its length or its rules, and the halves of a pair. */
const PIECES = [
  ..."ab\0\x7f\x80é\u07ff\u0800\ud7ff\ue000\ufeff\ufffd\uffff\u{10000}😀\u{10ffff}",
  "\ud83d",
  "\ude00",
];

function pieces(random, choices) {
  const length = random() % (random() % 4 === 0 ? 24 : 4);
  return Array.from({ length }, () => choices[random() % choices.length]);
}

/** The model holds each key as a string: `name` gives that. `text` is its UTF-8, if it is a text. */
const SUBJECTS = {
  string: {
    Class: StringDictionary,
    sample: (random) => pieces(random, random() % 2 ? PIECES : [..."ab\0"]).join(""),
    name: (key) => key,
    text: (key) => (hasLoneSurrogate(key) ? undefined : utf8(key)),
  },
  bytes: {
    Class: BytesDictionary,
    sample: (random) => Uint8Array.from(pieces(random, random() % 2 ? [0, 1, 0x80, 0xff] : [0, 97])),
    name: (key) => key.join(),
    text: (key) => (key.every((byte) => byte < 0x80) ? key : undefined),
  },
};

const OPTIONS = [{}, { seed: -(2 ** 53 - 1), loadFactor: 0.95 }, { seed: 0, loadFactor: 0.05, expected: 0 }];

for (const [type, { Class, sample, name, text }] of Object.entries(SUBJECTS)) {
  describe(`a dictionary of ${type}`, () => {
    it.each(OPTIONS)("follows a Map of ids, with %o", (options) => {
      const random = seededRandom(OPTIONS.indexOf(options) + 1);
      let dictionary = new Class(options);
      const ids = new Map();
      const idFor = (key) => ids.get(name(key)) ?? ids.set(name(key), ids.size).size - 1;
      const rareSteps = [
        () => (dictionary = dictionary.clone()),
        () => (dictionary = Class.fromBytes(dictionary.toBytes(), options)),
        () => (dictionary = new Class(dictionary, options)),
        () => dictionary.trim(random() % 50),
        () => dictionary.ensureCapacity(random() % 900),
        // A page that is not isolated has no shared memory.
        () => globalThis.SharedArrayBuffer && (dictionary = Class.view(dictionary.share()).clone()),
      ];
      for (let step = 0; step < 2500; step++) {
        const key = sample(random);
        const bytes = text(key);
        // Its neighbours are no UTF-8, and must not be read.
        const framed = bytes && [Uint8Array.of(0xff, ...bytes, 0x80), 1, bytes.length + 1];
        const known = ids.get(name(key)) ?? -1;
        const found = [
          dictionary.idOf(key),
          framed ? dictionary.idOfUtf8(...framed) : known,
          dictionary.has(key),
        ];
        const id = framed && random() % 2 ? dictionary.internUtf8(...framed) : dictionary.intern(key);
        const wanted = [known, known, known >= 0, idFor(key), name(key), ids.size];
        expect([...found, id, name(dictionary.get(id)), dictionary.size]).toEqual(wanted);
        if (step % 40 === 0) rareSteps[random() % rareSteps.length]();
        if (step % 250 === 0) expect([...dictionary].map(name)).toEqual([...ids.keys()]);
        if (step === 700) for (const holder of [dictionary, ids]) holder.clear();
      }
      expect(dictionary.capacity).toBeGreaterThanOrEqual(ids.size);
      expect([...dictionary.entries()].map(([id, key]) => [name(key), id])).toEqual([...ids]);
    });
  });
}

describe("strings", () => {
  it("come back exactly, whatever code unit they hold", () => {
    const keys = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit));
    const dictionary = StringDictionary.fromBytes(new StringDictionary(keys).toBytes());
    expect(keys.filter((key, id) => dictionary.get(id) !== key || dictionary.idOf(key) !== id)).toEqual([]);
  });

  it("keep a leading BOM, and differ by their trailing NULs", () => {
    const keys = ["", "\ufeff", "\ufeffa", "a", "a\0", "a\0\0\0", "a\0\0\0\0", "\0"];
    const dictionary = new StringDictionary();
    expect(keys.map((key) => dictionary.internUtf8(utf8(key)))).toEqual([...keys.keys()]);
    expect([...dictionary]).toEqual(keys);
  });

  it("may be long", () => {
    const lengths = [1365, 1366, 4095, 4096, 4097, 5461, 5462, 16_384, 16_385];
    const keys = lengths.flatMap((length) => ["a", "€", "\ud800"].map((unit) => unit.repeat(length)));
    keys.push(`a${"😀".repeat(150_000)}`, `${"a".repeat(300_000)}é`);
    const dictionary = new StringDictionary(keys);
    const isKept = (key, id) =>
      dictionary.get(id) === key &&
      dictionary.idOf(key) === id &&
      dictionary.idOf(`${key.slice(0, -1)}b`) === -1 &&
      (hasLoneSurrogate(key) || dictionary.idOfUtf8(utf8(key)) === id);
    expect(keys.map(isKept)).toEqual(keys.map(() => true));
  });
});

describe("bytes that are no UTF-8", () => {
  const FAULTS = [
    { bytes: [0x80], fault: "no character starts with 0x80" },
    { bytes: [0xff], fault: "no character starts with 0xff" },
    { bytes: [0xc0, 0x80], fault: "a character has an overlong form" },
    { bytes: [0xe0, 0x9f, 0xbf], fault: "a character has an overlong form" },
    { bytes: [0xf0, 0x8f, 0xbf, 0xbf], fault: "a character has an overlong form" },
    { bytes: [0xed, 0xa0, 0x80], fault: "a surrogate is no character" },
    { bytes: [0xf4, 0x90, 0x80, 0x80], fault: "a character lies past U+10FFFF" },
    { bytes: [0xe2, 0x82], fault: "a character is cut short" },
    { bytes: [0xe2, 0x82, 0x41], fault: "a character is cut short" },
  ];

  it.each(FAULTS)("are refused with their offset: $bytes", ({ bytes, fault }) => {
    // The lone surrogate lies there as the very bytes that must be refused.
    const dictionaries = [
      new StringDictionary(["é\ud800"]),
      new BytesDictionary([Uint8Array.of(0xc3, 0xa9, ...bytes)]),
    ];
    const framed = Uint8Array.of(0xff, 0xc3, 0xa9, ...bytes, 0xac);
    const error = new TypeError(`The bytes are no UTF-8 at offset 3: ${fault}`);
    for (const dictionary of dictionaries) {
      expect(() => dictionary.internUtf8(framed, 1, framed.length - 1)).toThrow(error);
      expect(() => dictionary.idOfUtf8(framed, 1, framed.length - 1)).toThrow(error);
      expect([dictionary.size, dictionary.internUtf8(utf8("a"))]).toEqual([1, 1]);
    }
  });

  it("are those that TextDecoder replaces", () => {
    const edges = [0, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc2, 0xe1];
    const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
    const dictionary = new StringDictionary();
    const random = seededRandom();
    const wrong = [];
    for (let lead = 0x7f; lead <= 0xff; lead++) {
      for (const second of edges) {
        for (let more = 0; more < 6; more++) {
          const rest = Array.from({ length: more % 3 }, () =>
            more < 3 ? 0x80 : edges[random() % edges.length],
          );
          const bytes = Uint8Array.of(...utf8("abc".slice(random() % 4)), lead, second, ...rest);
          const text = decoder.decode(bytes);
          let outcome;
          try {
            outcome = dictionary.get(dictionary.internUtf8(bytes));
          } catch (error) {
            outcome = Number(/offset (\d+)/.exec(error.message)[1]);
          }
          const [valid] = text.split("\ufffd");
          if (outcome !== (valid === text ? text : utf8(valid).length)) wrong.push(bytes);
        }
      }
    }
    expect(wrong).toEqual([]);
  });
});

it("copies bytes in and out, whole or by range", () => {
  const source = Uint8Array.of(9, 1, 2, 9);
  const dictionary = new BytesDictionary();
  expect([
    dictionary.intern(source, 1, 3),
    dictionary.intern(source, 4, source.length),
    dictionary.intern(source),
  ]).toEqual([0, 1, 2]);
  expect([
    dictionary.idOf(source.subarray(1, 3)),
    dictionary.has(source, 1, 3),
    dictionary.has(source, 1, source.length),
  ]).toEqual([0, true, false]);
  source.fill(0);
  dictionary.get(0).fill(0);
  expect(dictionary.toJSON()).toEqual([[1, 2], [], [9, 1, 2, 9]]);
});

it("takes changes during a loop as Set does", () => {
  const walk = (collection, add) => {
    const seen = [];
    for (const key of collection) {
      if (seen.push(key) === 40) collection.clear();
      if (seen.length < 60) for (const suffix of "ab") add(collection, key + suffix);
    }
    return seen;
  };
  const ours = walk(new StringDictionary([""]), (dictionary, key) => dictionary.intern(key));
  expect(ours).toEqual(walk(new Set([""]), (set, key) => set.add(key)));
});

it("has a cursor that gives ids, and ends for good", () => {
  const dictionary = new StringDictionary(["a", "b", "c"]);
  const cursor = dictionary.cursor();
  expect(() => cursor.id).toThrow("no current entry");
  expect([cursor.skip(2), cursor.id, cursor.key, cursor.value, cursor.skip(5)]).toEqual([2, 1, "b", "b", 1]);
  dictionary.intern("d");
  expect(cursor.next()).toBe(false);
  expect(() => cursor.key).toThrow("no current entry");
});
