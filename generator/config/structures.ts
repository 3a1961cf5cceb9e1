import { findKinds, KINDS, type Kind } from "../catalog/kinds.js";
import {
  flagOf,
  moduleNamesOf,
  nameOf,
  refusalOf,
  SEGMENT_BITS,
  type Structure,
} from "../catalog/structure.js";
import { refuseAt, type CollectionConfig, type ConfigSource, type Refuse } from "./config.js";
import { flagForClass, guessKind } from "./guesses.js";
import { checkTypeName, type NameRegistry } from "./names.js";
import { KIND_NAMES } from "./schema.js";
import type { TypeScope } from "./type-scope.js";
import { listOf, quote, suggest } from "./wording.js";

type TypeKey = "element" | "key" | "value";
type RefuseKey = (key?: keyof CollectionConfig) => Refuse;

const TYPE_KEYS = ["no type", '"element"', '"key" and "value"'];

/** Turns entries of `collections` into structures. Asking twice for the same one gives the same object. */
export class StructureResolver {
  readonly #known = new Map<string, Structure>();
  readonly #types: TypeScope;
  readonly #names: NameRegistry;

  constructor(types: TypeScope, names: NameRegistry) {
    this.#types = types;
    this.#names = names;
  }

  resolve(source: ConfigSource): Structure[] {
    return (source.config.collections ?? []).map((entry, index) => {
      const at: RefuseKey = (key) => refuseAt(source, ["collections", index, ...(key ? [key] : [])]);
      return this.#intern(this.#structureOf(entry, at), at);
    });
  }

  #structureOf(entry: CollectionConfig, at: RefuseKey): Structure {
    const { name, segmentBits } = entry;
    const keys = (["element", "key", "value"] as const).filter((key) => entry[key] !== undefined);
    const kind = kindOf(entry.kind, keys, at);
    const types = keys.map((key) => this.#types.findFor(kind, entry[key]!, at(key)));
    const refusal = refusalOf({ kind, types });
    if (refusal) at()(`Cannot generate this ${kind.name}: ${refusal}.`);
    if (name !== undefined) {
      if (kind.classes) at("name")(`${kind.name} is several classes, so it takes no name. Remove "name".`);
      checkTypeName(name, at("name"));
    }
    if (segmentBits !== undefined && !kind.segmented) {
      const segmented = KINDS.filter((row) => row.segmented).map((row) => row.name);
      at("segmentBits")(`${kind.name} has no segments. "segmentBits" is for ${listOf(segmented, "and")}.`);
    }
    const members = entry.members && [...new Set(entry.members.map((member) => member.trim()))].sort();
    return { kind, types, name, segmentBits, members };
  }

  #intern(structure: Structure, at: RefuseKey): Structure {
    const identity = `${flagOf(structure)} ${nameOf(structure)}`;
    const earlier = this.#known.get(identity);
    const bits = earlier?.segmentBits ?? SEGMENT_BITS.default;
    if (earlier && structure.members && structure.members.join() !== earlier.members?.join()) {
      at("members")(
        `${nameOf(structure)} is listed twice, with different members. Keep one, or give one a "name".`,
      );
    }
    if (earlier && (structure.segmentBits ?? bits) === bits) return earlier;
    for (const name of moduleNamesOf(structure)) {
      this.#names.claim(name, `the ${flagOf(structure).slice(2)}`, at("name"));
    }
    this.#known.set(identity, structure);
    return structure;
  }
}

function kindOf(spelling: string, keys: readonly TypeKey[], at: RefuseKey): Kind {
  const rows = findKinds(spelling);
  if (rows.length === 0) {
    const [flag] = flagForClass(spelling)?.split(" ") ?? [];
    const advice = suggest(spelling, KIND_NAMES, { guess: guessKind(flag ?? spelling) });
    at("kind")(`Unknown kind ${quote(spelling)}. ${advice}`);
  }
  const arity = { "": 0, element: 1, key: 1, "key,value": 2 }[keys.join()];
  const kind = rows.find((row) => row.requirements.length === arity);
  if (kind) return kind;
  const wanted = rows.map((row) => TYPE_KEYS[row.requirements.length]).join(", or ");
  const given = listOf(keys.map(quote), "and") || "none";
  return at()(`The kind ${rows[0]!.name} takes ${wanted}, but this entry has ${given}.`);
}
