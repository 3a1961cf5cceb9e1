// Turns text into UTF-8, whatever its encoding and the size of its chunks.

import { TextDecoder } from "node:util";

const LF = 10;
const CR = 13;
/** No UTF-8 has this byte. It stands for input that is no text, so the line that has it is the one refused. */
const BAD_BYTE = 0xff;
const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array(0);

/** The first that fits decides. */
const BYTE_ORDER_MARKS: readonly (readonly [string, readonly number[]])[] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-32", [0xff, 0xfe, 0, 0]],
  ["utf-32", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** Gives the UTF-8 for the next bytes. No bytes mean that the text has ended. */
type Conversion = (bytes?: Uint8Array) => Uint8Array;

export class Utf8Converter {
  /** Known as soon as the first bytes leave no doubt. */
  encoding: string | undefined;
  private readonly given: string | undefined;
  private conversion: Conversion | undefined;
  private head: Uint8Array = NO_BYTES;
  /** How many bytes of UTF-8 were handed out before the encoding was known. */
  private advance = 0;
  /** For chunks that are strings. */
  private units: UnitEncoder | undefined;

  constructor(label: string | undefined) {
    this.given = label === undefined ? undefined : new TextDecoder(label).encoding;
  }

  /** The result is valid as long as the chunk is. */
  push(chunk: Uint8Array | string): Uint8Array {
    if (typeof chunk === "string") {
      this.units ??= new UnitEncoder();
      return this.units.push(chunk);
    }
    return this.conversion ? this.conversion(chunk) : this.begin(chunk, false);
  }

  end(): Uint8Array {
    if (this.units) return this.units.end();
    const first = this.conversion ? NO_BYTES : this.begin(NO_BYTES, true);
    const last = this.conversion?.() ?? NO_BYTES;
    return first.length === 0 ? last : Buffer.concat([first, last]);
  }

  private begin(bytes: Uint8Array, isLast: boolean): Uint8Array {
    const head = this.head.length > 0 ? Buffer.concat([this.head, bytes]) : bytes;
    this.encoding = encodingOf(head, this.given, isLast);
    if (this.encoding === undefined) {
      this.head = new Uint8Array(head);
      // A first byte that is a line end is one in every encoding that is still possible.
      if (this.advance > 0 || (head[0] !== LF && head[0] !== CR)) return NO_BYTES;
      return this.head.subarray(0, ++this.advance);
    }
    if (this.encoding === "utf-32") return NO_BYTES;
    this.conversion = conversionFrom(this.encoding);
    const hasUtf8Mark = head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf;
    const skipped = hasUtf8Mark ? 3 : this.advance;
    return skipped > 0 ? this.conversion(head).subarray(skipped) : this.conversion(head);
  }
}

/** Nothing, if more bytes could change the answer. */
function encodingOf(head: Uint8Array, given: string | undefined, isLast: boolean): string | undefined {
  for (const [encoding, mark] of BYTE_ORDER_MARKS) {
    if (!mark.every((byte, index) => index >= head.length || head[index] === byte)) continue;
    if (head.length >= mark.length) return encoding;
    if (!isLast) return undefined;
  }
  if (given) return given;
  // Without a mark, the zero bytes of two Latin characters give UTF-16 away.
  const [first, second, third, fourth] = head;
  if (!isLast && head.length < (first === 0 ? 3 : second === 0 ? 4 : 2)) return undefined;
  if (first === 0 && second && !third) return "utf-16be";
  return first && second === 0 && !fourth ? "utf-16le" : "utf-8";
}

function conversionFrom(encoding: string): Conversion {
  if (encoding === "utf-8") return (bytes) => bytes ?? NO_BYTES;
  return encoding.startsWith("utf-16") ? fromUtf16(encoding === "utf-16be") : fromCodePage(encoding);
}

/** `TextDecoder` would give U+FFFD for a lone surrogate, just as for a U+FFFD that the text really has. */
function fromUtf16(isBigEndian: boolean): Conversion {
  const units = new UnitEncoder();
  let oddByte: Uint8Array = NO_BYTES;
  return (bytes) => {
    if (!bytes) return oddByte.length > 0 ? Uint8Array.of(BAD_BYTE) : units.end();
    const all = Buffer.concat([oddByte, bytes]);
    const whole = all.subarray(0, all.length - (all.length % 2));
    oddByte = all.subarray(whole.length);
    return units.push((isBigEndian ? whole.swap16() : whole).toString("utf16le"));
  };
}

function fromCodePage(encoding: string): Conversion {
  const lenient = new TextDecoder(encoding);
  // Only this code page can spell U+FFFD. In the others, it always stands for bad bytes.
  let strict = encoding === "gb18030" ? new TextDecoder(encoding, { fatal: true }) : undefined;
  return (bytes) => {
    // Streaming also avoids a shortcut in some versions of Node, which takes windows-1252 for Latin-1.
    const options = { stream: bytes !== undefined };
    try {
      strict?.decode(bytes, options);
    } catch {
      strict = undefined;
    }
    const text = lenient.decode(bytes, options);
    return strict ? Buffer.from(text) : utf8Of(text, /\ufffd/);
  };
}

/** Encodes UTF-16 code units, with no byte-order mark. A surrogate pair may be split between chunks. */
class UnitEncoder {
  private highSurrogate = "";
  private hasStarted = false;

  push(chunk: string): Uint8Array {
    let text = this.highSurrogate + chunk;
    if (!this.hasStarted && text.startsWith("\ufeff")) text = text.slice(1);
    this.hasStarted ||= chunk !== "";
    const endsWithinPair = (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
    this.highSurrogate = endsWithinPair ? text.slice(-1) : "";
    return utf8Of(endsWithinPair ? text.slice(0, -1) : text, /\p{Surrogate}/u);
  }

  end(): Uint8Array {
    return this.highSurrogate === "" ? NO_BYTES : Uint8Array.of(BAD_BYTE);
  }
}

function utf8Of(text: string, badCharacter: RegExp): Uint8Array {
  if (!badCharacter.test(text)) return Buffer.from(text);
  const parts = text.split(badCharacter).flatMap((part) => [Uint8Array.of(BAD_BYTE), Buffer.from(part)]);
  return Buffer.concat(parts.slice(1));
}
