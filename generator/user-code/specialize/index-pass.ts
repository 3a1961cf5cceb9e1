import { ts } from "ts-morph";
import { importSpecifier } from "../locations.js";
import { MARKER } from "./copy.js";
import type { Rewrite } from "./rewrite.js";

/** Takes collections from their own modules. The index imports the copy, so going through it is a cycle. */
export function bypassIndex(rewrite: Rewrite): void {
  const { program, out } = rewrite.surroundings;
  for (const statement of rewrite.file.statements.filter(ts.isImportDeclaration)) {
    const { importClause, moduleSpecifier } = statement;
    const bindings = importClause?.namedBindings;
    if (!bindings || !ts.isNamedImports(bindings) || importClause.name || importClause.phaseModifier)
      continue;
    const resolved = program.resolve((moduleSpecifier as ts.StringLiteral).text, rewrite.file.fileName);
    if (!resolved || moduleNameIn(out, resolved.resolvedFileName) !== "index") continue;
    const imports = bindings.elements.map((element) => directImport(rewrite, element));
    if (imports.length > 0 && imports.every(Boolean)) rewrite.replace(statement, imports.join("\n"));
  }
}

function directImport(rewrite: Rewrite, element: ts.ImportSpecifier): string | undefined {
  const { program, out, copies } = rewrite.surroundings;
  const symbol = rewrite.symbolAt(element.name);
  const home = symbol && program.target(symbol).declarations?.[0];
  const name = home && moduleNameIn(out, home.getSourceFile().fileName);
  // A copy is not there to be found on a first run, and every run must give the same bytes.
  if (!name || copies.some((copy) => copy.name === name) || element.name.text.includes(MARKER))
    return undefined;
  const clause = ts.isSourceFile(home)
    ? `* as ${element.name.text}`
    : `{ ${element.getText().replace(/^type\s+/, "")} }`;
  return `import ${element.isTypeOnly ? "type " : ""}${clause} from "./${name}.js";`;
}

/** The name of the module that `file` is, if it lies in the output folder. */
function moduleNameIn(out: string, file: string): string | undefined {
  return /^\.\/([^/]+)\.[cm]?js$/.exec(importSpecifier(out, file))?.[1];
}
