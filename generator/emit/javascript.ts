import { ts } from "ts-morph";
import { compile } from "../module/compile.js";
import type { SourceModule } from "../module/module.js";
import { settingsFor } from "../user-code/project-settings.js";
import { withoutBareDeclarations } from "./bare-declarations.js";
import { withImportsBound, withoutImportMeta } from "./commonjs.js";

/** With it, Babel and bundlers would give `undefined` for a default import, where Node gives the exports. */
const ES_MODULE_MARK = 'Object.defineProperty(exports, "__esModule", { value: true });\n';

export function javascriptOf({ name, source, origin }: SourceModule, format: "esm" | "cjs"): string {
  const module = format === "cjs" ? ts.ModuleKind.CommonJS : ts.ModuleKind.ESNext;
  const portable = format === "cjs" ? withoutImportMeta(source, name) : source;
  if (origin !== undefined) {
    const { useDefineForClassFields = false, experimentalDecorators } = settingsFor(origin).options;
    return compile(portable, { module, useDefineForClassFields, experimentalDecorators });
  }
  const prepared = withoutBareDeclarations(format === "cjs" ? withImportsBound(portable) : portable);
  // Otherwise a static field becomes a static block, which keeps an unused class in a bundle.
  return compile(prepared, { module, useDefineForClassFields: true }).replace(ES_MODULE_MARK, "\n");
}
