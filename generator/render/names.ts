import { ts } from "ts-morph";
import { capitalize } from "../catalog/element-type.js";

// Names that users chose are marked while a template expands, so that a clash with the template's own names
// can be seen. Both marks are letters, so marked text still parses.

/** Joins a template's name to a record's field name. */
export const FIELD_MARK = "ǂ";
/** Precedes a user's name for a class or a type. */
export const USER_MARK = "ǃ";

const IDENTIFIER = /[\p{ID_Continue}$]+/gu;

/** Spells `key` + `user` as `keyUser`, or as `key_user` where that name is taken. */
export function spellFieldNames(source: string): string {
  if (!source.includes(FIELD_MARK)) return source;
  const words = new Set(source.match(IDENTIFIER));
  const spellings = new Map<string, string>();
  for (const marked of [...words].filter((word) => word.includes(FIELD_MARK))) {
    const [head = "", ...parts] = marked.split(FIELD_MARK);
    let spelling = head + parts.map(capitalize).join("");
    for (let glue = "_"; words.has(spelling); glue += "_") spelling = [head, ...parts].join(glue);
    words.add(spelling);
    spellings.set(marked, spelling);
  }
  return source.replace(IDENTIFIER, (word) => spellings.get(word) ?? word);
}

export function withoutUserMarks(text: string): string {
  return text.replaceAll(USER_MARK, "");
}

/** Whether the identifier names a property, and so lives outside every scope. */
export function isMemberName(node: ts.Identifier): boolean {
  const parent = node.parent;
  if (ts.isQualifiedName(parent)) return parent.right === node;
  if (ts.isBindingElement(parent)) return parent.propertyName === node;
  const hasMemberName =
    ts.isPropertyAccessExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent);
  return hasMemberName && parent.name === node;
}
