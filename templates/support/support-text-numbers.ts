// Reads the numbers and booleans that are not spelled in the plainest way, and says what is wrong with the rest.

import { type Marks, withoutMarks } from "./support-text-marks.js";
import { blankLine, encodingFault, unreadableLine } from "./support-text.js";

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const INFINITE = /^([+-]?)inf(?:inity)?$/i;
const NOT_A_NUMBER = /^[+-]?nan$/i;
/** In much of the world, 1.000 is a thousand. */
const MAYBE_THOUSANDS = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;
/** From this exponent on, a spreadsheet saves a whole number as it shows it: rounded, as in 7.65432E+17. */
const FIRST_ROUNDED_EXPONENT = 11;
const DOS_END_MARK = 0x1a;

/** A line without its padding, a spreadsheet's quotes and empty cells, or DOS's end mark, and with ASCII signs. */
export function bareLine(bytes: Buffer, from: number, to: number): string {
  const whole = bytes.toString("utf8", from, to);
  let length = whole.length;
  while (length > 0 && /[\s,;]/.test(whole[length - 1]!)) length--;
  const line = whole.slice(0, length).trimStart();
  if (line === "\x1a") return "";
  const isQuoted = line.length > 1 && line.startsWith('"') && line.endsWith('"');
  return (isQuoted ? line.slice(1, -1).trim() : line).replace(/[\u2212\uff0b-\uff19]/g, (character) =>
    character === "\u2212" ? "-" : character.normalize("NFKC"),
  );
}

/** What a line gives of which `bareLine` left nothing. */
export function blankValue<Value>(
  bytes: Buffer,
  from: number,
  blank: Value | "error" | undefined,
): Value | Error | undefined {
  if (bytes[from] === DOS_END_MARK) return undefined;
  return blank === "error" ? blankLine() : blank;
}

/** The text in the notation of JavaScript. */
function plainNumber(text: string, type: string, marks: Marks | undefined): string | Error {
  const plain = marks ? withoutMarks(text, marks) : text;
  return typeof plain === "string" ? plain : unreadableLine(text, type, plain.fault);
}

function malformed(text: string, type: string, expected: string): Error {
  let cause = `it is not ${expected}`;
  const isNumeric = type !== "boolean";
  if (isNumeric && /^[+-]?[\d.]*,\d[\d.,]*(?:e[+-]?\d+)?$/i.test(text)) {
    cause =
      'a comma may mark decimals, thousands or a second value; pass { decimal: "," } or { thousands: "," }';
  } else if (isNumeric && /^[+-]?\d{1,3}(?:[\s.'’_]\d{3})+(?:[.,]\d+)?$/.test(text)) {
    cause =
      "its digits are in groups, or it is several values; name the mark between groups in the thousands option";
  } else if (/^(?:[+-]?\d|true|false).*[\s,;|]/i.test(text)) {
    cause += "; a line holds one value and nothing else";
  } else if (/\p{L}{2}/u.test(text) && !NOT_A_NUMBER.test(text) && !INFINITE.test(text)) {
    cause += "; if it is a title, pass over it with the skipLines option";
  }
  return unreadableLine(text, type, encodingFault(text, true) ?? cause);
}

/** The number as `digits` times ten to the `exponent`, with no zero at either end of `digits`. */
function decimalOf(text: string): { sign: string; digits: string; exponent: number } | undefined {
  const match = DECIMAL.exec(text);
  if (!match) return undefined;
  const [, sign = "", whole = "", fraction = "", exponent = "0"] = match;
  const all = (whole + fraction).replace(/^0+/, "");
  let length = all.length;
  while (all[length - 1] === "0") length--;
  const shift = all.length - length - fraction.length;
  return { sign, digits: all.slice(0, length), exponent: Number(exponent) + shift };
}

/** Exact, whatever the notation: 1.0E18 is whole, and 1.0000000000000000001 is not. */
export function parseIntegerLine(
  text: string,
  type: string,
  min: number | bigint,
  max: number | bigint,
  marks?: Marks,
): bigint | Error {
  if (!marks && MAYBE_THOUSANDS.test(text)) {
    const cause = 'its point may mark decimals or thousands; pass { decimal: "." } or { thousands: "." }';
    return unreadableLine(text, type, cause);
  }
  const plain = plainNumber(text, type, marks);
  if (typeof plain !== "string") return plain;
  const decimal = decimalOf(plain);
  if (!decimal) return malformed(text, type, "a whole number");
  const { sign, digits, exponent } = decimal;
  if (digits === "") return 0n;
  if (isRounded(plain)) {
    const cause = "a spreadsheet has rounded it, and its last digits are lost; export the column as text";
    return unreadableLine(text, type, cause, RangeError);
  }
  if (exponent < 0) return unreadableLine(text, type, "it is not a whole number", RangeError);
  const value = digits.length + exponent <= 20 ? BigInt(sign + digits + "0".repeat(exponent)) : undefined;
  if (value !== undefined && value >= min && value <= max) return value;
  return unreadableLine(
    text,
    type,
    `it is out of the range from ${String(min)} to ${String(max)}`,
    RangeError,
  );
}

function isRounded(text: string): boolean {
  const [, fraction = "", exponent] = /^[+-]?\d*(?:\.(\d*))?E\+(\d+)$/.exec(text) ?? [];
  return Number(exponent) >= FIRST_ROUNDED_EXPONENT && fraction.length < Number(exponent);
}

export function parseRealLine(text: string, type: "float" | "double", marks?: Marks): number | Error {
  if (NOT_A_NUMBER.test(text)) return NaN;
  if (INFINITE.test(text)) return text.startsWith("-") ? -Infinity : Infinity;
  const plain = plainNumber(text, type, marks);
  if (typeof plain !== "string") return plain;
  if (!DECIMAL.test(plain)) return malformed(text, type, "a number");
  const value = type === "float" ? nearestFloat(plain) : Number(plain);
  return Number.isFinite(value) ? value : unreadableLine(text, type, "it is too large", RangeError);
}

/** Rounding to a double and then to a float errs if the double lands midway between two floats. */
export function nearestFloat(text: string): number {
  const double = Number(text);
  const float = Math.fround(double);
  // For rounding, infinity stands where the float after the largest would.
  const near = Number.isFinite(float) ? float : Math.sign(float) * 2 ** 128;
  const other = 2 * double - near;
  if (near === double || !Number.isFinite(other) || Math.fround(other) !== other) return float;
  // Every such midpoint is a whole multiple of 2^-150, so both sides can be scaled to integers.
  const { digits, exponent } = decimalOf(text)!;
  const exact = BigInt(digits) * 2n ** 150n * 10n ** BigInt(Math.max(exponent, 0));
  const midpoint = BigInt(Math.abs(double) * 2 ** 150) * 10n ** BigInt(Math.max(-exponent, 0));
  return exact !== midpoint && exact > midpoint === Math.abs(other) > Math.abs(float) ? other : float;
}

export function parseBooleanLine(text: string): boolean | Error {
  const word = text.toLowerCase();
  return word === "true" || (word === "false" ? false : malformed(text, "boolean", "true or false"));
}
