/** Parallel columns, the most populous place first. */
export interface Cities {
  readonly names: readonly string[];
  readonly longitudes: Float64Array;
  readonly latitudes: Float64Array;
  readonly populations: Float64Array;
}

/** Reads lines of a name, a longitude, a latitude and a population, separated by tabs. */
export function parseCities(text: string): Cities {
  const rows = text.split("\n").map((line) => line.split("\t"));
  const column = (index: number): Float64Array => Float64Array.from(rows, (row) => Number(row[index]));
  return {
    names: rows.map((row) => row[0]!),
    longitudes: column(1),
    latitudes: column(2),
    populations: column(3),
  };
}
