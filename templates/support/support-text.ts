// Cuts text into whole lines of UTF-8, whatever its encoding, its line ends and the size of its chunks.

import { constants, isUtf8 } from "node:buffer";
import { TextDecoder } from "node:util";
import { checkCount } from "./support-errors.js";
import { type BatchDecoder, CHUNK_BYTES } from "./support-transfer.js";

const LF = 10;
const CR = 13;
/** No number is this long, and the limit keeps a file of another kind from filling the memory. */
const MAX_NUMBER_LINE = 2 ** 20;
/** As many bytes as it takes to recognise every byte-order mark. */
const HEAD_BYTES = 4;

export interface TextOptions {
  /** How many lines to pass over first, such as a title. Blank lines count. */
  readonly skipLines?: number | undefined;
  /** For text with no byte-order mark: a label that `TextDecoder` knows, such as "windows-1252". */
  readonly encoding?: string | undefined;
}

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

/** Without a mark, the zero bytes of two Latin characters give UTF-16 away. */
function encodingOf([first, second, third, fourth]: Uint8Array, given: string | undefined): string {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if (first === 0xff && second === 0xfe) return third === 0 && fourth === 0 ? "utf-32" : "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  if (first === 0 && second === 0 && third === 0xfe && fourth === 0xff) return "utf-32";
  if (given) return given;
  if (first === 0 && second && !third) return "utf-16be";
  return first && second === 0 && !fourth ? "utf-16le" : "utf-8";
}

/** Turns text in another encoding into UTF-8. */
class Transcoder {
  isDamaged = false;
  /** A strict decoder tells that bytes are bad; a lenient one shows where, with U+FFFD. */
  private readonly strict: TextDecoder;
  private readonly lenient: TextDecoder;

  constructor(encoding: string) {
    this.strict = new TextDecoder(encoding, { fatal: true });
    this.lenient = new TextDecoder(encoding);
  }

  /** No bytes mean that the text has ended. */
  convert(bytes?: Uint8Array): Uint8Array {
    const options = { stream: bytes !== undefined };
    try {
      this.strict.decode(bytes, options);
    } catch {
      this.isDamaged = true;
    }
    return Buffer.from(this.lenient.decode(bytes, options));
  }
}

export class LineDecoder<Batch extends ArrayLike<unknown>> implements BatchDecoder<Batch> {
  private readonly source: string;
  private readonly parse: LineParser<Batch>;
  private readonly maxLineBytes: number;
  private readonly skipLines: number;
  private readonly encoding: string | undefined;
  /** The first bytes, until there are enough to tell the encoding. */
  private head: Uint8Array | undefined = new Uint8Array(0);
  private transcoder: Transcoder | undefined;
  /** Starts with `pending` bytes of a line that has not ended yet. */
  private buffer: Buffer = Buffer.alloc(0);
  private pending = 0;
  /** Whether the last line ended with a CR, whose LF may be in the next chunk. */
  private isAfterCR = false;
  private linesRead = 0;

  constructor(source: string, options: TextOptions, lines: "numbers" | "strings", parse: LineParser<Batch>) {
    this.source = source;
    this.parse = parse;
    this.maxLineBytes = lines === "numbers" ? MAX_NUMBER_LINE : constants.MAX_STRING_LENGTH - 4 * CHUNK_BYTES;
    this.skipLines = checkCount(options.skipLines ?? 0, "skipLines");
    this.encoding = options.encoding === undefined ? undefined : new TextDecoder(options.encoding).encoding;
  }

  *push(chunk: Uint8Array | string): Generator<Batch, void> {
    // As UTF-16, a surrogate pair survives being split between chunks.
    if (typeof chunk === "string") {
      this.head = undefined;
      this.transcoder ??= new Transcoder("utf-16le");
      chunk = Buffer.from(chunk, "utf16le");
    }
    for (let from = 0; from < chunk.length; from += CHUNK_BYTES) {
      let bytes = chunk.subarray(from, from + CHUNK_BYTES);
      if (this.head) {
        bytes = this.head = this.head.length > 0 ? Buffer.concat([this.head, bytes]) : bytes;
        if (bytes.length < HEAD_BYTES) {
          this.head = new Uint8Array(bytes);
          return;
        }
        bytes = this.begin(bytes);
      }
      yield* this.append(this.transcoder?.convert(bytes) ?? bytes);
    }
  }

  *end(): Generator<Batch, void> {
    if (this.head) yield* this.push(this.begin(this.head));
    if (this.transcoder) yield* this.append(this.transcoder.convert());
    if (this.pending > 0) yield* this.append(Uint8Array.of(LF));
  }

  /** Settles the encoding, and gives the bytes without a UTF-8 mark. A transcoder drops its own. */
  private begin(head: Uint8Array): Uint8Array {
    this.head = undefined;
    const encoding = encodingOf(head, this.encoding);
    if (encoding === "utf-32") throw this.located(new SyntaxError("the text is UTF-32; save it as UTF-8"));
    if (encoding !== "utf-8") this.transcoder = new Transcoder(encoding);
    return head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf ? head.subarray(3) : head;
  }

  /** Parses the lines that these bytes of UTF-8 complete, and keeps the rest. */
  private *append(bytes: Uint8Array): Generator<Batch, void> {
    if (bytes.length === 0) return;
    if (this.isAfterCR && bytes[0] === LF) bytes = bytes.subarray(1);
    this.isAfterCR = bytes[bytes.length - 1] === CR;
    let whole = bytes.length;
    while (whole > 0 && bytes[whole - 1] !== LF && bytes[whole - 1] !== CR) whole--;
    if (whole > 0) {
      this.keep(bytes.subarray(0, whole));
      const lines = this.withoutHeader(this.buffer.subarray(0, this.pending));
      const isDamaged = (): boolean => this.transcoder?.isDamaged ?? !isUtf8(lines);
      const parsed = this.parse(lines, isDamaged);
      this.pending = 0;
      this.linesRead += parsed.lines;
      if (parsed.values.length > 0) yield parsed.values;
      if (parsed.problem) throw this.located(parsed.problem);
    }
    this.keep(bytes.subarray(whole));
    if (this.pending > this.maxLineBytes) {
      throw this.located(
        new RangeError(`the line is over ${this.maxLineBytes} bytes long; put one value on each`),
      );
    }
  }

  private keep(bytes: Uint8Array): void {
    const needed = this.pending + bytes.length;
    if (needed > this.buffer.length) this.buffer = Buffer.concat([this.buffer], 2 * needed);
    this.buffer.set(bytes, this.pending);
    this.pending = needed;
  }

  private withoutHeader(lines: Buffer): Buffer {
    let start = 0;
    for (; this.linesRead < this.skipLines && start < lines.length; this.linesRead++) {
      start = lineEndAfter(lines, start);
      start += lines[start] === CR && lines[start + 1] === LF ? 2 : 1;
    }
    return lines.subarray(start);
  }

  private located(problem: Error): Error {
    const line = this.linesRead + 1;
    return Object.assign(problem, { line, message: `${this.source}, line ${line}: ${problem.message}` });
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
