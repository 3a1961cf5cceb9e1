import { better, type Row } from "../../harness/index.js";

export const SIZES = [8, 30, 100, 1000, 1e4, 1e6];

/** Speed-ups over `Map` or `Set` with random int keys, at each of the sizes. */
const TARGETS = {
  build: [1.5, 1.1, 1.1, 0.9, 1.2, 2.5],
  hit: [1.3, 1.3, 1.3, 1.5, 2, 3],
  miss: [0.9, 0.9, 0.9, 1.5, 2.2, 3.2],
  get: SIZES.map(() => 1.2),
  "for...of": SIZES.map(() => 0.8),
  forEach: SIZES.map(() => 1),
  cursor: SIZES.map(() => 1),
};

/** The row with its target, if that size has one. */
export function aimedAt(row: keyof typeof TARGETS, size: number | undefined, builtIn: "Map" | "Set"): Row {
  const factor = TARGETS[row][SIZES.indexOf(size ?? 0)];
  return factor === undefined ? {} : { targets: [better(factor, builtIn)] };
}
