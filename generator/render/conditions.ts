import type { ts } from "ts-morph";

/** A doc comment that ends in `@when V.isNumeric` or `@when !V.isPrimitive`. */
const TAGGED_COMMENT = /\/\*\*((?:(?!\*\/)[^])*?)[\s*]*@when (!?)([\w.]+)\s*\*\/(\n *)/g;
const UNWANTED = "/** @unwanted */";

function traitAt(context: object, path: string): unknown {
  return path.split(".").reduce<unknown>((owner, name) => {
    // A set has no `V`, and so none of its traits.
    if (owner === undefined) return undefined;
    if (!(name in (owner as object))) throw new Error(`@when names ${path}, which templates cannot see`);
    return (owner as Record<string, unknown>)[name];
  }, context);
}

function withoutTag(text: string): string {
  const lines = text.split("\n").filter((line) => line.trim() !== "");
  if (lines.length > 1) return `/**${text}\n${lines[0]!.replace(/\*.*/, "*/")}`;
  return lines.map((line) => `/** ${line.replace(/^[\s*]+/, "")} */`).join("");
}

/** Settles each `@when` tag: it goes if its trait holds, and otherwise marks its declaration as unwanted. */
export function settleConditions(source: string, context: object): string {
  return source.replace(TAGGED_COMMENT, (_, text: string, not: string, path: string, lineEnd: string) => {
    const holds = Boolean(traitAt(context, path)) !== Boolean(not);
    const comment = holds ? withoutTag(text) : UNWANTED;
    return comment && comment + lineEnd;
  });
}

/** Whether the comment before a member or a top-level statement says that this class lacks it. */
export function isUnwanted(node: ts.Node, source: string): boolean {
  return source.slice(node.pos, node.getStart()).includes(UNWANTED);
}
