import { createScanner, type Node } from "jsonc-parser";

/**
 * Adds a member to the end of an array or object, in the layout of those before it. jsonc-parser's own edit
 * would move the comment that follows the last member onto the new one.
 */
export function appendMember(text: string, container: Node, member: string): string {
  const eol = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  const closer = container.offset + container.length - 1;
  const last = container.children!.at(-1);
  const lastEnd = last ? last.offset + last.length : container.offset + 1;
  const tail = text.slice(lastEnd, closer);
  if (last && !/[\r\n]/.test(tail)) return `${text.slice(0, lastEnd)}, ${member}${text.slice(lastEnd)}`;

  const outer = indentAt(text, container.offset);
  const unit = /[\r\n]([ \t]+)"/.exec(text)?.[1] ?? "  ";
  const startsOwnLine = last && /[\r\n]/.test(text.slice(container.offset, last.offset));
  const indent = startsOwnLine ? indentAt(text, last.offset) : outer + unit;
  const hasTrailingComma = firstToken(tail) === ",";
  return [
    text.slice(0, lastEnd),
    last && !hasTrailingComma ? "," : "",
    tail.trimEnd(),
    eol + indent + member + (hasTrailingComma ? "," : ""),
    eol + outer + text.slice(closer),
  ].join("");
}

function indentAt(text: string, offset: number): string {
  const lineStart = Math.max(text.lastIndexOf("\n", offset), text.lastIndexOf("\r", offset)) + 1;
  return /^[ \t]*/.exec(text.slice(lineStart, offset))![0];
}

function firstToken(text: string): string | undefined {
  const scanner = createScanner(text, true);
  scanner.scan();
  return text[scanner.getTokenOffset()];
}

/** JSON on one line, spaced as a person would. */
export function inlineJson(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inlineJson).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const members = Object.entries(value).map(
    ([key, member]) => `${JSON.stringify(key)}: ${inlineJson(member)}`,
  );
  return members.length === 0 ? "{}" : `{ ${members.join(", ")} }`;
}
