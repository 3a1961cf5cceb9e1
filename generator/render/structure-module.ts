import { LRUCache } from "lru-cache";
import { digestOf } from "../base/digest.js";
import type { ElementType, RecordType } from "../catalog/element-type.js";
import { flagOf, nameOf, type Structure } from "../catalog/structure.js";
import type { IndexExports, SourceModule } from "../module/module.js";
import { settleConditions } from "./conditions.js";
import { contextOf } from "./context.js";
import { fieldsOf } from "./field.js";
import { spellFieldNames, withoutUserMarks } from "./names.js";
import { tailor, type Importable, type Tailored } from "./tailor.js";
import { expand } from "./templates.js";
import { spellUserNames } from "./user-names.js";

/** A module with what must be generated beside it. */
export interface Rendered {
  readonly module: SourceModule;
  /** The specifiers of the modules that it imports. */
  readonly imports: readonly string[];
  /** The structures that some of those specifiers stand for, by name. */
  readonly siblings?: ReadonlyMap<string, Structure>;
}

/** Tailoring is most of a run, and a watcher renders the same classes at each change. The size is in characters. */
const tailoredTexts = new LRUCache<string, Tailored>({
  maxSize: 2 ** 24,
  sizeCalculation: ({ source }) => source.length,
});

function tailorOnce(source: string, importables: ReadonlyMap<string, Importable>): Tailored {
  const key = digestOf([source, JSON.stringify([...importables].filter(([name]) => source.includes(name)))]);
  const tailored = tailoredTexts.get(key) ?? tailor(source, importables);
  tailoredTexts.set(key, tailored);
  return tailored;
}

/** The flags that ask for the structure, unless it takes a config. */
function flagsOf(structure: Structure): string | undefined {
  const isNamed = (type: ElementType): boolean =>
    type.form === "named" || (type.form === "record" && type.fields.some((field) => isNamed(field.type)));
  if (structure.name ?? structure.segmentBits ?? structure.types.some(isNamed)) return undefined;
  const records = structure.types.flatMap((type) => {
    if (type.form !== "record") return [];
    return `--record ${type.name}=${type.fields.map((field) => `${field.name}:${field.type.name}`).join(",")}`;
  });
  return [...new Set(records), flagOf(structure)].join(" ");
}

function indexExports(structure: Structure, name: string, { imports, exports }: Tailored): IndexExports {
  if (imports.some((specifier) => specifier.startsWith("node:"))) return {};
  if (structure.kind.functions) return { namespace: name };
  // Cursors and views come from methods, so users need their types only.
  return { values: [name], types: exports.map((item) => item.name).filter((other) => other !== name) };
}

export function renderStructure(
  structure: Structure,
  importables: ReadonlyMap<string, Importable>,
): Rendered[] {
  const { kind, types } = structure;
  const subject = types.map((type) => type.name).join(" to ");
  return Object.entries(kind.classes ?? { [nameOf(structure)]: kind.template }).map(([name, template]) => {
    const siblings = new Map<string, Structure>();
    const context = contextOf(structure, name, siblings);
    const expanded = `${expand(template, context)}\n${expand("common/helpers", context)}`;
    const settled = settleConditions(expanded, context);
    const tailored = tailorOnce(spellUserNames(spellFieldNames(settled), flagOf(structure)), importables);
    const module: SourceModule = {
      name,
      summary: `${name}: ${kind.description}${subject && `, for ${subject}`}.`,
      flags: flagsOf(structure),
      source: tailored.source,
      exports: indexExports(structure, name, tailored),
    };
    return { module, imports: tailored.imports, siblings };
  });
}

/** The interface that a record has when it is read as an object. */
export function renderRecord(record: RecordType, importables: ReadonlyMap<string, Importable>): Rendered {
  const { name } = record;
  const expanded = expand("record/interface", { name, fields: fieldsOf(record, "") });
  const { source, imports } = tailor(withoutUserMarks(expanded), importables);
  return { module: { name, summary: `${name}: a record.`, source, exports: { types: [name] } }, imports };
}
