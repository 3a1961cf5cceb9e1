import { createScanner, parseTree, printParseErrorCode, type Node, type ParseError } from "jsonc-parser";
import { FuGenError } from "../base/errors.js";
import { LIMITS, type ConfigPath } from "./config.js";
import { quote } from "./wording.js";

const SYNTAX_ERRORS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidNumberFormat: "This is not a valid number.",
  PropertyNameExpected: "Expected a key in double quotes.",
  ValueExpected: "Expected a value.",
  ColonExpected: 'Expected ":".',
  CommaExpected: 'Expected ",".',
  CloseBraceExpected: 'Expected "}".',
  CloseBracketExpected: 'Expected "]".',
  EndOfFileExpected: "Expected the end of the file. A config is one object.",
  UnexpectedEndOfComment: 'This comment has no closing "*/".',
  UnexpectedEndOfString: "This string has no closing quote.",
  UnexpectedEndOfNumber: "This number is incomplete.",
  InvalidUnicode: "This string has a \\u without four hexadecimal digits.",
  InvalidEscapeCharacter: "This string has an invalid escape. Write paths with / or \\\\.",
  InvalidCharacter: "This string has a control character. Remove or escape it.",
};

function describe({ error, offset, length }: ParseError, text: string): string {
  const code = printParseErrorCode(error);
  if (code !== "InvalidSymbol") return SYNTAX_ERRORS[code] ?? "Invalid JSON.";
  return `Unexpected text ${quote(text.slice(offset, offset + length))}. Keys and strings need double quotes.`;
}

/** JSON with comments and trailing commas, which remembers where each value stood. */
export class JsoncDocument {
  readonly #text: string;
  readonly #label: string;
  readonly #root: Node;

  /** `label` names the file in error messages. */
  constructor(text: string, label: string) {
    this.#text = text;
    this.#label = label;
    this.#limitDepth();
    const errors: ParseError[] = [];
    const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    const [first] = errors;
    if (first) this.#refuse(first.offset, describe(first, text));
    this.#root = root ?? this.#refuse(0, 'The config is empty. Start with { "collections": [] }.');
  }

  nodeAt(path: ConfigPath): Node | undefined {
    return path.reduce<Node | undefined>((node, step) => node && childOf(node, step), this.#root);
  }

  /** The value at `path`, or `undefined` when there is none. A repeated key is an error. */
  valueAt(path: ConfigPath): unknown {
    const node = this.nodeAt(path);
    return node && this.#valueOf(node);
  }

  /** `file:line:column` of the value at `path` or its key, or else of its nearest ancestor. */
  locate(path: ConfigPath, part?: "key"): string {
    const node = this.nodeAt(path);
    if (!node) return this.locate(path.slice(0, -1));
    return this.#position((part === "key" ? (node.parent ?? node) : node).offset);
  }

  #valueOf(node: Node): unknown {
    if (node.type === "array") return node.children!.map((child) => this.#valueOf(child));
    if (node.type === "string" && node.value.includes("\uFFFD")) {
      this.#refuse(node.offset, "This text is not valid Unicode. Store the file as UTF-8.");
    }
    if (node.type !== "object") return node.value;
    const entries = new Map<string, unknown>();
    for (const property of node.children!) {
      const [key, value] = property.children as [Node, Node];
      if (entries.has(key.value))
        this.#refuse(key.offset, `The key ${quote(key.value)} is repeated. Keep one.`);
      entries.set(key.value, this.#valueOf(value));
    }
    return Object.fromEntries(entries);
  }

  /** The parser recurses, so the depth is measured on the tokens first. */
  #limitDepth(): void {
    const scanner = createScanner(this.#text, true);
    const closers: string[] = [];
    while (scanner.getPosition() < this.#text.length) {
      scanner.scan();
      const token = this.#text[scanner.getTokenOffset()];
      if (token === "{" || token === "[") closers.push(token === "{" ? "}" : "]");
      else if (token === closers.at(-1)) closers.pop();
      if (closers.length > LIMITS.depth) {
        this.#refuse(scanner.getTokenOffset(), `The config is nested more than ${LIMITS.depth} levels deep.`);
      }
    }
  }

  #position(offset: number): string {
    const lines = this.#text.slice(0, offset).split(/\r\n?|\n/);
    return `${this.#label}:${lines.length}:${lines.at(-1)!.length + 1}`;
  }

  #refuse(offset: number, problem: string): never {
    throw new FuGenError(`${this.#position(offset)}: ${problem}`);
  }
}

function childOf(node: Node, step: string | number): Node | undefined {
  if (typeof step === "number") return node.type === "array" ? node.children![step] : undefined;
  if (node.type !== "object") return undefined;
  return node.children!.find((property) => property.children![0]!.value === step)?.children![1];
}
