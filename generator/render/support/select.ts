import { FuGenError } from "../../base/errors.js";
import { ALL } from "../../module/imports.js";
import type { IndexExports, SourceModule } from "../../module/module.js";
import { importStatement } from "../tailor.js";
import { needsOf, type Need } from "./needs.js";
import type { Declaration } from "./outline.js";
import { outlineNamed, Reach, targetOf } from "./reach.js";
import { loadSupport, needsNode } from "./sources.js";

/** No class imports the tester. It comes with the base class of all that it can compare. */
const TESTER = { module: "support-equality", name: "collectionsEqual" };
const COMPARABLE = { module: "support-printing", name: "Printable" };

/** The support modules that meet the needs, each cut down to what they reach, and sorted by name. */
export function selectSupport(needs: readonly Need[]): SourceModule[] {
  const used = new Reach(({ uses }) => uses);
  // Through the index, a type from a file that needs Node would make a browser project need it too.
  const mentioned = new Reach(
    ({ mentions }) => mentions,
    (module) => !needsNode(module),
  );
  for (const need of needs) {
    for (const name of exportsFor(need)) used.addExport(need.module, name);
    if (need.isPublic) mentioned.addExport(need.module, need.name);
  }
  if (used.has(COMPARABLE.module, COMPARABLE.name)) used.addExport(TESTER.module, TESTER.name);

  return [...used.names.keys()].sort().map((module) => ({
    ...loadSupport().modules.get(module)!,
    source: sourceOf(module, used),
    exports: indexExports(module, mentioned),
  }));
}

/** The support modules of a folder of TypeScript that has only these modules. */
export function supportFor(modules: readonly SourceModule[]): SourceModule[] {
  return selectSupport(
    modules.flatMap(({ name, source }) => needsOf({ fileName: `${name}.ts`, text: source }, "ts")),
  );
}

function exportsFor({ importer, module, name }: Need): string[] {
  const found = outlineNamed(module)?.declarations.filter(
    (declaration) => declaration.isExported && (name === ALL || declaration.name === name),
  );
  if (found?.length) return found.map((declaration) => declaration.name);
  throw new FuGenError(
    `${importer} in the output folder imports ${name === ALL ? module : `"${name}" from ${module}`}, which this ` +
      "release of fu-gen does not have. Generate that file again in this run, or remove it. Nothing was written.",
  );
}

function indexExports(module: string, mentioned: Reach): IndexExports {
  const types = outlineNamed(module)!
    .declarations.filter(
      ({ name, isExported, isType }) => isExported && isType && mentioned.has(module, name),
    )
    .map(({ name }) => name);
  return { values: module === TESTER.module ? [TESTER.name] : [], types };
}

function sourceOf(module: string, used: Reach): string {
  const { imports, declarations } = outlineNamed(module)!;
  const links = imports.filter(({ name }) => used.has(module, name));
  const importLines = [...new Set(links.map(({ specifier }) => specifier))].map((from) =>
    importStatement(
      from,
      links.filter(({ specifier }) => specifier === from).map(({ spelling }) => spelling),
    ),
  );
  const stays = ({ name, forward }: Declaration): boolean =>
    forward ? used.has(targetOf(forward), forward.original) : used.has(module, name);
  // The blank line above a dropped declaration stays, for whatever follows in its group.
  let body = "\n";
  for (const declaration of declarations) {
    if (declaration.text.startsWith("\n") && !/(^|\n)\n$/.test(body)) body += "\n";
    if (stays(declaration)) body += declaration.text.replace(/^\n/, "");
  }
  return `${(importLines.join("") + body).trim()}\n`;
}
