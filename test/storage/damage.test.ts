import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { load } from "../support/load.js";
import { blocksOf, classOf, FIXTURES } from "./fixtures.js";
import { forge } from "./format.js";

const REFUSAL = /^Cannot read the bytes: /;

describe.each(FIXTURES)("$file", (fixture) => {
  const [block, ...rest] = blocksOf(fixture);
  const open = (bytes) => classOf(fixture).fromBytes(fixture.chunks ? [bytes, ...rest] : bytes);

  it("is refused when cut anywhere, lengthened, or with any byte altered", () => {
    for (let at = 0; at < block.length; at++) {
      expect(() => open(block.subarray(0, at))).toThrow(REFUSAL);
      expect(() => open(block.with(at, block[at] ^ (1 << (at % 8))))).toThrow(REFUSAL);
    }
    for (const extra of [1, 4, 8]) {
      expect(() => open(Uint8Array.of(...block, ...new Uint8Array(extra)))).toThrow(REFUSAL);
    }
  });

  it("names a later version", () => {
    expect(() => open(forge(block, 4, 2))).toThrow("unknown version 2");
  });

  it("refuses a forged count before it allocates", () => {
    // Allocating this much would fail with another message, or take seconds.
    for (const count of [2 ** 30, 2 ** 32 - 1]) expect(() => open(forge(block, 12, count))).toThrow(REFUSAL);
  });

  it("opens at any alignment, and keeps nothing of the bytes", () => {
    const padded = Buffer.concat([Buffer.alloc(3), block]);
    const [aligned, shifted] = [block.slice(), padded.subarray(3)];
    const opened = [open(aligned), open(shifted)];
    if (!fixture.chunks) opened.push(open(new DataView(shifted.buffer, shifted.byteOffset, shifted.length)));
    for (const bytes of [aligned, shifted]) bytes.fill(0xff);
    for (const collection of opened) expect([...collection]).toEqual([...open(block)]);
  });
});

it("refuses noise, another type, repeated keys and what is not bytes", () => {
  const IntSet = load("set int");
  fc.assert(
    fc.property(fc.uint8Array(), (noise) => void expect(() => IntSet.fromBytes(noise)).toThrow(REFUSAL)),
    { seed: 1 },
  );
  const bytes = new (load("linked-set int"))([1, 2]).toBytes();
  expect(() => load("set uint").fromBytes(bytes)).toThrow("its type is set int, not set uint");
  expect(() => IntSet.fromBytes(forge(bytes, bytes.length - 4, 1))).toThrow("wrong number of entries");
  expect(() => IntSet.fromBytes("FUGN")).toThrow(new TypeError('Expected a Uint8Array, not "FUGN"'));
});
