import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { IndexExports, SourceModule } from "../module/module.js";
import type { Importable } from "./tailor.js";
import { readTemplateFile, TEMPLATES_FOLDER } from "./templates.js";

/**
 * The cold code that generated classes share. A support file is copied whole, so that it stays the same
 * whichever classes share its folder.
 */
export interface Support {
  readonly modules: ReadonlyMap<
    string,
    { readonly module: SourceModule; readonly imports: readonly string[] }
  >;
  readonly importables: ReadonlyMap<string, Importable>;
}

// These files are ours and formatted alike. Parsing them all would take a tenth of a run for one class.
const EXPORT = /^export (?:async |abstract )?(function\*?|const|let|class|type|interface) (\w+)/gm;
const IMPORT = /^import [^"]+"(.+)";$/gm;

/** The module of `collectionsEqual`, which no class imports. */
export const EQUALITY_MODULE = "support-equality";

const INDEX_EXPORTS: Readonly<Record<string, IndexExports>> = {
  [EQUALITY_MODULE]: { values: ["collectionsEqual"] },
};

let support: Support | undefined;

export function loadSupport(): Support {
  if (support) return support;
  const modules = new Map<string, { module: SourceModule; imports: string[] }>();
  const importables = new Map<string, Importable>();
  for (const fileName of readdirSync(join(TEMPLATES_FOLDER, "support"))) {
    const name = fileName.replace(/\.ts$/, "");
    // The first line is a comment that says what the file is.
    const [firstLine = "", ...rest] = readTemplateFile(join("support", fileName)).split("\n");
    const source = rest.join("\n").trimStart();
    const from = `./${name}.js`;
    for (const [, keyword, exported = ""] of source.matchAll(EXPORT)) {
      const owner = importables.get(exported)?.from ?? from;
      if (owner !== from) throw new Error(`Both ${owner} and ${from} export ${exported}`);
      importables.set(exported, { from, isType: keyword === "type" || keyword === "interface" });
    }
    modules.set(name, {
      module: { name, summary: firstLine.replace("// ", ""), source, exports: INDEX_EXPORTS[name] ?? {} },
      imports: [...source.matchAll(IMPORT)].map((match) => match[1]!),
    });
  }
  support = { modules, importables };
  return support;
}
