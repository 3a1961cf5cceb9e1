import { closest, distance } from "fastest-levenshtein";
import { ts } from "ts-morph";
import { FuGenError } from "../../base/errors.js";
import type { NamedType } from "../../catalog/element-type.js";
import type { Request } from "../../config/request.js";
import { importSpecifier, locationOf, shownPath } from "../locations.js";
import { settingsFor } from "../project-settings.js";
import { messageOf } from "../specialize/problems.js";
import { UserProgram } from "../user-program.js";
import { misfitOf } from "./fit.js";

/** A run reads each module once, however many types and structures name it. */
const programsOfRun = new WeakMap<Request, Map<string, UserProgram>>();

/** Checks that the user's type exists and fits its storage type. Gives its import path from the output folder. */
export function resolveNamedType(type: NamedType, request: Request): { specifier: string } {
  const refusal = (place: string, reason: string): FuGenError =>
    new FuGenError(`${place}: cannot use ${type.name} as ${type.base.name}: ${reason}`);

  const program = programFor(type.from, request);
  const file = program.file(type.from);
  if (!file) throw refusal(shownPath(type.from), 'there is no such TypeScript file. Check its "from".');
  const [syntaxError] = program.program.getSyntacticDiagnostics(file);
  if (syntaxError) throw refusal(locationOf(file, syntaxError.start), messageOf(syntaxError));

  const exported = program.exportsOf(file);
  const symbol = exported.find(({ name }) => name === type.name);
  if (!symbol)
    throw refusal(shownPath(type.from), `the file does not export it.${hint(type.name, exported)}`);

  const target = program.target(symbol);
  const misfit = misfitOf(target, type, program.checker);
  if (misfit) {
    const node = misfit.node ?? target.declarations?.[0] ?? symbol.declarations?.[0] ?? file;
    throw refusal(locationOf(node.getSourceFile(), node.getStart()), misfit.reason);
  }
  return { specifier: importSpecifier(request.out, file.fileName) };
}

function programFor(file: string, request: Request): UserProgram {
  const programs = programsOfRun.get(request) ?? new Map<string, UserProgram>();
  programsOfRun.set(request, programs);
  if (!programs.has(file)) {
    const { options, ambientFiles } = settingsFor(file);
    // A brand needs neither the DOM nor Node, whose declarations take long to read.
    const lean = { ...options, lib: ["lib.es2020.d.ts"], types: [], strictNullChecks: true };
    programs.set(file, new UserProgram([file], { options: lean, ambientFiles }));
  }
  return programs.get(file)!;
}

function hint(wanted: string, exported: readonly ts.Symbol[]): string {
  const names = exported.map(({ name }) => name);
  const nearest = names.length > 0 ? closest(wanted, names) : undefined;
  return nearest && distance(wanted, nearest) <= 2 ? ` Did you mean ${nearest}?` : "";
}
