import fs from "node:fs";
import { afterEach, vi } from "vitest";
import { nameOf } from "../../generator/catalog/structure.js";
import { scratchFolder } from "../io/support.js";
import { type Generated, loadModules } from "../support/load.js";
import { structureOf } from "../support/structures.js";

/** The classes and functions for a type, from one folder, so that they know each other's instances. */
export function classesOf(type: string, kinds = ["mapped-list"]) {
  const moduleNamed = loadModules(kinds.map((kind) => `${kind} ${type}`));
  const exported = (kind: string): Generated => {
    const structure = structureOf(`${kind} ${type}`);
    const module: Generated = moduleNamed(nameOf(structure));
    return structure.kind.functions ? module : module[nameOf(structure)];
  };
  return { moduleNamed, exported };
}

/** Files in a scratch folder, and lists over them that are closed after each test. */
export function filesFor(Mapped: Generated) {
  const { folder, newPath } = scratchFolder();
  const opened: Generated[] = [];
  afterEach(() => {
    vi.restoreAllMocks();
    for (const list of opened.splice(0)) list.close();
  });
  const open = (path: unknown, options?: object) => opened[opened.push(Mapped.open(path, options)) - 1];
  const fileOf = (bytes: Uint8Array) => {
    const path = newPath();
    fs.writeFileSync(path, bytes);
    return path;
  };
  return { folder, newPath, open, fileOf };
}
