import { ts } from "ts-morph";
import { FuGenError } from "../../base/errors.js";
import { locationOf } from "../locations.js";
import type { Problem } from "./rewrite.js";

const MAX_SHOWN = 20;

export function messageOf(diagnostic: ts.Diagnostic): string {
  return ts.flattenDiagnosticMessageText(diagnostic.messageText, "\n  ");
}

/** Throws one error for all the problems. One that several types share is shown once. */
export function refuseIfAny(problems: readonly Problem[]): void {
  if (problems.length === 0) return;
  const groups = new Map<string, Problem[]>();
  for (const problem of problems) {
    const key = `${problem.file.fileName}:${problem.position}:${problem.message}`;
    groups.set(key, [...(groups.get(key) ?? []), problem]);
  }
  const shown = [...groups.values()].slice(0, MAX_SHOWN).map(format);
  if (groups.size > MAX_SHOWN) shown.push(`...and ${groups.size - MAX_SHOWN} more.`);
  throw new FuGenError(shown.join("\n"));
}

function format(group: readonly Problem[]): string {
  const { file, position, message } = group[0]!;
  const types = new Set(group.map(({ copy }) => copy.type.name));
  const start = position - file.getLineAndCharacterOfPosition(position).character;
  const line = file.text.slice(start, file.getLineEndOfPosition(position)).trim();
  return `${locationOf(file, position)}: as ${[...types].join(", ")}: ${message}\n    ${line}`;
}
