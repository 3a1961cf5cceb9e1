import type { Progress } from "./base/progress.js";
import type { Format, Request } from "./config/request.js";
import { emitModules } from "./emit/emit.js";
import { EXTENSIONS, isSupportName, moduleNameOf } from "./module/formats.js";
import { indexModule, parseIndex, type IndexEntries } from "./module/index-module.js";
import type { RenderedFile, SourceModule } from "./module/module.js";
import { pruneMembers } from "./render/members/prune.js";
import { renderModules } from "./render/modules.js";
import { needsOf } from "./render/support/needs.js";
import { selectSupport } from "./render/support/select.js";

/** The generated files that a run finds in the folder and adds to: their texts by name. */
type Present = ReadonlyMap<string, string>;

export interface RenderedRequest {
  /** Every file but the support files and the index. */
  readonly modules: RenderedFile[];
  /** The support files and the index, for `modules` and for the modules that stay among `present`. */
  sharedBeside(present: Present): RenderedFile[];
}

export function renderFiles(request: Request, present: Present, onProgress?: Progress): RenderedRequest {
  const { format } = request;
  const whole = renderModules(request, (done, total) => onProgress?.("Rendering", done, total));
  const neighbours = keptFiles(present, whole, format).map(({ text }) => text);
  const modules = pruneMembers(whole, request, neighbours);
  const { code, types } = EXTENSIONS[format];
  const entriesBeside = (files: Present): IndexEntries =>
    new Map([
      ...[...parseIndex(files.get(`index${types}`) ?? "")].filter(
        ([name]) => files.has(name + code) && !isSupportName(name),
      ),
      ...modules.map(({ name, exports }) => [name, exports] as const),
    ]);
  const written = emitModules(modules, request, ["index", ...entriesBeside(present).keys()], (done, total) =>
    onProgress?.("Emitting", done, total),
  );
  // Read from the files and not from their sources, so that a module needs the same now as when a later run keeps it.
  const needs = written.flatMap((file) => needsOf(file, format));
  return {
    modules: written,
    sharedBeside(files) {
      const kept = keptFiles(files, modules, format);
      const support = selectSupport([...needs, ...kept.flatMap((file) => needsOf(file, format))]);
      const entries = entriesBeside(files);
      for (const { name, exports } of support) entries.set(name, exports);
      return emitModules([...support, indexModule(entries)], request, entries.keys());
    },
  };
}

/** The files of the modules, in any format, that stay as they are when a run writes the modules in `written`. */
function keptFiles(present: Present, written: readonly SourceModule[], format: Format): RenderedFile[] {
  const { code, types } = EXTENSIONS[format];
  const replaced = new Set(written.flatMap(({ name }) => [name + code, name + types]));
  return [...present]
    .map(([fileName, text]) => ({ fileName, text }))
    .filter(({ fileName }) => {
      const name = moduleNameOf(fileName);
      return !replaced.has(fileName) && name !== "index" && !isSupportName(name);
    });
}
