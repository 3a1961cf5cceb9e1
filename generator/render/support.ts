import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { SourceModule } from "./module.js";
import { exportsOf, parse, type Importable } from "./tailor.js";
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
    const file = parse(source);
    for (const exported of exportsOf(file.compilerNode)) {
      importables.set(exported.name, { from: `./${name}.js`, isType: exported.isType });
    }
    modules.set(name, {
      module: { name, summary: firstLine.replace("// ", ""), source, exports: {} },
      imports: file.getImportDeclarations().map((declaration) => declaration.getModuleSpecifierValue()),
    });
  }
  support = { modules, importables };
  return support;
}
