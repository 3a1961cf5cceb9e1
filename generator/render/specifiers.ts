import { resolve } from "node:path";
import { ts } from "ts-morph";
import { isFile } from "../files.js";
import type { Request } from "../request.js";
import { isModuleSpecifier } from "../specialize/import-pass.js";
import { EXTENSIONS } from "./formats.js";
import { Edits, parse, walk } from "./javascript/syntax.js";

export type EmitTarget = Pick<Request, "out" | "format" | "importExtension">;

/** Gives the relative imports of a module the extensions of the target. `generated` names its neighbours. */
export function respellImports(text: string, generated: ReadonlySet<string>, target: EmitTarget): string {
  const { format, importExtension } = target;
  if (format === "ts" && importExtension === "js") return text;
  const extension = format !== "ts" ? EXTENSIONS[format].code : importExtension === "ts" ? ".ts" : "";
  const edits = new Edits(text);
  walk(parse(text), (node) => {
    if (!ts.isStringLiteralLike(node) || !/^\.\.?\//.test(node.text) || !isModuleSpecifier(node)) return;
    const neighbour = /^\.\/([^/]+)\.js$/.exec(node.text)?.[1];
    if (neighbour !== undefined && generated.has(neighbour)) {
      edits.replaceNode(node, JSON.stringify(`./${neighbour}${extension}`));
    } else if (format === "ts") {
      edits.replaceNode(node, JSON.stringify(respellUserImport(node.text, target)));
    } else if (format === "cjs" && ts.isImportDeclaration(node.parent) && importsOnlyTypes(node.parent)) {
      // Without this, CommonJS declarations may not take a type from an ES module.
      edits.replaceNode(node, `${node.getText()} with { "resolution-mode": "import" }`);
    }
  });
  return edits.toString();
}

function importsOnlyTypes({ importClause, attributes }: ts.ImportDeclaration): boolean {
  return importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword && !attributes;
}

/** The user's TypeScript files are spelled as the project does. JavaScript files and others keep their names. */
function respellUserImport(specifier: string, { out, importExtension }: EmitTarget): string {
  const source = ["ts", "tsx"]
    .map((extension) => specifier.replace(/\.([cm]?)js$/, `.$1${extension}`))
    .find((spelling) => spelling !== specifier && isFile(resolve(out, spelling)));
  if (source === undefined) return specifier;
  return importExtension === "ts" ? source : specifier.replace(/\.js$/, "");
}
