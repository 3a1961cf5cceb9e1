import { ts } from "ts-morph";
import { compile } from "../module/compile.js";
import type { SourceModule } from "../module/module.js";
import { settingsFor } from "../user-code/project-settings.js";
import { dropBareDeclarations } from "./bare-declarations.js";
import { bindImports, withoutImportMeta } from "./commonjs.js";

/** With it, Babel and bundlers would give `undefined` for a default import, where Node gives the exports. */
const ES_MODULE_MARK = 'Object.defineProperty(exports, "__esModule", { value: true });\n';

export function javascriptOf({ name, source, origin }: SourceModule, format: "esm" | "cjs"): string {
  const module = format === "cjs" ? ts.ModuleKind.CommonJS : ts.ModuleKind.ESNext;
  const portable = format === "cjs" ? withoutImportMeta(source, name) : source;
  if (origin !== undefined) {
    const { useDefineForClassFields = false, experimentalDecorators } = settingsFor(origin).options;
    return compile(portable, { module, useDefineForClassFields, experimentalDecorators });
  }
  const preparations = format === "cjs" ? [dropBareDeclarations, bindImports] : [dropBareDeclarations];
  // With assigned fields, a static one becomes a static block, which keeps an unused class in a bundle.
  const javascript = compile(portable, { module, useDefineForClassFields: true }, preparations);
  return javascript.replace(ES_MODULE_MARK, "\n");
}
