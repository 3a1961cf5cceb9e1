import { expect, test } from "vitest";
import { longestChain } from "../../examples/prebuild/src/collatz.js";

test.for([1, 2, 27, 3000])("the longest chain up to %i agrees with following every chain", (limit) => {
  const chains = Array.from({ length: limit }, (_, index) => {
    const chain = [index + 1];
    for (let last = chain[0]; last > 1; chain.push(last)) last = last % 2 ? 3 * last + 1 : last / 2;
    return chain;
  });
  const longest = chains.reduce((a, b) => (b.length > a.length ? b : a));
  const visited = new Set(chains.flat()).size;
  expect(longestChain(limit)).toEqual({ start: longest[0], steps: longest.length - 1, visited });
});
