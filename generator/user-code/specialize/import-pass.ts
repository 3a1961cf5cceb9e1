import path from "node:path";
import { ts } from "ts-morph";
import { escapeForUrl, importSpecifier, relativeSpecifier, shownPath } from "../locations.js";
import { PLACEHOLDERS } from "../user-program.js";
import type { Rewrite } from "./rewrite.js";

/** Makes every import resolve from the output folder. An import of another source goes to its copy. */
export function redirectImports(rewrite: Rewrite): void {
  const { file, copy } = rewrite;
  const { program, out } = rewrite.surroundings;
  const fromSource = (relative: string): string => path.resolve(path.dirname(file.fileName), relative);

  for (const node of rewrite.remaining()) {
    if (!ts.isStringLiteralLike(node)) continue;
    const redirect = (specifier: string): void => rewrite.replace(node, JSON.stringify(specifier));
    const isRelative = /^\.\.?(\/|$)/.test(node.text);
    if (isRelative && isUrlBesideModule(node)) {
      // The user's part is a URL already.
      const [, file = "", suffix = ""] = /^([^?#]*)(.*)$/s.exec(node.text)!;
      const target = path.posix.join(escapeForUrl(relativeSpecifier(out, fromSource("."))), file);
      redirect((/^\.\.?\//.test(target) ? target : `./${target}`) + suffix);
    }
    if (!isModuleSpecifier(node)) continue;

    const resolved = program.resolve(node.text, file.fileName)?.resolvedFileName;
    const imported = resolved === undefined ? undefined : program.file(resolved);
    const sibling = rewrite.siblingOf(imported);
    if (node.text === PLACEHOLDERS) {
      rewrite.refuse(node, `Import ${PLACEHOLDERS} with an import declaration at the top of the file.`);
    } else if (sibling) {
      redirect(`./${sibling.name}.js`);
    } else if (imported && usesPlaceholders(imported)) {
      const advice = `so it would run as double here. Specialize it as ${copy.type.name} too.`;
      rewrite.refuse(node, `${shownPath(imported.fileName)} uses the placeholders, ${advice}`);
    } else if (isRelative) {
      redirect(importSpecifier(out, resolved ?? fromSource(node.text)));
    }
  }
  for (const { pos, end, fileName } of file.referencedFiles) {
    rewrite.text.replace(pos, end, relativeSpecifier(out, fromSource(fileName)));
  }
}

function usesPlaceholders(file: ts.SourceFile): boolean {
  return file.statements.some(
    (statement) =>
      ts.isImportDeclaration(statement) &&
      (statement.moduleSpecifier as ts.StringLiteral).text === PLACEHOLDERS,
  );
}

export function isModuleSpecifier(node: ts.StringLiteralLike): boolean {
  const { parent } = node;
  if (ts.isCallExpression(parent)) {
    return parent.arguments[0] === node && ["import", "require"].includes(parent.expression.getText());
  }
  return (
    ts.isImportDeclaration(parent) ||
    ts.isExportDeclaration(parent) ||
    ts.isExternalModuleReference(parent) ||
    ts.isModuleDeclaration(parent) ||
    (ts.isLiteralTypeNode(parent) && ts.isImportTypeNode(parent.parent) && parent.parent.argument === parent)
  );
}

/** `new URL("./data.bin", import.meta.url)`, which bundlers also treat as an import. */
function isUrlBesideModule({ parent }: ts.StringLiteralLike): boolean {
  return (
    ts.isNewExpression(parent) &&
    parent.expression.getText() === "URL" &&
    parent.arguments?.[1]?.getText() === "import.meta.url"
  );
}
