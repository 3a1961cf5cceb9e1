// Makes the same calls on a pruned module and on the whole one, which the contract suites hold to a model.
import { writeFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import type { Structure } from "../../generator/catalog/structure.js";

/** The number `n` as each type holds it. */
const VALUES = {
  int: (n) => n,
  double: (n) => n + 0.5,
  long: (n) => BigInt(n),
  string: (n) => `s${n}`,
  object: (n) => `o${n}`,
  Visit: (n) => ({ user: n, stamp: BigInt(n) }),
};
export const TYPE_NAMES = Object.keys(VALUES);

const ARRAYS = { int: Int32Array, double: Float64Array, long: BigInt64Array };
const NUMBERS = Array.from({ length: 20 }, (_, n) => (n * 7) % 20);

const comparator = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const strategy = { hash: (key) => String(key).length, equals: (a, b) => a === b };
const asArguments = (value) =>
  typeof value === "object" && !Array.isArray(value) ? Object.values(value) : [value];

function valuesOf({ kind, types: [first, second = first] }: Structure) {
  const key = VALUES[first?.name ?? "int"];
  if (kind.name === "front-coded-list" && first.name !== "string") {
    const array = (n) => [key(n >> 2), key(n)];
    const arrays = () => NUMBERS.map(array);
    return { key: array, value: array, entries: arrays, keys: arrays, values: arrays };
  }
  const value = VALUES[second?.name ?? "int"];
  const column = (type, make) => (ARRAYS[type?.name ?? "int"] ?? Array).from(NUMBERS, make);
  const entries = () => NUMBERS.map((n) => [key(n), value(n)]);
  return { key, value, entries, keys: () => column(first, key), values: () => column(second, value) };
}

function optionsOf({ kind, types }: Structure) {
  if (kind.name === "lru")
    return { maxSize: 20, ttl: 1, now: () => 0, strategy: types[0].name === "object" ? strategy : undefined };
  if (kind.shared) return { expected: 30 };
  if (!kind.needsStrategy && types[0]?.name !== "object") return undefined;
  // Hashing by identity would lay the twins out differently.
  return kind.options?.includes("comparator") ? { comparator } : { strategy };
}

export function instanceOf(Class, structure: Structure, path: string) {
  const { keys, entries } = valuesOf(structure);
  const { kind, types } = structure;
  if (kind.name === "mapped-list") {
    writeFileSync(path, keys());
    return Class.open(path, { write: true, littleEndian: true, cacheBytes: 128 });
  }
  if (kind.classes) return Class.name.includes("Input") ? new Class(Uint8Array.from(NUMBERS)) : new Class();
  if (kind.options?.includes("indices"))
    return new Class(keys(), { ...optionsOf(structure), indices: [3, 1, 2] });
  return new Class(types.length === 2 ? entries() : keys(), optionsOf(structure));
}

/** Fresh lists of arguments, of which some fit any member. A file function takes only those with `path`. */
export function argumentListsOf(structure: Structure, path: string) {
  const { key, value, keys, values, entries } = valuesOf(structure);
  if (structure.kind.name.endsWith("-io"))
    return [[path, keys()], [path], [keys()], [new Uint8Array(8).fill(49)]];
  const [present, absent, given] = [key(3), key(30), value(4)].map(asArguments);
  const callback = () => value(5);
  const options = optionsOf(structure);
  return [
    ...[
      [],
      [2],
      [2, 5],
      [2, 5, 1],
      [callback],
      [callback, 0],
      [2, keys()],
      [2, ...present],
      [2, keys(), 0, 3],
    ],
    ...[present, absent].flatMap((k) => [k, [...k, ...given], [...k, callback], [...k, ...given, callback]]),
    ...[
      [key(3)],
      [...present, ...absent],
      [new Set(keys())],
      [entries(), options],
      [Uint8Array.from(NUMBERS)],
    ],
    ...[
      [keys()],
      [keys(), options],
      [keys(), 3],
      [keys(), key(3)],
      [keys(), values(), options],
      [keys(), comparator],
    ],
    [0, 5, comparator, () => {}],
  ];
}

/** What a caller can see of a call: its error, or its result with any iterator or cursor run to the end. */
export async function outcomeOf(call: () => unknown) {
  try {
    const result = await call();
    if (typeof result?.next !== "function") return { result };
    if (Symbol.asyncIterator in result) return { result: await result.next() };
    if (Symbol.iterator in result) return { result: [...result] };
    const walked = [];
    while (result.next()) walked.push([result.key, result.value]);
    return { result: walked };
  } catch (error) {
    return { error: String(error) };
  }
}

/** Whether the pruned value equals the whole one in every field that it still has. */
export function isPartOf(pruned, whole, seen = new Set()) {
  if (typeof pruned === "function") return typeof whole === "function";
  if (Object(pruned) !== pruned || Object(whole) !== whole) return Object.is(pruned, whole);
  if (seen.has(pruned)) return true;
  seen.add(pruned);
  if (ArrayBuffer.isView(pruned) || pruned instanceof Map || pruned instanceof SharedArrayBuffer)
    return isDeepStrictEqual(pruned, whole);
  if (pruned.constructor?.name !== whole.constructor?.name) return false;
  if (Array.isArray(pruned) && pruned.length !== whole.length) return false;
  return Object.keys(pruned).every((name) => isPartOf(pruned[name], whole[name], seen));
}
