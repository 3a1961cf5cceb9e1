// Hash codes with the values that Java gives them.

import { bigintHash } from "./support-errors.js";

const bits: DataView = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
const identities: WeakMap<object, number> = /* @__PURE__ */ new WeakMap();
let lastIdentity = 0;

export function longHashCode(value: bigint): number {
  bits.setBigInt64(0, value);
  return bits.getInt32(0) ^ bits.getInt32(4);
}

/** -0 equals 0 here, so it has the same hash code. */
export function floatHashCode(value: number): number {
  bits.setFloat32(0, value + 0);
  return value === value ? bits.getInt32(0) : 0x7fc00000;
}

/** -0 equals 0 here, so it has the same hash code. */
export function doubleHashCode(value: number): number {
  bits.setFloat64(0, value + 0);
  return value === value ? bits.getInt32(0) ^ bits.getInt32(4) : 0x7ff80000;
}

export function stringHashCode(value: string): number {
  let code = 0;
  for (let index = 0; index < value.length; index++)
    code = (Math.imul(code, 31) + value.charCodeAt(index)) | 0;
  return code;
}

export function fieldsHashCode(...codes: number[]): number {
  return codes.reduce((code, field) => (Math.imul(code, 31) + field) | 0, 1);
}

/** For any value. An object gets the next number when it is first seen. */
export function identityHashCode(value: unknown): number {
  if (typeof value === "string") return stringHashCode(value);
  if (typeof value === "number") return (value | 0) === value ? value | 0 : doubleHashCode(value);
  if (typeof value === "bigint") return longHashCode(value);
  if (typeof value === "boolean") return value ? 1231 : 1237;
  if (typeof value === "symbol") return stringHashCode(value.toString());
  if (value === null || value === undefined) return 0;
  const identity = identities.get(value);
  if (identity !== undefined) return identity;
  lastIdentity = (lastIdentity + 1) | 0;
  identities.set(value, lastIdentity);
  return lastIdentity;
}

/** An object's own `hashCode()`. One that has neither that nor `equals()` goes by its identity. */
export function objectHashCode(value: unknown): number {
  const object = value as { hashCode?: () => number | bigint; equals?: unknown } | null | undefined;
  if (typeof object?.hashCode === "function") {
    const code = object.hashCode();
    if (typeof code === "bigint") throw bigintHash(code);
    return code | 0;
  }
  if (typeof object?.equals !== "function") return identityHashCode(value);
  throw new TypeError("An object with equals() needs hashCode() too, or the collection needs a strategy");
}
