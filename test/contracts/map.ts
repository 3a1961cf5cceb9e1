import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkProperty, SAMPLES, type Sample } from "../support/samples.js";
import { hasManyRules, mapBatchRules, takesBatches } from "./batches.js";
import { keyedRules } from "./keyed.js";
import { MAP_OPERATIONS, MapModel } from "./map-model.js";
import { viewRules } from "./map-views.js";

export interface MapSubject {
  name: string;
  /** An empty map, with these options and any that its kind needs. */
  create(options?: object);
  /** Absent for a view. */
  Class?;
  /** The options that `Class` needs. */
  options?: object;
  key: string;
  value: string;
  /** Whether it iterates in the order of insertion. */
  keepsOrder?: boolean;
}

function followsModel({ create, keepsOrder }: MapSubject, K: Sample, V: Sample) {
  const step = fc.tuple(fc.constantFrom(...Object.keys(MAP_OPERATIONS)), K.arbitrary, V.arbitrary);
  const steps = fc.array(step, { maxLength: 200, size: "max" });
  checkProperty(
    fc.property(steps, V.arbitrary, fc.boolean(), (list, fallback, hasDefault) => {
      const map = create(hasDefault ? { defaultReturnValue: fallback } : undefined);
      const model = new MapModel(K, V, hasDefault ? V.stored(fallback) : V.zero);
      const results = list.map(([name, key, value]) => [
        name,
        MAP_OPERATIONS[name].real(map, model, key, value),
        map.size,
      ]);
      expect(results).toEqual(
        list.map(([name, key, value]) => [name, MAP_OPERATIONS[name].model(model, key, value), model.size]),
      );
      const entries = [...map].map(([key, value]) => [K.id(key), value] as const);
      expect(new Map(entries)).toEqual(model.values);
      expect(entries.length).toBe(model.size);
      if (keepsOrder) expect(entries).toEqual([...model.values]);
    }),
    15,
  );
}

