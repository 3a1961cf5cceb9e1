import { readFileSync, writeFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { spread } from "../support/matrix.js";
import { checkProperty, PRIMITIVE_TYPES, SAMPLES } from "../support/samples.js";
import { binIO, cut, sameValues, scratchFolder, TEXT_TYPES, textIO } from "./support.js";

const { newPath } = scratchFolder();

const ANY_VALUE = {
  int: fc.integer(),
  uint: fc.nat(2 ** 32 - 1),
  long: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
  ulong: fc.bigInt(0n, 2n ** 64n - 1n),
  float: fc.float(),
  double: fc.double(),
};

/** Strings that no line can hold have their own test. */
const isLine = (value) => typeof value !== "string" || (value.isWellFormed() && !value.includes("\0"));

const FEW = ["boolean", "int", "long", "float"];

describe.each([
  ...spread(PRIMITIVE_TYPES, FEW).map((type) => ["binary", type, binIO(type)]),
  ...spread(TEXT_TYPES, [...FEW, "string"]).map((type) => ["text", type, textIO(type)]),
])("%s files of %s", (_, type, io) => {
  const sample = SAMPLES[type];
  const edges = [...sample.values.filter(isLine), ...(type === "float" || type === "double" ? [-0] : [])];

  it.each([0, 1, 70_000])("give back %i values through every reader", (length) => {
    const values = Array.from({ length }, (_, index) => edges[index % edges.length]);
    const path = newPath();
    io.store(path, values, { flush: false });
    const loaded = io.load(path);
    for (const read of [loaded, io.loadBig(path), io.iterate(path), io.decode(readFileSync(path))]) {
      expect(sameValues(read, values)).toBe(true);
    }
    expect(readFileSync(path).equals(io.encode(loaded))).toBe(true);
  });

  it("give back any values, however the bytes are cut", async () => {
    const values = fc.array(
      fc.oneof(ANY_VALUE[type] ?? fc.constantFrom(...edges), fc.constantFrom(...edges)),
    );
    const sizes = fc.array(fc.integer({ min: 1, max: 11 }), { minLength: 1 });
    const property = fc.asyncProperty(values, sizes, async (values, sizes) => {
      expect([...(await io.readFrom(cut(io.encode(values), sizes)))]).toEqual(values);
    });
    await fc.assert(property, { seed: 5, numRuns: 30 });
  });

  it("refuse what the type cannot hold, and keep the old file", () => {
    const path = newPath();
    writeFileSync(path, "old");
    for (const invalid of sample.invalid) {
      expect(() => io.store(path, [edges[0], invalid])).toThrow(/^Cannot store/);
    }
    expect(readFileSync(path, "utf8")).toBe("old");
  });
});

describe("binary files", () => {
  it.each([
    ["boolean", [true, false], "0100"],
    ["byte", [-2], "fe"],
    ["short", [-2, 258], "fffe0102"],
    ["char", [0xd800], "d800"],
    ["uint", [0xfe010203], "fe010203"],
    ["long", [2n ** 53n + 1n], "0020000000000001"],
    ["float", [1, -0], "3f80000080000000"],
    ["double", [NaN], "7ff8000000000000"],
  ])("hold %s as Java's DataOutput does", (type, values, hex) => {
    expect(Buffer.from(binIO(type).encode(values)).toString("hex")).toBe(hex);
  });

  it("decode any bytes as DataView does, at any alignment, and leave them alone", () => {
    const readers = { short: ["getInt16", 2], int: ["getInt32", 4], ulong: ["getBigUint64", 8] } as const;
    const property = fc.property(fc.uint8Array({ minLength: 1, size: "medium" }), (memory) => {
      const bytes = memory.subarray(1);
      const view = new DataView(bytes.slice().buffer);
      for (const [type, [get, width]] of Object.entries(readers)) {
        const decode = () => [...binIO(type).decode(bytes)];
        if (bytes.length % width !== 0) expect(decode).toThrow(/truncated/);
        else
          expect(decode()).toEqual(
            Array.from({ length: bytes.length / width }, (_, i) => view[get](width * i)),
          );
      }
      expect(bytes).toEqual(new Uint8Array(view.buffer));
    });
    checkProperty(property, 200);
  });

  it("read every byte but zero as true", () => {
    const path = newPath();
    writeFileSync(path, Uint8Array.of(0, 2, 255));
    expect(binIO("boolean").load(path)).toEqual([false, true, true]);
    expect([...binIO("boolean").loadBig(path).segments[0]]).toEqual([0, 1, 1]);
  });
});
