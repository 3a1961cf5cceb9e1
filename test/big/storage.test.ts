import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { encodeChunk } from "../../templates/support/support-big.js";
import { load } from "../support/load.js";
import { checkProperty, SAMPLES } from "../support/samples.js";

describe.each([
  ["big-array", "list", 3],
  ["big-set", "set", 4],
])("the chunks of a %s", (kind, plainKind, segmentBits) => {
  const classOf = (type: string) => load(`${kind} ${type}`, { segmentBits });
  const Ints = classOf("int");
  const chunks = new Ints(SAMPLES.int.values).toBytes();

  it.each(["long", "string"])("bring back every %s, whatever the size of a segment", (type) => {
    const { values } = SAMPLES[type];
    const Other = load(`${kind} ${type}`, { segmentBits: 2 });
    for (const elements of [[], values.slice(0, 2 ** segmentBits), values]) {
      const original = new (classOf(type))(elements);
      expect(original.toBytes()).toHaveLength(Math.ceil(elements.length / 2 ** segmentBits) || 1);
      expect(Other.fromBytes(original.byteChunks()).equals(original)).toBe(true);
      expect(classOf(type).fromBytes(new Other(elements).toBytes()).equals(original)).toBe(true);
    }
  });

  it("go to and from the plain kind", () => {
    const Plain = load(`${plainKind} int`);
    const plain = new Plain(SAMPLES.int.values);
    expect(Ints.fromBytes(plain.toBytes()).equals(plain)).toBe(true);
    expect(Plain.fromBytes(new Ints([5, 6]).toBytes()[0]).equals(new Plain([5, 6]))).toBe(true);
    expect(() => Plain.fromBytes(chunks[0])).toThrow(/chunk/);
  });

  it("are refused when one is missing, repeated, out of order or foreign", () => {
    const [first, second, ...rest] = chunks;
    const empty = new Ints().toBytes();
    const foreign = new Ints(SAMPLES.int.values.slice(1)).toBytes()[1];
    const faults: [unknown, RegExp][] = [
      [[], /element 0 is missing/],
      [first, /is missing/],
      [chunks.slice(0, -1), /is missing/],
      [[first, ...rest], /is missing or out of order/],
      [[second, first, ...rest], /element 0 is missing or out of order/],
      [[first, ...chunks], /element 0 is repeated/],
      [[...chunks, ...chunks], /repeated/],
      [[...empty, ...empty], /repeated/],
      [[first, foreign, ...rest], /different collections/],
      [new (classOf("long"))([1n]).toBytes(), /long/],
      [undefined, /Expected a Uint8Array/],
      [[1, 2], /Expected a Uint8Array/],
    ];
    for (const [input, message] of faults) expect(() => Ints.fromBytes(input)).toThrow(message);
  });

  it("are refused when a byte is altered or cut off", () => {
    checkProperty(
      fc.property(fc.nat(chunks.length - 1), fc.nat(), fc.nat(255), (which, position, change) => {
        const copies = chunks.map((chunk) => chunk.slice());
        const at = position % copies[which].length;
        if (change === 0) copies[which] = copies[which].subarray(0, at);
        else copies[which][at] ^= change;
        expect(() => Ints.fromBytes(copies)).toThrow(/Cannot read the bytes/);
      }),
      300,
    );
  });

  it("allocate nothing for a forged count or total", () => {
    const Real = load(`${kind} int`);
    const forge = (count: number, total: number) =>
      encodeChunk(`${plainKind} int`, count, [Int32Array.of(1, 2)], 0, total);
    let allocated = Infinity;
    function* watched() {
      const before = process.memoryUsage().arrayBuffers;
      yield forge(2, 2 ** 30);
      allocated = process.memoryUsage().arrayBuffers - before;
    }
    expect(() => Real.fromBytes(watched())).toThrow(/element 2 is missing/);
    expect(allocated).toBeLessThan(100_000);
    expect(() => Real.fromBytes(forge(2 ** 30, 2 ** 30))).toThrow(/Cannot read the bytes/);
    expect(() => Real.fromBytes(forge(2, 1))).toThrow(/Cannot read the bytes/);
  });
});

it("refuses the chunks of a set that repeat an element", () => {
  const chunks = [0, 1].map((first) => encodeChunk("set int", 1, [Int32Array.of(7)], first, 2));
  expect(() => load("big-set int").fromBytes(chunks)).toThrow(/Cannot read the bytes/);
});

it.each(["big-array", "big-set"])("ends a chunk of a %s early when its strings are long", (kind) => {
  const Strings = load(`${kind} string`, { segmentBits: 2 });
  const original = new Strings(["a", "b", "c"].map((letter) => letter.repeat(2 ** 23)));
  const chunks = original.toBytes();
  expect([chunks.length, Strings.fromBytes(chunks).equals(original)]).toEqual([2, true]);
});
