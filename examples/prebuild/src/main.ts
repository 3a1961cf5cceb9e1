import { longestChain } from "./collatz.js";

/** Its chains pass through over 20 million numbers, more than a `Map` can hold. */
const MOST = 10_000_000;

const limit = Number(process.argv[2] ?? 1_000_000);
if (!Number.isInteger(limit) || limit < 1 || limit > MOST) {
  console.error(`The limit must be a whole number from 1 to ${MOST}, not "${process.argv[2]}".`);
  process.exit(2);
}

const { start, steps, visited } = longestChain(limit);
console.log(`Up to ${limit}, the longest chain starts at ${start} and takes ${steps} steps.`);
console.log(`The chains pass through ${visited} different numbers.`);
