import { inspect } from "node:util";
import { describe, expect, it } from "vitest";
import { forge } from "../storage/format.js";
import { load, loadModules } from "../support/load.js";
import { seededRandom } from "../support/samples.js";

const Ints = load("multimap int:int");
const Objects = load("multimap object:object");
const CHANGED = /changed during iteration/;
const range = (length) => Array.from({ length }, (_, index) => index);

/** Counts the cells that packing and moving runs may copy. */
class Metered extends Ints {
  work = 0;
  pack(cells, keepsRoom) {
    this.work += cells + this.mask;
    super.pack(cells, keepsRoom);
  }
  enlarge(cells) {
    this.work += cells;
    super.enlarge(cells);
  }
  moveRun(run, amount) {
    this.work += this.runs[run + 1] - this.runs[run];
    super.moveRun(run, amount);
  }
  probe(key) {
    const found = super.probe(key);
    this.work += ((found < 0 ? ~found : found) - this.homeOf(key)) & this.mask;
    return found;
  }
}

it("takes keys in the order of another multimap in linear time", () => {
  const random = seededRandom(2);
  const copy = new Metered();
  for (const [key, value] of new Ints(range(90_000).map((value) => [random() | 0, value])))
    copy.add(key, value);
  expect(copy.work).toBeLessThan(40 * copy.size);
});

describe("a long list", () => {
  it("takes 10^7 values in linear time", () => {
    const multimap = new Metered();
    for (let value = 0; value < 1e7; value++) multimap.add(5, value);
    let inPlace = 0;
    multimap.forEachValue(5, (value) => (inPlace += +(value === inPlace)));
    expect([multimap.count(5), multimap.keyCount, inPlace]).toEqual([1e7, 1, 1e7]);
    expect(multimap.getTypedArray(5).at(-1)).toBe(1e7 - 1);
    expect(multimap.capacity).toBeLessThanOrEqual(1.5e7);
    expect(multimap.work).toBeLessThan(1e8);
  });

  it.each([
    ["another long one", () => 1],
    ["new keys", (step) => step + 1],
  ])("grows in linear time beside %s", (_, otherKey) => {
    const multimap = new Metered();
    for (let step = 0; step < 50_000; step++) multimap.add(0, step).add(otherKey(step), step);
    expect(multimap.work).toBeLessThan(20 * multimap.size);
  });

  it("serves as a queue, in constant time and space", () => {
    const multimap = new Metered().addAll(0, range(1000)).addAll(1, range(1000));
    for (let step = 0; step < 50_000; step++) {
      for (const key of [0, 1]) multimap.add(key, step + 1000).remove(key, step);
    }
    expect(multimap.get(0)).toEqual(range(1000).map((index) => 50_000 + index));
    expect(multimap.capacity).toBeLessThan(10_000);
    expect(multimap.work).toBeLessThan(2e6);
  });
});

