// Holds a multimap to a Map of arrays. This file runs in every runtime, so it imports nothing of Node.
import { describe, expect, it } from "vitest";
import { SAMPLES, seededRandom } from "../support/samples.js";

const CHANGED = /changed during iteration/;

export function multimapContract({ name, Class, key: keyType, value: valueType }) {
  const [K, V] = [SAMPLES[keyType], SAMPLES[valueType]];
  const pairArgs = (key, value) => [...K.args(key), ...V.args(value)];
  const sameValue = (a, b) => [V.id(a)].includes(V.id(b));
  const idsOf = (values) => values.map((value) => V.id(value));
  const [a, b] = K.values;
  const [x, y] = V.values;

  /** The values by the ids of their keys. */
  class Model {
    lists = new Map();
    get(key) {
      return this.lists.get(K.id(key)) ?? [];
    }
    set(key, values) {
      if (values.length > 0) this.lists.set(K.id(key), values);
      else this.lists.delete(K.id(key));
    }
    add(key, ...values) {
      this.set(key, [...this.get(key), ...values.map((value) => V.stored(value))]);
    }
    remove(key, value) {
      const index = this.get(key).findIndex((stored) => sameValue(stored, value));
      if (index >= 0) this.get(key).splice(index, 1);
      this.set(key, this.get(key));
      return index >= 0;
    }
  }

  function expectContent(multimap, { lists }) {
    const groups = [...multimap.groups()];
    expect(groups.map(([key]) => lists.get(K.id(key)))).toEqual(groups.map(([, values]) => values));
    const pairs = groups.flatMap(([key, values]) => values.map((value) => [key, value]));
    expect([multimap.keyCount, groups.length, multimap.size]).toEqual([lists.size, lists.size, pairs.length]);
    expect([...multimap]).toEqual(pairs);
    expect(new Set([...multimap.keys()].map((key) => K.id(key))).size).toBe(lists.size);
    expect(multimap.capacity).toBeGreaterThanOrEqual(multimap.size);
  }

  /** Removes some pairs and keys as it goes, and must still see every pair that is left when its turn comes. */
  function thinOut(multimap, model, random) {
    const pending = new Map([...model.lists].map(([id, values]) => [id, [...values]]));
    for (const cursor = multimap.cursor(); cursor.next();) {
      const { key, value } = cursor;
      const left = pending.get(K.id(key));
      expect(sameValue(left.shift(), value)).toBe(true);
      const choice = random() % 16;
      if (choice < 3) {
        cursor.remove();
        model.set(
          key,
          model.get(key).filter((_, index, all) => index !== all.length - left.length - 1),
        );
      } else if (choice < 6) {
        expect(multimap.remove(...pairArgs(key, value))).toBe(model.remove(key, value));
      } else if (choice === 6) {
        multimap.delete(...K.args(key));
        model.set(key, []);
        left.length = 0;
      }
    }
    expect([...pending.values()].flat()).toEqual([]);
  }

  function run(seed, keyCount, steps, options?) {
    const random = seededRandom(seed);
    const pick = (sample, count) => {
      const index = random() % Math.min(count, sample.count);
      return sample.values[index] ?? sample.nth(index);
    };
    const model = new Model();
    let multimap = new Class(options);
    for (let step = 0; step < steps; step++) {
      // A quarter of the steps go to a few keys, whose lists get long.
      const [key, value] = [pick(K, random() % 4 ? keyCount : 3), pick(V, 12)];
      const isShrinking = step > steps * 0.6;
      const choice = random() % 100;
      if (choice < (isShrinking ? 5 : 65)) {
        multimap.add(...pairArgs(key, value));
        model.add(key, value);
      } else if (choice < 68 && !isShrinking) {
        const values = Array.from({ length: random() % 9 }, () => pick(V, 12));
        multimap.addAll(...K.args(key), values);
        model.add(key, ...values);
      } else if (choice % 2 === 0) {
        const answers = [
          multimap.containsEntry(...pairArgs(key, value)),
          multimap.remove(...pairArgs(key, value)),
        ];
        const wasThere = model.remove(key, value);
        if (answers.includes(!wasThere)) expect(answers).toEqual([wasThere, wasThere]);
      } else if (choice === 99 || isShrinking) {
        expect(multimap.delete(...K.args(key))).toBe(model.get(key).length > 0);
        model.set(key, []);
      } else {
        const visited = [];
        multimap.forEachValue(...K.args(key), (each) => visited.push(each));
        const expected = model.get(key);
        const found = ["get", "count", "has"].map((method) => multimap[method](...K.args(key)));
        expect([visited, ...found]).toEqual([expected, expected, expected.length, expected.length > 0]);
      }
      if (step % Math.floor(steps / 8) !== 7) continue;
      expectContent(multimap, model);
      const upheavals = [
        () => multimap.trim(),
        () => multimap.ensureCapacity(random() % 999),
        () => thinOut(multimap, model, random),
        () => {
          const original = multimap;
          multimap = original.clone();
          original.clear();
        },
        () => {
          if (Class.fromBytes) multimap = Class.fromBytes(multimap.toBytes(), options);
        },
        () => {
          multimap.removeIf((_key, each) => sameValue(each, value));
          for (const [id, values] of model.lists) {
            const kept = values.filter((each) => !sameValue(each, value));
            if (kept.length > 0) model.lists.set(id, kept);
            else model.lists.delete(id);
          }
        },
      ];
      upheavals[random() % upheavals.length]();
    }
    expectContent(multimap, model);
  }

  const filled = () =>
    new Class([
      [a, x],
      [b, y],
      [a, y],
      [a, x],
    ]);

  describe(name, () => {
    it("acts as a Map of arrays", () => {
      for (let seed = 1; seed <= 4; seed++) run(seed, 2 * seed, 80);
      run(5, 40, 300, { loadFactor: 0.1, seed: 7 });
      run(6, 500, 1200, { loadFactor: 0.9 });
    });

    it("refuses what a type cannot hold, and misses it", () => {
      const multimap = filled();
      const pairs = [...K.invalid.map((key) => [key, x]), ...V.invalid.map((value) => [a, value])];
      for (const [key, value] of pairs) {
        expect(() => multimap.add(...pairArgs(key, value))).toThrow(/^Cannot store/);
        expect(() => multimap.addAll(...K.args(key), [x, value])).toThrow(/^Cannot store/);
        expect(multimap.remove(...pairArgs(key, value))).toBe(false);
      }
      for (const key of K.invalid) {
        const found = ["get", "count", "has", "delete"].map((method) => multimap[method](...K.args(key)));
        expect(found).toEqual([[], 0, false, false]);
      }
      expect([...multimap]).toEqual([...filled()]);
    });

    it("gives copies, and the same pairs in every loop", () => {
      const multimap = filled();
      multimap.get(...K.args(a)).length = 0;
      const pairs = [];
      multimap.forEach((value, key) => pairs.push([key, value]));
      const [ofA, ofB] = [[x, y, x].map((value) => [a, value]), [[b, y]]];
      expect(pairs).toEqual(sameValue(pairs[0][1], x) ? [...ofA, ...ofB] : [...ofB, ...ofA]);
      expect([[...multimap.entries()], [...multimap.values()]]).toEqual([
        pairs,
        pairs.map(([, value]) => value),
      ]);
      expect([...Class.fromArrays([a, b, a, a], [x, y, y, x])]).toEqual(pairs);
      if (multimap.getTypedArray) {
        expect([...multimap.getTypedArray(...K.args(a))]).toEqual([x, y, x]);
        expect(ArrayBuffer.isView(new Class().getTypedArray(...K.args(a)))).toBe(true);
      }
      if (multimap.forEachValueFields) {
        const fields = [];
        multimap.forEachValueFields(...K.args(a), (...each) => fields.push(each));
        expect(fields).toEqual([x, y, x].map(V.args));
      }
    });

    it("is equal whatever the order of the keys, but not of a key's values", () => {
      const withValues = (values) => new Class([[b, y]]).addAll(...K.args(a), values);
      expect(withValues([x, y, x]).hashCode()).toBe(filled().hashCode());
      const others = [withValues([x, y, x]), withValues([x, x, y]), withValues([x, y]), new Map(), null];
      expect(others.map((other) => filled().equals(other))).toEqual([true, false, false, false, false]);
    });

    it("lets forEachValue remove its value or delete the key", () => {
      const values = Array.from({ length: 400 }, (_, index) => V.nth(index % Math.min(V.count, 7)));
      const multimap = new Class([[b, y]]).addAll(...K.args(a), values);
      const visited = [];
      multimap.forEachValue(...K.args(a), (value) => {
        visited.push(value);
        multimap.remove(...pairArgs(a, value));
      });
      expect([idsOf(visited), [...multimap]]).toEqual([idsOf(values), [[b, y]]]);

      const other = filled();
      let calls = 0;
      other.forEachValue(...K.args(a), () => (calls += +other.delete(...K.args(a)) + 1));
      expect([calls, [...other]]).toEqual([2, [[b, y]]]);
    });

    it("throws in a loop whose coming values change", () => {
      const changes = [
        (multimap) => multimap.add(...pairArgs(a, x)),
        (multimap) => multimap.remove(...pairArgs(a, y)),
        (multimap) => multimap.remove(...pairArgs(a, x)) && multimap.add(...pairArgs(a, x)),
        (multimap) => multimap.delete(...K.args(a)) && multimap.addAll(...K.args(a), [y, y]),
        (multimap) => (multimap.clear(), multimap.addAll(...K.args(a), [y, y, y])),
      ];
      for (const change of changes) {
        const [first, second] = [filled(), filled()];
        expect(() => first.forEachValue(...K.args(a), () => change(first))).toThrow(CHANGED);
        expect(() => second.forEach((value) => sameValue(value, x) && change(second))).toThrow(CHANGED);
      }
    });
  });
}
