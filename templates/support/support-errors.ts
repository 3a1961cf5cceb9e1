// The errors that the collections throw, and the argument checks that they share.

/** A value as an error message shows it. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${String(value)}n`;
  return Object(value) === value ? {}.toString.call(value) : String(value);
}

/** `expected` is what `typeof` gives for the values of the type, and `range` is that of an integer type. */
export function cannotStore(value: unknown, type: string, expected: string, range?: string): Error {
  const message = `Cannot store ${describe(value)} as ${type}`;
  if (typeof value !== expected) return new TypeError(`${message}: not a ${expected}`);
  return new RangeError(range ? `${message}: not an integer from ${range}` : message);
}

export function cannotStoreByte(value: unknown, type = "byte"): Error {
  return cannotStore(value, type, "number", "-128 to 127");
}

export function cannotStoreShort(value: unknown, type = "short"): Error {
  return cannotStore(value, type, "number", "-32768 to 32767");
}

export function cannotStoreInt(value: unknown, type = "int"): Error {
  return cannotStore(value, type, "number", "-2147483648 to 2147483647");
}

export function cannotStoreLong(value: unknown, type = "long"): Error {
  return cannotStore(value, type, "bigint", "-2^63 to 2^63 - 1");
}

export function cannotStoreUbyte(value: unknown, type = "ubyte"): Error {
  return cannotStore(value, type, "number", "0 to 255");
}

export function cannotStoreUshort(value: unknown, type = "ushort"): Error {
  return cannotStore(value, type, "number", "0 to 65535");
}

export function cannotStoreChar(value: unknown, type = "char"): Error {
  return cannotStore(value, type, "number", "0 to 65535");
}

export function cannotStoreUint(value: unknown, type = "uint"): Error {
  return cannotStore(value, type, "number", "0 to 4294967295");
}

export function cannotStoreUlong(value: unknown, type = "ulong"): Error {
  return cannotStore(value, type, "bigint", "0 to 2^64 - 1");
}

export function cannotStoreSafeint(value: unknown, type = "safeint"): Error {
  return cannotStore(value, type, "number", "-9007199254740991 to 9007199254740991");
}

export function refuseRecord(value: unknown): never {
  throw new TypeError(`Expected a record, as an object with its fields, not ${describe(value)}`);
}

export function changedDuringLoop(): Error {
  return new Error("The collection was changed during iteration; only the current entry may be removed");
}

export function noCurrentEntry(): Error {
  return new Error("The cursor has no current entry: call next() first");
}

export function emptyCollection(operation: string): Error {
  return new RangeError(`Cannot call ${operation}(): the collection is empty`);
}

export function booleanOrder(answer: boolean): Error {
  return new TypeError(
    `The comparator must return a number or a bigint, not ${String(answer)}: write a - b, not a > b`,
  );
}

export function bigintHash(hash: bigint): Error {
  return new TypeError(
    `A hash must be a number, not ${describe(hash)}: return Number(BigInt.asIntN(32, hash))`,
  );
}

export function lostBuffer(): Error {
  return new TypeError("The array has lost its elements: its buffer was transferred or has shrunk");
}

/** A typed array whose buffer was transferred looks like an empty one, but no view of it can be made. */
export function checkNotTransferred(array: unknown): void {
  if ((array as ArrayLike<unknown>).length !== 0 || !ArrayBuffer.isView(array)) return;
  try {
    new Uint8Array(array.buffer, 0, 0);
  } catch {
    throw lostBuffer();
  }
}

export function indexOutOfRange(index: unknown, size: number): Error {
  return new RangeError(`Index ${describe(index)} is out of range for size ${String(size)}`);
}

/** Returns `count` if it is a whole number, not negative and exact. */
export function checkCount(count: number, what: string): number {
  if (Number.isSafeInteger(count) && count >= 0) return count;
  throw new RangeError(`${what} must be an integer from 0 to 2^53 - 1, not ${describe(count)}`);
}

/** Throws unless `[from, to)` lies within `[0, size)`. */
export function checkRange(from: number, to: number, size: number): void {
  if (Number.isInteger(from) && Number.isInteger(to) && from >= 0 && from <= to && to <= size) return;
  const fault = from > to ? "is reversed" : `is out of range for size ${String(size)}`;
  throw new RangeError(`The range from ${describe(from)} to ${describe(to)} ${fault}`);
}

export function checkFunction(value: unknown, what: string): void {
  if (typeof value !== "function") throw new TypeError(`${what} must be a function, not ${describe(value)}`);
}

export function checkSameLength(first: ArrayLike<unknown>, second: ArrayLike<unknown>): void {
  for (const array of [first, second] as (Partial<ArrayLike<unknown>> | undefined)[]) {
    if (array?.length === undefined) throw new TypeError(`Expected an array, not ${describe(array)}`);
    checkNotTransferred(array);
  }
  if (first.length !== second.length) {
    throw new RangeError(`The arrays differ in length: ${String(first.length)} and ${String(second.length)}`);
  }
}
