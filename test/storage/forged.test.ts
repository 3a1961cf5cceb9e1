import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { load } from "../support/load.js";
import { blocksOf, classOf, FIXTURES } from "./fixtures.js";
import { forge, sealed } from "./format.js";

const REFUSAL = /^Cannot read the bytes: /;

const word = fc.oneof(fc.nat(9), fc.nat(2 ** 32 - 1), fc.constantFrom(2 ** 31, 2 ** 32 - 1, 0x7ff80000));

describe.each(FIXTURES)("$file with a right checksum", (fixture) => {
  const [block, ...rest] = blocksOf(fixture);
  const words = [...new Uint32Array(block.buffer)];
  const firstColumn = 6 + words[4] + (words[4] % 2);
  const place = fc.oneof(fc.integer({ min: 3, max: words.length - 1 }), fc.constant(3));
  const edited = fc.array(fc.tuple(place, word), { minLength: 1, maxLength: 3 }).map((edits) => {
    return edits.reduce((all, [at, value]) => all.with(at, value), words);
  });
  const refilled = fc.tuple(fc.nat(4), fc.array(word, { maxLength: 16 })).map(([count, columns]) => {
    return [...words.slice(0, firstColumn).with(3, count), ...columns];
  });

  it.each(fixture.kinds)("is refused or gives a sound %s", (kind) => {
    const Class = classOf(fixture, kind);
    const property = fc.property(fc.oneof(edited, refilled), (forged) => {
      const bytes = sealed(new Uint8Array(Uint32Array.from(forged).buffer));
      let opened;
      try {
        opened = Class.fromBytes(fixture.chunks ? [bytes, ...rest] : bytes);
      } catch (error) {
        expect(error.message).toMatch(REFUSAL);
        return;
      }
      const size = opened.size ?? opened.length;
      expect([...opened]).toHaveLength(size);
      expect(size).toBeLessThan(bytes.length);
      expect([...Class.fromBytes(opened.toBytes())]).toHaveLength(size);
    });
    fc.assert(property, { seed: 1, numRuns: 250 });
  });
});

it.each([0x61, 0x110000])("refuses a signature of a million times code point %i, briefly", (point) => {
  const words = new Uint32Array(6 + 1e6).fill(point, 6);
  words.set([0x4e475546, 1, 0, 0, 1e6]);
  const bytes = sealed(new Uint8Array(words.buffer));
  expect(() => load("set int").fromBytes(bytes)).toThrow(/^Cannot read the bytes: its type is .{1,300}$/);
});

it("refuses a boolean that is neither 0 nor 1, but no such ubyte", () => {
  const BooleanMap = load("map ubyte:boolean");
  const bytes = new BooleanMap([[1, true]]).toBytes();
  expect([...BooleanMap.fromBytes(forge(bytes, bytes.length - 16, 2))]).toEqual([[2, true]]);
  expect(() => BooleanMap.fromBytes(forge(bytes, bytes.length - 8, 2))).toThrow("neither 0 nor 1");
});
