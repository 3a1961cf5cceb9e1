import { ts } from "ts-morph";
import type { Edits } from "../module/syntax.js";

const LINE_WIDTH = 120;

/** Gives each parameter a line of its own, where long names have made a signature too wide. */
export function wrapLongSignature(node: ts.Node, edits: Edits): void {
  if (!ts.isMethodDeclaration(node) && !ts.isConstructorDeclaration(node) && !ts.isFunctionDeclaration(node))
    return;
  const last = node.parameters.at(-1);
  const end = node.body ? node.body.getStart() + 1 : node.end;
  const signature = node.getSourceFile().text.slice(node.getStart(), end);
  const indent = ts.isFunctionDeclaration(node) ? 0 : 2;
  if (!last || indent + signature.length <= LINE_WIDTH || signature.includes("\n")) return;
  for (const parameter of node.parameters) edits.replace(parameter.pos, parameter.getStart(), "\n");
  edits.replace(last.end, last.end, last.dotDotDotToken ? "\n" : ",\n");
}
