import { EXTENSIONS } from "../module/formats.js";
import type { RenderedFile, SourceModule } from "../module/module.js";
import { loadSupport } from "../render/support/sources.js";
import { declarationsOf } from "./declarations.js";
import { headerOf } from "./header.js";
import { javascriptOf } from "./javascript.js";
import { withLintDirectives } from "./lint-directives.js";
import { respellImports, withImportsAsUrls, withTypeImportsMarked, type EmitTarget } from "./specifiers.js";

/** Gives modules their headers and their format. `earlier` names the modules that the folder already has. */
export function emitModules(
  modules: readonly SourceModule[],
  target: EmitTarget,
  earlier: Iterable<string> = [],
  onProgress?: (done: number, total: number) => void,
): RenderedFile[] {
  const { format, out } = target;
  const { code, types } = EXTENSIONS[format];
  const neighbours = [...loadSupport().modules.values(), ...modules];
  const generated = new Set([...earlier, ...neighbours.map(({ name }) => name)]);
  const respell = (text: string): string => respellImports(text, generated, target);

  return modules.flatMap((module, position) => {
    onProgress?.(position + 1, modules.length);
    const file = (extension: string, text: string): RenderedFile => ({
      fileName: module.name + extension,
      text:
        headerOf(module, target) +
        (extension === code && !module.origin ? withLintDirectives(text, format) : text),
    });
    const source = respell(module.source);
    if (format === "ts") return [file(code, source)];
    const javascript = javascriptOf({ ...module, source }, format);
    const declarations = respell(declarationsOf(module, neighbours, out));
    return [
      file(code, format === "esm" && module.origin ? withImportsAsUrls(javascript, out) : javascript),
      file(types, format === "cjs" ? withTypeImportsMarked(declarations, javascript) : declarations),
    ];
  });
}
