// Cuts text into whole lines of UTF-8, whatever its line ends and the size of its chunks.

import { isUtf8 } from "node:buffer";
import { checkCount } from "./support-errors.js";
import type { TextOptions } from "./support-io-options.js";
import { Utf8Converter } from "./support-text-encodings.js";
import { type BatchDecoder, CHUNK_BYTES } from "./support-transfer.js";

const LF = 10;
const CR = 13;
/** No number is this long, and the limit keeps a file of another kind from filling the memory. */
const MAX_NUMBER_LINE = 2 ** 20;
/** 128 MiB. */
export const MAX_STRING_LINE: number = 134_217_728;

export type { TextOptions } from "./support-io-options.js";

export interface ParsedLines<Batch> {
  readonly values: Batch;
  /** How many lines were read, blank ones included. */
  readonly lines: number;
  /** What is wrong with the line after those. */
  readonly problem: Error | undefined;
}

/** Parses lines that each have their line end. `isDamaged` says that U+FFFD stands for bytes that are not text. */
type LineParser<Batch> = (bytes: Buffer, isDamaged: () => boolean) => ParsedLines<Batch>;

/** Where the line that includes `from` ends. It must have a line end. */
export function lineEndAfter(bytes: Uint8Array, from: number): number {
  while (bytes[from] !== LF && bytes[from] !== CR) from++;
  return from;
}

/** Where the line starts that follows the line end at `end`. */
export function nextLineStart(bytes: Uint8Array, end: number): number {
  return end + (bytes[end] === CR && bytes[end + 1] === LF ? 2 : 1);
}

export class LineDecoder<Batch extends ArrayLike<unknown>> implements BatchDecoder<Batch> {
  private readonly source: string;
  private readonly parse: LineParser<Batch>;
  private readonly maxLineBytes: number;
  private readonly skipLines: number;
  private readonly converter: Utf8Converter;
  /** Starts with `pending` bytes of a line that has not ended yet. */
  private buffer: Buffer = Buffer.alloc(0);
  private pending = 0;
  /** Whether the last line ended with a CR, whose LF may be in the next chunk. */
  private isAfterCR = false;
  private linesRead = 0;

  constructor(source: string, options: TextOptions, lines: "numbers" | "strings", parse: LineParser<Batch>) {
    this.source = source;
    this.parse = parse;
    this.maxLineBytes = lines === "numbers" ? MAX_NUMBER_LINE : MAX_STRING_LINE;
    this.skipLines = checkCount(options.skipLines ?? 0, "skipLines");
    this.converter = new Utf8Converter(options.encoding);
  }

  *push(chunk: Uint8Array | string): Generator<Batch, void> {
    for (let from = 0; from < chunk.length; from += CHUNK_BYTES) {
      const to = from + CHUNK_BYTES;
      yield* this.append(
        this.converter.push(typeof chunk === "string" ? chunk.slice(from, to) : chunk.subarray(from, to)),
      );
    }
  }

  *end(): Generator<Batch, void> {
    yield* this.append(this.converter.end());
    if (this.pending > 0) yield* this.append(Uint8Array.of(LF));
  }

  /** Parses the lines that these bytes of UTF-8 complete, and keeps the rest. */
  private *append(bytes: Uint8Array): Generator<Batch, void> {
    if (this.converter.encoding === "utf-32") {
      throw this.located(new SyntaxError("the text is UTF-32; save it as UTF-8"));
    }
    if (bytes.length === 0) return;
    if (this.isAfterCR && bytes[0] === LF) bytes = bytes.subarray(1);
    this.isAfterCR = bytes[bytes.length - 1] === CR;
    let whole = bytes.length;
    while (whole > 0 && bytes[whole - 1] !== LF && bytes[whole - 1] !== CR) whole--;
    // These bytes are fewer than any limit, so only the line that they continue can pass it.
    if (this.pending + (whole > 0 ? lineEndAfter(bytes, 0) : bytes.length) > this.maxLineBytes) {
      throw this.located(
        new RangeError(`the line is over ${String(this.maxLineBytes)} bytes long; put one value on each`),
      );
    }
    if (whole > 0) {
      this.keep(bytes.subarray(0, whole));
      const lines = this.withoutHeader(this.buffer.subarray(0, this.pending));
      const parsed = this.parse(lines, () => !isUtf8(lines));
      this.pending = 0;
      this.linesRead += parsed.lines;
      if (parsed.values.length > 0) yield parsed.values;
      if (parsed.problem) throw this.located(parsed.problem);
    }
    this.keep(bytes.subarray(whole));
  }

  private keep(bytes: Uint8Array): void {
    const needed = this.pending + bytes.length;
    if (needed > this.buffer.length) {
      this.buffer = Buffer.concat([this.buffer], Math.min(2 * needed, needed + this.maxLineBytes / 2));
    }
    this.buffer.set(bytes, this.pending);
    this.pending = needed;
  }

  private withoutHeader(lines: Buffer): Buffer {
    let start = 0;
    for (; this.linesRead < this.skipLines && start < lines.length; this.linesRead++) {
      start = nextLineStart(lines, lineEndAfter(lines, start));
    }
    return lines.subarray(start);
  }

  private located(problem: Error): Error {
    const line = this.linesRead + 1;
    return Object.assign(problem, {
      line,
      message: `${this.source}, line ${String(line)}: ${problem.message}`,
    });
  }
}

/** Says that a line cannot be read as `type`, and why. */
export function unreadableLine(
  text: string,
  type: string,
  cause: string,
  Type: ErrorConstructor = SyntaxError,
): Error {
  return new Type(`cannot read ${excerpt(text)} as ${type}: ${cause}`);
}

/** Returns the `blank` option, unless `verify` throws because the type cannot hold it. */
export function checkBlank<Value>(
  blank: Value | "error" | undefined,
  verify: (value: Value) => void,
): Value | "error" | undefined {
  try {
    if (blank !== undefined && blank !== "error") verify(blank);
    return blank;
  } catch (error) {
    const { message } = error as Error;
    throw Object.assign(error as Error, {
      message: `blank must be "error" or a value of the type. ${message}`,
    });
  }
}

export function blankLine(): Error {
  return new SyntaxError("the line is blank; to give such lines a value, pass it as the blank option");
}

function excerpt(text: string): string {
  return text.length > 60 ? `${JSON.stringify(text.slice(0, 60))}...` : JSON.stringify(text);
}

/** The cause, if the line shows that the bytes are not text in the encoding that they were read in. */
export function encodingFault(text: string, isDamaged: boolean): string | undefined {
  if (text.includes("\0")) return "it has a zero byte, so the file is binary or needs the encoding option";
  if (!isDamaged || !text.includes("\ufffd")) return undefined;
  return 'it has bytes that are not valid text; name the encoding, as in { encoding: "windows-1252" }';
}

/** Says why a string would not read back from a line of its own. */
export function notOneLine(text: string): Error {
  let cause = "a lone surrogate, which UTF-8 cannot hold";
  if (/[\r\n]/.test(text)) cause = "a line break";
  else if (text.includes("\0")) cause = "a zero character, which marks a file as binary";
  else if (text.startsWith("\ufeff")) cause = "a byte-order mark at its start";
  return new RangeError(`Cannot store ${excerpt(text)} as a line of text: it has ${cause}`);
}
