// What people write for a kind, a type or a setting when they know it by another name. The nearest spelling would
// mislead them: "sorted-map" is a few edits from "array-map", and "js" one from "ts".
import { KINDS } from "../catalog/kinds.js";
import { BYTES, findType } from "../catalog/types.js";
import type { Guess } from "./wording.js";

/** Case and punctuation aside, so that `SortedMap`, `sorted_map` and `--sorted-map` are one word. */
function wordOf(spelling: string): string {
  return spelling.toLowerCase().replace(/[^a-z\d]/g, "");
}

/** Our name, the other names for it, and what else the user should know. */
type Row = [name: string, words: string, note?: string];

function guesser(rows: readonly Row[]): (spelling: string) => Guess | undefined {
  return (spelling) => {
    const row = rows.find(([, words]) => words.split(" ").includes(wordOf(spelling)));
    return row && { name: row[0], note: row[2] };
  };
}

const guessKindByWord = guesser([
  ["map", "hashmap hashtable dict unorderedmap counter multiset"],
  ["set", "hashset unorderedset"],
  ["linked-map", "linkedhashmap"],
  ["linked-set", "linkedhashset"],
  ["linked-map", "orderedmap ordereddict", "It keeps the order of insertion; btree-map sorts its keys."],
  ["linked-set", "orderedset", "It keeps the order of insertion; btree-set sorts its elements."],
  ["btree-map", "sortedmap treemap navigablemap sorteddict btree tree"],
  ["btree-set", "sortedset treeset navigableset"],
  ["rb-map", "redblackmap redblacktree rbtree"],
  ["list", "stack", "It has push and pop."],
  ["list", "array vector vec"],
  ["deque", "queue fifo fifoqueue arrayfifoqueue ringbuffer linkedlist"],
  ["heap", "priorityqueue pq pqueue minheap maxheap binaryheap"],
  ["indirect-heap", "indirectpriorityqueue indexedheap"],
  ["dictionary", "intern interner stringpool symboltable vocabulary"],
  ["arrays", "sort sorting radixsort"],
  ["swap-sort", "swapper genericsort"],
]);

/** Also knows a kind by the ending of its classes, as in `open-hash-map`. */
export function guessKind(spelling: string): Guess | undefined {
  const word = wordOf(spelling);
  const kind = KINDS.find(({ name, suffix }) => word !== "" && [name, suffix].map(wordOf).includes(word));
  return kind ? { name: kind.name } : guessKindByWord(spelling);
}

/** The flag that generates a class, such as `--map int:double` for `Int2DoubleOpenHashMap`. */
export function flagForClass(spelling: string): string | undefined {
  const word = wordOf(spelling.replace(/\.[cm]?[jt]s$/, ""));
  for (const { name, suffix, stringSuffix, classes, requirements, takesBytes } of KINDS) {
    const names = classes ? Object.keys(classes) : [suffix];
    if (requirements.length === 0 && names.map(wordOf).includes(word)) return `--${name}`;
    if (stringSuffix && word === wordOf(`String${stringSuffix}`)) return `--${name} string`;
    if (suffix === "" || !word.endsWith(wordOf(suffix))) continue;
    if (takesBytes && word === wordOf(BYTES.title + suffix)) return `--${name} ${BYTES.name}`;
    const titles = word.slice(0, -suffix.length).split(/(?<!3)2/);
    const types = titles.flatMap((title) => findType(title)?.name ?? []);
    if (types.length === titles.length && types.length === requirements.length)
      return `--${name} ${types.join(":")}`;
  }
  return undefined;
}

const guessTypeByWord = guesser([
  ["safeint", "date datetime", 'It holds the milliseconds of getTime(), and "object" holds the Date itself.'],
  [
    "safeint",
    "timestamp time instant",
    'It holds the milliseconds of Date.now(); "long" holds nanoseconds, as a bigint.',
  ],
  ["safeint", "safeinteger int53 i53"],
  ["double", "decimal real"],
  ["string", "str text varchar uuid"],
  ["char", "character"],
  ["uint", "unsigned unsignedint"],
  ["ulong", "unsignedlong biguint64"],
  ["long", "longlong bigint64 biginteger"],
  ["object", "any unknown obj array json"],
  ["reference", "ref symbol function"],
]);

export function guessType(spelling: string): Guess | undefined {
  if (!/[[<]|.array\s*$/i.test(spelling)) return guessTypeByWord(spelling);
  return {
    name: "object",
    note: "It holds any value, such as an array. To store the elements, name their type.",
  };
}

export const guessFormat: (spelling: string) => Guess | undefined = guesser([
  ["esm", "js javascript", 'It writes ES modules; "cjs" writes CommonJS.'],
  ["esm", "mjs es module esmodule es6 esnext"],
  ["cjs", "commonjs require"],
  ["ts", "typescript mts cts"],
]);

const WORDS_FOR_OUT = "o output outdir outputdir outputpath dir directory folder dest";

const KEY_ROWS: Row[] = [
  ["out", WORDS_FOR_OUT],
  ["importExtension", "ext extension"],
  ["collections", "structures classes"],
  ["specialize", "specialise specializations"],
  ["element", "type elementtype of item"],
  ["key", "keytype"],
  ["value", "valuetype"],
  ["name", "class classname"],
  ["source", "file path src"],
  ["from", "file path module import"],
];

/** `known` are the keys of the object that has this one. */
export function guessKey(spelling: string, known: readonly string[]): Guess | undefined {
  return guesser(KEY_ROWS.filter(([name]) => known.includes(name)))(spelling);
}

const guessSettingFlag = guesser([
  ["out", WORDS_FOR_OUT],
  ["import-extension", "ext extension"],
  ["config", "c configfile"],
  ["watch", "w"],
  ["check", "verify ci"],
  ["record", "struct tuple"],
  ["format esm", "esm js mjs javascript"],
  ["format cjs", "cjs commonjs"],
  ["format ts", "ts typescript"],
]);

export function guessFlag(spelling: string): Guess | undefined {
  const guess = guessKind(spelling) ?? guessSettingFlag(spelling);
  const name = guess ? `--${guess.name}` : flagForClass(spelling);
  return name === undefined ? undefined : { ...guess, name };
}
