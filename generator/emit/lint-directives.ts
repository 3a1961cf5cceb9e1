import type { Format } from "../config/request.js";

// The code is ours and formatted alike, so patterns find what the rules would. Parsing it again would slow every run.

/** Strings, comments and the source of a worker. */
const TEXT = /"(?:\\.|[^"\\\n])*"|`\n[^`$]*`|\/\/.*|\/\*[^]*?\*\//g;
const NON_NULL = /[\w$)\]]!(?!=)/;
const ASSERTED_READ = /\]!(?!=)|[\w$)\]!]\[[^\]].*\] as (?!const\b)/;
const SELF_COMPARISON = /(?<![\w$.])([\w$][\w$.[\]!]*) [!=]== \1(?![\w$.[(])/;
/** A read that is tested for `undefined`, on the spot or within a few lines. */
const TESTED_READ = /\] [!=]== undefined|const (\w+) = .+\];\n(?:.*\n){0,2}?.*\b\1(?: [!=]== undefined|\?\.)/;

type Directive = readonly [cause: RegExp, line: string];

const IN_BOUNDS = "the value is known to exist, and a check costs time";

/** It configures the rule: ESLint would report a disable comment as unused where the rule does not run. */
function eslintOff(rule: string, reason: string): string {
  return `/* eslint @typescript-eslint/${rule}: "off" -- ${reason} */`;
}

const FOR_TYPESCRIPT: readonly Directive[] = [
  [NON_NULL, eslintOff("no-non-null-assertion", IN_BOUNDS)],
  [ASSERTED_READ, eslintOff("no-unnecessary-type-assertion", "noUncheckedIndexedAccess needs them")],
  [TESTED_READ, eslintOff("no-unnecessary-condition", "a read past the end gives undefined")],
  [NON_NULL, `// biome-ignore-all lint/style/noNonNullAssertion: ${IN_BOUNDS}`],
];

const FOR_ALL: readonly Directive[] = [
  [SELF_COMPARISON, "// biome-ignore-all lint/suspicious/noSelfCompare: it is the quickest test for NaN"],
];

/**
 * Turns off the lint rules that a template's code breaks for its speed or for the strict compiler flags.
 * JavaScript names no rule of typescript-eslint, since that is an error in a project without the plugin.
 */
export function withLintDirectives(code: string, format: Format): string {
  const bare = code.replace(TEXT, '""');
  const directives = format === "ts" ? [...FOR_TYPESCRIPT, ...FOR_ALL] : FOR_ALL;
  const lines = directives.filter(([cause]) => cause.test(bare)).map(([, line]) => line);
  return lines.length > 0 ? `${lines.join("\n")}\n\n${code}` : code;
}
