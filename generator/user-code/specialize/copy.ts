import path from "node:path";
import { FuGenError } from "../../base/errors.js";
import { capitalize } from "../../catalog/element-type.js";
import { TYPES } from "../../catalog/types.js";
import type { Specialization } from "../../config/request.js";
import { shownPath } from "../locations.js";
import { isNumberType, type NumberType } from "../number-type.js";

/** One source written for one type. */
export interface Copy {
  /** An absolute path. */
  readonly source: string;
  readonly type: NumberType;
  /** The name of the module and of its namespace in the index. */
  readonly name: string;
}

export const MARKER = "$T";

export function withTypeName(name: string, type: NumberType): string {
  return name.replaceAll(MARKER, type.title);
}

export function describe({ source, type }: Copy): string {
  return `${shownPath(source)} as ${type.name}`;
}

/** Each pair of a source and a type once, in an order that does not depend on the order of the flags. */
export function planCopies(specializations: readonly Specialization[]): Copy[] {
  const copies = new Map<string, Copy>();
  for (const { source, types } of specializations) {
    if (!/(?<!\.d)\.[cm]?ts$/.test(source)) {
      throw new FuGenError(
        `Cannot specialize ${shownPath(source)}: it must be a .ts, .mts or .cts source file.`,
      );
    }
    for (const type of types) {
      if (!isNumberType(type)) {
        const allowed = TYPES.filter(isNumberType).map(({ name }) => name);
        throw new FuGenError(
          `Cannot specialize ${shownPath(source)} as ${type.name}: T stands for a number type. ` +
            `Use one of ${allowed.join(", ")}.`,
        );
      }
      const copy = { source, type, name: moduleName(source, type) };
      // Some file systems ignore case.
      const key = copy.name.toLowerCase();
      const earlier = copies.get(key);
      if (earlier && (earlier.source !== source || earlier.type.name !== type.name)) {
        throw new FuGenError(
          `${describe(earlier)} and ${describe(copy)} would both be the module ${copy.name}. Rename one file.`,
        );
      }
      copies.set(key, copy);
    }
  }
  return [...copies.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** `segment-tree.ts` gives `IntSegmentTree`. */
function moduleName(source: string, type: NumberType): string {
  const words = path
    .parse(source)
    .name.replaceAll(MARKER, "-")
    .split(/[^\p{ID_Continue}]|_/u);
  return type.title + words.map(capitalize).join("");
}
