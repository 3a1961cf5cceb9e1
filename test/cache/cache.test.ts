import { readFileSync } from "node:fs";
import { afterEach, describe, expect, it, vi } from "vitest";
import { load } from "../support/load.js";

const Cache = load("lru int:double");
const range = (length) => Array.from({ length }, (_, index) => index);
const pairs = (length) => range(length).map((key) => [key, key + 0.5]);
const keysOf = (cache) => [...cache.keys()];

/** A cache whose clock the test sets, and whose evictions it sees. */
function timed(options = {}, entries = []) {
  const clock = { time: 0 };
  const evicted = [];
  const onEvict = (key, _value, reason) => evicted.push(`${key} ${reason}`);
  const cache = new Cache(entries, { maxSize: 3, ttl: 10, now: () => clock.time, onEvict, ...options });
  return { cache, clock, evicted };
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

describe("options", () => {
  it.each([
    [undefined, TypeError, /needs the maxSize option/],
    [100, TypeError, /options such as \{ maxSize: 100 \}, not 100/],
    [{ max: 5 }, TypeError, /Unknown option "max": this collection takes maxSize, ttl, onEvict, now/],
    ...[0, -1, 1.5, NaN, Infinity, "5", null].map((maxSize) => [{ maxSize }, RangeError, /^maxSize must/]),
    ...[0, -1, NaN, "5", null].map((ttl) => [{ maxSize: 1, ttl }, RangeError, /^ttl must/]),
    [{ maxSize: 1, onEvict: true }, TypeError, /^onEvict must be a function/],
    [{ maxSize: 1, now: 5 }, TypeError, /^now must be a function/],
    [{ maxSize: 2 ** 40, expected: 2 ** 29 }, RangeError, /the most is 2\^28/],
  ])("refuses %j", (options, Type, message) => {
    expect(() => new Cache(options)).toThrow(Type);
    expect(() => new Cache(options)).toThrow(message);
  });

  it("takes none of its own from Object.prototype", () => {
    Object.assign(Object.prototype, { ttl: -1, onEvict: 1, now: 1 });
    let cache;
    try {
      cache = new Cache(pairs(2), { maxSize: 1 });
    } finally {
      for (const name of ["ttl", "onEvict", "now"]) delete Object.prototype[name];
    }
    expect(keysOf(cache)).toEqual([1]);
  });

  it("takes memory as entries arrive, and never for more than maxSize", () => {
    const huge = new Cache(pairs(100), { maxSize: Number.MAX_SAFE_INTEGER, ttl: 1e9 });
    expect([huge.size, huge.maxSize, huge.capacity < 200]).toEqual([100, Number.MAX_SAFE_INTEGER, true]);
    expect(new Cache(pairs(300), { maxSize: 100 }).capacity).toBe(100);
    expect(new Cache({ maxSize: 100, expected: 1e9 }).capacity).toBe(100);
  });
});

describe("expiry", () => {
  it("counts from the last set, and not from a get", () => {
    const { cache, clock } = timed({}, pairs(2));
    clock.time = 9;
    cache.set(0, 1).get(1);
    clock.time = 10;
    expect(keysOf(cache)).toEqual([0]);
  });

  it("hides an entry from every read, and reports it only to a write", () => {
    const { cache, clock, evicted } = timed({}, pairs(2));
    clock.time = 5;
    cache.set(2, 1);
    clock.time = 10;
    expect([cache.size, cache.has(0), cache.peek(0), String(cache)]).toEqual([1, false, undefined, "{2=>1}"]);
    for (const copy of [cache.clone(), Cache.fromBytes(cache.toBytes(), { maxSize: 3 })]) {
      expect([keysOf(copy), copy.removeExpired()]).toEqual([[2], 0]);
    }
    expect(evicted).toEqual([]);
    expect([cache.get(1), cache.delete(0), evicted]).toEqual([undefined, false, ["1 expired", "0 expired"]]);
  });

  it("takes an expired entry before the oldest, and before new memory", () => {
    const { cache, clock, evicted } = timed({ maxSize: 2 }, pairs(1));
    clock.time = 5;
    cache.set(1, 1).get(0);
    clock.time = 10;
    expect([keysOf(cache.set(2, 1)), evicted]).toEqual([[1, 2], ["0 expired"]]);
    const roomy = timed({ maxSize: 1e6 });
    for (; roomy.clock.time < 1000; roomy.clock.time++) roomy.cache.set(roomy.clock.time, 1);
    expect(roomy.cache.capacity).toBeLessThan(20);
  });

  it("does not count the same expired entries again for each size that onEvict reads", () => {
    const sizes = new Set();
    const { cache, clock } = timed({ maxSize: 400, onEvict: () => sizes.add(cache.size) }, pairs(200));
    clock.time = 5;
    for (const key of range(200)) cache.set(key + 200, 0);
    clock.time = 10;
    const isDue = vi.spyOn(cache.expiry, "isDue");
    expect([cache.removeExpired(), ...sizes]).toEqual([200, 200]);
    expect(isDue.mock.calls.length).toBeLessThan(2000);
  });

  it("has the right size if the ttl is lost in rounding, and the clock then goes back", () => {
    const { cache, clock } = timed({ ttl: 1e-9 });
    clock.time = 1e12;
    expect(cache.set(1, 1).size).toBe(0);
    clock.time = 0;
    expect([cache.size, cache.delete(1), cache.size, cache.set(3, 3).size]).toEqual([1, true, 0, 1]);
  });

  it("keeps each deadline when the clock goes back", () => {
    const { cache, clock } = timed();
    clock.time = 100;
    cache.set(0, 1);
    clock.time = 0;
    cache.set(1, 1);
    clock.time = 10;
    expect([cache.size, keysOf(cache)]).toEqual([1, [0]]);
  });

  it.each([NaN, Infinity, undefined, 5n, new Date(0)])("changes nothing if the clock gives %s", (time) => {
    const { cache, clock } = timed({}, pairs(3));
    clock.time = time;
    for (const name of ["get", "set", "delete", "has", "removeExpired", "clone", "toJSON"]) {
      expect(() => cache[name](0, 1)).toThrow(/^The clock "now" must return a finite number/);
    }
    clock.time = 0;
    expect([...cache]).toEqual(pairs(3));
  });

  it("follows a clock that changes the cache", () => {
    let change;
    const now = () => {
      const pending = change;
      change = undefined;
      pending?.();
      return 0;
    };
    for (const name of ["get", "peek", "delete"]) {
      const cache = new Cache(pairs(1), { maxSize: 1, ttl: 10, now });
      change = () => cache.set(7, 1);
      expect(cache[name](0)).toBeFalsy();
      expect([...cache]).toEqual([[7, 1]]);
    }
  });

  it("goes by performance.now, or else by Date.now, and sets no timer", () => {
    vi.useFakeTimers({ toFake: ["performance", "Date", "setTimeout", "setInterval"] });
    const cache = new Cache(pairs(1), { maxSize: 1, ttl: 10 });
    vi.setSystemTime(Date.now() + 1000);
    expect([cache.size, vi.getTimerCount()]).toEqual([1, 0]);
    vi.advanceTimersByTime(10);
    expect(cache.size).toBe(0);
    vi.stubGlobal("performance", undefined);
    cache.set(0, 1);
    vi.setSystemTime(Date.now() + 10);
    const { size } = cache;
    vi.unstubAllGlobals();
    expect(size).toBe(0);
  });
});

describe("callbacks", () => {
  it("runs onEvict once the entry has left and the new one is in, and for nothing that the user removes", () => {
    const seen = [];
    const cache = new Cache({ maxSize: 2, onEvict: (...entry) => seen.push([...entry, keysOf(cache)]) });
    cache.set(0, 0.5).set(1, 1).set(1, 2).set(2, 3).delete(1);
    cache.clear();
    expect(seen).toEqual([[0, 0.5, "size", [1, 2]]]);
  });

  it("ends an onEvict that keeps putting entries back with an error, and stays whole", () => {
    const cache = new Cache(pairs(3), { maxSize: 3, onEvict: (key, value) => cache.set(key, value) });
    expect(() => cache.set(3, 3.5)).toThrow(/nested 500 deep/);
    expect(keysOf(cache).map((key) => cache.peek(key) - key)).toEqual([0.5, 0.5, 0.5]);
    expect(timed({}, pairs(4)).evicted).toEqual(["0 size"]);
  });

  it("stores nothing if the computation throws, and its result whatever else it did", () => {
    const cache = new Cache(pairs(2), { maxSize: 2 });
    expect(() => cache.getOrInsertComputed(5, () => JSON.parse("{"))).toThrow(SyntaxError);
    expect([...cache]).toEqual(pairs(2));
    expect(cache.getOrInsertComputed(5, () => cache.set(5, 1).set(6, 1).size)).toBe(2);
    expect(String(cache)).toBe("{6=>1, 5=>2}");
    const fibonacci = (n) =>
      n < 2 ? n : cache.getOrInsertComputed(-n, () => fibonacci(n - 1) + fibonacci(n - 2));
    expect(fibonacci(15)).toBe(610);
  });
});

describe("loops", () => {
  it.each([
    ["gets", (cache, key) => cache.get(key)],
    ["gets and overwrites", (cache, key) => cache.set(key, cache.get(key) + 1)],
    ["deletes", (cache, key) => cache.delete(key)],
    ["gets the first and the current", (cache, key) => cache.get(0) + cache.get(key)],
  ])("keep their order in one that %s", (_name, change) => {
    const cache = new Cache(pairs(100), { maxSize: 100 });
    const met = [];
    cache.forEach((_value, key) => {
      met.push(key);
      change(cache, key);
    });
    expect(met).toEqual(range(100));
  });

  it("throw after a key is added, and end after clear", () => {
    const cache = new Cache(pairs(3), { maxSize: 3 });
    expect(() => cache.forEach(() => cache.set(9, 1))).toThrow(/no key may be added/);
    expect(Array.from(cache.keys(), () => cache.clear())).toHaveLength(1);
  });

  it("pass over an entry that expires on the way", () => {
    const { cache, clock } = timed({}, pairs(3));
    expect(Array.from(cache.keys(), () => (clock.time += 5))).toEqual([5, 10]);
  });

  it("let a cursor overwrite in place, and remove", () => {
    const { cache, clock } = timed({}, pairs(3));
    clock.time = 5;
    const cursor = cache.cursor();
    expect(() => cursor.key).toThrow(/no current entry/);
    cursor.next();
    cursor.setValue(7);
    cursor.next();
    cursor.remove();
    expect(() => cursor.remove()).toThrow(/no current entry/);
    expect([cursor.skip(5), String(cache)]).toEqual([1, "{0=>7, 2=>2.5}"]);
    clock.time = 10;
    expect(cache.size).toBe(0);
  });
});

it("reads more stored entries than fit as if each were set, and refuses a key that is stored twice", () => {
  const evicted = [];
  const bytes = new Cache(pairs(4), { maxSize: 4 }).toBytes();
  const cache = Cache.fromBytes(bytes, { maxSize: 2, onEvict: (key) => evicted.push(key) });
  expect([keysOf(cache), evicted, cache.capacity]).toEqual([[2, 3], [0, 1], 2]);
  const twice = new Cache(pairs(3), { maxSize: 3 });
  twice.keyColumn.fill(1);
  for (const maxSize of [1, 9])
    expect(() => Cache.fromBytes(twice.toBytes(), { maxSize })).toThrow(/distinct/);
});

it("reads and writes the bytes of a map in version 1", () => {
  const stored = new Uint8Array(readFileSync(`${import.meta.dirname}/../fixtures/v1/map-int-double.bin`));
  const cache = Cache.fromBytes(stored, { maxSize: 3 });
  expect([String(cache), cache.toBytes()]).toEqual(["{-2147483648=>0, 0=>NaN, 7=>1.5}", stored]);
});

it("evicts nothing once it is frozen, and can still be read", () => {
  const { cache, clock, evicted } = timed({}, pairs(3));
  Object.freeze(cache);
  for (clock.time of [10, 0]) {
    for (const name of ["get", "set", "delete"]) expect(() => cache[name](0, 1)).toThrow(TypeError);
    expect(() => cache.set(9, 1)).toThrow(TypeError);
  }
  expect([cache.peek(0), [...cache], evicted]).toEqual([0.5, pairs(3), []]);
});

it("stays as it was when it cannot grow", () => {
  const { cache } = timed({ maxSize: 100, expected: 3 }, pairs(3));
  const before = { ...cache.clone() };
  // The values take the first such array, and the deadlines the second.
  for (const allowed of [0, 1]) {
    let left = allowed;
    const construct = (Type, args) => (left-- > 0 ? new Type(...args) : new Type(-1));
    vi.stubGlobal("Float64Array", new Proxy(Float64Array, { construct }));
    expect(() => cache.set(3, 1)).toThrow(RangeError);
    vi.unstubAllGlobals();
    expect({ ...cache }).toEqual(before);
  }
});

it("keeps no object that has left, and holds undefined as a value", () => {
  const cache = new (load("lru reference:object"))({ maxSize: 2 });
  const [a, b, c] = [{}, {}, {}];
  cache.set(a, a).set(b, b).set(c, c).delete(b);
  const held = () => [
    ...cache.keyColumn,
    ...cache.valueTable,
    ...cache.engineIndex.flatMap((part) => [...part.keys()]),
  ];
  expect(
    held()
      .filter(Boolean)
      .map((object) => object === c),
  ).toEqual([true, true, true]);
  cache.clear();
  expect(held().filter(Boolean)).toEqual([]);
  expect(cache.set(-0, undefined).getOrInsertComputed(0, () => 1)).toBeUndefined();
  expect(keysOf(cache)).toEqual([0]);
});

it("reads a record by its fields, as a use", () => {
  const cache = new (load("lru Visit:Visit"))({ maxSize: 2 }).set(1, 1n, 7, 8n).set(2, 2n, 0, 0n);
  expect([cache.getFields(2, 2n, Array.of), cache.getStamp(1, 1n)]).toEqual([[0, 0n], 8n]);
  const rows = [];
  cache.forEachFields((...fields) => rows.push(fields.join()));
  expect(rows).toEqual(["2,2,0,0", "1,1,7,8"]);
});

it("stores a long key once, whatever happens between the get that misses it and its set", () => {
  const [key, other] = ["a key of over 12 characters", "another key that is as long"];
  const cache = new (load("lru string:object"))({ maxSize: 3 });
  cache.get(key);
  cache.set(key, 1).set(key, 2);
  cache.getOrInsertComputed(other, () => cache.set(other, 3) && 4);
  expect([...cache]).toEqual([
    [key, 2],
    [other, 4],
  ]);
});

it("gives 0 for a default of -0, as an integer value would be stored", () => {
  const cache = new (load("lru Visit:Visit"))({ maxSize: 1, defaultReturnValue: { user: -0, stamp: 0n } });
  expect(cache.getOrDefault(1, 1n).user).toBe(0);
});
