import { readFileSync, writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { binIO, cut, sameValues, scratchFolder, textIO } from "../io/support.js";
import { load, loadModules } from "../support/load.js";
import { spread } from "../support/matrix.js";
import { SAMPLES } from "../support/samples.js";

const { newPath } = scratchFolder();
const MAX = Number.MAX_SAFE_INTEGER;
const { values } = SAMPLES.safeint;
const UNSAFE = [2n ** 53n, -(2n ** 53n), 2n ** 53n + 1n, 2n ** 63n - 1n, -(2n ** 63n)];

/** As Java's `writeLong` lays them out. */
function longFile(longs, littleEndian = false) {
  const view = new DataView(new ArrayBuffer(8 * longs.length));
  longs.forEach((long, index) => view.setBigInt64(8 * index, BigInt(long), littleEndian));
  return Buffer.from(view.buffer);
}

describe("a binary file", () => {
  const io = binIO("safeint");

  it.each([false, true])("holds longs (littleEndian: %s)", async (littleEndian) => {
    const options = { littleEndian };
    const bytes = longFile(values, littleEndian);
    const path = newPath();
    for (const data of [values, Float64Array.from(values), new (load("list safeint"))(values)]) {
      io.store(path, data, { ...options, flush: false });
      expect(readFileSync(path)).toEqual(bytes);
    }
    const reads = [io.load, io.loadBig, io.iterate].map((read) => read(path, options));
    reads.push(io.decode(bytes, options), await io.readFrom(cut(bytes, [3, 21]), options));
    for (const read of reads) expect([...read]).toEqual(values);
  });

  it.each(UNSAFE)("with the long %s is refused at its index, after the values before it", async (long) => {
    const before = Array.from({ length: 33_000 }, (_, index) => index);
    const bytes = longFile([...before, long, 1]);
    const path = newPath();
    writeFileSync(path, bytes);
    const fault = `has ${long} at index 33000, which is out of safeint's range`;
    const seen = [];
    const iterate = () => {
      for (const value of io.iterate(path)) seen.push(value);
    };
    for (const read of [io.load, io.loadBig, iterate]) expect(() => read(path)).toThrow(`${path} ${fault}`);
    expect(sameValues(seen, before)).toBe(true);
    expect(() => io.decode(bytes)).toThrow(RangeError);
    await expect(io.readFrom(cut(bytes, [50_001]))).rejects.toThrow(`The stream ${fault}`);
  });

  it("that ends within a value is refused", () => {
    expect(() => io.decode(longFile([1, 2]).subarray(0, 12))).toThrow("12 bytes are not a multiple of 8");
  });
});

describe("a text file", () => {
  const io = textIO("safeint");

  it("has every digit", () => {
    const powers = Array.from({ length: 16 }, (_, power) => 10 ** power);
    const all = [...values, ...powers.flatMap((power) => [power - 1, power, -power - 1])];
    const text = `${all.join("\n")}\n`;
    expect(Buffer.from(io.encode(all)).toString()).toBe(text);
    expect([...io.decode(text)]).toEqual(all);
  });

  it("reads other spellings exactly, and -0 as 0", () => {
    const text = '-0\n-0.0\n\n"-9007199254740991"\n9.007199254740991e15';
    expect([...io.decode(text, { blank: -0 })]).toEqual([0, 0, 0, -MAX, MAX]);
  });

  it.each([
    ["9007199254740992", /as safeint.*out of the range from -9007199254740991 to 9007199254740991/],
    ["-9007199254740993", /out of the range/],
    ["1e16", /out of the range/],
    ["4503599627370496.5", /not a whole number/],
    ["1.7E+12", /last digits are lost/],
  ])("refuses %s, and does not round it", (line, message) => {
    expect(() => io.decode(`1\n${line}\n`)).toThrow(message);
    expect(() => io.decode(`1\n${line}\n`)).toThrow(/line 2/i);
  });
});

it.each([binIO, textIO])("a Float64Array is checked before it is written", (format) => {
  const io = format("safeint");
  expect(() => io.encode(Float64Array.of(1, 2 ** 53))).toThrow("Cannot store 9007199254740992 as safeint");
  expect(io.encode(Float64Array.of(-0))).toEqual(io.encode([0]));
});

describe("stored bytes", () => {
  const SEQUENCES = ["list", "deque", "immutable-list", "big-list", "big-set", "btree-set", "heap"];

  it.each(spread(SEQUENCES, ["list"]))("of a %s are read as longs, and from them", (kind) => {
    const [Safe, Long] = ["safeint", "long"].map((type) => load(`${kind} ${type}`));
    const sorted = values.toSorted((a, b) => a - b);
    const contentOf = (collection) => Array.from(collection, Number).sort((a, b) => a - b);
    expect(contentOf(Long.fromBytes(new Safe(values).toBytes()))).toEqual(sorted);
    expect(contentOf(Safe.fromBytes(new Long(values.map(BigInt)).toBytes()))).toEqual(sorted);
    for (const long of UNSAFE) {
      const fault = `Cannot read the bytes: they have ${long} at index 0`;
      expect(() => Safe.fromBytes(new Long([long]).toBytes())).toThrow(fault);
    }
  });

  it("of an earlier release are read", () => {
    const fixture = (name) => readFileSync(new URL(`../fixtures/v1/${name}.bin`, import.meta.url));
    const queue = load("array-indirect-queue safeint").fromBytes(fixture("indirect-queue-long"));
    expect([...queue.refArray]).toEqual([5, -3, 8]);
    expect(() => load("list safeint").fromBytes(fixture("list-float"))).toThrow("not list long");
  });

  it("of another list do not pass for shared safeints", () => {
    const [Safe, Long] = [load("list safeint"), load("list long")];
    expect(() => Safe.view(Long.of(1n).share())).toThrow("not shared list safeint");
    expect(() => Long.view(Safe.of(1).share())).toThrow("not shared list long");
  });
});

for (const segmentBits of spread([2], [])) {
  it("the index of an unsafe long counts the segments and chunks before it", () => {
    const moduleOf = loadModules(["big-array safeint", "big-array long"], { segmentBits });
    const chunks = new (moduleOf("LongBigArray").LongBigArray)([0n, 1n, 2n, 3n, 4n, UNSAFE[0]]).toBytes();
    expect(() => moduleOf("SafeintBigArray").SafeintBigArray.fromBytes(chunks)).toThrow("at index 5");
  });
}
