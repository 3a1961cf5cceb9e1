import { FuGenError } from "../base/errors.js";
import { findKinds } from "../catalog/kinds.js";
import {
  FORMATS,
  IMPORT_EXTENSIONS,
  type CollectionConfig,
  type Config,
  type ConfigSource,
} from "./config.js";
import { guessFormat } from "./guesses.js";
import { KIND_NAMES } from "./schema.js";
import { quote, suggest } from "./wording.js";

/** What was given for each flag: a boolean for a switch, every value for the others. */
export type Flags = Readonly<Record<string, boolean | readonly string[] | undefined>>;

const TYPE_SYNTAX = ["", " TYPE", " KEY:VALUE"];

export function valuesOf(flags: Flags, name: string): readonly string[] {
  const values = flags[name];
  return typeof values === "object" ? values : [];
}

export function valueOf(flags: Flags, name: string): string | undefined {
  const [value, other] = new Set(valuesOf(flags, name));
  if (other !== undefined) {
    throw new FuGenError(`--${name} is given as both ${quote(value!)} and ${quote(other)}. Keep one.`);
  }
  return value;
}

/** Restates the flags as a config, so that both pass the same checks. */
export function configFromFlags(flags: Flags, cwd: string): ConfigSource {
  const asked = KIND_NAMES.flatMap((kind) =>
    flags[kind] === true
      ? [{ flag: `--${kind}`, entry: { kind } }]
      : valuesOf(flags, kind).map((types) => ({
          flag: spell(kind, types),
          entry: collectionOf(kind, types),
        })),
  );
  const specialize = specializationsOf(valuesOf(flags, "specialize"), valuesOf(flags, "types"));
  const records = recordsOf(valuesOf(flags, "record"));
  const banner = valuesOf(flags, "banner");
  const config: Config = {
    out: valueOf(flags, "out"),
    format: choiceOf(flags, "format", FORMATS),
    importExtension: choiceOf(flags, "import-extension", IMPORT_EXTENSIONS),
    prettier: flags.prettier as boolean | undefined,
    banner: banner.length > 1 ? banner : banner[0],
    records: records.size > 0 ? Object.fromEntries(records) : undefined,
    specialize: specialize.length > 0 ? specialize : undefined,
    collections: asked.length > 0 ? asked.map(({ entry }) => entry) : undefined,
  };
  const locate: ConfigSource["locate"] = ([section, item, key]) => {
    if (section === "collections") return asked[item as number]!.flag;
    if (section === "records") return spell("record", item as string);
    return `--${section === "specialize" && key === "types" ? key : section}`;
  };
  return { config, members: membersOf(valuesOf(flags, "members")), directory: cwd, locate };
}

function spell(flag: string, value: string): string {
  return `--${flag} ${/^[\w$:,=]{1,80}$/.test(value) ? value : quote(value)}`;
}

function choiceOf<Choice extends string>(
  flags: Flags,
  name: string,
  choices: readonly Choice[],
): Choice | undefined {
  const value = valueOf(flags, name);
  if (value === undefined || choices.includes(value as Choice)) return value as Choice | undefined;
  const guess = name === "format" ? guessFormat(value) : undefined;
  throw new FuGenError(`--${name}: Unknown value ${quote(value)}. ${suggest(value, choices, { guess })}`);
}

function collectionOf(kind: string, text: string): CollectionConfig {
  const types = text.split(":").map((type) => type.trim());
  const arities = findKinds(kind).map((row) => row.requirements.length);
  if (text.includes(",") || types.includes("") || !arities.includes(types.length)) {
    if (types.length === 2 && findKinds(kind).some((row) => row.takesBytes)) {
      throw new FuGenError(
        `${spell(kind, text)}: A ${kind} numbers its keys, which are string or bytes. For keys with values, write ${spell("map", text)}.`,
      );
    }
    const forms = arities.map((arity) => `--${kind}${TYPE_SYNTAX[arity]}`).join(" or ");
    throw new FuGenError(`${spell(kind, text)}: Write ${forms}, and repeat the flag for each structure.`);
  }
  return types.length === 1 ? { kind, element: types[0] } : { kind, key: types[0], value: types[1] };
}

function membersOf(lists: readonly string[]): string[] | undefined {
  const names = lists.flatMap((list) => list.split(",")).map((name) => name.trim());
  if (names.includes("")) throw new FuGenError("--members has an empty name. Write --members get,set,has.");
  return names.length > 0 ? [...new Set(names)].sort() : undefined;
}

function recordsOf(texts: readonly string[]): Map<string, Record<string, string>> {
  const records = new Map<string, Record<string, string>>();
  for (const text of new Set(texts)) {
    const refuse = (problem: string): never => {
      throw new FuGenError(`${spell("record", text)}: ${problem}`);
    };
    const split = (pair: string, separator: string): [string, string] => {
      const parts = pair.split(separator).map((part) => part.trim());
      if (parts.length === 2 && !parts.includes("")) return parts as [string, string];
      return refuse("Write --record NAME=FIELD:TYPE,..., as in --record Visit=user:int,stamp:long.");
    };
    const [name, list] = split(text, "=");
    if (records.has(name)) refuse(`The record ${quote(name)} is declared twice. Keep one.`);
    const fields = new Map<string, string>();
    for (const [field, type] of list.split(",").map((pair) => split(pair, ":"))) {
      if (fields.has(field)) refuse(`The field ${quote(field)} is repeated. Rename one.`);
      fields.set(field, type);
    }
    records.set(name, Object.fromEntries(fields));
  }
  return records;
}

function specializationsOf(
  sources: readonly string[],
  lists: readonly string[],
): NonNullable<Config["specialize"]> {
  if (sources.length === 0 && lists.length > 0) {
    throw new FuGenError("--types needs a source. Add --specialize FILE.");
  }
  if (lists.length !== 1 && lists.length !== sources.length) {
    throw new FuGenError(
      "--specialize needs --types, as in --types int,long: one for all the sources, or one each.",
    );
  }
  return sources.map((source, index) => ({
    source,
    types: (lists[index] ?? lists[0]!).split(",").map((type) => type.trim()),
  }));
}
