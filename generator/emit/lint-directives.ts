// The code is ours and formatted alike, so patterns find what the rules would. Parsing it again would slow every run.

/** Strings, comments and the source of a worker. */
const TEXT = /"(?:\\.|[^"\\\n])*"|`\n[^`$]*`|\/\/.*|\/\*[^]*?\*\//g;
const NON_NULL = /[\w$)\]]!(?!=)/;
const ASSERTED_READ = /\]!(?!=)|[\w$)\]!]\[[^\]].*\] as (?!const\b)/;
const SELF_COMPARISON = /(?<![\w$.])([\w$][\w$.[\]!]*) [!=]== \1(?![\w$.[(])/;

const IN_BOUNDS = "the value is known to exist, and a check costs time";

// ESLint's rules are configured, not disabled: it reports a disable comment for a rule that found nothing as unused.
const DIRECTIVES: readonly (readonly [cause: RegExp, line: string])[] = [
  [NON_NULL, `/* eslint @typescript-eslint/no-non-null-assertion: "off" -- ${IN_BOUNDS} */`],
  [
    ASSERTED_READ,
    '/* eslint @typescript-eslint/no-unnecessary-type-assertion: "off" -- noUncheckedIndexedAccess needs them */',
  ],
  [NON_NULL, `// biome-ignore-all lint/style/noNonNullAssertion: ${IN_BOUNDS}`],
  [SELF_COMPARISON, "// biome-ignore-all lint/suspicious/noSelfCompare: it is the quickest test for NaN"],
];

/**
 * Turns off the lint rules that a template's code breaks for its speed or for the strict compiler flags.
 * JavaScript has no assertions, so it names no rule of a plugin that the project may not have for it.
 */
export function withLintDirectives(code: string): string {
  const bare = code.replace(TEXT, '""');
  const lines = DIRECTIVES.filter(([cause]) => cause.test(bare)).map(([, line]) => line);
  return lines.length > 0 ? `${lines.join("\n")}\n\n${code}` : code;
}