describe("space", () => {
  it("is reused under churn", () => {
    const random = seededRandom(3);
    const multimap = new Ints();
    const churn = (from, to) => {
      for (let key = from; key < to; key++) {
        for (let value = random() % 8; value >= 0; value--) multimap.add(key - (random() % 50), value);
        multimap.remove(key - (random() % 1000), random() % 8);
        multimap.delete(key - 1000);
      }
      return multimap.capacity;
    };
    const settled = churn(0, 5000);
    expect(churn(5000, 60_000)).toBeLessThan(1.2 * settled);
    expect(settled).toBeLessThan(4 * multimap.size);
  });

  it("is at most 60 bytes for each of 10^6 keys of three values, even if every list has to move", () => {
    const multimap = new Ints();
    for (let step = 0; step < 3e6; step++) multimap.add(step % 1e6, step);
    expect(multimap.keyCount).toBe(1e6);
    expect(multimap.runs.byteLength + multimap.valueTable.byteLength).toBeLessThanOrEqual(60e6);
  });

  it("is given back after removals, down to what was expected", () => {
    for (const expected of [0, 3000]) {
      const multimap = new Ints({ expected });
      for (const value of range(20_000)) multimap.add(value % 5000, value);
      for (const key of multimap.keys()) if (key > 0) multimap.delete(key);
      expect(multimap.get(0)).toEqual([0, 5000, 10_000, 15_000]);
      expect(multimap.capacity).toBeGreaterThanOrEqual(expected);
      expect(multimap.capacity).toBeLessThanOrEqual(2 * Math.max(expected, 32));
      expect(multimap.runs.length).toBeLessThan(100);
    }
  });

  it("is kept by clear, and given up by trim", () => {
    const multimap = new Ints(range(999).map((value) => [value % 333, value]));
    multimap.trim();
    expect(multimap.capacity).toBe(999);
    multimap.clear();
    expect(multimap.capacity).toBe(999);
    multimap.trim();
    expect([multimap.capacity, multimap.add(1, 2).get(1)]).toEqual([0, [2]]);
  });

  it("has a limit, which an error states", () => {
    expect(() => new Ints({ expected: 2 ** 31 })).toThrow("room for at most 2147483647 values");
    expect(() => new Objects().ensureCapacity(2e8)).toThrow(RangeError);
    expect(() => new Ints({ expected: -1 })).toThrow(/^expected must be/);
  });

  it("keeps no removed object alive", () => {
    const random = seededRandom(4);
    const multimap = new Objects();
    const countIn = (column) => column.filter((cell) => cell !== undefined).length;
    for (let step = 0; step < 2000; step++) {
      const key = `k${random() % 9}`;
      const values = multimap.get(key);
      if (step % 3 < 2) multimap.add(key, { step });
      else if (step % 500 === 2) multimap.clear();
      else if (step % 100 === 2) multimap.removeIf((_, value) => value.step % 2 === 0);
      else if (step % 20 === 2) multimap.delete(key);
      else multimap.remove(key, values[random() % values.length]);
      const held = [multimap.keyColumn, multimap.valueTable].map(countIn);
      expect(held).toEqual([multimap.keyCount, multimap.size]);
    }
  });

  it("is as it was after a failed allocation", () => {
    const Real = Int32Array;
    let allowed = 0;
    const Failing = new Proxy(Real, {
      construct(Type, args) {
        if (allowed-- <= 0) throw new RangeError("Array buffer allocation failed");
        return new Type(...args);
      },
    });
    const [multimap, twin] = [new Ints(), new Ints()];
    let failures = 0;
    globalThis.Int32Array = Failing;
    try {
      for (const value of range(3000)) {
        for (let attempt = 0, isAdded = false; !isAdded; attempt++) {
          allowed = attempt;
          try {
            isAdded = !!multimap.add(value % 1100, value);
          } catch {
            failures++;
            expect(multimap.equals(twin)).toBe(true);
          }
        }
        allowed = Infinity;
        twin.add(value % 1100, value);
      }
      allowed = 0;
      for (const key of range(1099)) multimap.delete(key);
    } finally {
      globalThis.Int32Array = Real;
    }
    expect(failures).toBeGreaterThan(5);
    expect([...multimap.groups()]).toEqual([[1099, [1099, 2199]]]);
  });
});

describe("changes in loops", () => {
  it("lets forEachValue add to other keys, remove from them, or move its value", () => {
    const multimap = new Ints().addAll(-1, range(600));
    const visit = (change) => {
      const visited = [];
      multimap.forEachValue(-2, (value) => visited.push(value) && change(value));
      expect(visited).toEqual(range(600));
    };
    multimap.addAll(-2, range(600)).delete(-1);
    visit((value) => multimap.add(value, 1).add(value, 2).add(value, 3));
    visit((value) => multimap.remove(value, 2) && multimap.delete(value));
    visit(() => multimap.trim());
    visit((value) => multimap.add(7, value).remove(-2, value));
    expect([...multimap.groups()]).toEqual([[7, range(600)]]);
  });

  it("follows a key that a removal moves to another slot", () => {
    const multimap = new Ints().add(1, 0).add(2, 0).addAll(3, [4, 5, 6]);
    const visited = [];
    multimap.forEachValue(3, (value) => visited.push(value) && multimap.delete(value - 3));
    expect(visited).toEqual([4, 5, 6]);
  });

  it("notices a value that the last call of forEachValue adds", () => {
    const multimap = new Ints([[1, 2]]);
    expect(() => multimap.forEachValue(1, () => multimap.add(1, 3))).toThrow(CHANGED);
  });

  it("lets a loop over the keys change any values, and delete its key", () => {
    const multimap = new Ints(range(100).flatMap((key) => [0, 1].map((value) => [key, value])));
    const visited = [];
    for (const [key, values] of multimap.groups()) {
      visited.push(key);
      if (key % 2) for (const value of values) multimap.remove(key, value);
      else multimap.add(key, 2).add(0, 3);
    }
    expect([visited.toSorted((a, b) => a - b), multimap.keyCount]).toEqual([range(100), 50]);
    const other = () => [...multimap.keys()].at(-1);
    for (const change of [
      () => multimap.add(-1, 0),
      () => multimap.delete(other()),
      () => multimap.clear(),
    ]) {
      expect(() => Array.from(multimap.keys(), change)).toThrow(CHANGED);
    }
  });

  it("gives a cursor no pair before, after or once it is removed", () => {
    const multimap = new Ints().addAll(1, [5, 6, 5, 7]);
    const cursor = multimap.cursor();
    expect(() => cursor.key).toThrow("no current entry");
    expect(cursor.skip(3)).toBe(3);
    cursor.remove();
    for (const use of [() => cursor.value, () => cursor.remove()]) expect(use).toThrow("no current entry");
    cursor.next();
    cursor.setValue(8);
    expect([cursor.skip(9), multimap.get(1)]).toEqual([0, [5, 6, 8]]);
    multimap.add(2, 2);
    expect(cursor.next()).toBe(false);
    expect(() => cursor.value).toThrow("no current entry");
  });

  it("removes nothing if the predicate of removeIf throws or changes the multimap", () => {
    const multimap = new Ints().addAll(1, [1, 2, 3]);
    expect(() => multimap.removeIf((_, value) => value < 3 || value.missing.field)).toThrow(TypeError);
    expect(() => multimap.removeIf(() => multimap.add(2, 2))).toThrow("changed by the predicate");
    expect([multimap.get(1), multimap.removeIf(() => false)]).toEqual([[1, 2, 3], false]);
  });
});

