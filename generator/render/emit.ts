import { ts } from "ts-morph";
import type { Request } from "../request.js";
import { EXTENSIONS } from "./formats.js";
import { headerOf } from "./header.js";
import type { RenderedFile, SourceModule } from "./module.js";

export type EmitTarget = Pick<Request, "format" | "importExtension">;

/** Gives a module its header and its format. */
export function emitModule(module: SourceModule, { format, importExtension }: EmitTarget): RenderedFile[] {
  const { code, types } = EXTENSIONS[format];
  const extension = format === "ts" ? { js: ".js", ts: ".ts", none: "" }[importExtension] : code;
  const source = module.source.replace(/(from "\.\/[^"/]+)\.js"/g, `$1${extension}"`);
  const header = headerOf(module, format);
  if (format === "ts") return [{ fileName: module.name + code, text: header + source }];
  const compilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: format === "cjs" ? ts.ModuleKind.CommonJS : ts.ModuleKind.ESNext,
    useDefineForClassFields: false,
  };
  return [
    {
      fileName: module.name + code,
      text: header + ts.transpileModule(source, { compilerOptions }).outputText,
    },
    { fileName: module.name + types, text: header + ts.transpileDeclaration(source, {}).outputText },
  ];
}
