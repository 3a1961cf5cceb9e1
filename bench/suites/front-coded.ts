import { StringFrontCodedList } from "../generated/front-coded/index.js";
import { atMost, type Group, type Meter, ours, peer, randomIndices, type Suite } from "../harness/index.js";
import { allWords, urls, words } from "./keys/samples.js";

const READS = 3e4;

interface Strings extends Iterable<string> {
  get(index: number): string;
  binarySearch(key: string): number;
}

/** All the strings as one, with where each starts. */
class JoinedStrings implements Strings {
  private readonly text: string;
  private readonly offsets: Uint32Array;

  constructor(strings: string[]) {
    this.text = strings.join("");
    this.offsets = new Uint32Array(strings.length + 1);
    for (let i = 0; i < strings.length; i++) this.offsets[i + 1] = this.offsets[i]! + strings[i]!.length;
  }

  get(index: number): string {
    return this.text.slice(this.offsets[index], this.offsets[index + 1]);
  }

  /** A short key is compared faster in place, and a long one with slices. */
  binarySearch(key: string): number {
    return key.length < 32 ? this.searchInPlace(key) : this.searchBySlices(key);
  }

  private searchBySlices(key: string): number {
    let low = 0;
    for (let high = this.offsets.length - 1; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.get(middle) < key) low = middle + 1;
      else high = middle;
    }
    return this.get(low) === key ? low : -low - 1;
  }

  private searchInPlace(key: string): number {
    const { text, offsets } = this;
    let low = 0;
    for (let high = offsets.length - 1; low < high;) {
      const middle = (low + high) >>> 1;
      const start = offsets[middle]!;
      const length = offsets[middle + 1]! - start;
      const limit = Math.min(length, key.length);
      let order = 0;
      for (let i = 0; i < limit && order === 0; i++) order = text.charCodeAt(start + i) - key.charCodeAt(i);
      if (order === 0) order = length - key.length;
      if (order === 0) return middle;
      if (order < 0) low = middle + 1;
      else high = middle;
    }
    return -low - 1;
  }

  [Symbol.iterator](): Iterator<string> {
    const size = this.offsets.length - 1;
    let index = 0;
    const next = () => {
      const done = index >= size;
      return { value: done ? "" : this.get(index++), done };
    };
    return { next };
  }
}

function searchArray(array: string[], key: string): number {
  let low = 0;
  for (let high = array.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (array[middle]! < key) low = middle + 1;
    else high = middle;
  }
  return array[low] === key ? low : -low - 1;
}

/** A string of its own, as a parser gives it. */
const copyOf = (string: string): string => Buffer.from(string, "latin1").toString("latin1");

/** Reads the string, so that it must be made. */
const digest = (string: string): number => string.length + string.charCodeAt(string.length - 1);

async function measure(
  meter: Meter,
  input: string[],
  build: (strings: string[]) => Strings | string[],
): Promise<void> {
  const sorted = input.sort().map(copyOf);
  const passes = Math.ceil(READS / sorted.length);
  // Short lists are weighed together, as the heap's noise would hide a few.
  const copies = sorted.length < 1e5 ? 300 : 1;
  await meter.memory("memory", copies * sorted.length, () =>
    Array.from({ length: copies }, () => build(sorted.map(copyOf))),
  );
  const list = build(sorted);
  const indices = randomIndices(READS, sorted.length);
  const keys = Array.from(indices, (index) => copyOf(sorted[index]!));
  // An array is the input itself.
  if (!Array.isArray(list)) {
    await meter.time("build", passes * sorted.length, {
      run: () => Array.from({ length: passes }, () => build(sorted) as Strings),
      check: (lists) => digest(lists[0]!.get(1)),
    });
  }
  await meter.time("get", READS, () => {
    let sum = 0;
    for (let i = 0; i < READS; i++)
      sum += digest(Array.isArray(list) ? list[indices[i]!]! : list.get(indices[i]!));
    return sum;
  });
  await meter.time("binarySearch", READS, () => {
    let sum = 0;
    for (const key of keys) sum += Array.isArray(list) ? searchArray(list, key) : list.binarySearch(key);
    return sum;
  });
  await meter.time("for...of", passes * sorted.length, () => {
    let sum = 0;
    for (let pass = 0; pass < passes; pass++) for (const string of list) sum += digest(string);
    return sum;
  });
}

function group(name: string, input: () => string[], memory: Group["rows"][string] = {}): Group {
  return {
    name,
    rows: { memory: { ...memory, isMemory: true }, build: {}, get: {}, binarySearch: {}, "for...of": {} },
    contenders: {
      StringFrontCodedList: ours((meter) =>
        measure(meter, input(), (strings) => new StringFrontCodedList(strings)),
      ),
      Array: peer((meter) => measure(meter, input(), (strings) => strings)),
      "joined string": peer((meter) => measure(meter, input(), (strings) => new JoinedStrings(strings))),
    },
  };
}

export default {
  title: "Front-coded lists",
  notes:
    "The strings are sorted, and the ratio is 8. An `Array` holds its strings ready, where the others make one at each read. " +
    "The joined string has a `Uint32Array` of offsets.",
  generate: { collections: [{ kind: "front-coded-list", element: "string" }] },
  groups: [
    group("274,137 words", allWords, { targets: [atMost(6)], main: "Sorted list of English words: memory" }),
    group("10^5 URLs", () => urls(1e5)),
    group("1000 words", () => words(1000)),
  ],
} satisfies Suite;
