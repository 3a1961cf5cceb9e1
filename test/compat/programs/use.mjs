// Loads every module of a generated folder as it stands, and uses a few. Arguments: the folder, its extension.
import assert from "node:assert/strict";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";

const [folder, extension] = process.argv.slice(2);
const load = (name) => import(join(folder, name + extension));

const files = readdirSync(folder).filter((file) => file.endsWith(extension));
for (const file of files) await import(join(folder, file));

const { Int2DoubleOpenHashMap, String2LongBTreeMap, DoubleArrayList, sumLong } = await load("index");
const map = new Int2DoubleOpenHashMap([[7, 0.5]]);
map.addTo(7, 1);
assert.deepEqual([...Int2DoubleOpenHashMap.fromBytes(map.toBytes())], [[7, 1.5]]);
assert.equal(new String2LongBTreeMap(Object.entries({ b: 2n, a: 1n })).firstKey(), "a");
assert.equal(sumLong(BigInt64Array.of(1n, 2n)), 3n);

const iterator = DoubleArrayList.of(1, 2, 3).values();
if ([].values().map) assert.deepEqual(iterator.map((value) => value * 2).toArray(), [2, 4, 6]);

const numbers = Int32Array.from({ length: 1_000_000 }, (_, index) => Math.imul(index, 0x9e3779b1));
const sorted = numbers.slice().sort();
await (await load("IntParallelSort")).parallelSort(numbers);
assert.ok(numbers.every((value, index) => value === sorted[index]));

const scratch = mkdtempSync(join(tmpdir(), "fu-gen-use-"));
try {
  const binIO = await load("IntBinIO");
  binIO.store(join(scratch, "ints"), Int32Array.of(1, -2));
  assert.deepEqual(binIO.load(join(scratch, "ints")), Int32Array.of(1, -2));
} finally {
  rmSync(scratch, { recursive: true });
}

console.log(`Loaded ${files.length} modules.`);
