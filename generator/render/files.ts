import type { Request } from "../request.js";
import { emitModules } from "./emit.js";
import { EXTENSIONS } from "./formats.js";
import { indexModule, parseIndex, type IndexEntries } from "./index-module.js";
import type { RenderedFile } from "./module.js";
import { renderModules } from "./modules.js";

export type Progress = (stage: string, done: number, total: number) => void;

/** Every file of a request. The index goes on exporting the modules among `kept`, texts by file name. */
export function renderFiles(
  request: Request,
  kept: ReadonlyMap<string, string>,
  onProgress?: Progress,
): RenderedFile[] {
  const modules = renderModules(request, (done, total) => onProgress?.("Rendering", done, total));
  const { code, types } = EXTENSIONS[request.format];
  const earlier = [...parseIndex(kept.get(`index${types}`) ?? "")].filter(([name]) => kept.has(name + code));
  const entries: IndexEntries = new Map(earlier);
  for (const { name, exports } of modules) entries.set(name, exports);
  return emitModules([...modules, indexModule(entries)], request, entries.keys(), (done, total) =>
    onProgress?.("Emitting", done, total),
  );
}
