import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { type Generated, loadModules } from "../support/load.js";
import { PRIMITIVE_TYPES } from "../support/samples.js";

export const TEXT_TYPES = [...PRIMITIVE_TYPES, "string"];

const modulesByType = new Map<string, ReturnType<typeof loadModules>>();

/** Both formats are rendered together, so that the big array that they need is rendered once. */
function moduleOf(type: string, suffix: string): Generated {
  const specs = type === "string" ? ["text-io string"] : [`text-io ${type}`, `bin-io ${type}`];
  if (!modulesByType.has(type)) modulesByType.set(type, loadModules(specs));
  return modulesByType.get(type)!(type[0].toUpperCase() + type.slice(1) + suffix);
}

export const binIO = (type: string) => moduleOf(type, "BinIO");
export const textIO = (type: string) => moduleOf(type, "TextIO");

/** A folder that lasts as long as the test file, and a function that names a new file in it. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "fu-gen-io-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  let files = 0;
  return { folder, newPath: () => join(folder, `file-${files++}`) };
}

export const openDescriptors = () => readdirSync("/dev/fd").length;

/** The bytes in chunks of these sizes, over and over. */
export function cut(bytes: Uint8Array, sizes: number[]): Uint8Array[] {
  const chunks: Uint8Array[] = [];
  for (let at = 0; at < bytes.length;)
    chunks.push(bytes.subarray(at, (at += sizes[chunks.length % sizes.length])));
  return chunks;
}

/** Enough ints for several chunks in either format. */
export const MANY_INTS = Int32Array.from({ length: 150_000 }, (_, index) => Math.imul(index, 0x9e3779b9));

/** Much quicker than `toEqual` on long arrays. */
export const sameValues = (actual: Iterable<unknown>, expected: ArrayLike<unknown>) => {
  const values = [...actual];
  return (
    values.length === expected.length && values.every((value, index) => Object.is(value, expected[index]))
  );
};
