import path from "node:path";
import { ts } from "ts-morph";
import { FuGenError } from "../errors.js";
import type { IndexExports, SourceModule } from "../render/module.js";
import type { Request } from "../request.js";
import { describe, MARKER, planCopies, withTypeName, type Copy } from "./copy.js";
import { redirectImports } from "./import-pass.js";
import { relativeSpecifier, shownPath } from "./locations.js";
import { renameMarked } from "./name-pass.js";
import { PlaceholderPass } from "./placeholder-pass.js";
import { messageOf, refuseIfAny } from "./problems.js";
import { settingsFor } from "./project-settings.js";
import { Rewrite, type Problem } from "./rewrite.js";
import { slashed, UserProgram } from "./user-program.js";

/** Writes each of the user's sources once for each of its types, and type-checks the results. */
export function specialize(request: Request): SourceModule[] {
  const { out } = request;
  const copies = planCopies(request.specializations);
  const sources = [...new Set(copies.map(({ source }) => source))];
  const settings = new Map(sources.map((source) => [source, settingsFor(source)]));
  const fileOf = (name: string): string => slashed(path.join(out, `${name}.ts`));

  const rewrites = sources.flatMap((source) => {
    const program = new UserProgram([source], settings.get(source)!);
    const own = copies.filter((copy) => copy.source === source);
    const file = readSource(program, own);
    return own.map((copy) => runPasses(new Rewrite(copy, file, { program, out, copies })));
  });
  refuseIfAny(rewrites.flatMap(({ problems }) => problems));

  const overlay = new Map(rewrites.map(({ copy, text }) => [fileOf(copy.name), text.toString()]));
  const problems = sources.flatMap((source) => {
    const own = rewrites.filter(({ copy }) => copy.source === source);
    const roots = own.map(({ copy }) => fileOf(copy.name));
    const program = new UserProgram(roots, settings.get(source)!, overlay);
    return own.flatMap((rewrite) => typeErrors(rewrite, program, fileOf(rewrite.copy.name)));
  });
  refuseIfAny(problems);

  const modules = rewrites.map((rewrite): SourceModule => {
    const { name, source, type } = rewrite.copy;
    return {
      name,
      summary: `${relativeSpecifier(out, source)}, written for ${type.name}.`,
      source: `${overlay.get(fileOf(name))!.replaceAll("\r\n", "\n").trim()}\n`,
      exports: indexExports(rewrite),
      origin: source,
    };
  });
  refuseClashes(modules, copies);
  return modules;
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
