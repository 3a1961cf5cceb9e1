import { Duplex, PassThrough, Readable } from "node:stream";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { loadModules } from "../support/load.js";
import { checkProperty } from "../support/samples.js";

const modules = loadModules(["byte-streams"], { segmentBits: 3 });
const [Input, Output, Multi] = [
  "FastByteArrayInputStream",
  "FastByteArrayOutputStream",
  "FastMultiByteArrayInputStream",
].map((name) => modules(name)[name]);

const counting = (length: number) => Uint8Array.from({ length }, (_, index) => index + 200);

function rest(stream) {
  const bytes = new Uint8Array(stream.available());
  stream.read(bytes);
  return bytes;
}

/** Yields the same buffer every time, as a loop over `readSync` does. */
function* throughOneBuffer(bytes: Uint8Array) {
  const buffer = new Uint8Array(5);
  for (let at = 0; at < bytes.length; at += 5) {
    const chunk = bytes.subarray(at, at + 5);
    buffer.set(chunk);
    yield buffer.subarray(0, chunk.length);
  }
}

const OPENERS = {
  "an array": (bytes) => new Input(bytes),
  "part of an array": (bytes) => new Input(Buffer.from([1, ...bytes, 2]), 1, bytes.length),
  "segments of one array": (bytes) => new Multi(bytes.buffer),
  "uneven arrays": (bytes) => new Multi([bytes.subarray(0, 3), new Uint8Array(0), bytes.subarray(3)]),
  "chunks in a reused buffer": (bytes) => new Multi(throughOneBuffer(bytes)),
  "a source": (bytes) => new Multi(new Input(bytes)),
  "the start of a source": (bytes) => new Multi(new Input(Buffer.from([...bytes, 1, 2])), bytes.length),
};

const JAVA_STEPS = ["readNBytes", "readNBytes into", "readAllBytes", "skipNBytes", "transferTo"];

describe.each(Object.entries(OPENERS))("an input stream on %s", (_, open) => {
  it("moves and reads as an index into the bytes does", () => {
    const step = fc.tuple(
      fc.constantFrom("byte", "block", "skip", "seek", "mark", "reset", "clone", ...JAVA_STEPS),
      fc.nat(20),
    );
    const property = fc.property(fc.nat(60), fc.array(step, { size: "medium" }), (length, steps) => {
      const bytes = counting(length);
      let stream = open(bytes.slice());
      let [position, mark] = [0, 0];
      for (const [name, amount] of steps) {
        const count = Math.min(amount, length - position);
        if (name === "byte") expect(stream.read()).toBe(position < length ? bytes[position++] : -1);
        else if (name === "block") {
          const target = new Uint8Array(amount + 2);
          expect(stream.read(target, 1, amount)).toBe(count === 0 && amount > 0 ? -1 : count);
          const read = bytes.subarray(position, (position += count));
          expect([...target]).toEqual([0, ...read, ...new Uint8Array(amount - count + 1)]);
        } else if (name === "readNBytes") {
          expect(stream.readNBytes(amount)).toEqual(bytes.slice(position, (position += count)));
        } else if (name === "readNBytes into") {
          const target = new Uint8Array(amount + 1);
          expect(stream.readNBytes(target, 1, amount)).toBe(count);
          expect(target.slice(1, 1 + count)).toEqual(bytes.slice(position, (position += count)));
        } else if (name === "readAllBytes") {
          const all = stream.readAllBytes();
          expect(all).toEqual(bytes.slice(position));
          all.fill(0);
          position = length;
        } else if (name === "skipNBytes") {
          if (amount > count) expect(() => stream.skipNBytes(amount)).toThrow(`ends after ${count} more`);
          else
            expect([stream.skipNBytes(amount), (position += amount)]).toEqual([undefined, stream.position]);
        } else if (name === "transferTo") {
          const output = new Output();
          output.write(1);
          expect(stream.transferTo(output)).toBe(length - position);
          expect([...output.toByteArray()]).toEqual([1, ...bytes.slice(position)]);
          position = length;
        } else if (name === "skip") {
          expect(stream.skip(amount)).toBe(count);
          position += count;
        } else if (name === "seek") stream.position = position = Math.min(3 * amount, length);
        else if (name === "mark") {
          stream.mark();
          mark = position;
        } else if (name === "reset") {
          stream.reset();
          position = mark;
        } else stream = stream.clone();
        expect([stream.position, stream.available(), stream.length]).toEqual([
          position,
          length - position,
          length,
        ]);
      }
    });
    checkProperty(property);
  });

  it("refuses a bad position, count or target, and stays where it was", () => {
    const stream = open(counting(10));
    stream.skip(2);
    for (const position of [-1, 11, 1.5, NaN, 2 ** 32 + 1]) {
      expect(() => (stream.position = position)).toThrow(/out of range for size 10/);
    }
    expect(() => stream.skip(-1)).toThrow(RangeError);
    expect(() => stream.read(new Uint8Array(2), 1, 2)).toThrow(RangeError);
    expect(() => stream.read([0, 0])).toThrow(/Expected bytes/);
    for (const count of [-1, 0.5, NaN, "1", undefined])
      expect(() => stream.readNBytes(count)).toThrow(RangeError);
    for (const count of [9, -0.5, NaN, "1", undefined])
      expect(() => stream.skipNBytes(count)).toThrow(RangeError);
    expect(() => stream.readNBytes(new Uint8Array(2), 1, 2)).toThrow(RangeError);
    expect(() => stream.readNBytes(null)).toThrow(/Expected bytes/);
    for (const output of [undefined, null, [], { write: 1 }]) {
      expect(() => stream.transferTo(output)).toThrow(/Expected an output/);
    }
    stream.skipNBytes(-1);
    expect(stream.position).toBe(2);
  });

  it("stays before the bytes that an output refused, and then transfers them to a Node stream", () => {
    const stream = open(counting(20));
    stream.skip(2);
    expect(() => stream.transferTo({ write: () => expect.unreachable("full") })).toThrow("full");
    const output = new PassThrough();
    expect(stream.transferTo(output)).toBe(18);
    expect([...output.read()]).toEqual([...counting(20).slice(2)]);
  });
});

