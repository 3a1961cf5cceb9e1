import { ts } from "ts-morph";
import { moduleNamesOf } from "../../catalog/structure.js";
import type { Request } from "../../config/request.js";
import { listOf } from "../../config/wording.js";
import { importsOf } from "../../module/imports.js";
import type { SourceModule } from "../../module/module.js";
import { Edits, parse, walk } from "../../module/syntax.js";
import { widenToInternal } from "../internals.js";
import { loadSupport } from "../support/sources.js";
import { cutWithComments, tailor } from "../tailor.js";
import { checkModules } from "./program.js";
import { Reach } from "./reach.js";
import { selectMembers } from "./selection.js";
import { baseNameOf, PRINTING, publicMembersOf } from "./surface.js";

/**
 * Cuts each module for which the request lists members down to those and what they need, and leaves out the modules
 * that were there only for what is cut. `neighbours` are the texts of the generated files that stay in the folder.
 */
export function pruneMembers(
  modules: readonly SourceModule[],
  request: Request,
  neighbours: readonly string[] = [],
): SourceModule[] {
  const selection = selectMembers(modules, request);
  if (selection.size === 0) return [...modules];
  const requested = new Set(request.structures.flatMap(moduleNamesOf));
  const fromTemplates = modules.filter(({ origin }) => !origin);
  const whole = fromTemplates.filter((module) => !selection.has(module));
  const { checker, fileOf } = checkModules([...fromTemplates, ...loadSupport().modules.values()]);
  const classNames = new Map([...selection.keys()].map((module) => [fileOf(module), module.name]));
  const reach = new Reach(checker, classNames, whole.map(fileOf));

  const strangers = [...neighbours, ...modules.flatMap(({ origin, source }) => (origin ? [source] : []))];
  for (const module of whole) {
    const hasSibling = fromTemplates.some(({ name }) => imports(module.source, name));
    if (hasSibling && (requested.has(module.name) || strangers.some((text) => imports(text, module.name)))) {
      reach.keepFile(fileOf(module));
    }
  }
  for (const [module, members] of selection) {
    for (const name of [...members, ...namesUsedBy(strangers, module)])
      reach.keepMember(fileOf(module), name);
  }

  const { unneeded, unread } = reach.conclude();
  const pruned = modules.map((module) => {
    const members = selection.get(module);
    if (!members) return module;
    const file = fileOf(module);
    const edits = new Edits(module.source);
    for (const node of unneeded) if (node.getSourceFile() === file) cutWithComments(node, edits);
    // The compiler refuses a private field that is never read.
    for (const field of unread) if (field.getSourceFile() === file) widenToInternal(field, edits);
    if (!reach.hasMember(file, PRINTING.member)) dropPrinting(file, edits);
    return prunedModule(module, members, edits.toString());
  });
  const siblings = whole.filter(
    ({ name, exports }) => !requested.has(name) && (exports.values ?? exports.namespace),
  );
  return withoutOrphans(pruned, new Set(siblings));
}

function imports(text: string, moduleName: string): boolean {
  const stem = `./${moduleName}`;
  if (!text.includes(stem)) return false;
  return importsOf(parse(text), stem).some(({ specifier }) => specifier.replace(/\.\w+$/, "") === stem);
}

/** The users' code and earlier runs' JavaScript are beyond this program's types, so any mention of a name counts. */
function namesUsedBy(texts: readonly string[], module: SourceModule): string[] {
  const importers = texts.filter((text) => imports(text, module.name));
  if (importers.length === 0) return [];
  const mentioned = new Set(["iterator"]);
  for (const text of importers) {
    walk(parse(text), (node) => {
      if (ts.isIdentifier(node) || ts.isStringLiteral(node)) mentioned.add(node.text);
    });
  }
  return [...publicMembersOf(module), ...(module.exports.types ?? [])].filter((name) => mentioned.has(name));
}

function dropPrinting(file: ts.SourceFile, edits: Edits): void {
  for (const declaration of file.statements.filter(ts.isClassDeclaration)) {
    if (!PRINTING.bases.includes(baseNameOf(declaration) ?? "")) continue;
    edits.replaceNode(declaration.heritageClauses![0]!);
    walk(declaration, (node) => {
      if (node.kind === ts.SyntaxKind.OverrideKeyword) edits.replace(node.getStart(), node.end + 1);
      if (node.kind === ts.SyntaxKind.SuperKeyword) cutWithComments(node.parent.parent, edits);
    });
  }
}

function prunedModule(module: SourceModule, members: readonly string[], cut: string): SourceModule {
  const { source, exports } = tailor(cut, new Map());
  const types = module.exports.types?.filter((type) => exports.some(({ name }) => name === type));
  return {
    ...module,
    summary: `${module.summary} It has only ${listOf(members, "and")}, and what is needed for that.`,
    flags: module.flags && `${module.flags} --members ${members.join(",")}`,
    source,
    exports: { ...module.exports, ...(types && { types }) },
  };
}

/** Leaves out those of the `siblings` that nothing imports any longer. */
function withoutOrphans(
  modules: readonly SourceModule[],
  siblings: ReadonlySet<SourceModule>,
): SourceModule[] {
  const needed = modules.filter(
    (module) => !siblings.has(module) || modules.some(({ source }) => imports(source, module.name)),
  );
  return needed.length === modules.length ? needed : withoutOrphans(needed, siblings);
}
