import { outlineOf, type Declaration, type Link, type Outline } from "./outline.js";
import { loadSupport } from "./sources.js";

/** Nothing for what is no support module of this release, such as a module of Node. */
export function outlineNamed(module: string): Outline | undefined {
  const source = loadSupport().modules.get(module);
  return source && outlineOf(source);
}

export function targetOf({ specifier }: Link): string {
  return specifier.replace(/^\.\/|\.js$/g, "");
}

/** The top-level names of support modules that some names lead to. Only the modules on the way are parsed. */
export class Reach {
  /** By module. Imported names are among them. */
  readonly names: Map<string, Set<string>> = new Map();
  readonly #follow: (declaration: Declaration) => Iterable<string>;
  readonly #enters: (module: string) => boolean;

  /** `follow` gives the names that a declaration leads to, and `enters` tells whether a module counts. */
  constructor(
    follow: (declaration: Declaration) => Iterable<string>,
    enters: (module: string) => boolean = () => true,
  ) {
    this.#follow = follow;
    this.#enters = enters;
  }

  has(module: string, name: string): boolean {
    return this.names.get(module)?.has(name) ?? false;
  }

  /** Adds a name that is imported from the module. */
  addExport(module: string, name: string): void {
    const forward = outlineNamed(module)?.declarations.find((found) => found.name === name)?.forward;
    if (!forward) return this.#add(module, name);
    // A re-export binds no name in its own file, but needs the file.
    this.#namesOf(module);
    this.addExport(targetOf(forward), forward.original);
  }

  #add(module: string, name: string): void {
    const outline = outlineNamed(module);
    if (!outline || this.has(module, name) || !this.#enters(module)) return;
    this.#namesOf(module).add(name);
    const link = outline.imports.find((found) => found.name === name);
    if (link) this.addExport(targetOf(link), link.original);
    for (const declaration of outline.declarations) {
      if (declaration.name !== name) continue;
      for (const next of this.#follow(declaration)) this.#add(module, next);
    }
  }

  #namesOf(module: string): Set<string> {
    const names = this.names.get(module) ?? new Set();
    this.names.set(module, names);
    return names;
  }
}
