import { BytesDictionary, StringDictionary } from "../generated/dictionaries/index.js";
import {
  better,
  type Group,
  type Meter,
  ours,
  peer,
  randomDoubles,
  randomIndices,
  sizeName,
  type Suite,
  type Target,
} from "../harness/index.js";
import { allWords, urls, words } from "./keys/samples.js";

const SPACE = 32;
const SEED = 0x1234_5678_9abc;

/** Turns a uniform number below 1 into the rank of a word. */
type Distribution = (uniform: number, vocabulary: number) => number;
const zipf: Distribution = (uniform, vocabulary) => Math.floor(vocabulary ** uniform) - 1;
const even: Distribution = (uniform, vocabulary) => Math.floor(uniform * vocabulary);

const inCyrillic = (word: string): string =>
  word.replace(/[a-z]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + 0x3cf));

function textOf(length: number, distribution: Distribution, spell = (word: string) => word): Uint8Array {
  const vocabulary = allWords();
  const pick = (uniform: number): string => spell(vocabulary[distribution(uniform, vocabulary.length)]!);
  return new TextEncoder().encode(Array.from(randomDoubles(length), pick).join(" "));
}

/** The structure, and the sum of the ids of all words. */
type Interned = [object, number];

function internBytes(text: Uint8Array, dictionary: StringDictionary): Interned {
  let sum = 0;
  for (let from = 0, to = 0; from < text.length; from = ++to) {
    while (to < text.length && text[to] !== SPACE) to++;
    sum += dictionary.internUtf8(text, from, to);
  }
  return [dictionary, sum];
}

function internSplit(text: Uint8Array): Interned {
  const ids = new Map<string, number>();
  const split = new TextDecoder().decode(text).split(" ");
  let sum = 0;
  for (let i = 0; i < split.length; i++) sum += idIn(ids, split[i]!);
  return [ids, sum];
}

function idIn(ids: Map<string, number>, key: string): number {
  let id = ids.get(key);
  if (id === undefined) ids.set(key, (id = ids.size));
  return id;
}

function textGroup(
  name: string,
  length: number,
  text: () => Uint8Array,
  targets: Target[],
  main?: string,
): Group {
  const measure = async (
    meter: Meter,
    intern: (bytes: Uint8Array) => Interned,
    seeded = intern,
  ): Promise<void> => {
    const bytes = text();
    const check = ([, sum]: Interned): number => sum;
    await meter.time("intern", length, { run: () => intern(bytes), check });
    if (main) await meter.time("with a seed", length, { run: () => seeded(bytes), check });
  };
  return {
    name: `text of ${name}`,
    rows: { intern: { targets, main }, ...(main && { "with a seed": {} }) },
    contenders: {
      StringDictionary: ours((meter) =>
        measure(
          meter,
          (bytes) => internBytes(bytes, new StringDictionary()),
          (bytes) => internBytes(bytes, new StringDictionary({ seed: SEED })),
        ),
      ),
      "decode, split and Map": peer((meter) => measure(meter, internSplit)),
    },
  };
}

interface Numbering<Key> extends Iterable<Key> {
  intern(key: Key): number;
  idOf(key: Key): number;
  get(id: number): Key;
}

/** What people write by hand. */
class MapAndArray implements Numbering<string> {
  private readonly ids = new Map<string, number>();
  private readonly keys: string[] = [];

  intern(key: string): number {
    let id = this.ids.get(key);
    if (id === undefined) this.ids.set(key, (id = this.keys.push(key) - 1));
    return id;
  }

  idOf(key: string): number {
    return this.ids.get(key) ?? -1;
  }

  get(id: number): string {
    return this.keys[id]!;
  }

  [Symbol.iterator](): Iterator<string> {
    return this.keys[Symbol.iterator]();
  }
}

const READS = 5e4;

