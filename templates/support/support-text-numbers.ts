// Reads the numbers and booleans that are not spelled in the plainest way, and says what is wrong with the rest.

import { encodingFault, unreadableLine } from "./support-text.js";

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const INFINITE = /^([+-]?)inf(?:inity)?$/i;
const NOT_A_NUMBER = /^[+-]?nan$/i;
/** In much of the world, 1.000 is a thousand. */
const MAYBE_THOUSANDS = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;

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

function malformed(text: string, type: string, expected: string): Error {
  let cause = `it is not ${expected}`;
  if (/^[+-]?[\d.]*,\d[\d.,]*(?:e[+-]?\d+)?$/i.test(text)) {
    cause = "a comma may mark decimals, thousands or a second value; write one number, as in 1234.5";
  } else if (/^[+-]?\d{1,3}(?:[\s.'’_]\d{3})+(?:\.\d+)?$/.test(text)) {
    cause = "its digits are in groups, or it is several values; write one number, as in 1234.5";
  } else if (/^(?:[+-]?\d|true|false).*[\s,;|]/i.test(text)) {
    cause += "; a line holds one value and nothing else";
  } else if (/\p{L}{2}/u.test(text) && !NOT_A_NUMBER.test(text) && !INFINITE.test(text)) {
    cause += "; if it is a title, pass over it with the skipLines option";
  }
  return unreadableLine(text, type, encodingFault(text, true) ?? cause);
}

/** The number as `digits` times ten to the `exponent`, with no zero at either end of `digits`. */
function decimalOf(text: string): { sign: string; digits: string; exponent: number } | undefined {
  const [, sign, whole = "", fraction = "", exponent = "0"] = DECIMAL.exec(text) ?? [];
  if (sign === undefined) return undefined;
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
): bigint | Error {
  if (MAYBE_THOUSANDS.test(text)) {
    return unreadableLine(text, type, "its point may mark decimals or thousands; write it without one");
  }
  const decimal = decimalOf(text);
  if (!decimal) return malformed(text, type, "a whole number");
  const { sign, digits, exponent } = decimal;
  if (digits === "") return 0n;
  if (exponent < 0) return unreadableLine(text, type, "it is not a whole number", RangeError);
  const value = digits.length + exponent <= 20 ? BigInt(sign + digits + "0".repeat(exponent)) : undefined;
  if (value !== undefined && value >= min && value <= max) return value;
  return unreadableLine(text, type, `it is out of the range from ${min} to ${max}`, RangeError);
}

export function parseRealLine(text: string, type: "float" | "double"): number | Error {
  if (NOT_A_NUMBER.test(text)) return NaN;
  if (INFINITE.test(text)) return text.startsWith("-") ? -Infinity : Infinity;
  if (!DECIMAL.test(text)) return malformed(text, type, "a number");
  const value = type === "float" ? nearestFloat(text) : Number(text);
  return Number.isFinite(value) ? value : unreadableLine(text, type, "it is too large", RangeError);
}

/** Rounding to a double and then to a float errs if the double lands midway between two floats. */
export function nearestFloat(text: string): number {
  const double = Number(text);
  const float = Math.fround(double);
  const other = 2 * double - float;
  if (float === double || !Number.isFinite(float) || Math.fround(other) !== other) return float;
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
