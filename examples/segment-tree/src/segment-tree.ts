import { cast, MAX, MIN, newArray, type T, type TArray } from "fu-gen/placeholders";

/** The sum, least and greatest value of any range of an array, in logarithmic time. */
export class $TSegmentTree {
  readonly length: number;
  // Node 1 is the root, node n has the children 2n and 2n + 1, and the values start at `length`.
  private readonly sums: TArray;
  private readonly minima: TArray;
  private readonly maxima: TArray;

  /** @throws {RangeError} If a value or a partial sum does not fit the type. */
  constructor(values: readonly (number | bigint)[]) {
    this.length = values.length;
    this.sums = newArray(2 * this.length);
    this.sums.set(
      values.map((value) => cast(value)),
      this.length,
    );
    this.minima = this.sums.slice();
    this.maxima = this.sums.slice();
    for (let node = this.length - 1; node > 0; node--) this.combine(node);
  }

  /** @throws {RangeError} If the value or a partial sum does not fit the type. The tree is then unchanged. */
  set(index: number, value: T): void {
    this.checkRange(index, index + 1);
    const leaf = this.length + index;
    const stored = cast(value);
    // Finds an overflow before anything is written.
    for (let node = leaf, sum = stored; node > 1; node >>= 1) sum = cast(sum + this.sums[node ^ 1]!);
    this.sums[leaf] = this.minima[leaf] = this.maxima[leaf] = stored;
    for (let node = leaf >> 1; node > 0; node >>= 1) this.combine(node);
  }

  /** Describes the values from `from` up to `to`, exclusive. */
  query(from = 0, to: number = this.length): $TSummary {
    this.checkRange(from, to);
    const summary = { sum: cast(0), min: MAX, max: MIN };
    for (from += this.length, to += this.length; from < to; from >>= 1, to >>= 1) {
      if (from & 1) this.include(from++, summary);
      if (to & 1) this.include(--to, summary);
    }
    return summary;
  }

  private include(node: number, summary: $TSummary): void {
    summary.sum = cast(summary.sum + this.sums[node]!);
    summary.min = lesser(summary.min, this.minima[node]!);
    summary.max = greater(summary.max, this.maxima[node]!);
  }

  private combine(node: number): void {
    const left = 2 * node;
    this.sums[node] = cast(this.sums[left]! + this.sums[left + 1]!);
    this.minima[node] = lesser(this.minima[left]!, this.minima[left + 1]!);
    this.maxima[node] = greater(this.maxima[left]!, this.maxima[left + 1]!);
  }

  private checkRange(from: number, to: number): void {
    if (!Number.isInteger(from) || !Number.isInteger(to) || from < 0 || from > to || to > this.length) {
      throw new RangeError(`${from} to ${to} is not a range of ${this.length} values`);
    }
  }
}

export interface $TSummary {
  sum: T;
  min: T;
  max: T;
}

// Math.min and Math.max take no bigint.
function lesser(a: T, b: T): T {
  return a < b ? a : b;
}

function greater(a: T, b: T): T {
  return a > b ? a : b;
}
