import { ts } from "ts-morph";
import { FuGenError } from "../../base/errors.js";
import type { Request } from "../../config/request.js";
import type { IndexExports, SourceModule } from "../../module/module.js";
import { relativeSpecifier, shownPath } from "../locations.js";
import { settingsFor } from "../project-settings.js";
import { UserProgram } from "../user-program.js";
import { describe, MARKER, planCopies, withTypeName, type Copy } from "./copy.js";
import { redirectImports } from "./import-pass.js";
import { bypassIndex } from "./index-pass.js";
import { renameMarked } from "./name-pass.js";
import { foreseeFolder, pathIn } from "./output-folder.js";
import { PlaceholderPass } from "./placeholder-pass.js";
import { messageOf, refuseIfAny } from "./problems.js";
import { Rewrite, type Problem } from "./rewrite.js";

/**
 * Writes each of the user's sources once for each of its types, and type-checks the results.
 * The sources may import `collections`, the other modules of the run.
 */
export function specialize(request: Request, collections: readonly SourceModule[] = []): SourceModule[] {
  const { out } = request;
  const copies = planCopies(request.specializations);
  if (copies.length === 0) return [];
  const sources = [...new Set(copies.map(({ source }) => source))];
  const settings = new Map(sources.map((source) => [source, settingsFor(source)]));

  const folderBefore = foreseeFolder(request, collections);
  const rewrites = sources.flatMap((source) => {
    const program = new UserProgram([source], settings.get(source)!, folderBefore);
    const own = copies.filter((copy) => copy.source === source);
    const file = readSource(program, own);
    return own.map((copy) => runPasses(new Rewrite(copy, file, { program, out, copies })));
  });
  refuseIfAny(rewrites.flatMap(({ problems }) => problems));
  const modules = rewrites.map(moduleOf);
  refuseClashes(modules, copies);

  const folder = foreseeFolder(request, [...collections, ...modules]);
  const problems = sources.flatMap((source) => {
    const own = rewrites.filter(({ copy }) => copy.source === source);
    const roots = own.map(({ copy }) => pathIn(out, copy.name));
    const program = new UserProgram(roots, settings.get(source)!, folder);
    return own.flatMap((rewrite) => typeErrors(rewrite, program, pathIn(out, rewrite.copy.name)));
  });
  refuseIfAny(problems);
  // Only now, because the places of errors are counted in the text as it was edited.
  return modules.map((module) => ({
    ...module,
    source: `${module.source.replaceAll("\r\n", "\n").trim()}\n`,
  }));
}

function moduleOf(rewrite: Rewrite): SourceModule {
  const { name, source, type } = rewrite.copy;
  return {
    name,
    summary: `${relativeSpecifier(rewrite.surroundings.out, source)}, written for ${type.name}.`,
    source: rewrite.text.toString(),
    exports: indexExports(rewrite),
    origin: source,
  };
}

function readSource(program: UserProgram, copies: readonly Copy[]): ts.SourceFile {
  const { source } = copies[0]!;
  const file = program.file(source);
  if (!file) throw new FuGenError(`Cannot specialize ${shownPath(source)}: there is no such file to read.`);
  refuseIfAny(
    program.program
      .getSyntacticDiagnostics(file)
      .flatMap((error) =>
        copies.map((copy) => ({ copy, file, position: error.start, message: messageOf(error) })),
      ),
  );
  if (program.exportsOf(file).length === 0 && !file.statements.some(ts.isExportDeclaration)) {
    throw new FuGenError(`Cannot specialize ${shownPath(source)}: it exports nothing.`);
  }
  return file;
}

function runPasses(rewrite: Rewrite): Rewrite {
  const shebang = ts.getShebang(rewrite.file.text);
  if (shebang) rewrite.text.replace(0, shebang.length, "");
  bypassIndex(rewrite);
  new PlaceholderPass(rewrite).run();
  renameMarked(rewrite);
  redirectImports(rewrite);
  return rewrite;
}

/** The errors in a result, each at the place in the source that it came from. */
function typeErrors({ copy, file, text }: Rewrite, checked: UserProgram, fileName: string): Problem[] {
  const result = checked.file(fileName);
  const { program } = checked;
  return [...program.getSyntacticDiagnostics(result), ...program.getSemanticDiagnostics(result)].map(
    (error) => ({
      copy,
      file,
      position: text.originOf(error.start ?? 0),
      message: messageOf(error),
    }),
  );
}

function indexExports({ copy, file, surroundings: { program } }: Rewrite): IndexExports {
  const values: string[] = [];
  const types: string[] = [];
  for (const symbol of program.exportsOf(file)) {
    if (!symbol.name.includes(MARKER)) continue;
    const isValue =
      program.target(symbol).flags & ts.SymbolFlags.Value &&
      !symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
    (isValue ? values : types).push(withTypeName(symbol.name, copy.type));
  }
  // A module named after its class is known by that class, as the collections are.
  const isTaken = values.includes(copy.name) || types.includes(copy.name);
  return { values: values.sort(), types: types.sort(), ...(isTaken ? {} : { namespace: copy.name }) };
}

function refuseClashes(modules: readonly SourceModule[], copies: readonly Copy[]): void {
  const owners = new Map<string, Copy>();
  for (const { name, exports } of modules) {
    const copy = copies.find((candidate) => candidate.name === name)!;
    const { values = [], types = [], namespace } = exports;
    for (const exported of [...values, ...types, ...(namespace ? [namespace] : [])]) {
      const owner = owners.get(exported);
      if (owner) {
        throw new FuGenError(
          `${describe(owner)} and ${describe(copy)} would both export ${exported} from the index. Rename one.`,
        );
      }
      owners.set(exported, copy);
    }
  }
}
