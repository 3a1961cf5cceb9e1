import { expect, it } from "vitest";
import { ChunkReader, encodeChunk } from "../../templates/support/support-big.js";

it("reads the chunks of a type whose name has over 255 code points", () => {
  const signature = `list ${"x".repeat(300)}`;
  const reader = new ChunkReader(encodeChunk(signature, 1, [Int32Array.of(7)], 2, 5), signature);
  expect([reader.first, reader.total]).toEqual([2, 5]);
});
