import {
  baseOf,
  capitalize,
  MAX_RECORD_FIELDS,
  type ElementType,
  type NamedType,
  type RecordType,
  type ScalarType,
} from "../catalog/element-type.js";
import type { Kind } from "../catalog/kinds.js";
import { BYTES, findType, TYPES } from "../catalog/types.js";
import { refuseAt, type ConfigSource, type Refuse } from "./config.js";
import { guessType } from "./guesses.js";
import { checkFieldName, checkTypeName, type NameRegistry } from "./names.js";
import { sourceFile } from "./source-file.js";
import { quote, suggest } from "./wording.js";

const BUILT_IN_NAMES = [...TYPES.map(({ name }) => name), ...TYPES.flatMap(({ aliases }) => aliases)];

export function spellsBytes(spelling: string): boolean {
  return spelling.trim().toLowerCase() === BYTES.name;
}

function unknownType(spelling: string, declared: readonly string[]): string {
  const isDeclared = declared.some((name) => name.toLowerCase() === spelling.trim().toLowerCase());
  if (spellsBytes(spelling) && !isDeclared) {
    return (
      'Only a dictionary takes the type "bytes". Use "byte" or "ubyte" for one byte, "object" for a Uint8Array, ' +
      'or "int" for the ids that --dictionary bytes gives.'
    );
  }
  const advice = suggest(spelling, [...declared, ...BUILT_IN_NAMES], {
    guess: isDeclared ? undefined : guessType(spelling),
    otherwise:
      "`npx fu-gen kinds` lists the types. " +
      'For one of your own, use "object", or declare it with --record or under "types" in the config.',
  });
  return `Unknown type ${quote(spelling)}. ${advice}`;
}

export function builtInType(spelling: string, refuse: Refuse): ScalarType {
  return findType(spelling) ?? refuse(unknownType(spelling, []));
}

/** The built-in types, and the named types and records that the user declares. */
export class TypeScope {
  readonly namedTypes: NamedType[] = [];
  readonly #declared = new Map<string, NamedType | RecordType>();
  readonly #names: NameRegistry;
  readonly #out: string;

  constructor(sources: readonly ConfigSource[], names: NameRegistry, out: string) {
    this.#names = names;
    this.#out = out;
    for (const source of sources) this.#declareNamedTypes(source);
    for (const source of sources) this.#declareRecords(source);
  }

  find(spelling: string, refuse: Refuse): ElementType {
    const type = this.#declared.get(spelling.trim()) ?? findType(spelling);
    return type ?? refuse(unknownType(spelling, [...this.#declared.keys()]));
  }

  /** `find` for a structure of this kind. */
  findFor(kind: Kind, spelling: string, refuse: Refuse): ElementType {
    if (!kind.takesBytes) return this.find(spelling, refuse);
    if (spellsBytes(spelling)) return BYTES;
    return this.find(spelling, () =>
      refuse(`Unknown type ${quote(spelling)}. A ${kind.name} takes "string" or "bytes".`),
    );
  }

  #declareNamedTypes(source: ConfigSource): void {
    for (const [name, { from, as }] of Object.entries(source.config.types ?? {})) {
      const refuseName = refuseAt(source, ["types", name], "key");
      checkTypeName(name, refuseName);
      this.#names.claim(name, "a named type", refuseName);
      const refuseBase = refuseAt(source, ["types", name, "as"]);
      const base = builtInType(as, refuseBase);
      if (!base.numeric && base.ts !== "string")
        refuseBase(`A named type is stored as a number, a bigint or a string, not as ${base.name}.`);
      const file = sourceFile(from, source, this.#out, refuseAt(source, ["types", name, "from"]));
      const type: NamedType = { form: "named", name, title: capitalize(name), base, from: file };
      this.namedTypes.push(type);
      this.#declared.set(name, type);
    }
    this.namedTypes.sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  #declareRecords(source: ConfigSource): void {
    for (const [name, spellings] of Object.entries(source.config.records ?? {})) {
      const refuseName = refuseAt(source, ["records", name], "key");
      checkTypeName(name, refuseName);
      const fields = this.#fieldsOf(name, spellings, source);
      if (fields.length > MAX_RECORD_FIELDS) {
        refuseName(`A record has 1 to ${MAX_RECORD_FIELDS} fields, not ${fields.length}.`);
      }
      const earlier = this.#declared.get(name);
      if (earlier?.form === "record") {
        if (spell(earlier.fields) === spell(fields)) continue;
        refuseName(
          `The config declares ${name} as ${spell(earlier.fields)}. Change it there, or use another name.`,
        );
      }
      this.#names.claim(name, "a record", refuseName);
      this.#declared.set(name, { form: "record", name, title: capitalize(name), fields });
    }
  }

  #fieldsOf(record: string, spellings: Record<string, string>, source: ConfigSource): RecordType["fields"] {
    // Generated names join a prefix to the capitalised field, as in `keyUser`.
    const byTitle = new Map<string, string>();
    return Object.entries(spellings).map(([name, spelling]) => {
      const refuseName = refuseAt(source, ["records", record, name], "key");
      checkFieldName(name, refuseName);
      const twin = byTitle.get(capitalize(name));
      if (twin) refuseName(`The fields "${twin}" and "${name}" differ only in case. Rename one.`);
      byTitle.set(capitalize(name), name);

      const refuseType = refuseAt(source, ["records", record, name]);
      const isRecord = Object.hasOwn(source.config.records!, spelling.trim());
      const type = isRecord ? undefined : this.find(spelling, refuseType);
      if (type && type.form !== "record" && baseOf(type).ts) return { name, type };
      return refuseType(`A field is a primitive, a string or a named type, not ${quote(spelling)}.`);
    });
  }
}

function spell(fields: RecordType["fields"]): string {
  return fields.map(({ name, type }) => `${name}:${type.name}`).join(",");
}
