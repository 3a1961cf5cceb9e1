import { Parser } from "yargs/helpers";
import { FuGenError } from "../base/errors.js";
import { findKinds } from "../catalog/kinds.js";
import { DEFAULT_OUT } from "../config/config.js";
import type { Flags } from "../config/flags.js";
import { guessFlag } from "../config/guesses.js";
import { KIND_NAMES } from "../config/schema.js";
import { listOf, quote, suggest } from "../config/wording.js";

interface Option {
  readonly name: string;
  readonly group: string;
  /** What stands for its value in the help. A switch has none. */
  readonly value?: string | undefined;
  readonly description: string;
}

const COMMANDS = { init: "write a starter config", kinds: "print all kinds and types" };
export type Command = keyof typeof COMMANDS;

function group(title: string, rows: [usage: string, description: string][]): Option[] {
  return rows.map(([usage, description]) => {
    const [name, value] = usage.split(" ");
    return { name: name!, group: title, value, description };
  });
}

function kindRow(name: string): [string, string] {
  const rows = findKinds(name);
  const value = rows.map((row) => ["", "T", "K:V"][row.requirements.length]).join("|");
  return [`${name} ${value}`.trimEnd(), rows.map((row) => row.description).join(", or ")];
}

const OPTIONS: readonly Option[] = [
  ...group("Structures (repeatable)", KIND_NAMES.map(kindRow)),
  ...group("Your own types and code", [
    ["record NAME=FIELD:T,...", "declare a record, to use as a type"],
    ["specialize FILE", "write a source file once for each of --types"],
    ["types T,...", "the types for --specialize"],
  ]),
  ...group("Output", [
    ["members NAME,...", "only these public members, and what they need"],
    ["out DIR", `the output folder (default: ${DEFAULT_OUT})`],
    ["format ts|esm|cjs", ".ts (default), .mjs with .d.mts, or .cjs with .d.cts"],
    ["import-extension js|ts|none", "how .ts files import each other (default: from tsconfig)"],
    ["prettier", "format with the project's own Prettier"],
    ["banner TEXT", "comment lines for every file, such as eslint-disable (repeatable)"],
  ]),
  ...group("Running", [
    ["config FILE", 'default: the nearest fu-gen.json, or "fu-gen" in package.json'],
    ["check", "write nothing; list stale files and exit with 1 if there is one"],
    ["dry-run", "write nothing; show what would change"],
    ["save", "add the flags to the config"],
    ["watch", "regenerate when an input changes"],
    ["help", "print this help"],
    ["version", "print the version"],
  ]),
];

const ALIASES = { h: "help", v: "version" };

export function parseArguments(args: readonly string[]): { command: Command | undefined; flags: Flags } {
  const namesOf = (switches: boolean): string[] =>
    OPTIONS.filter(({ value }) => (value === undefined) === switches).map(({ name }) => name);
  args.forEach(refuseSwitchWithValue);
  // pnpm and Yarn pass on the "--" that npm needs before a script's flags.
  const words = args.filter((argument) => argument !== "--");
  const parsed = Parser(withBannersQuoted(words), {
    boolean: namesOf(true),
    string: namesOf(false),
    alias: { help: "h", version: "v" },
    configuration: {
      "camel-case-expansion": false,
      "dot-notation": false,
      "parse-positional-numbers": false,
      "strip-aliased": true,
      "unknown-options-as-args": true,
    },
  });

  const command = commandOf(parsed._.map(String));
  const known = ["_", ...Object.keys(ALIASES), ...OPTIONS.map(({ name }) => name)];
  const stray = Object.keys(parsed).find((name) => !known.includes(name));
  if (stray !== undefined) refuseFlag(`--${stray}`);
  return {
    command,
    flags: Object.fromEntries(OPTIONS.map((option) => [option.name, read(option, parsed[option.name])])),
  };
}

/** A banner is free text. The parser would take `-*- x -*-` for a flag, and drop the outer quotes of `"a" or "b"`. */
function withBannersQuoted(words: readonly string[]): string[] {
  const isText = (word: string | undefined): boolean =>
    word !== undefined && !/^--?[a-z][\w-]*(=|$)/i.test(word);
  return words.flatMap((word, index) => {
    if (words[index - 1] === "--banner" && isText(word)) return `--banner="${word}"`;
    if (word === "--banner" && isText(words[index + 1])) return [];
    return word.replace(/^--banner=(.+)$/s, '--banner="$1"');
  });
}

/** The parser would take `--check=yes` for false, and write the files. */
function refuseSwitchWithValue(argument: string): void {
  const [, name, value] = /^--([^=]+)=(.*)$/s.exec(argument) ?? [];
  const isSwitch = OPTIONS.some((option) => option.name === name && option.value === undefined);
  if (isSwitch && value !== "true" && value !== "false")
    throw new FuGenError(`--${name} takes no value, so not ${quote(value!)}. Write --${name} alone.`);
}

function read({ name, value }: Option, given: unknown): Flags[string] {
  if (given === undefined || value === undefined) return given as boolean | undefined;
  const values = [given].flat();
  if (values.every((text) => typeof text === "string" && text !== "")) return values as string[];
  throw new FuGenError(`--${name} needs a value: --${name} ${value}.`);
}

function commandOf(words: readonly string[]): Command | undefined {
  const flag = words.find((word) => /^\p{Pd}/u.test(word));
  if (flag !== undefined) refuseFlag(flag);
  const [first, second] = words;
  const isCommand = first === undefined || Object.hasOwn(COMMANDS, first);
  const stray = isCommand ? second : first;
  if (stray === undefined) return first as Command | undefined;
  const otherwise = "Each structure needs a flag of its own, as in --set int --set long --map int:double.";
  const guess = OPTIONS.some(({ name }) => name === stray) ? { name: `--${stray}` } : guessFlag(stray);
  const advice = suggest(stray, isCommand ? [] : Object.keys(COMMANDS), { guess, otherwise });
  throw new FuGenError(`Unexpected argument ${quote(stray)}. ${advice}`);
}

function refuseFlag(argument: string): never {
  const flag = argument.split("=")[0]!;
  const choices = OPTIONS.map(({ name }) => `--${name}`);
  const otherwise = `\`npx fu-gen --help\` lists the flags. They are ${listOf(choices, "and")}.`;
  const command = Object.keys(COMMANDS).find((name) => flag === `--${name}`);
  const guess = command ? { name: `npx fu-gen ${command}` } : guessFlag(flag);
  const advice = suggest(flag, choices, { guess, otherwise });
  throw new FuGenError(`Unknown flag ${quote(flag)}. ${advice}`);
}

export function helpText(): string {
  const row = (usage: string, description: string): string => `  ${usage.padEnd(31)} ${description}`;
  return [
    "Generates type-specific collections as source files in your project.",
    "",
    "Usage",
    "  npx fu-gen --map int:double --set long --out src/collections",
    row("npx fu-gen", "generate everything in the config"),
    ...Object.entries(COMMANDS).map(([name, description]) => row(`npx fu-gen ${name}`, description)),
    ...OPTIONS.flatMap(({ name, group, value = "", description }, index) => [
      ...(group === OPTIONS[index - 1]?.group ? [] : ["", group]),
      row(`--${name} ${value}`, description),
    ]),
    "",
    "Exit codes: 0 done, 1 stale files or a failed write, 2 wrong flags or config.",
  ].join("\n");
}
