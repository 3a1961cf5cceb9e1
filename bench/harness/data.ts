// Seeded inputs: the same in every process and on every machine.

export type KeyOrder = "random" | "sequential";

/** A bijection on 32-bit integers, so distinct inputs give distinct outputs. */
function scramble(x: number): number {
  x = Math.imul(x ^ (x >>> 16), 0x21f0aaad);
  x = Math.imul(x ^ (x >>> 15), 0x735a2d97);
  return x ^ (x >>> 15);
}

/** A stream of signed 32-bit integers that repeats none within 2^32 calls. */
export function randomInt(seed = 1): () => number {
  const state = Int32Array.of(scramble(seed));
  return () => scramble((state[0] = (state[0]! + 0x9e3779b9) | 0));
}

/** Distinct integers from the whole 32-bit range. */
export function randomInts(length: number, seed = 1): Int32Array {
  const next = randomInt(seed);
  const ints = new Int32Array(length);
  for (let i = 0; i < length; i++) ints[i] = next();
  return ints;
}

/** Integers from 0 up to `bound`, exclusive. */
export function randomIndices(length: number, bound: number, seed = 1): Int32Array {
  return randomInts(length, seed).map((x) => (x >>> 0) % bound);
}

/** Distinct integers from the whole 64-bit range. */
export function randomLongs(length: number, seed = 1): BigInt64Array {
  return new BigInt64Array(randomInts(2 * length, seed).buffer);
}

/** Uniform from 0 up to 1, with all 53 bits random. */
export function randomDoubles(length: number, seed = 1): Float64Array {
  const next = randomInt(seed);
  return new Float64Array(length).map(() => ((next() >>> 5) * 2 ** 26 + (next() >>> 6)) / 2 ** 53);
}

export function shuffled(array: Int32Array, seed = 1): Int32Array {
  const next = randomInt(seed);
  const copy = array.slice();
  for (let i = copy.length - 1; i > 0; i--) {
    const j = (next() >>> 0) % (i + 1);
    const moved = copy[i]!;
    copy[i] = copy[j]!;
    copy[j] = moved;
  }
  return copy;
}

/** A checksum that depends on order, from about 1,000 evenly spaced elements. The JVM side has the same. */
export function orderChecksum(array: ArrayLike<number | bigint>): number {
  const step = Math.ceil(array.length / 1000);
  let sum = 0;
  for (let i = 0; i < array.length; i += step) sum += Number(array[i]) * (i + 1);
  return sum;
}

/** The input of the map and set workloads: `tables` tables of `size` keys each, one after the other. */
export type MapInput<Keys = Int32Array> = {
  readonly size: number;
  /** Small tables are many, so that they have more keys than a branch predictor can learn. */
  readonly tables: number;
  /** How many of them are searched: few enough to stay in the cache. Each has an equal share of the probes. */
  readonly readers: number;
  /** Distinct, in the order of insertion. */
  readonly keys: Keys;
  /** Fractions whose sum is exact in any order. */
  readonly values: Float64Array;
  /** About 100,000 keys that are present, and as many that are not. */
  readonly hits: Keys;
  readonly misses: Keys;
  /** Every key of each table once, or 10^6 of them if it has more, in the order of deletion. */
  readonly removals: Keys;
};

const PROBES = 1e5;
const MAX_REMOVALS = 1e6;

export function mapInput(
  size: number,
  order: KeyOrder = "random",
  tables = Math.ceil(2 ** 16 / size),
): MapInput {
  const readers = Math.min(tables, Math.ceil(1000 / size));
  const share = Math.floor(PROBES / readers);
  const [entries, probes] = [tables * size, readers * share];
  const isRandom = order === "random";
  const pool = isRandom ? randomInts(entries + probes) : new Int32Array(entries + probes).map((_, i) => i);
  const picks = isRandom ? randomIndices(probes, size, 2) : new Int32Array(probes).map((_, i) => i % size);
  const each = Math.min(size, MAX_REMOVALS);
  const removals = new Int32Array(tables * each);
  for (let table = 0; table < tables; table++) {
    const own = new Int32Array(each).map((_, i) => pool[table * size + i * (isRandom ? size / each : 1)]!);
    removals.set(isRandom ? shuffled(own, 3 + table) : own, table * each);
  }
  return {
    size,
    tables,
    readers,
    keys: pool.subarray(0, entries),
    values: new Float64Array(entries).map((_, i) => (i % 1024) + 0.5),
    hits: picks.map((pick, i) => pool[Math.floor(i / share) * size + pick]!),
    misses: pool.subarray(entries),
    removals,
  };
}

/** The same with random 64-bit keys. */
export function longMapInput(size: number): MapInput<BigInt64Array> {
  const input = mapInput(size);
  const widen = (ints: Int32Array): BigInt64Array => {
    const words = new Int32Array(2 * ints.length).map((_, i) =>
      i & 1 ? scramble(ints[i >> 1]!) : ints[i >> 1]!,
    );
    return new BigInt64Array(words.buffer);
  };
  const { keys, hits, misses, removals } = input;
  return { ...input, keys: widen(keys), hits: widen(hits), misses: widen(misses), removals: widen(removals) };
}

/** A count as a group's name has it: 100, 1000 or 10^4. */
export function sizeName(size: number): string {
  return size < 1e4 ? String(size) : `10^${Math.log10(size)}`;
}
