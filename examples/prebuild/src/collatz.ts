import { DoubleArrayList, StepCounts } from "./generated/index.js";

export interface Longest {
  readonly start: number;
  readonly steps: number;
  /** How many different numbers all the chains passed through. */
  readonly visited: number;
}

/** The start, up to `limit`, whose Collatz chain takes the most steps to reach 1. */
export function longestChain(limit: number): Longest {
  // Chains climb far past 2^32, so no array could be indexed by their numbers.
  const known = new StepCounts([[1, 0]]);
  const path = new DoubleArrayList();
  let longest = { start: 1, steps: 0 };
  for (let start = 2; start <= limit; start++) {
    let number = start;
    for (; !known.has(number); number = number % 2 === 0 ? number / 2 : 3 * number + 1) path.push(number);
    let steps = known.getOrDefault(number);
    while (!path.isEmpty()) known.set(path.pop()!, ++steps);
    if (steps > longest.steps) longest = { start, steps };
  }
  return { ...longest, visited: known.size };
}
