import { load } from "../support/load.js";

const LONE_SURROGATE = "\ud83d";
const visits = [
  { user: 7, stamp: 99n },
  { user: -1, stamp: -(2n ** 63n) },
];

/**
 * What each file in test/fixtures/v1 holds, and the kinds that must read it. The files are never rewritten: they
 * stand for what users have stored. A chunked one is several files, numbered from 0.
 */
export const FIXTURES = [
  {
    file: "map-int-double",
    types: "int:double",
    kinds: ["linked-map", "map", "array-map", "avl-map", "rb-map", "btree-map", "shared-map"],
    items: [
      [-2147483648, -0],
      [0, NaN],
      [7, 1.5],
    ],
  },
  {
    file: "map-string-boolean",
    types: "string:boolean",
    kinds: ["linked-map", "map"],
    items: [
      ["", true],
      ["é😀", false],
      [LONE_SURROGATE, true],
    ],
  },
  { file: "map-record-string", types: "Visit:string", kinds: ["map"], items: [[visits[0], "home"]] },
  {
    file: "multimap-string-short",
    types: "string:short",
    kinds: ["multimap"],
    items: [
      ["é", 7],
      ["é", -32768],
      ["é", 7],
      ["", 0],
    ],
  },
  {
    file: "map-record-with-strings",
    types: "Label:Person",
    kinds: ["linked-map", "map"],
    items: [
      [
        { prefix: "", text: LONE_SURROGATE },
        { name: "Zoë", age: 255, score: 0.5, id: -1n, city: "", known: true },
      ],
      [
        { prefix: "a", text: "😀" },
        { name: "", age: 0, score: NaN, id: 2n, city: "Oslo", known: false },
      ],
    ],
  },
  {
    file: "set-ulong",
    types: "ulong",
    kinds: ["linked-set", "set", "big-set", "shared-set"],
    items: [0n, 2n ** 64n - 1n],
  },
  { file: "set-char", types: "char", kinds: ["btree-set", "array-set"], items: [65, 0xffff] },
  { file: "set-empty", types: "ubyte", kinds: ["set"], items: [] },
  {
    file: "list-float",
    types: "float",
    kinds: ["list", "immutable-list", "deque", "big-list", "big-array"],
    items: [0.5, -0, Infinity],
  },
  { file: "list-record", types: "Visit", kinds: ["list", "deque"], items: visits },
  {
    file: "front-coded-string",
    types: "string",
    kinds: ["front-coded-list"],
    items: [
      "",
      "a\0",
      "é😀",
      "é😁",
      `é${LONE_SURROGATE}`,
      ...[..."abcde"].map((end) => "path/".repeat(26) + end),
    ],
  },
  {
    file: "front-coded-short",
    types: "short",
    kinds: ["front-coded-list"],
    items: [[], [-32768, 1], [-32768, 1, 7], [5]].map((values) => Int16Array.from(values)),
  },
  {
    file: "queue-int-record",
    types: "int:Visit",
    kinds: ["heap"],
    items: [
      [-3, visits[0]],
      [5, visits[1]],
    ],
  },
  { file: "queue-short", types: "short", kinds: ["heap"], items: [-32768, 4, 9] },
  {
    file: "queue-byte-uint",
    types: "byte:uint",
    kinds: ["heap"],
    items: [
      [-128, 2 ** 32 - 1],
      [3, 0],
    ],
  },
  {
    file: "indirect-queue-long",
    types: "long",
    kinds: ["indirect-heap", "semi-indirect-heap", "array-indirect-queue"],
    refArray: [5n, -3n, 8n],
    items: [1, 2],
  },
  {
    file: "chunks-list-int",
    types: "int",
    kinds: ["big-list", "big-array"],
    chunks: 2,
    items: [1, 2, 3, 4, -5, -6],
  },
  {
    file: "dictionary-string",
    types: "string",
    kinds: ["dictionary"],
    items: ["word", "", "é😀", LONE_SURROGATE],
  },
  {
    file: "dictionary-bytes",
    types: "bytes",
    kinds: ["dictionary"],
    items: [Uint8Array.of(255, 0, 1, 2, 3), Uint8Array.of(), Uint8Array.of(0)],
  },
  { file: "chunks-set-string", types: "string", kinds: ["big-set"], chunks: 2, items: [..."abcde"] },
];

export const classOf = (fixture, kind = fixture.kinds[0]) =>
  load(`${kind} ${fixture.types}`, { segmentBits: 2 });

export function pathsOf({ file, chunks }) {
  const base = `${import.meta.dirname}/../fixtures/v1/${file}`;
  return chunks ? Array.from({ length: chunks }, (_, chunk) => `${base}.${chunk}.bin`) : [`${base}.bin`];
}

/** The blocks that today's code writes for the fixture's content. */
export function blocksOf(fixture) {
  const Class = classOf(fixture);
  const { items, refArray } = fixture;
  return [(refArray ? new Class(refArray, { indices: items }) : new Class(items)).toBytes()].flat();
}
