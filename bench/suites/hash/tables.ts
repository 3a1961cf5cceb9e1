// What the map and set groups share.
import { copiesOf, type KeyOrder, type Meter } from "../../harness/index.js";

export interface Shape {
  readonly size: number;
  readonly order: KeyOrder;
  /** As in a group's name. */
  readonly label: string;
  /** The shape that the targets are set for. */
  readonly headline: boolean;
}

const SIZES = { "8": 8, "100": 100, "10^4": 1e4, "10^6": 1e6, "10^7": 1e7 };

export const SHAPES: readonly Shape[] = (["random", "sequential"] as const).flatMap((order) =>
  Object.entries(SIZES).map(([name, size]) => ({
    size,
    order,
    label: `${name} ${order} keys`,
    headline: size === 1e6 && order === "random",
  })),
);

export interface Table<Key> {
  readonly size: number;
  has(key: Key): boolean;
  delete(key: Key): boolean;
}

export function buildCopies<Built>(size: number, build: () => Built): Built[] {
  const copies: Built[] = [];
  for (let copy = copiesOf(size); copy > 0; copy--) copies.push(build());
  return copies;
}

export function timeBuilding<Built extends { size: number }>(
  meter: Meter,
  row: string,
  size: number,
  build: () => Built,
): Promise<Built[]> {
  return meter.time(row, size * copiesOf(size), {
    steady: copiesOf(size) > 1,
    run: () => buildCopies(size, build),
    check: (copies) => copies[0]!.size,
  });
}

/** Measures "insert" and "memory", and gives the tables that it built. */
export async function measureBuilding<Built extends { size: number }>(
  meter: Meter,
  size: number,
  build: () => Built,
): Promise<Built[]> {
  const insert = (): Promise<Built[]> => timeBuilding(meter, "insert", size, build);
  if (size >= 1e6) return meter.memory("memory", size, insert);
  // Beside small tables the compiled code would count, so they are built again once it exists.
  await insert();
  return meter.memory("memory", size * copiesOf(size), () => buildCopies(size, build));
}

export function countIn(table: Table<number>, keys: Int32Array): number {
  let found = 0;
  for (let i = 0; i < keys.length; i++) if (table.has(keys[i]!)) found++;
  return found;
}

/** Measures "delete", using up the tables in `built` before it builds more. */
export async function timeDeleting(
  meter: Meter,
  removals: Int32Array,
  built: Table<number>[],
  build: () => Table<number>,
): Promise<void> {
  const unused = [built];
  await meter.time("delete", removals.length * built.length, {
    once: removals.length < built[0]!.size,
    setup: () => unused.pop() ?? buildCopies(removals.length, build),
    run(tables) {
      let removed = 0;
      for (const table of tables) {
        for (let i = 0; i < removals.length; i++) if (table.delete(removals[i]!)) removed++;
      }
      return removed;
    },
  });
}

/** Times a walk over the whole of a table of this size. */
export async function timeWalk(meter: Meter, row: string, size: number, walk: () => number): Promise<void> {
  const copies = copiesOf(size);
  await meter.time(row, size * copies, () => {
    let sum = 0;
    for (let copy = 0; copy < copies; copy++) sum += walk();
    return sum;
  });
}

/** A built-in has no cursor, so it answers that row with the faster of its loops. */
export function recordFasterLoop(meter: Meter): void {
  const [loop, callback] = [meter.figures["for...of"]!, meter.figures["forEach"]!];
  meter.record("cursor", Math.min(loop.value, callback.value), "ns", loop.checksum);
}
