import { readFileSync } from "node:fs";
import { PassThrough } from "node:stream";
import { describe, expect, it, vi } from "vitest";
import { spread } from "../support/matrix.js";
import { PRIMITIVE_TYPES, SAMPLES } from "../support/samples.js";
import { binIO, cut, sameValues, scratchFolder, textIO } from "./support.js";

const { newPath } = scratchFolder();

it.each([
  ["binary", binIO("int")],
  ["text", textIO("int")],
])("the %s functions take no signal or onProgress from Object.prototype", async (_, io) => {
  const onProgress = vi.fn();
  const output = new PassThrough();
  const read: number[] = [];
  for (const [name, value] of Object.entries({ onProgress, signal: AbortSignal.abort() })) {
    Object.defineProperty(Object.prototype, name, { value, configurable: true, writable: true });
  }
  try {
    const chunks = [io.encode([1, 2])];
    read.push(...(await io.readFrom(chunks)));
    for await (const batch of io.readBatches(chunks, {})) read.push(...batch);
    await io.writeTo(output, [3]);
  } finally {
    delete Object.prototype.onProgress;
    delete Object.prototype.signal;
  }
  expect([...read, ...io.decode(output.read())]).toEqual([1, 2, 1, 2, 3]);
  expect(onProgress).not.toHaveBeenCalled();
});

describe("littleEndian", () => {
  const options = { littleEndian: true };

  it("is not taken from the index that map passes", () => {
    const { encode, decode } = binIO("int");
    expect([[1], [2, 3]].map(encode).map(decode)).toEqual([Int32Array.of(1), Int32Array.of(2, 3)]);
  });

  it.each(spread(PRIMITIVE_TYPES, ["boolean", "int", "long"]))(
    "reverses each %s, in every function",
    async (type) => {
      const io = binIO(type);
      const { values } = SAMPLES[type];
      const expected = Buffer.concat(values.map((value) => io.encode([value]).reverse()));
      const [path, output] = [newPath(), new PassThrough()];
      io.store(path, values, { ...options, flush: false });
      await io.writeTo(output, values, options);
      for (const bytes of [io.encode(values, options), readFileSync(path), output.read()]) {
        expect(expected.equals(bytes)).toBe(true);
      }
      const fromFile = [io.load, io.loadBig, io.iterate].map((read) => read(path, options));
      for (const read of [
        ...fromFile,
        io.decode(expected, options),
        await io.readFrom(cut(expected, [3]), options),
      ]) {
        expect(sameValues(read, values)).toBe(true);
      }
    },
  );

  it("gives bytes that share no memory with the values", () => {
    const values = Int32Array.of(258);
    const bytes = binIO("int").encode(values, options);
    values.fill(0);
    expect([...bytes]).toEqual([2, 1, 0, 0]);
  });

  it("must be a boolean, or the file stays as it was", () => {
    const [io, path] = [binIO("int"), newPath()];
    io.store(path, [1], { littleEndian: false, flush: false });
    expect(() => io.store(path, [2], { littleEndian: "false" })).toThrow('true or false, not "false"');
    expect([...readFileSync(path)]).toEqual([0, 0, 0, 1]);
  });
});
