import { MultiSet } from "mnemonist";
import { String2IntOpenHashMap } from "../../generated/keys/index.js";
import { better, type Group, type Meter, ours, peer, randomDoubles } from "../../harness/index.js";
import { allWords } from "./samples.js";

const LENGTH = 3e5;

/** Turns a uniform number below 1 into the rank of a word. */
type Distribution = (uniform: number, vocabulary: number) => number;

const DISTRIBUTIONS: Record<string, Distribution> = {
  "by Zipf's law": (uniform, vocabulary) => Math.floor(vocabulary ** uniform) - 1,
  "all equally likely": (uniform, vocabulary) => Math.floor(uniform * vocabulary),
};

type Counts = () => Iterable<[string, number]>;

function countWithAddTo(words: string[]): Counts {
  const counts = new String2IntOpenHashMap();
  for (let i = 0; i < words.length; i++) counts.addTo(words[i]!, 1);
  return () => counts;
}

function countWithMap(words: string[]): Counts {
  const counts = new Map<string, number>();
  for (let i = 0; i < words.length; i++) counts.set(words[i]!, (counts.get(words[i]!) ?? 0) + 1);
  return () => counts;
}

function countWithMultiSet(words: string[]): Counts {
  const counts = new MultiSet<string>();
  for (let i = 0; i < words.length; i++) counts.add(words[i]!);
  return () => counts.multiplicities();
}

function check(counts: Counts): number {
  let sum = 0;
  for (const [word, count] of counts()) sum += word.length * count * count;
  return sum;
}

async function measure(
  meter: Meter,
  distribution: Distribution,
  run: (words: string[]) => Counts,
): Promise<void> {
  const vocabulary = allWords();
  const words = Array.from(
    randomDoubles(LENGTH),
    (uniform) => vocabulary[distribution(uniform, vocabulary.length)]!,
  );
  const text = words.join(" ");
  await meter.time("fresh strings", LENGTH, { setup: () => text.split(" "), run, check });
  await meter.time("reused strings", LENGTH, { setup: () => words, run, check });
}

export const countingGroups: Group[] = Object.entries(DISTRIBUTIONS).map(([name, distribution], index) => ({
  name: `counting words, ${name}`,
  rows: {
    "fresh strings": { targets: [better(2, "Map")], main: index === 0 ? "Counting fresh words" : undefined },
    "reused strings": { targets: [better(0.7, "Map")] },
  },
  contenders: {
    String2IntOpenHashMap: ours((meter) => measure(meter, distribution, countWithAddTo)),
    Map: peer((meter) => measure(meter, distribution, countWithMap)),
    "mnemonist MultiSet": peer((meter) => measure(meter, distribution, countWithMultiSet)),
  },
}));
