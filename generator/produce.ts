import type { Progress } from "./base/progress.js";
import type { Request } from "./config/request.js";
import { emitModules } from "./emit/emit.js";
import { EXTENSIONS } from "./module/formats.js";
import { indexModule, parseIndex, type IndexEntries } from "./module/index-module.js";
import type { RenderedFile } from "./module/module.js";
import { pruneMembers } from "./render/members/prune.js";
import { renderModules } from "./render/modules.js";

/** The generated files that stay in the folder: their texts by name. */
type Kept = ReadonlyMap<string, string>;

export interface RenderedRequest {
  /** Every file but the index. */
  readonly modules: RenderedFile[];
  /** The files of an index that also goes on exporting the modules among `kept`. */
  indexBeside(kept: Kept): RenderedFile[];
}

export function renderFiles(request: Request, kept: Kept, onProgress?: Progress): RenderedRequest {
  const whole = renderModules(request, (done, total) => onProgress?.("Rendering", done, total));
  const neighbours = [...kept].filter(
    ([file]) => !whole.some(({ name }) => file.startsWith(`${name}.`)) && !/^(index|support-.*)\./.test(file),
  );
  const modules = pruneMembers(
    whole,
    request,
    neighbours.map(([, text]) => text),
  );
  const { code, types } = EXTENSIONS[request.format];
  const entriesBeside = (files: Kept): IndexEntries =>
    new Map([
      ...[...parseIndex(files.get(`index${types}`) ?? "")].filter(([name]) => files.has(name + code)),
      ...modules.map(({ name, exports }) => [name, exports] as const),
    ]);
  return {
    modules: emitModules(modules, request, ["index", ...entriesBeside(kept).keys()], (done, total) =>
      onProgress?.("Emitting", done, total),
    ),
    indexBeside(files) {
      const entries = entriesBeside(files);
      return emitModules([indexModule(entries)], request, entries.keys());
    },
  };
}
