import type { Field } from "../field.js";

/** How a shared table holds a key or a value: as the bits of one integer, which `Atomics` can swap whole. */
export interface AtomicCell {
  /** The view that reaches such cells, and the type of its elements. */
  readonly array: string;
  readonly bits: string;
  readonly zero: string;
  readonly one: string;
  /** Whether it has 32 bits, which even a plain read gets whole. */
  readonly isWord: boolean;
  /** The index of a slot's cell in that view. */
  at(slot: string): string;
  /** A checked variable as bits, and the reverse. */
  encode(name: string): string;
  decode(bits: string): string;
}

export interface KeyCell extends AtomicCell {
  /** A well-mixed hash of the bits. */
  hash(bits: string, seed: string): string;
}

export interface ValueCell extends AtomicCell {
  /** Whether every pattern of bits is a value, so that none can stand for "no value". It then takes two cells. */
  readonly usesAllBits: boolean;
  /** The index of the second one. */
  secondAt(slot: string): string;
  /** Bits that no value has, or else that few have. They are a NaN, but not the one that is stored. */
  readonly rareBits: string;
  /** Whether the type cannot hold the variable. */
  rejects(name: string): string;
  /** A number from 0 to 255 as bits, and the reverse. */
  fromByte(byte: string): string;
  toByte(bits: string): string;
}

export interface AtomicCells {
  readonly key: KeyCell;
  readonly value: ValueCell | undefined;
  /** The bytes of a slot's cells, which lie side by side. */
  readonly slotBytes: number;
  /** Those that a slot has in an array apart. */
  readonly extraBytes: number;
}

const cellBytesOf = ({ base }: Field): number => (base.storage?.bytes === 8 ? 8 : 4);

function usesAllBits({ base }: Field): boolean {
  return base.storage!.bytes >= 4 && !base.numeric?.floating && !base.isSafeInteger;
}

/** A key has no sign of zero. */
function encode({ base }: Field, name: string, isKey: boolean): string {
  if (base.ts === "bigint") return name;
  if (base.storage?.bytes === 8) return `doubleBits(${isKey || base.isSafeInteger ? `${name} + 0` : name})`;
  if (base.numeric?.floating) return `${isKey ? "floatKeyBits" : "floatBits"}(${name})`;
  return base.numeric ? `(${name} | 0)` : `(${name} ? 1 : 0)`;
}

function decode({ base, cast }: Field, bits: string): string {
  if (base.ts === "bigint") return cast(bits);
  return cast(base.storage?.bytes === 8 ? `doubleFromBits(${bits})` : base.storage!.words.join([bits]));
}

function cellOf(field: Field, offset: number, slotBytes: number): AtomicCell {
  const bytes = cellBytesOf(field);
  const suffix = bytes === 8 ? "n" : "";
  const stride = slotBytes > bytes ? `${slotBytes / bytes} * ` : "";
  return {
    array: field.base.ts === "bigint" ? field.array : bytes === 8 ? "BigInt64Array" : "Int32Array",
    bits: bytes === 8 ? "bigint" : "number",
    zero: `0${suffix}`,
    one: `1${suffix}`,
    isWord: bytes === 4,
    at: (slot) => `${stride}${slot}${offset > 0 ? ` + ${offset / bytes}` : ""}`,
    encode: (name) => encode(field, name, offset === 0),
    decode: (bits) => decode(field, bits),
  };
}

/** For primitive types. A 64-bit cell must start at a multiple of 8 bytes, so a narrow one beside it is padded. */
export function atomicCellsOf(key: Field, value: Field | undefined): AtomicCells {
  const valueBytes = value ? cellBytesOf(value) * (usesAllBits(value) ? 2 : 1) : 0;
  const alignment = Math.max(cellBytesOf(key), value ? cellBytesOf(value) : 0);
  const slotBytes = alignment + Math.ceil(valueBytes / alignment) * alignment;
  const isWide = value !== undefined && cellBytesOf(value) === 8;
  return {
    slotBytes,
    extraBytes: value && usesAllBits(value) ? 1 : 0,
    key: {
      ...cellOf(key, 0, slotBytes),
      hash: (bits, seed) => (cellBytesOf(key) === 8 ? `mixLong(${seed}, ${bits})` : `mix(${bits} ^ ${seed})`),
    },
    value: value && {
      ...cellOf(value, alignment, slotBytes),
      usesAllBits: usesAllBits(value),
      secondAt: cellOf(value, alignment + cellBytesOf(value), slotBytes).at,
      rareBits: isWide ? "0x7ffa5a5a5a5a5a5an" : "-0x5a5a6",
      rejects: (name) => value.base.rejects!(name),
      fromByte: (byte) => (isWide ? `BigInt(${byte})` : byte),
      toByte: (bits) => (isWide ? `Number(${bits})` : bits),
    },
  };
}