it.each([Input, Multi])("a copy shares the bytes and has its own position", (Stream) => {
  const bytes = counting(20);
  const stream = new Stream(bytes);
  stream.skip(9);
  const [fromStart, clone] = [new Stream(stream), stream.clone()];
  bytes.fill(7);
  expect([fromStart.position, fromStart.read(), clone.read(), clone.position]).toEqual([0, 7, 7, 10]);
  expect(stream.position).toBe(9);
});

describe("the multi-array input stream", () => {
  it("is filled from Node and web streams", async () => {
    const chunks = () => Readable.from([counting(30).subarray(0, 11), counting(30).subarray(11)]);
    expect(rest(await Multi.from(chunks()))).toEqual(counting(30));
    expect(rest(await Multi.from(Readable.toWeb(chunks()), 13))).toEqual(counting(13));
    await expect(Multi.from(chunks(), 31)).rejects.toThrow(
      "Expected 31 bytes, but the source ended after 30",
    );
    expect(() => new Multi(chunks())).toThrow(/use from\(\)/);
    expect(() => new Multi(5)).toThrow(/Expected bytes/);
  });

  it("takes no more than it needs, and leaves a socket open for a reply", async () => {
    const [silent, socket] = [new Readable({ read() {} }), new Duplex({ read() {} })];
    socket.push(counting(3));
    expect([(await Multi.from(silent, 0)).length, (await Multi.from(socket, 3)).length]).toEqual([0, 3]);
    expect([silent.destroyed, socket.destroyed]).toEqual([true, false]);
  });

  it("has exact positions past 4 GiB", () => {
    const Big = loadModules(["byte-streams"])("FastMultiByteArrayInputStream").FastMultiByteArrayInputStream;
    const part = new Uint8Array(2 ** 20);
    part.set([5, 6]);
    const stream = new Big(Array(5 * 1024).fill(part));
    expect(stream.length).toBe(5 * 2 ** 30);
    expect(stream.skip(2 ** 32 - 1)).toBe(2 ** 32 - 1);
    expect([stream.read(), stream.read(), stream.read(), stream.position]).toEqual([0, 5, 6, 2 ** 32 + 2]);
  });
});

describe("the output stream", () => {
  it("overwrites at the position and keeps its length", () => {
    const stream = new Output();
    stream.write(Uint8Array.of(1, 2, 3, 4));
    stream.position = 0;
    stream.write(Uint8Array.of(9, 9));
    expect([stream.position, stream.length, [...stream.toByteArray()]]).toEqual([2, 4, [9, 9, 3, 4]]);
  });

  it("writes as a file does, with zeros in a gap", () => {
    const step = fc.tuple(fc.constantFrom("byte", "block", "seek", "reset", "trim"), fc.nat(40));
    const property = fc.property(fc.array(step, { size: "medium" }), (steps) => {
      const stream = new Output(new Uint8Array(8).fill(77));
      const model: number[] = [];
      let position = 0;
      for (const [name, amount] of steps) {
        if (name === "byte") {
          stream.write(amount - 20);
          model[position++] = (amount - 20) & 255;
        } else if (name === "block") {
          stream.write(counting(amount + 2), 1, amount);
          for (const byte of counting(amount + 1).subarray(1)) model[position++] = byte;
        } else if (name === "seek") stream.position = position = amount;
        else if (name === "reset") {
          stream.reset();
          model.length = position = 0;
        } else {
          stream.trim();
          expect(stream.capacity).toBe(model.length);
        }
        expect([stream.position, stream.length]).toEqual([position, model.length]);
        expect(stream.toByteArray()).toEqual(Uint8Array.from(model));
      }
    });
    checkProperty(property, 50);
  });

  it("refuses what is no byte, or too far, and changes nothing", () => {
    const stream = new Output();
    for (const value of [256, -129, 1.5, NaN]) expect(() => stream.write(value)).toThrow(RangeError);
    for (const value of ["1", 1n, null, [1]]) expect(() => stream.write(value)).toThrow(TypeError);
    expect(() => (stream.position = -1)).toThrow(RangeError);
    stream.position = 2 ** 32;
    expect(() => stream.write(1)).toThrow(/up to 2\^32 bytes/);
    expect(stream.length).toBe(0);
  });
});

it("refuses to read more bytes than one array holds, and stays where it was", () => {
  const stream = new Multi(counting(10));
  Object.assign(stream, { length: 2 ** 53 - 1 });
  expect(() => stream.readAllBytes()).toThrow("do not fit in one array");
  expect(stream.position).toBe(0);
});
