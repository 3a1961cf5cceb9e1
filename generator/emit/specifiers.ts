import { resolve } from "node:path";
import { ts } from "ts-morph";
import type { Request } from "../config/request.js";
import { ask } from "../inputs/inputs.js";
import { EXTENSIONS } from "../module/formats.js";
import { Edits, parse, walk } from "../module/syntax.js";
import { escapeForUrl } from "../user-code/locations.js";
import { isModuleSpecifier } from "../user-code/specialize/import-pass.js";

export type EmitTarget = Pick<Request, "out" | "format" | "importExtension" | "banner">;

/** Imports mostly stand at the top, so this is far less to parse. */
function upToLastRelativePath(text: string): string {
  const end = text.indexOf(";\n", text.lastIndexOf("./"));
  return end < 0 ? text : text.slice(0, end + 1);
}

/** Gives the relative imports of a module the extensions of the target. `generated` names its neighbours. */
export function respellImports(text: string, generated: ReadonlySet<string>, target: EmitTarget): string {
  const { format, importExtension } = target;
  if (format === "ts" && importExtension === "js") return text;
  const extension = format !== "ts" ? EXTENSIONS[format].code : importExtension === "ts" ? ".ts" : "";
  const edits = new Edits(text);
  walk(parse(upToLastRelativePath(text)), (node) => {
    if (!ts.isStringLiteralLike(node) || !/^\.\.?\//.test(node.text) || !isModuleSpecifier(node)) return;
    const neighbour = /^\.\/([^/]+)\.js$/.exec(node.text)?.[1];
    if (neighbour !== undefined && generated.has(neighbour)) {
      edits.replaceNode(node, JSON.stringify(`./${neighbour}${extension}`));
    } else if (format === "ts") {
      edits.replaceNode(node, JSON.stringify(respellUserImport(node.text, target)));
    }
  });
  return edits.toString();
}

/** Node takes the specifiers of an ES module as URLs. TypeScript takes them as paths, so declarations stay as they are. */
export function withImportsAsUrls(javascript: string, out: string): string {
  const edits = new Edits(javascript);
  walk(parse(javascript), (node) => {
    if (!ts.isStringLiteralLike(node) || !/^\.\.?\//.test(node.text) || !isModuleSpecifier(node)) return;
    const url = urlOf(node.text, out);
    const isRequired = ts.isCallExpression(node.parent) && node.parent.expression.getText() === "require";
    if (url !== node.text && !isRequired) edits.replaceNode(node, JSON.stringify(url));
  });
  return edits.toString();
}

/** Escapes the steps that name something on the disk. In any other, as in `./data.txt?raw`, the user meant a URL. */
function urlOf(specifier: string, out: string): string {
  const steps = specifier.split("/");
  const exists = (path: string): boolean =>
    ask("isFolder", path) ||
    ["$&", ".$1ts", ".$1tsx", ".d.$1ts"].some((ending) =>
      ask("isFile", path.replace(/\.([cm]?)js$/, ending)),
    );
  return steps
    .map((step, index) => {
      const escaped = escapeForUrl(step);
      return escaped !== step && exists(resolve(out, ...steps.slice(0, index + 1))) ? escaped : step;
    })
    .join("/");
}

/**
 * CommonJS declarations may take a type from an ES module only by a special form of import. This gives it to the
 * imports of the user's files that the `javascript` does without.
 */
export function withTypeImportsMarked(declarations: string, javascript: string): string {
  const edits = new Edits(declarations);
  const { statements } = parse(upToLastRelativePath(declarations));
  for (const statement of statements.filter(ts.isImportDeclaration)) {
    const { importClause, moduleSpecifier, attributes } = statement;
    const specifier = moduleSpecifier.getText();
    const isUsersScript = /^.\.\.?\/.*\.m?js.$/.test(specifier);
    if (!importClause || attributes || !isUsersScript) continue;
    const isTypeOnly = importClause.phaseModifier === ts.SyntaxKind.TypeKeyword;
    if (!isTypeOnly && javascript.includes(specifier.slice(1, -1))) continue;
    const imports = [importClause.name, importClause.namedBindings].flatMap((bindings) => {
      const names = bindings?.getText().replace(/([{,]\s*)type (?=[\w$])/g, "$1");
      return names ? `import type ${names} from ${specifier} with { "resolution-mode": "import" };` : [];
    });
    edits.replaceNode(statement, imports.join("\n"));
  }
  return edits.toString();
}

/** The user's TypeScript files are spelled as the project does. JavaScript files and others keep their names. */
function respellUserImport(specifier: string, { out, importExtension }: EmitTarget): string {
  const source = ["ts", "tsx"]
    .map((extension) => specifier.replace(/\.([cm]?)js$/, `.$1${extension}`))
    .find((spelling) => spelling !== specifier && ask("isFile", resolve(out, spelling)));
  if (source === undefined) return specifier;
  return importExtension === "ts" ? source : specifier.replace(/\.js$/, "");
}
