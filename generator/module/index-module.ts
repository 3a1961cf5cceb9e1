import { ts } from "ts-morph";
import { FuGenError } from "../base/errors.js";
import { isSupportName } from "./formats.js";
import type { IndexExports, SourceModule } from "./module.js";

/** What an index re-exports, by module name. */
export type IndexEntries = Map<string, IndexExports>;

export function indexModule(offered: IndexEntries): SourceModule {
  const entries = withSupportYielding(offered);
  const modules = [...entries.keys()].sort();
  refuseClashes(modules, entries);
  const lines = modules.flatMap((name) => {
    const { values = [], types = [], namespace } = entries.get(name)!;
    const from = `from ${JSON.stringify(`./${name}.js`)};`;
    return [
      namespace && `export * as ${namespace} ${from}`,
      values.length > 0 && `export { ${values.join(", ")} } ${from}`,
      types.length > 0 && `export type { ${types.join(", ")} } ${from}`,
    ].filter(Boolean);
  });
  const source = `${lines.join("\n") || "export {};"}\n`;
  return { name: "index", summary: "Re-exports the collections in this folder.", source, exports: {} };
}

function namesOf({ values = [], types = [], namespace }: IndexExports): string[] {
  return [...values, ...types, ...(namespace ? [namespace] : [])];
}

/** A name that the user chose wins. The support module's can still be imported from its own file. */
function withSupportYielding(entries: IndexEntries): IndexEntries {
  const taken = new Set(
    [...entries].flatMap(([module, exports]) => (isSupportName(module) ? [] : namesOf(exports))),
  );
  const free = (names: readonly string[] = []): string[] => names.filter((name) => !taken.has(name));
  return new Map(
    [...entries].map(([module, exports]) => [
      module,
      isSupportName(module) ? { values: free(exports.values), types: free(exports.types) } : exports,
    ]),
  );
}

function refuseClashes(modules: readonly string[], entries: IndexEntries): void {
  const owners = new Map<string, string>();
  for (const module of modules) {
    for (const name of namesOf(entries.get(module)!)) {
      const owner = owners.get(name) ?? module;
      if (owner !== module) {
        throw new FuGenError(
          `Both ${owner} and ${module} would export "${name}" from the index. Rename one.`,
        );
      }
      owners.set(name, module);
    }
  }
}

/** Reads back an index or its declarations, however a formatter has laid it out since. */
export function parseIndex(text: string): IndexEntries {
  const entries: IndexEntries = new Map();
  const { statements } = ts.createSourceFile("index.ts", text, ts.ScriptTarget.Latest);
  for (const { moduleSpecifier, exportClause, isTypeOnly } of statements.filter(ts.isExportDeclaration)) {
    if (!moduleSpecifier || !ts.isStringLiteral(moduleSpecifier) || !exportClause) continue;
    const module = moduleSpecifier.text.replace(/^\.\/|\.([cm]?js|ts)$/g, "");
    const { values = [], types = [], namespace } = entries.get(module) ?? {};
    const elements = ts.isNamedExports(exportClause) ? exportClause.elements : [];
    const names = (typeOnly: boolean): string[] =>
      elements
        .filter((element) => (isTypeOnly || element.isTypeOnly) === typeOnly)
        .map(({ name }) => name.text);
    entries.set(module, {
      values: [...values, ...names(false)],
      types: [...types, ...names(true)],
      namespace: ts.isNamespaceExport(exportClause) ? exportClause.name.text : namespace,
    });
  }
  return entries;
}