async function measureStrings(meter: Meter, keys: string[], create: () => Numbering<string>): Promise<void> {
  const copies = Math.ceil(READS / keys.length);
  const fresh = (strings: string[]): string[] => JSON.parse(JSON.stringify(strings.join("\n"))).split("\n");
  const build = (strings: string[]): Numbering<string> => {
    const numbering = create();
    for (let i = 0; i < strings.length; i++) numbering.intern(strings[i]!);
    return numbering;
  };
  const total = copies * keys.length;
  const owned = (): string[] => keys.map((key) => Buffer.from(key).toString());
  await meter.memory("memory", total, () => Array.from({ length: copies }, () => build(owned())));
  const [numbering] = await meter.time("build", total, {
    setup: () => Array.from({ length: copies }, () => fresh(keys)),
    run: (lists) => lists.map(build),
    check: (built) => [...built[0]!].length,
  });
  const ids = randomIndices(READS, keys.length);
  const hits = Array.from(ids, (id) => keys[id]!);
  const sumOfIds = (strings: string[]): number => {
    let sum = 0;
    for (let i = 0; i < strings.length; i++) sum += numbering!.idOf(strings[i]!);
    return sum;
  };
  await meter.time("idOf, fresh strings", READS, { setup: () => fresh(hits), run: sumOfIds, check: Number });
  await meter.time("idOf, reused strings", READS, () => sumOfIds(hits));
  await meter.time("get", READS, () => {
    let sum = 0;
    for (let i = 0; i < ids.length; i++) sum += numbering!.get(ids[i]!).length;
    return sum;
  });
  await meter.time("for...of", total, () => {
    let sum = 0;
    for (let copy = 0; copy < copies; copy++) for (const key of numbering!) sum += key.length;
    return sum;
  });
}

function stringGroup(name: string, sample: (count: number) => string[], size: number): Group {
  const family = `dictionary of ${name}`;
  return {
    name: `${family}, ${sizeName(size)}`,
    family,
    size,
    rows: {
      memory: { isMemory: true },
      build: {},
      "idOf, fresh strings": {},
      "idOf, reused strings": {},
      get: {},
      "for...of": {},
    },
    contenders: {
      StringDictionary: ours((meter) => measureStrings(meter, sample(size), () => new StringDictionary())),
      "Map and Array": peer((meter) => measureStrings(meter, sample(size), () => new MapAndArray())),
    },
  };
}

const DIGESTS = 2e5;
const DIGEST_BYTES = 16;

/** `numberer` gives a new structure, and a function that gives the id of the digest at an offset. */
async function measureDigests(
  meter: Meter,
  numberer: (bytes: Buffer) => [object, (from: number) => number],
): Promise<void> {
  const bytes = Buffer.from(
    Uint8Array.from(randomDoubles(DIGESTS * DIGEST_BYTES), (uniform) => 256 * uniform),
  );
  const picks = randomIndices(DIGESTS, DIGESTS);
  const run = (): Interned => {
    const [structure, idAt] = numberer(bytes);
    let sum = 0;
    for (let i = 0; i < picks.length; i++) sum += idAt(picks[i]! * DIGEST_BYTES);
    return [structure, sum];
  };
  await meter.time("intern", DIGESTS, { run, check: ([, sum]) => sum });
}

const digestGroup: Group = {
  name: "digests of 16 bytes",
  rows: { intern: {} },
  contenders: {
    BytesDictionary: ours((meter) =>
      measureDigests(meter, (bytes) => {
        const dictionary = new BytesDictionary();
        return [dictionary, (from) => dictionary.intern(bytes, from, from + DIGEST_BYTES)];
      }),
    ),
    "Map of Latin-1 strings": peer((meter) =>
      measureDigests(meter, (bytes) => {
        const ids = new Map<string, number>();
        return [ids, (from) => idIn(ids, bytes.toString("latin1", from, from + DIGEST_BYTES))];
      }),
    ),
  },
};

export default {
  title: "Dictionaries",
  notes: `The texts are English words in random order, as UTF-8, and each run starts with an empty structure. Its time includes
finding the spaces. Memory counts the keys too. A dictionary makes a string at each get, where an array hands out the one it has.`,
  generate: { collections: ["string", "bytes"].map((element) => ({ kind: "dictionary", element })) },
  groups: [
    textGroup(
      "10^6 words by Zipf's law",
      1e6,
      () => textOf(1e6, zipf),
      [better(3)],
      "Interning the words of a text",
    ),
    textGroup("300,000 words, all equally likely", 3e5, () => textOf(3e5, even), [better(3)]),
    textGroup("300,000 Cyrillic words", 3e5, () => textOf(3e5, zipf, inCyrillic), []),
    textGroup("10^4 words by Zipf's law", 1e4, () => textOf(1e4, zipf), []),
    stringGroup("words", words, 100),
    stringGroup("words", words, 1e5),
    stringGroup("URLs", urls, 1e5),
    digestGroup,
  ],
} satisfies Suite;
