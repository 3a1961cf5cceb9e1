import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import Handlebars from "handlebars";
import { settleConditions } from "./conditions.js";
import { javascriptText } from "./javascript-text.js";

export const TEMPLATES_FOLDER: string = fileURLToPath(new URL("../../templates", import.meta.url));

/** Stands for an operation that had nothing to write, so that its line can go. */
const NOTHING = "\u200b";

let engine: typeof Handlebars | undefined;

/** Handlebars passes its own options after the arguments of every call. */
function withoutOptions<R>(helper: (...args: never[]) => R): (...args: unknown[]) => R {
  return (...args) => helper(...(args.slice(0, -1) as never[]));
}

function createEngine(): typeof Handlebars {
  const created = Handlebars.create();
  created.registerHelper({
    concat: withoutOptions((...parts: string[]) => parts.join("")),
    and: withoutOptions((...conditions: unknown[]) => conditions.every(Boolean)),
    or: withoutOptions((...conditions: unknown[]) => conditions.some(Boolean)),
    not: (condition: unknown) => !condition,
    eq: (left: unknown, right: unknown) => left === right,
    javascriptText(this: object, block: Handlebars.HelperOptions) {
      return javascriptText(settleConditions(block.fn(this), this));
    },
  });
  for (const path of readdirSync(TEMPLATES_FOLDER, { recursive: true, encoding: "utf8" })) {
    if (!path.endsWith(".hbs")) continue;
    // Compiling is put off until the first use.
    const template = created.compile(readTemplateFile(path), { noEscape: true, strict: true });
    created.registerPartial(path.slice(0, -".hbs".length).replaceAll(sep, "/"), template);
  }
  return created;
}

export function readTemplateFile(path: string): string {
  return readFileSync(join(TEMPLATES_FOLDER, path), "utf8").replaceAll("\r\n", "\n");
}

/** Makes an object's functions fit to be called from a template. */
export function callable<T extends object>(operations: T): T {
  const entries = Object.entries(operations).map(([name, member]: [string, unknown]) => {
    if (typeof member !== "function") return [name, member];
    const operation = withoutOptions(member as (...args: never[]) => string);
    return [name, (...args: unknown[]) => operation(...args) || NOTHING];
  });
  return Object.fromEntries(entries) as T;
}

/** Expands the template at `templates/<path>.hbs`. Every template is also a partial under that path. */
export function expand(path: string, context: object): string {
  engine ??= createEngine();
  const template = engine.partials[path] as Handlebars.TemplateDelegate | undefined;
  if (!template) throw new Error(`There is no template ${path}.hbs`);
  return template(context)
    .replace(/^[ \t]*\u200b[ \t\u200b]*\n/gm, "")
    .replaceAll(NOTHING, "");
}
