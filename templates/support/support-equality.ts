// Compares collections by their content, for tests.

import { isDictionary, isMap, holdsGroups, isSet } from "./support-shapes.js";

type Same = (a: unknown, b: unknown) => boolean;

interface Collection extends Iterable<unknown> {
  readonly size: number;
  readonly refArray?: ArrayLike<unknown>;
}

/** What Vitest and Jest give a tester as `this`. */
interface TesterContext {
  readonly equals?: (a: unknown, b: unknown, testers: unknown[]) => boolean;
}

/** The pairs that are being compared, outermost first. */
const comparing: [object, object][] = [];

/**
 * Whether two generated collections have the same content, nested values included; `undefined` if either is
 * something else. Order counts only in lists of all kinds, in dictionaries, and among the values of a multimap's key.
 * Pass it to `expect.addEqualityTesters`.
 */
export function collectionsEqual(
  this: unknown,
  a: unknown,
  b: unknown,
  testers?: unknown,
): boolean | undefined {
  if (!isCollection(a) || !isCollection(b)) return undefined;
  const family = familyOf(a);
  if (family !== familyOf(b) || a.size !== b.size) return false;
  // A test runner's own comparison knows its matchers and its other testers.
  const equals = (this as TesterContext | undefined)?.equals;
  const same: Same = equals && Array.isArray(testers) ? (x, y) => equals(x, y, testers) : deeplyEqual;
  const sameItems = family === "list" || family === "dictionary" ? sameInOrder : sameInAnyOrder;
  return compareOnce(a, b, () => sameItems(itemsOf(a), itemsOf(b), same));
}

function isCollection(value: unknown): value is Collection {
  return isObject(value) && Symbol.for("fu-gen") in value;
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function familyOf(collection: object): string {
  if ("refArray" in collection) return "indirect queue";
  if ("dequeue" in collection) return "firstPriority" in collection ? "queue with payloads" : "queue";
  if (isDictionary(collection)) return "dictionary";
  if (holdsGroups(collection)) return "multimap";
  if (isMap(collection)) return "map";
  if (isSet(collection)) return "set";
  return "has" in collection ? "values of a map" : "list";
}

/** An index counts together with its priority, and a key of a multimap with the list of its values. */
function itemsOf(collection: Collection): Iterable<unknown> {
  if (holdsGroups(collection)) return collection.groups();
  const { refArray } = collection;
  return refArray ? Array.from(collection, (index) => [index, refArray[index as number]]) : collection;
}

/** A pair that is met again within itself differs only if something else in it does. */
function compareOnce(a: object, b: object, compare: () => boolean): boolean {
  if (comparing.some((pair) => pair[0] === a && pair[1] === b)) return true;
  comparing.push([a, b]);
  try {
    return compare();
  } finally {
    comparing.pop();
  }
}

function sameInOrder(a: Iterable<unknown>, b: Iterable<unknown>, same: Same): boolean {
  const others = b[Symbol.iterator]();
  for (const item of a) {
    const other = others.next();
    if (other.done || !same(item, other.value)) return false;
  }
  return others.next().done === true;
}

/** Tries items that look alike first, so that equal collections take about linear time. */
function sameInAnyOrder(a: Iterable<unknown>, b: Iterable<unknown>, same: Same): boolean {
  const groups = new Map<string, unknown[]>();
  for (const item of b) {
    const sketch = sketchOf(item, 3);
    const group = groups.get(sketch);
    if (group) group.push(item);
    else groups.set(sketch, [item]);
  }
  const unmatched = [...a].filter((item) => !takeMatch(groups.get(sketchOf(item, 3)) ?? [], item, same));
  const rest = [...groups.values()].flat();
  return rest.length === unmatched.length && unmatched.every((item) => takeMatch(rest, item, same));
}

/** The first few primitives in a value, as text. */
function sketchOf(value: unknown, depth: number): string {
  if (!isObject(value)) return String(value);
  if (depth === 0 || isCollection(value) || ArrayBuffer.isView(value)) return "";
  const parts: unknown[] = Array.isArray(value) ? value : Object.values(value);
  return parts
    .slice(0, 8)
    .map((part) => sketchOf(part, depth - 1))
    .join();
}

/** Removes a candidate that equals `item`, and tells whether there was one. */
function takeMatch(candidates: unknown[], item: unknown, same: Same): boolean {
  const index = candidates.findIndex((candidate) => same(item, candidate));
  if (index < 0) return false;
  candidates[index] = candidates[candidates.length - 1];
  candidates.pop();
  return true;
}

/** Serves outside a test runner. */
function deeplyEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  return collectionsEqual(a, b) ?? compareOnce(a, b, () => sameObjects(a, b));
}

function sameObjects(a: object, b: object): boolean {
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if ("equals" in a && typeof a.equals === "function") return (a as { equals(b: object): boolean }).equals(b);
  if (a instanceof Map || a instanceof Set) return sameInAnyOrder(a, b as Iterable<unknown>, deeplyEqual);
  if (Array.isArray(a) || (ArrayBuffer.isView(a) && Symbol.iterator in a)) {
    return sameInOrder(a as Iterable<unknown>, b as Iterable<unknown>, deeplyEqual);
  }
  if (a instanceof Date) return Object.is(+a, +b);
  if (a instanceof RegExp) return a.toString() === (b as RegExp).toString();
  // The content of any other built-in object is out of reach, so it equals only itself.
  if ({}.toString.call(a) !== "[object Object]") return false;
  const fields = Object.entries(a);
  const others = new Map<string, unknown>(Object.entries(b));
  return (
    fields.length === others.size &&
    fields.every(([name, value]) => others.has(name) && deeplyEqual(value, others.get(name)))
  );
}
