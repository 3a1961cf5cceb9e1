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

const OPTIONS = ["expected", "loadFactor", "defaultReturnValue", "comparator", "strategy", "seed", "indices"];

const NO_OPTIONS = {};

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Iterable<unknown> | undefined)?.[Symbol.iterator] === "function";
}

/** The options in a call of the form `()`, `(options)` or `(iterable, options?)`. */
export function optionsOf<Options extends object>(
  source: Iterable<unknown> | Options | null | undefined,
  options: Options | undefined,
): Partial<Options> {
  if (source === undefined && options === undefined) return NO_OPTIONS;
  const found: unknown = (isIterable(source) ? options : (source ?? options)) ?? {};
  if (typeof found !== "object") {
    throw new TypeError(`Expected an iterable or options such as { expected: 100 }, not ${describe(found)}`);
  }
  for (const name in found) {
    if (!OPTIONS.includes(name)) throw new TypeError(`Unknown option "${name}"`);
  }
  return found as Options;
}

export function checkStrategy<T>(strategy: Strategy<T> | undefined): Strategy<T> {
  if (!strategy) throw new TypeError("This collection needs the strategy option: { hash, equals }");
  checkFunction(strategy.hash, "strategy.hash");
  checkFunction(strategy.equals, "strategy.equals");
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
