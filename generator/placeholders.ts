// What a source for `--specialize` imports. Here each placeholder is what it becomes for `double`,
// so that the source checks and runs as it stands.

/** The element type: `bigint` for `long` and `ulong`, `number` for the others. */
export type T = number;

/** The typed array that stores `T`. */
export type TArray = Float64Array;

/** The constructor of the typed array that stores `T`. */
export const TArray: Float64ArrayConstructor = Float64Array;

/** The least value of `T`: `-Infinity` for `float` and `double`. */
export const MIN: T = -Infinity;

/** The greatest value of `T`: `Infinity` for `float` and `double`. */
export const MAX: T = Infinity;

/** An array of `length` zeros. */
export function newArray(length: number): TArray {
  return new TArray(length);
}

/**
 * The same value as a `T`. Only `float` rounds.
 * @throws {RangeError} If `T` cannot hold the value exactly.
 * @throws {TypeError} If the value is neither a number nor a bigint.
 */
export function cast(value: number | bigint): T {
  if (typeof value === "number") return value;
  if (typeof value !== "bigint") {
    throw new TypeError(`Cannot cast the ${typeof value} ${String(value)} to double`);
  }
  const converted = Number(value);
  if (Number.isFinite(converted) && BigInt(converted) === value) return converted;
  throw new RangeError(`${value} does not fit in double`);
}
