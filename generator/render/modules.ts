import { FuGenError } from "../base/errors.js";
import type { ElementType, NamedType, RecordType } from "../catalog/element-type.js";
import { flagOf, nameOf, SEGMENT_BITS, type Structure } from "../catalog/structure.js";
import type { Request } from "../config/request.js";
import type { SourceModule } from "../module/module.js";
import { resolveNamedType } from "../user-code/named-types/resolve.js";
import { specialize } from "../user-code/specialize/specialize.js";
import { renderRecord, renderStructure, type Rendered } from "./structure-module.js";
import { supportFor } from "./support/select.js";
import { loadSupport } from "./support/sources.js";
import type { Importable } from "./tailor.js";

function userTypesIn(types: readonly ElementType[]): (RecordType | NamedType)[] {
  return types.flatMap((type) => {
    if (type.form === "record") return [type, ...userTypesIn(type.fields.map((field) => field.type))];
    return type.form === "named" ? [type] : [];
  });
}

/** Tells apart two structures that would be written to the same file. */
function identityOf(structure: Structure): string {
  const segmentBits = structure.segmentBits ?? SEGMENT_BITS.default;
  return flagOf(structure) + (segmentBits === SEGMENT_BITS.default ? "" : ` with segmentBits ${segmentBits}`);
}

function refuseClashes(modules: readonly SourceModule[]): void {
  const refuseRepeats = (what: string, namesOf: (module: SourceModule) => readonly string[]): void => {
    const owners = new Map<string, SourceModule>();
    for (const module of modules) {
      for (const name of namesOf(module)) {
        const owner = owners.get(name);
        if (owner && owner !== module) {
          throw new FuGenError(`${owner.name} and ${module.name} would both ${what} "${name}". Rename one.`);
        }
        owners.set(name, module);
      }
    }
  };
  // Some file systems ignore case.
  refuseRepeats("be written to the file", (module) => [module.name.toLowerCase()]);
  refuseRepeats("export", ({ exports: { values = [], types = [], namespace } }) =>
    namespace ? [...values, ...types, namespace] : [...values, ...types],
  );
}

/** The user's sources may import anything from a support module, which then stays. The index has what `modules` give it. */
function supportOnOffer(modules: readonly SourceModule[]): SourceModule[] {
  const indexed = new Map(supportFor(modules).map(({ name, exports }) => [name, exports]));
  return [...loadSupport().modules.values()].map((module) => ({
    ...module,
    exports: indexed.get(module.name) ?? {},
  }));
}

/** The modules that the request asks for and all that they need but the support modules, sorted by name. */
export function renderModules(
  request: Request,
  onProgress?: (done: number, total: number) => void,
): SourceModule[] {
  const userTypes = userTypesIn(request.structures.flatMap((structure) => structure.types));
  const specifiers = new Map<string, string>();
  const records = new Map<string, RecordType>();
  for (const type of new Map(userTypes.map((type) => [type.name, type])).values()) {
    const specifier = type.form === "named" ? resolveNamedType(type, request).specifier : `./${type.name}.js`;
    // It is written between quotes, and a folder's name may hold one.
    specifiers.set(type.name, JSON.stringify(specifier).slice(1, -1));
    if (type.form === "record") records.set(type.name, type);
  }
  // A user's type hides a support file's export of the same name only from the modules that are made for it.
  const importablesFor = (types: readonly ElementType[]): Map<string, Importable> =>
    new Map([
      ...loadSupport().importables,
      ...userTypesIn(types).map(({ name }) => [name, { from: specifiers.get(name)!, isType: true }] as const),
    ]);

  const modules = new Set<SourceModule>();
  const identities = new Map<string, string>();

  const add = ({ module, imports, siblings }: Rendered): void => {
    if (modules.has(module)) return;
    modules.add(module);
    for (const specifier of imports) {
      const sibling = siblings?.get(specifier.slice("./".length, -".js".length));
      if (sibling) addStructure(sibling);
    }
  };
  const addStructure = (structure: Structure): void => {
    const name = nameOf(structure);
    const identity = identityOf(structure);
    const earlier = identities.get(name);
    if (earlier === identity) return;
    if (earlier) throw new FuGenError(`"${name}" is needed for both ${earlier} and ${identity}. Rename one.`);
    identities.set(name, identity);
    renderStructure(structure, importablesFor(structure.types)).forEach(add);
  };

  for (const record of records.values()) add(renderRecord(record, importablesFor([record])));
  request.structures.forEach((structure, position) => {
    addStructure(structure);
    onProgress?.(position + 1, request.structures.length);
  });
  if (request.specializations.length > 0) {
    for (const module of specialize(request, [...modules, ...supportOnOffer([...modules])]))
      modules.add(module);
  }
  const sorted = [...modules].sort((a, b) => (a.name < b.name ? -1 : 1));
  refuseClashes(sorted);
  return sorted;
}
