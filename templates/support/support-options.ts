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

/** Every option that some kind takes. As its own properties, they hide any that `Object.prototype` was given. */
const NO_OPTIONS = {
  expected: undefined,
  loadFactor: undefined,
  seed: undefined,
  comparator: undefined,
  strategy: undefined,
  defaultReturnValue: undefined,
  indices: undefined,
};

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

/**
 * The options in a call of the form `()`, `(options)` or `(iterable, options?)`. `known` lists those that the
 * class uses. Another kind's option passes, unless it is one that would decide order or equality.
 */
export function optionsOf<Options extends object>(
  source: Iterable<unknown> | Options | null | undefined,
  options: Options | undefined,
  known?: string,
): Partial<Options> {
  const found: unknown = isIterable(source) ? options : (source ?? options);
  return found === undefined ? (NO_OPTIONS as object) : checkOptions(found, known);
}

/** Copies the options from the object and its prototypes, short of `Object.prototype`. */
function checkOptions(found: unknown, known = Object.keys(NO_OPTIONS).join(", ")): object {
  if (typeof found !== "object") {
    throw new TypeError(`Expected an iterable or options such as { expected: 100 }, not ${describe(found)}`);
  }
  checkNotAsync(found);
  const settings: Record<string, unknown> = { ...NO_OPTIONS };
  for (
    let owner: unknown = found;
    owner && owner !== Object.prototype;
    owner = Object.getPrototypeOf(owner)
  ) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      if (name in settings) settings[name] = (found as typeof settings)[name];
      const isRefused =
        name in settings
          ? (name === "comparator" || name === "strategy") && settings[name] && !known.includes(name)
          : Object.keys(owner).includes(name);
      if (isRefused)
        throw new TypeError(`Unknown option "${name}": this collection takes ${known || "none"}`);
    }
  }
  return settings;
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
