import { PRINTING } from "./surface.js";

// Some code takes any value, and tells a collection by the members that it has at run time. The compiler cannot see
// that need, so it is listed here: a class that keeps such code keeps what the code looks for in its like.

const OF_FAMILIES = [
  "iterator",
  "get",
  "at",
  "has",
  "add",
  "intern",
  "groups",
  "keys",
  "dequeue",
  "firstPriority",
  "refArray",
];

export const TELLTALES_OF_MEMBER: ReadonlyMap<string, readonly string[]> = new Map([
  ["equals", OF_FAMILIES],
  [PRINTING.member, OF_FAMILIES],
]);

/** By the function of a support file that a member calls. */
export const TELLTALES_OF_FUNCTION: ReadonlyMap<string, readonly string[]> = new Map([
  ["valuesToConcat", ["at", "iterator"]],
  ["objectsToConcat", [PRINTING.member]],
  ["numberSegmentsOf", ["segments", "length"]],
  // A mapped list's constructor calls it. Nobody could get such a list without the one, or free it without the other.
  ["placeDispose", ["open", "close"]],
  // A shared table's constructor calls it. Without these two, no other thread could reach the table.
  ["takeStripe", ["attach", "buffer"]],
]);
