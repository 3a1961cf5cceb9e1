import {
  Double2DoubleOpenHashMap,
  Long2DoubleOpenHashMap,
  Reference2DoubleOpenHashMap,
  Safeint2DoubleOpenHashMap,
  String2DoubleOpenHashMap,
} from "../generated/keys/index.js";
import {
  better,
  fastutil,
  type Group,
  longMapInput,
  mapInput,
  type MapInput,
  type Meter,
  ours,
  peer,
  randomIndices,
  sizeName,
  type Suite,
  type Target,
} from "../harness/index.js";
import { type AnyMap, building, type OurMap, sumByGet, sumByGetOrDefault } from "./hash/maps.js";
import { Tables } from "./hash/tables.js";
import { countingGroups } from "./keys/counting.js";
import { objects, randomSafeints, timestamps, urls, uuids, words } from "./keys/samples.js";

type Column<Key> = ArrayLike<Key> & { slice(from: number, to: number): Column<Key> };
type Input<Key> = Omit<MapInput<Column<Key>>, "removals">;

/** The shape of the int workload, with these keys. */
function inputOf<Key>(size: number, sample: (count: number) => Column<Key>): Input<Key> {
  const { keys, hits, misses, ...shape } = mapInput(size, "sequential");
  const pool = sample(keys.length + misses.length);
  const picks = randomIndices(hits.length, size, 2);
  return {
    ...shape,
    keys: pool.slice(0, keys.length),
    hits: Array.from(hits, (hit, i) => pool[hit - (hit % size) + picks[i]!]!),
    // As many distinct strangers as there are keys in use, so that both are as likely to be in the cache.
    misses: Array.from(
      randomIndices(misses.length, Math.min(size * shape.readers, misses.length), 3),
      (i) => pool[keys.length + i]!,
    ),
  };
}

async function measure<Key, Built extends AnyMap<Key>>(
  meter: Meter,
  input: Input<Key>,
  create: () => Built,
  read: (map: Built, keys: ArrayLike<Key>) => number,
): Promise<void> {
  const tables = new Tables(meter, input, building(create, input));
  await tables.measureBuilding();
  await tables.timeReading("hit", input.hits, read);
  await tables.timeReading("miss", input.misses, read);
  await tables.timeReading("get", input.hits, sumByGet);
}

function keyGroup<Key>(
  keys: string,
  size: number,
  input: () => Input<Key>,
  create: () => OurMap<Key>,
  targets: Target[],
  isMain: boolean,
): Group {
  const family = `map of ${keys}`;
  return {
    name: `${family}, ${sizeName(size)}`,
    family,
    size,
    heats: size < 1e5 ? 3 : 1,
    rows: {
      memory: { isMemory: true },
      build: {},
      hit: { targets, main: isMain ? `Map of ${sizeName(size)} ${keys}: hit` : undefined },
      miss: {},
      get: {},
    },
    contenders: {
      "fu-gen": ours((meter) => measure(meter, input(), create, sumByGetOrDefault)),
      Map: peer((meter) => measure(meter, input(), () => new Map<Key, number>(), sumByGet)),
    },
  };
}

function sampleGroups<Key>(
  keys: string,
  sample: (count: number) => Column<Key>,
  create: () => OurMap<Key>,
  targets: Target[] = [better(0.7)],
): Group[] {
  return [100, 1e4, 1e5].map((size) =>
    keyGroup(keys, size, () => inputOf(size, sample), create, targets, size === 1e4),
  );
}

function longGroup(size: number): Group {
  const input = (): MapInput<BigInt64Array> => longMapInput(size);
  const group = keyGroup<bigint>(
    "random longs",
    size,
    input,
    () => new Long2DoubleOpenHashMap(),
    [],
    size === 1e6,
  );
  if (size < 1e6) return group;
  const java = fastutil("long-hash-map", input, {
    memory: "memory",
    build: "insert",
    hit: "hit",
    miss: "miss",
  });
  return { ...group, contenders: { ...group.contenders, fastutil: java } };
}

function safeintGroup(keys: string, size: number, sample: (count: number) => Float64Array): Group {
  const targets = size === 1e6 ? [better(3, "Map")] : [];
  const group = keyGroup<number>(
    keys,
    size,
    () => inputOf(size, sample),
    () => new Safeint2DoubleOpenHashMap(),
    targets,
    size === 1e6 && sample === randomSafeints,
  );
  return { ...group, rows: { ...group.rows, build: { targets }, miss: { targets } } };
}

const ofStrings = (): OurMap<string> => new String2DoubleOpenHashMap();

export default {
  title: "Real keys",
  notes: `Maps to double, with the work of the hash maps. Their strings and objects are reused, so the engine has hashed
them, and memory leaves the keys themselves out. Fresh words are new strings from split, which nothing has hashed.`,
  generate: {
    collections: [
      ...["string", "reference", "double", "long", "safeint"].map((key) => ({
        kind: "map",
        key,
        value: "double",
      })),
      { kind: "map", key: "string", value: "int" },
    ],
  },
  groups: [
    ...countingGroups,
    ...sampleGroups("words", words, ofStrings),
    ...sampleGroups("UUIDs", uuids, ofStrings),
    ...sampleGroups("URLs", urls, ofStrings),
    ...sampleGroups("objects", objects, () => new Reference2DoubleOpenHashMap<object>()),
    ...sampleGroups<number>("timestamps", timestamps, () => new Double2DoubleOpenHashMap(), []),
    ...[100, 1e4, 1e6].map(longGroup),
    ...[8, 100, 1e4, 1e6].map((size) => safeintGroup("random safeints", size, randomSafeints)),
    ...[100, 1e6].map((size) => safeintGroup("timestamps as safeints", size, timestamps)),
  ],
} satisfies Suite;
