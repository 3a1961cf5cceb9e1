// What the harness and a contender's process say to each other.

export type Unit = "ns" | "bytes";

/** A process either takes turns at the timed rows, or measures the memory rows before it does anything else. */
export type Mode = "time" | "memory";

export interface Figure {
  readonly value: number;
  readonly unit: Unit;
}

/** A process is about to measure `row`, or else has finished, with the figures that it took by itself. */
export type Arrival = { readonly row: string } | { readonly figures: Readonly<Record<string, Figure>> };

/** `warm` and `turn` are answered by a `Turn`, and `next` by an `Arrival`. */
export type Command = "warm" | "turn" | "next";

export interface Turn {
  /** For one operation. */
  readonly ns: number;
  /** Of the row's first call. It must be the same for every contender. */
  readonly checksum: string | undefined;
}
