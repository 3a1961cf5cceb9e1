// The sizes, errors and stored bytes of multimaps.

import type { TypedArrayType } from "./support-memory.js";
import { BlockReader, damaged } from "./support-storage.js";

export function checkCells(cells: number, limit: number): number {
  if (cells <= limit) return cells;
  throw new RangeError(`A multimap has room for at most ${String(limit)} values, not ${String(cells)}`);
}

/** The length of a table with `needed` cells in use. Filling the rest pays for packing it again. */
export function cellsToHold(needed: number, limit: number): number {
  return Math.min(needed < 65_536 ? 2 * needed : needed + Math.floor(needed / 2), limit);
}

export function changedByVisitor(): Error {
  return new Error(
    "The multimap was changed during iteration in a way that forEachValue cannot follow; loop over get(key) instead",
  );
}

export function changedByPredicate(): Error {
  return new Error("The multimap was changed by the predicate of removeIf, which must only read it");
}

/** Reads a block whose count is that of the keys. The columns after `valueCounts()` have a cell for each value. */
export class MultimapReader extends BlockReader {
  private pairs: number | undefined;

  override column<A>(Type: TypedArrayType<A>, length: number = this.pairs ?? this.count): A {
    return super.column(Type, length);
  }

  /** How many values each key has. */
  valueCounts(): Uint32Array {
    const counts = this.column(Uint32Array);
    if (counts.includes(0)) throw damaged("a key has no value");
    this.pairs = counts.reduce((total, count) => total + count, 0);
    return counts;
  }
}
