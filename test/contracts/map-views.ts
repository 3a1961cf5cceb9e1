import fc from "fast-check";
import { expect, it } from "vitest";
import { checkProperty, type Sample } from "../support/samples.js";

/** What the three live views of every map promise. */
export function viewRules(create, K: Sample, V: Sample) {
  const same = (type: Sample) => (a, b) => new Set([type.id(a), type.id(b)]).size === 1;
  const VIEWS = {
    keySet: { itemOf: ([key]) => key, same: same(K) },
    valueCollection: { itemOf: ([, value]) => value, same: same(V) },
    entrySet: { itemOf: (pair) => pair, same: (a, b) => same(K)(a[0], b[0]) && same(V)(a[1], b[1]) },
  };
  const mapOf = (pairs) =>
    pairs.reduce((map, [key, value]) => map.set(...K.args(key), ...V.args(value)), create());
  const [a, b] = K.values;
  const [x, y] = V.values;

  it("test, remove and retain in bulk as a list of the entries would", () => {
    const pair = fc.tuple(fc.constantFrom(...K.values.slice(0, 6)), fc.constantFrom(...V.values.slice(0, 4)));
    const pairs = fc.array(pair, { maxLength: 8 });
    checkProperty(
      fc.property(pairs, pairs, (stored, others) => {
        const entries = [...mapOf(stored)];
        for (const [name, { itemOf, same }] of Object.entries(VIEWS)) {
          const given = [...others, ...stored.slice(0, 2)].map(itemOf);
          const isGiven = (entry) => given.some((item) => same(item, itemOf(entry)));
          const hasAll = given.every((item) => entries.some((entry) => same(item, itemOf(entry))));
          expect(mapOf(stored)[name]().containsAll(given.values())).toBe(hasAll);
          for (const method of ["removeAll", "retainAll"]) {
            const map = mapOf(stored);
            const kept = entries.filter((entry) => isGiven(entry) === (method === "retainAll"));
            const changed = map[name]()[method](given.values());
            expect([changed, map.equals(mapOf(kept))]).toEqual([kept.length < entries.length, true]);
          }
        }
      }),
      8,
    );
  });

  it("take themselves as the argument, and refuse what is not iterable", () => {
    for (const name of Object.keys(VIEWS)) {
      const map = mapOf([
        [a, x],
        [b, y],
      ]);
      const view = map[name]();
      for (const method of ["containsAll", "removeAll", "retainAll"]) {
        for (const wrong of [undefined, 5, {}]) expect(() => view[method](wrong)).toThrow(TypeError);
      }
      expect([view.containsAll(view), view.retainAll(view), map.size]).toEqual([true, false, 2]);
      const cursor = view.cursor();
      expect([cursor.skip(2), cursor.value, cursor.skip(1)]).toEqual([2, [...view][1], 0]);
      expect([view.removeAll(view), map.size]).toEqual([true, 0]);
    }
  });

  it("include a set of pairs", () => {
    const map = mapOf([]);
    const entries = map.entrySet();
    map.putAll([
      [a, x],
      [b, y],
    ]);
    expect([entries.size, [...entries], String(entries)]).toEqual([2, [...map], String(map)]);
    expect(entries.toJSON()).toEqual(map.toJSON());
    expect([[a, x], [a, y], [a], null].map((pair) => entries.has(pair))).toEqual([true, false, false, false]);
    const copy = entries.clone();
    expect([entries.delete([a, y]), entries.delete([a, x]), [...map]]).toEqual([false, true, [[b, y]]]);
    expect([entries.removeIf(([, value]) => same(V)(value, y)), map.size, copy.size]).toEqual([true, 0, 2]);
  });
}
