import { expect, test } from "vitest";
import { dataOf, runMain } from "./example.js";

test("the hits agree with scoring every line, and both programs report", () => {
  const lines = dataOf("word-count", "moby-dick.txt").split(/\r?\n/);
  const documents = lines.map((line) => line.toLowerCase().match(/[a-z]+/g) ?? []);
  const mean = documents.flat().length / documents.length;
  const rarities = ["cold", "night", "harpooneer"].map((word) => {
    const having = documents.filter((words) => words.includes(word)).length;
    return [word, Math.log((documents.length + 1) / (having + 0.5))];
  });
  const scores = documents.map((words) => {
    const sum = rarities.reduce((sum, [word, rarity]) => sum + (words.includes(word) ? rarity : 0), 0);
    return (sum * 2.2) / (1 + 1.2 * (0.25 + (0.75 * words.length) / mean));
  });
  const best = [...scores.keys()].sort((a, b) => scores[b] - scores[a] || b - a).slice(0, 5);

  const query = "Cold night, cold harpooneer qqq";
  expect(
    runMain("inverted-index", query, "../word-count/data/moby-dick.txt").map((line) => line.trim()),
  ).toEqual([
    `The best of ${lines.length} documents for "${query}":`,
    ...best.map((line) => `${scores[line].toFixed(2)}  ${lines[line].slice(0, 100)}`.trim()),
    "",
    expect.stringMatching(/^fu-gen +built in \d+ ms, takes [\d.]+ MB/),
    expect.stringMatching(/^built-ins +built in \d+ ms, takes [\d.]+ MB/),
  ]);
});
