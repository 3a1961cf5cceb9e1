import { ts } from "ts-morph";
import { FuGenError } from "../base/errors.js";
import { Edits, parse, walk } from "../module/syntax.js";
import { isMemberName, USER_MARK, withoutUserMarks } from "./names.js";
import { loadSupport } from "./support/sources.js";
import { declaredName, hasModifier, isDeclarationName } from "./usage.js";

/**
 * Removes the marks from users' names. Where the template has a name of its own that is the same, that one gives way,
 * so that a template can gain names without breaking a user's config. Only an export or a global cannot.
 */
export function spellUserNames(source: string, flag: string): string {
  if (!source.includes(USER_MARK)) return source;
  const file = parse(source);
  const identifiers: ts.Identifier[] = [];
  walk(file, (node) => {
    if (ts.isIdentifier(node) && !isMemberName(node)) identifiers.push(node);
  });
  const names = new Set(identifiers.map(({ text }) => text));
  const exports = file.statements.filter((node) => hasModifier(node, ts.SyntaxKind.ExportKeyword));

  const edits = new Edits(source);
  let imports = "";
  for (const name of [...names].filter((name) => names.has(USER_MARK + name))) {
    const uses = identifiers.filter(({ text }) => text === name);
    const declarations = uses.filter(isDeclarationName);
    const from = declarations.length === 0 ? loadSupport().importables.get(name) : undefined;
    if ((declarations.length === 0 && !from) || exports.map(declaredName).includes(name))
      throw taken(name, flag);
    let spare = `${name}_`;
    while (names.has(spare) || names.has(USER_MARK + spare)) spare += "_";
    names.add(spare);
    for (const use of uses) edits.replaceNode(use, renamed(use, spare));
    if (from) imports += `import { ${from.isType ? "type " : ""}${name} as ${spare} } from "${from.from}";\n`;
  }
  return imports + withoutUserMarks(edits.toString());
}

/** A shorthand also names a property or an export, which must stay. */
function renamed(use: ts.Identifier, name: string): string {
  const { parent, text } = use;
  if (ts.isImportSpecifier(parent) && !parent.propertyName) return `${text} as ${name}`;
  const isBinding = ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent);
  const isShorthand = isBinding
    ? parent.name === use && !parent.propertyName
    : ts.isShorthandPropertyAssignment(parent);
  return isShorthand ? `${text}: ${name}` : name;
}

function taken(name: string, flag: string): FuGenError {
  return new FuGenError(`The code for ${flag} already uses the name "${name}". Choose another name.`);
}
