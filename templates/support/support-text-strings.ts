// Reads lines as strings, and says which strings a line can hold.

import { isUtf8 } from "node:buffer";
import type { StringLineOptions } from "./support-io-options.js";
import {
  blankLine,
  encodingFault,
  lineEndAfter,
  MAX_STRING_LINE,
  nextLineStart,
  notOneLine,
  type ParsedLines,
  unreadableLine,
} from "./support-text.js";

export type { StringLineOptions } from "./support-io-options.js";

/** What would not read back: a line break, a zero character, a leading byte-order mark or a lone surrogate. */
const NOT_ONE_LINE = /[\r\n\0\p{Surrogate}]|^\ufeff/u;

export function checkOneLine(text: string): void {
  if (NOT_ONE_LINE.test(text)) throw notOneLine(text);
  // A code unit takes at most three bytes.
  if (3 * text.length > MAX_STRING_LINE && Buffer.byteLength(text) > MAX_STRING_LINE) {
    throw new RangeError(
      `Cannot store a string as a line of text: it is over ${String(MAX_STRING_LINE)} bytes long`,
    );
  }
}

export function parseStringLines(
  bytes: Buffer,
  options: StringLineOptions,
  blank: string | undefined,
): ParsedLines<string[]> {
  const parsed = splitLines(bytes);
  if (!options.trim && !options.unquote && blank === undefined) return parsed;
  const values: string[] = [];
  for (let lines = 0; lines < parsed.lines; lines++) {
    const value = stringOf(parsed.values[lines]!, options, blank);
    if (typeof value === "string") values.push(value);
    else if (value) return { values, lines, problem: value };
  }
  return { ...parsed, values };
}

/** The lines before the first that is no text. */
function splitLines(bytes: Buffer): ParsedLines<string[]> {
  const text = bytes.toString();
  let values = text.split(text.includes("\r") ? /\r\n?|\n/ : "\n");
  values.pop();
  // Files that were joined have a byte-order mark at the start of each.
  if (text.includes("\ufeff")) values = values.map((line) => line.replace(/^\ufeff+/, ""));
  if (text.includes("\0") || (text.includes("\ufffd") && !isUtf8(bytes))) {
    let start = 0;
    for (const [lines, line] of values.entries()) {
      const end = lineEndAfter(bytes, start);
      const fault = encodingFault(line, !isUtf8(bytes.subarray(start, end)));
      if (fault)
        return { values: values.slice(0, lines), lines, problem: unreadableLine(line, "string", fault) };
      start = nextLineStart(bytes, end);
    }
  }
  return { values, lines: values.length, problem: undefined };
}

/** Nothing, for a line that is passed over. */
function stringOf(
  line: string,
  options: StringLineOptions,
  blank: string | undefined,
): string | Error | undefined {
  const trimmed = options.trim ? line.trim() : line;
  if (blank !== undefined && (trimmed === "" || trimmed === '""'))
    return blank === "error" ? blankLine() : blank;
  const value = options.unquote ? unquoted(trimmed) : trimmed;
  return options.trim && value === "" ? undefined : value;
}

function unquoted(line: string): string | Error {
  if (line.length < 2 || !line.startsWith('"') || !line.endsWith('"')) return line;
  const parts = line.slice(1, -1).split('""');
  if (!parts.some((part) => part.includes('"'))) return parts.join('"');
  const cause =
    "a quote inside it is not doubled, so it may be several cells; without unquote, it is read as it stands";
  return unreadableLine(line, "string", cause);
}
