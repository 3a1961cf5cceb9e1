// Loading a cached file of 10^6 ints. In Java's byte order, each value must be turned round after it is read,
// which is a second pass over the memory, even with Node's own swap32.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { race } from "./race.mjs";

const SIZE = 1e6;
const folder = mkdtempSync(join(tmpdir(), "fu-gen-bench-"));
const path = join(folder, "values");
try {
  writeFileSync(path, new Int32Array(SIZE).fill(7));
  race("load", SIZE, {
    "raw bytes": () => readFileSync(path).length,
    "read and swap": () => readFileSync(path).swap32().length,
  });
} finally {
  rmSync(folder, { recursive: true });
}
