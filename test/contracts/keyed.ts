import { describe, expect, it } from "vitest";
import type { Sample } from "../support/samples.js";

/** A map or a set, seen through what the two have in common. */
export interface Keyed {
  keys: Sample;
  create();
  /** Stores a key, with some value if it is a map. */
  store(collection, key: unknown): void;
}

/** A collection of the first `count` keys, or of as many as the type has. */
export function filled({ keys, create, store }: Keyed, count: number) {
  const collection = create();
  for (let index = 0; index < Math.min(count, keys.count); index++) store(collection, keys.nth(index));
  return collection;
}

/** Each calls `visit` with every key. */
const LOOPS = {
  "for...of": (collection, visit) => {
    for (const key of collection.keys()) visit(key);
  },
  forEach: (collection, visit) => collection.forEach((_, key) => visit(key)),
  cursor: (collection, visit) => {
    for (const cursor = collection.cursor(); cursor.next();) visit(cursor.key);
  },
};

function loopRules(subject: Keyed) {
  const { keys, store } = subject;

  for (const [name, loop] of Object.entries(LOOPS)) {
    it(`visits every key once while ${name} deletes the current one`, () => {
      const collection = filled(subject, 250);
      const size = collection.size;
      const seen: unknown[] = [];
      loop(collection, (key) => {
        if (seen.push(keys.id(key)) % 10 !== 0) collection.delete(...keys.args(key));
      });
      expect([seen.length, new Set(seen).size]).toEqual([size, size]);
      expect(new Set([...collection.keys()].map(keys.id))).toEqual(
        new Set(seen.filter((_, at) => at % 10 === 9)),
      );
    });

    it(`follows Map or throws when ${name} meets any other change`, () => {
      const last = keys.nth(Math.min(20, keys.count - 1));
      const changes = [
        (collection) => store(collection, last),
        (collection, order) => collection.delete(...keys.args(order[order.length - 1])),
        (collection) => collection.clear(),
      ];
      for (const change of changes) {
        const collection = filled(subject, Math.min(20, keys.count - 1));
        const order = [...collection.keys()];
        const seen: unknown[] = [];
        try {
          loop(collection, (key) => {
            if (seen.push(keys.id(key)) === 1) change(collection, order);
          });
        } catch (error) {
          expect(error.message).toMatch(/changed during iteration/);
          continue;
        }
        expect(new Set(seen).size).toBe(seen.length);
        expect(new Set(seen)).toEqual(new Set([order[0], ...collection.keys()].map(keys.id)));
      }
    });
  }

  it("keeps an outer loop and a parallel iterator going across removals", () => {
    const collection = filled(subject, 120);
    const size = collection.size;
    const twin = collection.keys();
    let visits = 0;
    for (const key of collection.keys()) {
      expect(twin.next().value).toEqual(key);
      expect([...collection.keys()].length).toBe(size - visits++);
      collection.delete(...keys.args(key));
    }
    expect([visits, collection.size, twin.next().done]).toEqual([size, 0, true]);
  });

  it("removes through a cursor, and refuses when there is no current entry", () => {
    const collection = filled(subject, 2);
    const cursor = collection.cursor();
    expect(() => cursor.remove()).toThrow(/no current entry/);
    expect(cursor.next()).toBe(true);
    const removed = cursor.key;
    cursor.remove();
    expect(() => cursor.remove()).toThrow(/no current entry/);
    expect([cursor.next(), cursor.next()]).toEqual([true, false]);
    expect(() => cursor.key).toThrow(/no current entry/);
    expect([collection.size, collection.has(...keys.args(removed))]).toEqual([1, false]);
  });

  it("skips with a cursor, and tells how far it went", () => {
    const collection = filled(subject, 40);
    const order = [...collection.keys()];
    const cursor = collection.cursor();
    for (const wrong of [-1, 1.5, NaN, "1", undefined]) expect(() => cursor.skip(wrong)).toThrow(RangeError);
    expect([cursor.skip(0), cursor.skip(2), cursor.key]).toEqual([0, 2, order[1]]);
    cursor.remove();
    expect([cursor.skip(99), cursor.skip(1), cursor.next()]).toEqual([order.length - 2, 0, false]);
  });

  it("has real iterators, which stay finished", () => {
    const collection = filled(subject, 1);
    const iterator = collection.keys();
    const builtIn = Object.getPrototypeOf(Object.getPrototypeOf([].keys()));
    expect(Object.prototype.isPrototypeOf.call(builtIn, iterator)).toBe(true);
    expect([...iterator]).toEqual([keys.nth(0)]);
    store(collection, keys.nth(1));
    expect(iterator.next()).toEqual({ value: undefined, done: true });
  });
}

/** The rules that hold for maps and sets alike. */
export function keyedRules(subject: Keyed) {
  const { keys, create, store } = subject;

  describe("loops", () => loopRules(subject));

  it("refuses to store, and never finds, what the key type cannot hold", () => {
    const collection = filled(subject, 2);
    for (const invalid of keys.invalid) {
      expect(() => store(collection, invalid)).toThrow(/Cannot store/);
      expect(collection.has(...keys.args(invalid))).toBe(false);
      expect(collection.delete(...keys.args(invalid))).toBe(false);
    }
    expect(collection.size).toBe(2);
  });

  it("grows and shrinks without losing a key", () => {
    const collection = filled(subject, 700);
    const size = Math.min(700, keys.count);
    expect(collection.size).toBe(size);
    for (let index = 0; index < size; index++) {
      if (!collection.delete(...keys.args(keys.nth(index)))) throw new Error(`Lost key ${index}`);
    }
    expect([collection.isEmpty(), [...collection]]).toEqual([true, []]);
  });

  it("clones into an equal collection that is independent", () => {
    const collection = filled(subject, 30);
    const copy = collection.clone();
    expect([...copy]).toEqual([...collection]);
    expect([copy.equals(collection), copy.hashCode()]).toEqual([true, collection.hashCode()]);
    copy.delete(...keys.args(keys.nth(0)));
    expect([copy.equals(collection), collection.has(...keys.args(keys.nth(0)))]).toEqual([false, true]);
    expect([null, 1, [], {}].map((other) => collection.equals(other))).toEqual([false, false, false, false]);
  });

  it("converts to JSON", () => {
    expect(JSON.parse(JSON.stringify(filled(subject, 2)))).toHaveLength(2);
  });

  if (!("ensureCapacity" in create())) return;

  it("reports and controls its capacity", () => {
    const collection = create();
    collection.ensureCapacity(200);
    const capacity = collection.capacity;
    expect(capacity).toBeGreaterThanOrEqual(200);
    for (let index = 0; index < Math.min(200, keys.count); index++) store(collection, keys.nth(index));
    collection.clear();
    expect([collection.size, collection.capacity]).toEqual([0, capacity]);
    store(collection, keys.nth(1));
    collection.trim();
    expect(collection.capacity).toBeLessThan(capacity);
    expect([...collection.keys()]).toEqual([keys.nth(1)]);
    expect(collection.has(...keys.args(keys.nth(0)))).toBe(false);
    for (const bad of [-1, 1.5, NaN, 2 ** 53])
      expect(() => collection.ensureCapacity(bad)).toThrow(RangeError);
  });
}
