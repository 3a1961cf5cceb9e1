import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { load } from "../support/load.js";
import { blocksOf, classOf, FIXTURES, pathsOf } from "./fixtures.js";
import { checksumOf } from "./format.js";

describe.each(FIXTURES)("$file", (fixture) => {
  const stored = () => pathsOf(fixture).map((path) => new Uint8Array(readFileSync(path)));

  it.each(fixture.kinds)("opens as %s", (kind) => {
    const opened = classOf(fixture, kind).fromBytes(fixture.chunks ? stored() : stored()[0]);
    if (/^(big-|shared-)?(map|set)$/.test(kind)) expect(new Set(opened)).toEqual(new Set(fixture.items));
    else expect([...opened]).toEqual(fixture.items);
    if (fixture.refArray) expect([...opened.refArray]).toEqual(fixture.refArray);
  });

  // The order of a hash table is free to change, and with it the bytes.
  if (fixture.kinds[0] !== "big-set") {
    it("is what version 1 still writes", () => expect(blocksOf(fixture)).toEqual(stored()));
  }
});

it("lays a block out as the manual shows", () => {
  const manual = readFileSync(`${import.meta.dirname}/../../docs/storage.md`, "utf8");
  const shown = manual
    .match(/^([0-9a-f]{2} )+/gm)
    .join("")
    .replaceAll(" ", "");
  const bytes = load("list short").of(1, -2).toBytes();
  expect(Buffer.from(bytes).toString("hex")).toBe(shown);
  expect(Buffer.from(bytes).readUInt32LE(8)).toBe(checksumOf(bytes));
});
