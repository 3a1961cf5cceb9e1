import { FuGenError } from "../base/errors.js";
import type { ElementType, NamedType, RecordType } from "../catalog/element-type.js";
import { flagOf, nameOf, SEGMENT_BITS, type Structure } from "../catalog/structure.js";
import type { Request } from "../config/request.js";
import type { SourceModule } from "../module/module.js";
import { resolveNamedType } from "../user-code/named-types/resolve.js";
import { specialize } from "../user-code/specialize/specialize.js";
import { renderRecord, renderStructure, type Rendered } from "./structure-module.js";
import { EQUALITY_MODULE, loadSupport } from "./support.js";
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

/** The modules that the request asks for and all that they need, sorted by name. */
export function renderModules(
  request: Request,
  onProgress?: (done: number, total: number) => void,
): SourceModule[] {
  const support = loadSupport();
  const userTypes = userTypesIn(request.structures.flatMap((structure) => structure.types));
  const importables = new Map<string, Importable>(support.importables);
  const records = new Map<string, RecordType>();
  for (const type of new Map(userTypes.map((type) => [type.name, type])).values()) {
    const specifier = type.form === "named" ? resolveNamedType(type, request).specifier : `./${type.name}.js`;
    // It is written between quotes, and a folder's name may hold one.
    const from = JSON.stringify(specifier).slice(1, -1);
    if (importables.has(type.name)) {
      throw new FuGenError(`Generated code already uses the name "${type.name}". Choose another name.`);
    }
    importables.set(type.name, { from, isType: true });
    if (type.form === "record") records.set(type.name, type);
  }

  const modules = new Set<SourceModule>();
  const identities = new Map<string, string>();

  const add = ({ module, imports, siblings }: Rendered): void => {
    if (modules.has(module)) return;
    modules.add(module);
    for (const specifier of imports) {
      const name = specifier.slice("./".length, -".js".length);
      const needed = support.modules.get(name);
      if (needed) add(needed);
      const sibling = siblings?.get(name);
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
    renderStructure(structure, importables).forEach(add);
  };

  for (const record of records.values()) add(renderRecord(record, importables));
  request.structures.forEach((structure, position) => {
    addStructure(structure);
    onProgress?.(position + 1, request.structures.length);
  });
  const hasCollections = request.structures.some(({ kind }) => kind.options);
  if (hasCollections) add(support.modules.get(EQUALITY_MODULE)!);
  for (const module of specialize(request, [...modules])) modules.add(module);
  const sorted = [...modules].sort((a, b) => (a.name < b.name ? -1 : 1));
  refuseClashes(sorted);
  return sorted;
}
