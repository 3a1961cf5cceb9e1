import { ts } from "ts-morph";
import type { SourceModule } from "../../module/module.js";
import { parse } from "../../module/syntax.js";
import { declaredName, hasModifier } from "../usage.js";
import { freeNamesOf } from "./free-names.js";
import { namesInSignature } from "./signatures.js";

/** One name of an `import`, or of an `export ... from`. */
export interface Link {
  /** What this module calls it. */
  readonly name: string;
  readonly specifier: string;
  /** What the other module calls it. */
  readonly original: string;
  /** As it is written in a list of names, such as `type A as B`. */
  readonly spelling: string;
}

/** A top-level statement other than an import. Overloads are several of one name. */
export interface Declaration {
  readonly name: string;
  /** Its lines, with its comments and any blank line above them. */
  readonly text: string;
  readonly isExported: boolean;
  /** Whether it is an interface, an alias or a class. */
  readonly isType: boolean;
  readonly uses: ReadonlySet<string>;
  /** Those of `uses` that its own users see. */
  readonly mentions: readonly string[];
  /** Where a re-export leads. It keeps a name importable from a file that once declared it. */
  readonly forward?: Link | undefined;
}

/** A support module, taken apart. */
export interface Outline {
  readonly imports: readonly Link[];
  readonly declarations: readonly Declaration[];
}

const outlines = new WeakMap<SourceModule, Outline>();

export function outlineOf(module: SourceModule): Outline {
  const outline = outlines.get(module) ?? readOutline(module);
  outlines.set(module, outline);
  return outline;
}

function readOutline({ name: moduleName, source }: SourceModule): Outline {
  const imports: Link[] = [];
  const declarations: Declaration[] = [];
  let start = 0;
  for (const statement of parse(source).statements) {
    // A comment may follow on the same line.
    const end = source.indexOf("\n", statement.end) + 1;
    const text = source.slice(start, end);
    start = end;
    const links = linksOf(statement);
    if (ts.isImportDeclaration(statement) && links.length > 0) {
      imports.push(...links);
      continue;
    }
    const [forward] = links;
    const name = forward?.name ?? declaredName(statement);
    const count = ts.isVariableStatement(statement)
      ? statement.declarationList.declarations.length
      : links.length;
    if (name === undefined || count > 1) {
      throw new Error(
        `A statement of ${moduleName} must import by name, or declare one name: ${text.trim()}`,
      );
    }
    declarations.push({
      name,
      text,
      isExported: forward !== undefined || hasModifier(statement, ts.SyntaxKind.ExportKeyword),
      isType: [ts.isInterfaceDeclaration, ts.isTypeAliasDeclaration, ts.isClassDeclaration].some((is) =>
        is(statement),
      ),
      uses: freeNamesOf(statement),
      mentions: namesInSignature(statement),
      forward,
    });
  }
  return { imports, declarations };
}

function linksOf(statement: ts.Statement): Link[] {
  if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) return [];
  const list = ts.isImportDeclaration(statement)
    ? statement.importClause?.namedBindings
    : statement.exportClause;
  const specifier = statement.moduleSpecifier;
  if (!list || !("elements" in list) || !specifier || !ts.isStringLiteral(specifier)) return [];
  return list.elements.map((element) => {
    const lacksKeyword = ts.isTypeOnlyImportOrExportDeclaration(element) && !element.isTypeOnly;
    return {
      name: element.name.text,
      specifier: specifier.text,
      original: (element.propertyName ?? element.name).text,
      spelling: (lacksKeyword ? "type " : "") + element.getText(),
    };
  });
}
