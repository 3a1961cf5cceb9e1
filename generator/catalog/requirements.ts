import { baseOf, type ElementType } from "./element-type.js";

/** Says why a kind cannot take a type, or nothing when it can. */
export type Requirement = (type: ElementType) => string | undefined;

export const anyType: Requirement = () => undefined;

export const noRecord: Requirement = (type) =>
  type.form === "record"
    ? `${type.name} is a record, and records go in a map, set, linked kind, btree-map, btree-set, list, deque, heap, multimap or lru`
    : undefined;

export const primitive: Requirement = (type) =>
  type.form === "record" || baseOf(type).storage
    ? noRecord(type)
    : `${type.name} is a reference, and this kind works on the bytes of a primitive type`;

export const primitiveOrString: Requirement = (type) =>
  type.form === "record" || baseOf(type).ts
    ? noRecord(type)
    : `${type.name} values have no form in a file; use a primitive type or string`;

export const stringOrBytes: Requirement = (type) =>
  type.form === "scalar" && (type.ts === "string" || type.ts === "Uint8Array")
    ? undefined
    : `its keys are string or bytes, not ${type.name}; to number other keys, use a map to int`;

export const integerOrString: Requirement = (type) =>
  type.name === "string" || (type.form !== "record" && baseOf(type).numeric?.floating === false)
    ? undefined
    : `${type.name} is no integer type, and this kind holds arrays of integers, or plain strings`;

/** A sorted structure tells keys apart by comparing them, which contradicts equality by identity. */
export const comparable: Requirement = (type) =>
  type.name === "reference"
    ? "reference keys are equal by identity, which gives no order; use object with a comparator"
    : undefined;

export function allOf(...requirements: Requirement[]): Requirement {
  return (type) => requirements.map((requirement) => requirement(type)).find(Boolean);
}
