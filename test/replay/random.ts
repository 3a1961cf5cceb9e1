import { randomInt } from "../../bench/harness/data.js";

export class Random {
  readonly int: () => number;

  constructor(seed: number) {
    this.int = randomInt(seed);
  }

  below(bound: number): number {
    return (this.int() >>> 0) % bound;
  }

  pick<T>(items: ArrayLike<T>): T {
    return items[this.below(items.length)];
  }

  /** `from` and `to` of a range within `length`. */
  range(length: number): [number, number] {
    const from = this.below(length + 1);
    return [from, from + this.below(length - from + 1)];
  }

  /** Runs actions at random: mostly `grow` for the first half, mostly `shrink` for the second. */
  walk(steps: number, actions: Record<"grow" | "shrink" | "other", (() => unknown)[]>): void {
    for (let step = 0; step < steps; step++) {
      const [often, seldom] =
        step < steps / 2 ? [actions.grow, actions.shrink] : [actions.shrink, actions.grow];
      const roll = this.below(20);
      this.pick(roll < 12 ? often : roll < 13 ? seldom : actions.other)();
    }
  }
}
