// Reads the arguments of the collections' constructors and bulk methods.

import { checkFunction, describe } from "./support-errors.js";

/** Decides which keys are the same. Equal keys must have equal hashes. */
export interface Strategy<T> {
  /** Only its low 32 bits count. */
  hash(value: T): number;
  equals(a: T, b: T): boolean;
}

/** Negative if `a` comes first, positive if `b` does, and otherwise zero. */
export type Comparator<T> = (a: T, b: T) => number | bigint;

/** The options that several families take. As its own properties, they hide any that `Object.prototype` was given. */
const NO_OPTIONS = {
  expected: undefined,
  loadFactor: undefined,
  seed: undefined,
  comparator: undefined,
  strategy: undefined,
  defaultReturnValue: undefined,
  indices: undefined,
};
const OPTIONS = /* @__PURE__ */ Object.keys(NO_OPTIONS);

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Iterable<unknown> | undefined)?.[Symbol.iterator] === "function";
}

/** Either would pass for options with no property, and so give an empty collection. */
export function checkNotAsync(source: unknown): void {
  const object = source as Partial<PromiseLike<unknown> & AsyncIterable<unknown>> | undefined;
  if (typeof (object?.then ?? object?.[Symbol.asyncIterator]) === "function" && !isIterable(source)) {
    throw new TypeError("Expected an iterable, not a promise or an async iterable: await its items first");
  }
}

/** The argument that holds the options in a call of the form `()`, `(options)` or `(iterable, options?)`. */
export function optionsArgument<Options extends object>(
  source: Iterable<unknown> | Options | null | undefined,
  options: Options | undefined,
): Options | undefined {
  if (isIterable(source)) return options;
  if (!source || !options) return source ?? options;
  checkNotAsync(source);
  throw new TypeError(`Expected an iterable before the options, not ${describe(source)}`);
}

/**
 * The checked options of such a call. `known` lists those that the class uses. Another kind's option passes,
 * unless it is one that would decide order or equality.
 */
export function optionsOf<Options extends object>(
  source: Iterable<unknown> | Options | null | undefined,
  options: Options | undefined,
  known?: string,
): Partial<Options> {
  const found: unknown = optionsArgument(source, options) ?? undefined;
  if (found === undefined) return NO_OPTIONS as object;
  return readOptions(found, OPTIONS, holdsAnOption(Object.prototype), known);
}

/**
 * The options of a kind that has some of its own, such as `maxSize`. `names` lists all that it takes. They are kept
 * apart from `NO_OPTIONS`, which every collection carries.
 */
export function ownOptions<Options extends object>(
  found: Options | null | undefined,
  names: readonly string[],
): Partial<Options> {
  if (found === undefined || found === null) return BARE;
  const isPolluted = holdsAnOption(Object.prototype) || names.some((name) => name in Object.prototype);
  return readOptions(found, [...names, ...OPTIONS], isPolluted, names.join(", "));
}

/**
 * Only the `allowed` names may be given, and the class uses the `known` ones. `isPolluted` tells that
 * `Object.prototype` has one of them.
 */
function readOptions(
  found: unknown,
  allowed: readonly string[],
  isPolluted: boolean,
  known = allowed.join(", "),
): object {
  if (typeof found !== "object" || !found) {
    throw new TypeError(
      `Expected an iterable or options such as { ${allowed[0]!}: 100 }, not ${describe(found)}`,
    );
  }
  checkNotAsync(found);
  for (const name in found) {
    if (!allowed.includes(name) && isGiven(found, name)) throw unknownOption(name, known);
  }
  const settings = isPolluted ? givenOptions(found, allowed) : found;
  const { comparator, strategy } = settings as { comparator?: unknown; strategy?: unknown };
  if (comparator && !known.includes("comparator")) throw unknownOption("comparator", known);
  if (strategy && !known.includes("strategy")) throw unknownOption("strategy", known);
  return settings;
}

/** Has no property, not even an inherited one. */
const BARE = /* @__PURE__ */ Object.create(null) as object;

function unknownOption(name: string, known: string): Error {
  return new TypeError(`Unknown option "${name}": this collection takes ${known || "none"}`);
}

/** The names are spelt out, because a loop over them would take longer than making a small collection. */
function holdsAnOption(object: object): boolean {
  return (
    "expected" in object ||
    "loadFactor" in object ||
    "seed" in object ||
    "comparator" in object ||
    "strategy" in object ||
    "defaultReturnValue" in object ||
    "indices" in object
  );
}

/** Whether the object has the property, or inherits it from anything but `Object.prototype`. */
function isGiven(object: object | null, name: string): boolean {
  if (!object || object === Object.prototype) return false;
  return (
    Object.getOwnPropertyNames(object).includes(name) ||
    isGiven(Object.getPrototypeOf(object) as object | null, name)
  );
}

/** A copy in which each name is an own property, so that none is read from `Object.prototype`. */
export function givenOptions(found: object, names: readonly string[]): object {
  return Object.fromEntries(
    names.map((name) => [name, isGiven(found, name) ? Reflect.get(found, name) : undefined]),
  );
}

export function checkStrategy<T>(strategy: Strategy<T> | undefined): Strategy<T> {
  if (!strategy) throw new TypeError("This collection needs the strategy option: { hash, equals }");
  const given: Record<keyof Strategy<T>, unknown> = strategy;
  checkFunction(given.hash, "strategy.hash");
  checkFunction(given.equals, "strategy.equals");
  return strategy;
}

/** How many distinct items a map or set holds; 0 for any other iterable. */
export function distinctCount(items: Iterable<unknown> & { has?: object; size?: number }): number {
  return (items.has && items.size) ?? 0;
}

/** The items in a form that can be read twice: once to check them all, and once to store them. */
export function repeatable<T>(items: Iterable<T>): Iterable<T> {
  return Array.isArray(items) || ArrayBuffer.isView(items) || distinctCount(items) > 0 ? items : [...items];
}

export function checkEntry(entry: unknown): void {
  if (Object(entry) !== entry) throw new TypeError(`Expected a [key, value] pair, not ${describe(entry)}`);
}
