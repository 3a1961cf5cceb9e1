import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { SourceModule } from "../../module/module.js";
import type { Importable } from "../tailor.js";
import { readTemplateFile, TEMPLATES_FOLDER } from "../templates.js";

/** The cold code that generated classes share, as it stands in templates/support/. */
export interface Support {
  readonly modules: ReadonlyMap<string, SourceModule>;
  readonly importables: ReadonlyMap<string, Importable>;
}

// These files are ours and formatted alike. Parsing them all would take a tenth of a run for one class.
const EXPORT = /^export (?:async |abstract )?(function\*?|const|let|class|type|interface) (\w+)/gm;
const IMPORT = /^import [^"]+"(?:\.\/)?(.+?)(?:\.js)?";$/gm;

let support: Support | undefined;

export function loadSupport(): Support {
  if (support) return support;
  const modules = new Map<string, SourceModule>();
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
    modules.set(name, { name, summary: firstLine.replace("// ", ""), source, exports: {} });
  }
  support = { modules, importables };
  return support;
}

/** Whether a support module imports from `node:`, itself or through others. */
export function needsNode(name: string): boolean {
  const imports = loadSupport().modules.get(name)?.source.matchAll(IMPORT) ?? [];
  return [...imports].some(([, from = ""]) => from.startsWith("node:") || needsNode(from));
}
