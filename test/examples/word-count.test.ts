import { expect, test } from "vitest";
import { dataOf, runMain, tally } from "./example.js";

test("the report agrees with a count in a Map", () => {
  const words = dataOf("word-count", "moby-dick.txt")
    .toLowerCase()
    .match(/\p{L}+(?:['’]\p{L}+)*/gu);
  const ranking = tally(words.sort());
  const occurring = (times) => ranking.filter(([, count]) => count === times).length;
  expect(runMain("word-count").map((line) => line.trim())).toEqual([
    `${words.length} words, ${ranking.length} distinct`,
    ...ranking.slice(0, 10).map(([word, count]) => `${count}  ${word}`),
    `${occurring(1)} occur once`,
    `${occurring(2)} occur twice`,
    `${occurring(3)} occur three times`,
  ]);
});