it("has one key for the NaNs and one for the zeros, and keeps the sign of a value", () => {
  const multimap = new (load("multimap double:double"))().add(-0, -0).add(0, NaN).add(NaN, 1).add(NaN, 2);
  expect([...multimap.keys()].sort()).toEqual([0, NaN]);
  expect([multimap.get(0), multimap.get(NaN)]).toEqual([
    [-0, NaN],
    [1, 2],
  ]);
  expect([multimap.remove(0, NaN), multimap.remove(0, 0), multimap.has(0)]).toEqual([true, true, false]);
});

it("finds long strings and short ones after growing and removing", () => {
  const keys = range(900).map((index) => String(index).padEnd(index % 30, "-"));
  const multimap = new (load("multimap string:float"))(keys.map((key, index) => [key, index]));
  for (const key of keys.slice(0, 850)) multimap.delete(key);
  expect(keys.flatMap((key) => multimap.get(key))).toEqual(range(900).slice(850));
});

it("compares keys by a strategy, also in equals", () => {
  const strategy = { hash: (key) => key.length, equals: (a, b) => a.toLowerCase() === b.toLowerCase() };
  const multimap = new Objects({ strategy }).add("a", 1).add("b", 1);
  expect(multimap.clone().add("A", 2).get("a")).toEqual([1, 2]);
  expect(multimap.equals(new Objects().add("a", 1).add("A", 1))).toBe(false);
});

it("prints its pairs, and has the hash code of Java's map of lists", () => {
  const multimap = new Ints().add(1, 2).add(1, 3);
  expect(inspect(multimap)).toBe("Int2IntListMultimap(2) { 1 => 2, 1 => 3 }");
  expect(multimap.hashCode()).toBe(1 ^ (31 * (31 + 2) + 3));
});

it("is compared by collectionsEqual with the order of each key's values", () => {
  const { collectionsEqual } = loadModules([])("support-equality");
  const multimap = new Ints().addAll(1, [2, 3]).add(4, 5);
  const others = [
    [2, 3],
    [3, 2],
  ].map((values) => new Ints().add(4, 5).addAll(1, values));
  expect(others.map((other) => collectionsEqual(multimap, other))).toEqual([true, false]);
});

it("refuses stored bytes with an empty, overlong or repeated key", () => {
  const bytes = new Ints().add(1, 7).add(2, 8).toBytes();
  const [keys, counts] = [bytes.length - 24, bytes.length - 16];
  expect(() => Ints.fromBytes(forge(bytes, counts, 0))).toThrow("a key has no value");
  expect(() => Ints.fromBytes(forge(bytes, counts, 2 ** 32 - 1))).toThrow("they end too soon");
  expect(() => Ints.fromBytes(forge(bytes, keys, 2))).toThrow("wrong number of entries");
});
