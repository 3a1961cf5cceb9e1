import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkProperty, SAMPLES } from "../support/samples.js";
import { Dialect, expectSameOrder, RangeModel } from "./sorted-model.js";

export interface SortedSubject {
  name: string;
  Class;
  key: string;
  /** Absent for a set. */
  value?: string;
  /** The order to ask for. Absent for the natural one. */
  comparator?: (a, b) => number;
}

const NARROWINGS = ["headMap", "tailMap", "subMap", "reversed"];
const REMOVALS = ["delete", "pollFirstEntry", "pollLastEntry", "clear"];
const CHANGES = ["store", "store", ...REMOVALS];

function change(dialect: Dialect, view, model: RangeModel, method: string, key: unknown) {
  if (method === "store") {
    if (!model.covers(key)) return expect(() => dialect.store(view, key)).toThrow(/outside the range/);
    dialect.store(view, key);
    model.add(key);
  } else if (method === "delete") {
    dialect.call(view, method, key);
    model.delete(key);
  } else if (method === "clear") {
    view.clear();
    model.keys.forEach((each) => model.delete(each));
  } else {
    const end = model.keys[method === "pollFirstEntry" ? 0 : model.keys.length - 1];
    expect(dialect.call(view, method)).toEqual(end === undefined ? undefined : dialect.item(end));
    if (end !== undefined) model.delete(end);
  }
}

/** What a sorted map or set promises beyond the map and set contracts. */
export function sortedContract({ name, Class, key, value, comparator }: SortedSubject) {
  const K = SAMPLES[key];
  const dialect = new Dialect(K, value ? SAMPLES[value] : undefined);
  const compare = comparator ?? K.compare;
  const options = { comparator };
  const ascending = [...K.values].sort(compare);
  const itemsOf = (keys: unknown[]) => keys.map((each) => dialect.item(each));
  const anyKey = fc.constantFrom(...K.values);
  const narrowings = fc.array(fc.tuple(fc.constantFrom(...NARROWINGS), anyKey, anyKey), { maxLength: 3 });

  const treeOf = (keys: unknown[]) => new Class(itemsOf(keys), options);

  /** A collection of these keys and a chain of views, each of the one before, with their models. */
  const nest = (
    keys: unknown[],
    steps: [string, unknown, unknown][],
    root = treeOf(keys),
    speaker = dialect,
  ) => {
    const chain = [[root, new RangeModel([...keys], compare)]];
    for (const [method, ...pair] of steps) {
      const [view, model] = chain[chain.length - 1];
      const bounds = method === "subMap" ? pair.sort(model.compare) : method === "reversed" ? [] : [pair[0]];
      chain.push([speaker.call(view, method, ...bounds), model[method](...bounds)]);
    }
    return chain;
  };

  describe(`${name}, sorted`, () => {
    it("navigates as the model does, through live views of views", () => {
      const changes = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...CHANGES), anyKey), { maxLength: 4 });
      const property = fc.property(fc.subarray(K.values), narrowings, changes, (keys, steps, list) => {
        const chain = nest(keys, steps);
        const probes = [...steps.flatMap(([, ...bounds]) => bounds), ...list.map((step) => step[2])];
        const check = () => chain.forEach(([view, model]) => expectSameOrder(dialect, view, model, probes));
        check();
        for (const [at, method, changed] of list) {
          const [view, model] = chain[at % chain.length];
          change(dialect, view, model, method, changed);
        }
        check();
      });
      checkProperty(property, 15);
    });

    it("walks both ways with a cursor that removes", () => {
      const moves = fc.array(fc.constantFrom("next", "next", "previous", "remove"), {
        maxLength: 80,
        size: "max",
      });
      const property = fc.property(narrowings, moves, (steps, list) => {
        const [view, { keys }] = nest(K.values, steps).pop()!;
        const cursor = view.cursor();
        let gap = 0;
        let current = -1;
        for (const move of list) {
          if (move !== "remove") {
            current = move === "next" ? (gap < keys.length ? gap++ : -1) : gap > 0 ? --gap : -1;
            expect(cursor[move]() ? [cursor.key] : []).toEqual(current < 0 ? [] : [keys[current]]);
          } else if (current >= 0) {
            cursor.remove();
            keys.splice((gap = current), 1);
            current = -1;
          }
        }
        expect([...view]).toEqual(itemsOf(keys));
      });
      checkProperty(property, 15);
    });

    it("skips and goes back, and tells how far", () => {
      const moves = fc.array(fc.tuple(fc.constantFrom("skip", "back"), fc.nat(6), fc.boolean()));
      const property = fc.property(narrowings, fc.boolean(), moves, (steps, viaKeySet, list) => {
        const [view, { keys }] = nest(K.values, steps).pop()!;
        const cursor = (value && viaKeySet ? view.keySet() : view).cursor();
        let gap = 0;
        for (const [move, count, removes] of list) {
          const distance = Math.min(count, move === "skip" ? keys.length - gap : gap);
          expect(cursor[move](count)).toBe(distance);
          gap += move === "skip" ? distance : -distance;
          if (distance < count) expect(() => cursor.key).toThrow(/no current entry/);
          if (distance < count || count === 0) continue;
          const current = move === "skip" ? gap - 1 : gap;
          expect(cursor.key).toEqual(keys[current]);
          if (!removes) continue;
          cursor.remove();
          keys.splice((gap = current), 1);
        }
        expect([...view]).toEqual(itemsOf(keys));
      });
      checkProperty(property, 10);
    });

    if (value)
      it("has a key set that navigates and removes as a sorted set does", () => {
        const asSet = new Dialect(K);
        const removals = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...REMOVALS), anyKey), { maxLength: 3 });
        const property = fc.property(
          fc.subarray(K.values),
          narrowings,
          removals,
          anyKey,
          (keys, steps, list, added) => {
            const map = treeOf(keys);
            const chain = nest(keys, steps, map.keySet(), asSet);
            for (const [at, method, removed] of list) {
              const [view, model] = chain[at % chain.length];
              change(asSet, view, model, method, removed);
            }
            dialect.store(map, added);
            chain[0][1].add(added);
            expect([...map]).toEqual(itemsOf(chain[0][1].keys));
            const probes = [added, ...steps.flatMap(([, ...bounds]) => bounds)];
            for (const [view, model] of chain) expectSameOrder(asSet, view, model, probes);
          },
        );
        checkProperty(property, 10);
      });

    it("refuses a reversed range", () => {
      const [low, high] = ascending;
      const tree = new Class(options);
      expect(() => dialect.call(tree, "subMap", high, low)).toThrow(/reversed/);
      expect(() => dialect.call(tree.reversed(), "subMap", low, high)).toThrow(/reversed/);
    });

    it("is built from sorted input, and refuses any other", () => {
      const tree = Class.fromSorted(itemsOf(ascending).values(), options);
      expectSameOrder(dialect, tree, new RangeModel(ascending, compare), ascending.slice(0, 3));
      expect([tree.comparator, Class.fromSorted([], options).size]).toEqual([comparator, 0]);
      const [low, high] = ascending;
      expect(() => Class.fromSorted(itemsOf([high, low]), options)).toThrow(/index 1 belongs before/);
      expect(() => Class.fromSorted(itemsOf([low, high, high]), options)).toThrow(/index 2 repeats/);
      for (const invalid of K.invalid) {
        const item = value ? [invalid, SAMPLES[value].values[0]] : invalid;
        expect(() => Class.fromSorted([item], options)).toThrow(/Cannot store/);
      }
    });
  });
}
