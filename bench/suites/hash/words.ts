import { readFileSync } from "node:fs";
import wordListPath from "word-list";
import { String2IntOpenHashMap } from "../../generated/hash/index.js";
import { better, type Group, type Meter, ours, peer, randomDoubles, shuffled } from "../../harness/index.js";

const LENGTH = 1e6;

/** Turns a uniform number below 1 into the rank of a word. */
type Distribution = (uniform: number, vocabulary: number) => number;

const DISTRIBUTIONS: Record<string, Distribution> = {
  "all equally likely": (uniform, vocabulary) => Math.floor(uniform * vocabulary),
  "by Zipf's law": (uniform, vocabulary) => Math.floor(vocabulary ** uniform) - 1,
};

function drawWords(distribution: Distribution): string[] {
  const words = readFileSync(wordListPath, "utf8").split("\n");
  const ranking = shuffled(Int32Array.from(words.keys()));
  return Array.from(
    randomDoubles(LENGTH),
    (uniform) => words[ranking[distribution(uniform, words.length)]!]!,
  );
}

function countWithAddTo(words: string[]): String2IntOpenHashMap {
  const counts = new String2IntOpenHashMap();
  for (let i = 0; i < words.length; i++) counts.addTo(words[i]!, 1);
  return counts;
}

function countWithMap(words: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (let i = 0; i < words.length; i++) counts.set(words[i]!, (counts.get(words[i]!) ?? 0) + 1);
  return counts;
}

function checksum(counts: Iterable<[string, number]>): number {
  let sum = 0;
  for (const [word, count] of counts) sum += word.length * count * count;
  return sum;
}

async function measure(
  meter: Meter,
  distribution: Distribution,
  count: (words: string[]) => Iterable<[string, number]>,
): Promise<void> {
  const words = drawWords(distribution);
  const text = words.join(" ");
  await meter.time("fresh strings", LENGTH, { setup: () => text.split(" "), run: count, check: checksum });
  await meter.time("reused strings", LENGTH, { setup: () => words, run: count, check: checksum });
}

export const wordGroups: Group[] = Object.entries(DISTRIBUTIONS).map(([name, distribution], index) => ({
  name: `counting 10^6 words, ${name}`,
  rounds: 2,
  rows: {
    "fresh strings": {
      targets: [better(1.3)],
      chart: index === 1 ? "string to int map: count words" : undefined,
    },
    "reused strings": { targets: [better(1.3)] },
  },
  contenders: {
    String2IntOpenHashMap: ours((meter) => measure(meter, distribution, countWithAddTo)),
    Map: peer((meter) => measure(meter, distribution, countWithMap)),
  },
}));
