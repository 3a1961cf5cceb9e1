import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { generate } from "../../generator/index.js";
import { typeErrors } from "../support/type-check.js";
import { scratchFolder } from "./support.js";

const USAGE = `
/// <reference lib="dom" />
import { createReadStream, createWriteStream } from "node:fs";
import { Readable, Writable } from "node:stream";
import { load as loadFlags } from "./BooleanBinIO.js";
import { FastByteArrayInputStream } from "./FastByteArrayInputStream.js";
import { FastMultiByteArrayInputStream } from "./FastMultiByteArrayInputStream.js";
import { loadBig, readBatches, readFrom, store, writeTo } from "./IntTextIO.js";

export async function use(response: Response, signal: AbortSignal): Promise<[Int32Array, boolean[], number]> {
  store(new URL("file:///a"), loadBig("b", { skipLines: 1 }), { flush: false });
  loadBig("b", { decimal: ",", thousands: ".", blank: "error" });
  // @ts-expect-error A bigint is no int.
  store("a", [1n]);
  await writeTo(createWriteStream("a"), readBatches(createReadStream("b")), { signal });
  await writeTo(new WritableStream<Uint8Array>(), new Set([1]));
  await writeTo(Writable.toWeb(createWriteStream("a")), await readFrom(Readable.toWeb(process.stdin)));
  const stream = new FastMultiByteArrayInputStream(new FastByteArrayInputStream(Buffer.alloc(1)));
  stream.transferTo(process.stdout) satisfies number;
  stream.readNBytes(stream.readNBytes(2)) satisfies number;
  loadFlags("a", { littleEndian: true, signal });
  return [await readFrom(response.body!), loadFlags("a"), stream.read()];
}`;

const { folder } = scratchFolder();

it("compiles under the strict flags, and takes Node's streams and the DOM's", () => {
  const specs = ["bin-io boolean", "text-io int", "byte-streams"];
  expect(typeErrors(specs, { extra: { usage: USAGE } })).toEqual([]);
});

it("compiles the byte streams without Node's types", () => {
  expect(typeErrors(["byte-streams"])).toEqual([]);
});

it("runs as CommonJS, and stays out of the index", async () => {
  const collections = ["bin-io", "text-io"].map((kind) => ({ kind, element: "byte" }));
  await generate({ out: folder, format: "cjs", collections });
  const program = `
    require("./ByteTextIO.cjs").store("text", [-1, 2]);
    require("./ByteBinIO.cjs").writeTo(process.stdout, require("./ByteTextIO.cjs").iterate("text"));`;
  expect([...execFileSync(process.execPath, ["--eval", program], { cwd: folder })]).toEqual([255, 2]);
  expect(readFileSync(join(folder, "index.cjs"), "utf8")).not.toMatch(/IO\b/);
});
