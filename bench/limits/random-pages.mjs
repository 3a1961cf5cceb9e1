// Changing ints all over a file of which little is cached. A cache of pages must read a page before it can change it,
// and write it back later: two calls to the system, where writing the value alone is one.
import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeFileSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { race } from "./race.mjs";

const [SIZE, WRITES, PAGE] = [2 ** 23, 2000, 256];
const indices = Int32Array.from({ length: WRITES }, () => Math.random() * SIZE);
const page = new Int32Array(PAGE);

function writeValues(file) {
  for (const index of indices) {
    page[0] = index;
    writeSync(file, page, 0, 4, 4 * index);
  }
}

function writePages(file) {
  for (const index of indices) {
    const position = 4 * (index - (index % PAGE));
    readSync(file, page, 0, 4 * PAGE, position);
    page[index % PAGE] = index;
    writeSync(file, page, 0, 4 * PAGE, position);
  }
}

const folder = mkdtempSync(join(tmpdir(), "fu-gen-bench-"));
try {
  const path = join(folder, "values");
  writeFileSync(path, new Int32Array(SIZE));
  const file = openSync(path, "r+");
  race("random set", WRITES, { "the value": () => writeValues(file), "its page": () => writePages(file) });
  closeSync(file);
} finally {
  rmSync(folder, { recursive: true });
}