/** Everything that a map promises, whatever its kind. */
export function mapContract(subject: MapSubject) {
  const { name, create, Class, options } = subject;
  const K = SAMPLES[subject.key];
  const V = SAMPLES[subject.value];
  const [a, b] = K.values;
  const [x, y] = V.values;
  const set = (map, key, value) => map.set(...K.args(key), ...V.args(value));
  const pairs = K.values.map((key, index) => [key, V.values[index % V.values.length]]);
  const full = () => pairs.reduce((map, [key, value]) => set(map, key, value), create());

  describe(name, () => {
    keyedRules({ keys: K, create, store: (map, key) => set(map, key, y) });

    it("answers random calls as the model does", () => followsModel(subject, K, V));

    if (takesBatches(name, subject.key, subject.value)) {
      hasManyRules(create, subject.key, (map, key) => set(map, key, y));
      mapBatchRules(create, subject.key, subject.value);
    }

    describe("views", () => viewRules(create, K, V));

    it("removes and replaces by value only if the key has that value", () => {
      const map = set(create(), a, x);
      const [key, old, other] = [K.args(a), V.args(x), V.args(y)];
      expect([map.remove(...key, ...other), map.replace(...key, ...other, ...other)]).toEqual([false, false]);
      expect(map.remove(...key, ...old.map(() => Symbol()))).toBe(false);
      expect([map.replace(...key, ...old, ...other), [...map]]).toEqual([true, [[a, y]]]);
      expect([map.remove(...key, ...other), map.size]).toEqual([true, 0]);
    });

    if (K.args(a).length === 1) {
      it("takes remove as the callback of forEach", () => {
        const map = full();
        K.values.forEach(map.remove, map);
        expect(map.size).toBe(0);
      });
    }

    it("replaces all values or none, and lets the callback delete its key", () => {
      const map = full();
      let left = map.size;
      expect(() => map.replaceAll(() => (--left > 0 ? y : JSON.parse("!")))).toThrow(SyntaxError);
      for (const invalid of V.invalid) {
        left = map.size;
        expect(() => map.replaceAll(() => (--left > 0 ? y : invalid))).toThrow(/Cannot store/);
      }
      expect(map.equals(full())).toBe(true);
      const [first, ...rest] = map.keys();
      left = 1;
      map.replaceAll(() => (left-- > 0 && map.delete(...K.args(first)), y));
      expect(new Set(map)).toEqual(new Set(rest.map((key) => [key, y])));
    });

    it("refuses a callback that is no function, though it would not be called", () => {
      const map = create();
      const calls = [
        () => map.computeIfPresent(...K.args(a), null),
        () => map.merge(...K.args(a), ...V.args(x), null),
        () => map.replaceAll(null),
        ...[map, map.keySet(), map.valueCollection(), map.entrySet()].flatMap((owner) => [
          () => owner.removeIf(null),
          () => owner.forEach(null),
        ]),
      ];
      for (const call of calls) expect(call).toThrow(/must be a function, not null/);
      expect(map.size).toBe(0);
    });

    it("refuses a value that the type cannot hold, and changes nothing", () => {
      const map = set(create(), a, y);
      for (const invalid of V.invalid) {
        for (const method of ["set", "put", "putIfAbsent", "getOrInsert", "replace"]) {
          expect(() => map[method](...K.args(b), ...V.args(invalid))).toThrow(/Cannot store/);
        }
        expect(() => map.getOrInsertComputed(...K.args(b), () => invalid)).toThrow(/Cannot store/);
        expect(() =>
          map.putAll([
            [b, x],
            [a, invalid],
          ]),
        ).toThrow(/Cannot store/);
        expect(() => map.replace(...K.args(a), ...V.args(y), ...V.args(invalid))).toThrow(/Cannot store/);
        expect(map.replace(...K.args(a), ...V.args(invalid), ...V.args(x))).toBe(false);
        expect(map.containsValue(...V.args(invalid))).toBe(false);
      }
      expect([...map]).toEqual([[a, y]]);
    });

    it("forgets every key and value on clear", () => {
      const map = set(create(), a, y);
      map.clear();
      expect([map.containsValue(...V.args(x)), map.containsValue(...V.args(y))]).toEqual([false, false]);
      expect(map.put(...K.args(a), ...V.args(y))).toEqual(V.zero);
    });

    it("iterates alike in every way, with fresh entries", () => {
      const map = full();
      const entries = [...map];
      expect(new Set(entries).size).toBe(pairs.length);
      const visited: unknown[] = [];
      map.forEach(function (value, key, owner) {
        this.push([key, owner === map && value]);
      }, visited);
      expect([visited, [...map.entries()]]).toEqual([entries, entries]);
      for (const keys of [map.keys(), map.keysToArray(), map.keySet()]) {
        expect([...keys]).toEqual(entries.map(([key]) => key));
      }
      for (const values of [map.values(), map.valuesToArray(), map.valueCollection()]) {
        expect([...values]).toEqual(entries.map(([, value]) => value));
      }
    });

    it("lets a loop overwrite values", () => {
      const map = full();
      for (const key of map.keys()) set(map, key, x);
      expect([...map.values()]).toEqual(pairs.map(() => x));
      for (const cursor = map.cursor(); cursor.next();) cursor.setValue(...V.args(y));
      expect([...map.values()]).toEqual(pairs.map(() => y));
    });

    it("has live views of its keys and values", () => {
      const map = create();
      const [keys, values] = [map.keySet(), map.valueCollection()];
      set(set(map, a, x), b, y);
      expect([keys.size, keys.has(...K.args(b)), values.has(...V.args(y))]).toEqual([2, true, true]);
      expect(keys.toJSON().map((key, at) => [key, values.toJSON()[at]])).toEqual(map.toJSON());
      expect(keys.delete(...K.args(b))).toBe(true);
      expect([values.toArray(), map.size]).toEqual([[x], 1]);
      expect([values.removeIf(() => true), map.size]).toEqual([true, 0]);
    });

    it("lets a callback change the map, or throw", () => {
      const fill = (map) => pairs.slice(1).forEach(([key, value]) => set(map, key, value));
      for (const method of ["compute", "computeIfAbsent", "getOrInsertComputed"]) {
        const map = create();
        expect(() => map[method](...K.args(a), () => JSON.parse("!"))).toThrow(SyntaxError);
        expect(map.size).toBe(0);
        map[method](...K.args(a), () => (fill(map), x));
        expect(map.equals(full())).toBe(true);
      }
      const map = full();
      map.merge(...K.args(b), ...V.args(x), () => (map.clear(), y));
      expect([...map]).toEqual([[b, y]]);
    });

    it("equals a Map with the same entries, and no other", () => {
      const map = full();
      expect(map.equals(new Map(pairs))).toBe(true);
      expect(map.equals(new Map([[a, y], ...pairs.slice(1)]))).toBe(false);
      expect(map.equals(new Set(K.values))).toBe(false);
    });

    if (!Class) return;

    it("is built from entries and from arrays", () => {
      expect(new Class(pairs, options).equals(full())).toBe(true);
      expect(new Class(full(), options).equals(full())).toBe(true);
      expect(
        Class.fromArrays(
          K.values,
          pairs.map(([, value]) => value),
          options,
        ).equals(full()),
      ).toBe(true);
      expect(() => Class.fromArrays([a, b], [x], options)).toThrow(/differ in length: 2 and 1/);
      for (const expected of [-1, 1.5, NaN, 2 ** 53]) expect(() => create({ expected })).toThrow(RangeError);
    });

    if (![subject.key, subject.value].some((type) => type === "object" || type === "reference")) {
      it("survives storage", () => {
        const copy = Class.fromBytes(full().toBytes(), options);
        expect(new Map([...copy].map(([key, value]) => [K.id(key), value]))).toEqual(
          new Map(pairs.map(([key, value]) => [K.id(key), value])),
        );
        if (subject.keepsOrder) expect([...copy]).toEqual(pairs);
        expect(Class.fromBytes(create().toBytes(), options).size).toBe(0);
      });
    }
  });
}
