import { describe, expect, it } from "vitest";
import { load } from "../support/load.js";
import { spread } from "../support/matrix.js";
import { SAMPLES, seededRandom } from "../support/samples.js";
import { CacheModel } from "./model.js";

const FEW = ["int:double", "string:object", "reference:long", "Person:Point"];
const PAIRS = spread(
  [
    ...FEW,
    ...["object:string", "double:float", "float:boolean", "long:safeint", "safeint:reference"],
    ...["boolean:ubyte", "uint:Label", "Awkward:Person"],
  ],
  FEW,
);

/** The engine's `Map` finds these. */
const LONG_STRINGS = Array.from({ length: 30 }, (_, index) => `a key of many characters, ${index}`);

// prettier-ignore
const SETTINGS = [
  { maxSize: 1 }, { maxSize: 5, reports: true }, { maxSize: 40, seed: 7, loadFactor: 0.99, expected: 0 },
  { maxSize: 1, ttl: 4, reports: true }, { maxSize: 9, ttl: 25 }, { maxSize: 1e9, ttl: 60, reports: true },
  { maxSize: 20, ttl: 30, reports: true, goesBack: true }, { maxSize: 12, ttl: 30, reports: true, meddles: true },
];

describe.each(PAIRS)("lru %s", (pair) => {
  const [keyType, valueType] = pair.split(":");
  const [K, V] = [SAMPLES[keyType], SAMPLES[valueType]];
  const keys = keyType === "string" ? [...K.values.slice(0, 30), ...LONG_STRINGS] : K.values;
  const Cache = load(`lru ${pair}`);
  const idsOf = (entries) => Array.from(entries, ([key, value]) => [K.id(key), V.id(value)]);
  const set = (cache, key, value) => cache.set(...K.args(key), ...V.args(value));

  it.each(SETTINGS)("does what the model does with %j", ({ reports, goesBack, meddles, ...settings }) => {
    const random = seededRandom(settings.maxSize);
    const pick = (items) => items[random() % items.length];
    let time = 0;
    const logs = { cache: [], model: [] };
    /** One that meddles makes the same call on either side: it sets a key, gets one or throws. */
    const optionsFor = (log, get, store) => ({
      ...settings,
      now: () => time,
      onEvict: reports
        ? (key, value, reason) => {
            const turn = log.push([key, value, reason]);
            if (meddles && turn % 5 === 0) store(keys[turn % keys.length], value);
            if (meddles && turn % 5 === 2) get(keys[turn % keys.length]);
            if (meddles && turn % 5 === 3) throw new Error("from onEvict");
          }
        : undefined,
    });
    const get = (key) => cache.get(...K.args(key));
    let cache = new Cache(optionsFor(logs.cache, get, (key, value) => set(cache, key, value)));
    const model = new CacheModel(
      K.id,
      optionsFor(
        logs.model,
        (key) => model.get(key),
        (key, value) => model.set(key, value),
      ),
    );

    const outcomeOf = (action) => {
      try {
        return action();
      } catch (error) {
        if (error.message !== "from onEvict") throw error;
        return error.message;
      }
    };
    const both = (real, expected) => expect(outcomeOf(real)).toEqual(outcomeOf(expected));
    const keyed = (name) => (key) =>
      both(
        () => cache[name](...K.args(key)),
        () => model[name](key),
      );
    const store = (key, value) =>
      both(
        () => void set(cache, key, value),
        () => model.set(key, value),
      );
    const inserting = (insert) => (key, value) =>
      both(
        () => insert(K.args(key), value),
        () => model.getOrInsertComputed(key, () => value),
      );
    const common = [
      ...[
        store,
        store,
        store,
        store,
        keyed("get"),
        keyed("get"),
        keyed("peek"),
        keyed("has"),
        keyed("delete"),
      ],
      inserting((key, value) => cache.getOrInsertComputed(...key, () => value)),
      inserting((key, value) => cache.getOrInsert(...key, ...V.args(value))),
      (key, value) =>
        both(
          () => cache.getOrDefault(...K.args(key), value),
          () => model.get(key) ?? value,
        ),
    ];
    const rare = [
      ...[keyed("removeExpired"), () => cache.trim(), () => cache.trim(random() % 9)],
      ...[() => cache.ensureCapacity(random() % 70), () => random() % 3 || keyed("clear")(keys[0])],
      () => {
        const original = cache;
        cache = original.clone();
        original.clear();
        model.forgetExpired();
      },
    ];

    for (let step = 0; step < 500; step++) {
      time += goesBack ? (random() % 21) - 9 : random() % 2;
      pick(random() % 12 === 0 ? rare : common)(pick(keys), pick(V.values));
      if (step % 10 > 0) continue;
      const { entries } = model;
      expect([cache.size, idsOf(cache)]).toEqual([entries.length, idsOf(entries)]);
      expect(cache.capacity).toBeLessThanOrEqual(settings.maxSize);
    }
    expect(logs.cache).toEqual(logs.model);
  });

  it("meets each entry once in a loop that gets, overwrites and deletes", () => {
    const random = seededRandom(3);
    for (let round = 0; round < 150; round++) {
      const present = keys.slice(0, 1 + (round % 12));
      const cache = new Cache(
        present.map((key) => [key, V.values[0]]),
        { maxSize: 12 },
      );
      const [due, held] = [0, 1].map(() => new Map(present.map((key) => [K.id(key), key])));
      for (const current of cache.keys()) {
        if (!due.delete(K.id(current))) throw new Error(`Round ${round} met a key that was not due`);
        for (let changes = random() % 3; changes > 0 && held.size > 0; changes--) {
          const other = [...held.values()][random() % held.size];
          const key = random() % 3 > 0 && held.has(K.id(current)) ? current : other;
          const change = random() % 3;
          if (change === 0) cache.get(...K.args(key));
          else if (change === 1) set(cache, key, V.values[1]);
          else
            for (const gone of [due, held, cache])
              gone.delete(...(gone === cache ? K.args(key) : [K.id(key)]));
        }
      }
      expect([due.size, cache.size]).toEqual([0, held.size]);
    }
  });

  it("shows the same entries in every way", () => {
    const entries = keys.slice(0, 9).map((key, index) => [key, V.values[index % V.values.length]]);
    const cache = new Cache(entries, { maxSize: 9 });
    const [visited, walked] = [[], []];
    cache.forEach((value, key) => visited.push([key, value]));
    for (const cursor = cache.cursor(); cursor.next();) walked.push([cursor.key, cursor.value]);
    const values = [...cache.values()];
    const zipped = Array.from(cache.keys(), (key, index) => [key, values[index]]);
    const copies = [
      cache.clone(),
      ...(cache.toBytes ? [Cache.fromBytes(cache.toBytes(), { maxSize: 9 })] : []),
    ];
    for (const seen of [cache, cache.entries(), visited, walked, zipped, ...copies])
      expect([...seen]).toEqual(entries);
    expect(JSON.parse(JSON.stringify(cache))).toHaveLength(entries.length);
  });

  it("refuses what its types cannot hold, and evicts nothing for it", () => {
    const entries = [[keys[0], V.values[1]]];
    const cache = new Cache(entries, { maxSize: 1 });
    for (const key of K.invalid) {
      expect(() => set(cache, key, V.values[0])).toThrow(/^Cannot store/);
      const results = ["get", "peek", "has", "delete"].map((name) => cache[name](...K.args(key)));
      expect(results).toEqual([undefined, undefined, false, false]);
    }
    for (const value of V.invalid) {
      expect(() => set(cache, keys[1], value)).toThrow(/^Cannot store/);
      expect(() => cache.getOrInsertComputed(...K.args(keys[1]), () => value)).toThrow(/^Cannot store/);
    }
    expect([...cache]).toEqual(entries);
  });
});
