import assert from "node:assert";
import { serialize } from "node:v8";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { load, loadModules } from "../support/load.js";
import { checkProperty, seededRandom } from "../support/samples.js";

const range = (length: number) => Array.from({ length }, (_, index) => index);

describe("linked collections", () => {
  it("keep the order that an array of keys does", () => {
    const step = fc.tuple(
      fc.constantFrom("put", "put", "get", "remove"),
      fc.constantFrom("First", "Last"),
      fc.nat(60),
    );
    checkProperty(
      fc.property(fc.array(step, { maxLength: 300, size: "max" }), (steps) => {
        const map = new (load("linked-map int:double"))();
        const set = new (load("linked-set int"))();
        let order: number[] = [];
        for (const [action, end, key] of steps) {
          const present = order.includes(key);
          if (action === "remove") {
            if (order.length === 0) continue;
            const removed = end === "First" ? order.shift()! : order.pop()!;
            expect([map[`remove${end}`](), set[`remove${end}`]()]).toEqual([removed + 0.5, removed]);
            continue;
          }
          expect(map[`${action}AndMoveTo${end}`](key, key + 0.5)).toBe(present ? key + 0.5 : 0);
          if (action === "get" && !present) continue;
          expect(set[`addAndMoveTo${end}`](key)).toBe(!present);
          order = order.filter((other) => other !== key);
          order[end === "First" ? "unshift" : "push"](key);
          expect([map.firstKey(), map.lastKey(), set.first(), set.last()]).toEqual([
            order[0],
            order.at(-1),
            order[0],
            order.at(-1),
          ]);
        }
        expect([[...map.keys()], [...set]]).toEqual([order, order]);
      }),
    );
  });

  it("have no ends when empty", () => {
    const map = new (load("linked-map int:double"))();
    for (const method of ["firstKey", "lastKey", "removeFirst", "removeLast"]) {
      expect(() => map[method]()).toThrow(`Cannot call ${method}(): the collection is empty`);
    }
  });

  it.each([3, 1000])(
    "of %i show a loop a moved entry as if it were deleted and added at that end",
    (size) => {
      const set = new (load("linked-set int"))(range(size));
      const seen: number[] = [];
      for (const key of set) {
        if (seen.push(key) > 1) continue;
        set.addAndMoveToLast(0);
        set.addAndMoveToFirst(2);
        set.addAndMoveToFirst(-1);
      }
      expect(seen).toEqual([0, 1, ...range(size).slice(3), 0]);
    },
  );

  it("are unchanged, and so are their loops, when there is no memory for packing or growing", () => {
    const map = new (load("linked-map int:double"))({ expected: 2048 });
    for (const key of range(2048)) map.set(key, key);
    const loop = map.keys();
    for (const holes of [0, 1000]) {
      for (const key of range(holes)) map.delete(2 * key);
      const state = () => [[...map], map.capacity];
      const before = state();
      vi.stubGlobal("Float64Array", function () {
        throw new RangeError("Array buffer allocation failed");
      });
      try {
        for (const method of ["set", "putAndMoveToFirst", "putAndMoveToLast"])
          expect(() => map[method](-1, 1)).toThrow(/allocation failed/);
        for (const method of ["getAndMoveToFirst", "getAndMoveToLast", "putAndMoveToLast"])
          expect(() => map[method](1, 9)).toThrow(/allocation failed/);
      } finally {
        vi.unstubAllGlobals();
      }
      expect(state()).toEqual(before);
    }
    expect([...map.set(-1, 1).keys()]).toEqual([...loop]);
  });

  it.each([3, 8, 500])("of %i refuse every move when frozen, and stay whole", (size) => {
    const set = Object.freeze(new (load("linked-set int"))(range(size)));
    const before = structuredClone({ ...set });
    for (const method of ["addAndMoveToFirst", "addAndMoveToLast", "removeFirst", "removeLast"])
      for (const key of [1, -1]) expect(() => set[method](key)).toThrow(TypeError);
    assert.deepStrictEqual({ ...set }, before);
  });

  it("release what they no longer hold, however it was moved and packed", () => {
    const map = new (load("linked-map reference:reference"))();
    const keys = range(40).map((id) => ({ id }));
    const random = seededRandom(3);
    for (let step = 0; step < 2000; step++) {
      const method = ["putAndMoveToFirst", "putAndMoveToLast", "remove"][random() % 3];
      map[method](keys[random() % 40], ...(method === "remove" ? [] : [{}]));
      const cells = [...map.keyColumn, ...map.valueTable].filter(Boolean);
      if (cells.length !== 2 * map.size) throw new Error(`A stale reference at step ${step}`);
    }
    expect(map.size).toBeGreaterThan(10);
  });
});

describe("a linked cursor", () => {
  const create = (size: number) =>
    new (load("linked-map int:double"))(range(size).map((key) => [key, key / 2]));

  it("starts before a key, and steps over the same entry when it turns", () => {
    const cursor = create(5).cursor(2);
    const steps = ["next", "previous", "previous", "previous", "previous", "next"];
    expect(steps.map((step) => cursor[step]() && cursor.key)).toEqual([2, 2, 1, 0, false, 0]);
    expect(() => create(5).cursor(7)).toThrow("Cannot start a cursor at 7: the collection does not have it");
    const set = new (load("linked-set reference"))([1, undefined]);
    expect([set.cursor().skip(9), set.cursor(undefined).skip(9)]).toEqual([2, 1]);
  });

  it("skips and goes back as far as it can, and tells how far", () => {
    const cursor = create(5).cursor();
    expect([cursor.skip(0), cursor.skip(2), cursor.key]).toEqual([0, 2, 1]);
    expect([cursor.skip(9), cursor.back(2), cursor.key, cursor.back(9)]).toEqual([3, 2, 3, 3]);
    for (const bad of [-1, 0.5, NaN, "1", undefined]) {
      expect(() => cursor.skip(bad)).toThrow(RangeError);
      expect(() => cursor.back(bad)).toThrow(RangeError);
    }
  });

  it("keeps its current entry while others come and go, and loses it when it is removed or moved", () => {
    const map = create(100);
    const [kept, removed, moved] = [50, 51, 52].map((key) => map.cursor(key));
    for (const cursor of [kept, removed, moved]) cursor.next();
    map.delete(51);
    map.getAndMoveToLast(52);
    for (const churn of [0, 1000]) {
      for (const key of range(churn)) map.putAndMoveToFirst(key % 40, 0);
      kept.setValue(churn);
      expect([kept.key, map.get(50)]).toEqual([50, churn]);
      for (const cursor of [removed, moved]) expect(() => cursor.remove()).toThrow(/no current entry/);
    }
    expect([removed.next(), removed.key, moved.previous(), moved.key]).toEqual([true, 53, true, 50]);
  });
});

describe("endless churn in a linked set", () => {
  const counter = { steps: 0 };
  let IntSet;

  /** Counts each turn of every loop, and each cell that is filled. */
  function counting(source: string) {
    return (
      "const tally = (steps) => ((globalThis.stepCounter.steps += steps), true);\n" +
      source
        .replace(/\b(while \(|for \(let [^;]+; )(?!;)/g, "$&tally(1) && ")
        .replace(/\b(for \(let [^;]+; );/g, "$1tally(1);")
        .replace(/this\.index\.fill\(0\)/g, "tally(this.index.length) && $&")
    );
  }

  beforeAll(() => {
    globalThis.stepCounter = counter;
    IntSet = loadModules(["linked-set int"], {}, counting)("IntLinkedOpenHashSet").IntLinkedOpenHashSet;
  });

  afterAll(() => void delete globalThis.stepCounter);

  const PATTERNS = {
    "a queue": (set, fresh) => set.add(fresh).delete(set.values().next().value),
    "a queue in reverse": (set, fresh) => [set.addAndMoveToFirst(fresh), set.removeLast()],
    "a stack at the end": (set, fresh) => [set.add(fresh).removeLast(), set.last()],
    "a stack at the front": (set, fresh) => [set.addAndMoveToFirst(fresh), set.removeFirst(), set.first()],
    "turning forwards": (set) => set.addAndMoveToLast(set.first()),
    "turning backwards": (set) => set.addAndMoveToFirst(set.last()),
    "one key to both ends": (set) => [set.addAndMoveToFirst(0), set.addAndMoveToLast(0)],
    "a queue behind an entry that stays": (set, fresh) => {
      const loop = set.add(fresh).values();
      loop.next();
      set.delete(loop.next().value);
    },
  };

  it.each(Object.keys(PATTERNS))("takes a few steps each time, in bounded memory, as %s", (name) => {
    // The row is just full, and just too empty to grow.
    for (const size of [2048, 1022]) {
      const set = new IntSet(range(size));
      const held = set.values();
      counter.steps = 0;
      for (let turn = 0; turn < 30_000; turn++) PATTERNS[name](set, size + turn);
      expect(counter.steps).toBeGreaterThan(30_000);
      expect(counter.steps).toBeLessThan(30_000 * 100);
      expect([set.size, set.capacity <= 4 * size]).toEqual([size, true]);
      expect(serialize([{ ...set }, { ...held }]).length).toBeLessThan(200 * size);
    }
  });

  it("clears a few entries from a large table in a few steps", () => {
    const set = new IntSet({ expected: 100_000 });
    counter.steps = 0;
    for (const key of range(1000)) set.add(key).add(-key).clear();
    expect([counter.steps < 20_000, set.has(999), set.add(5).size]).toEqual([true, false, 1]);
  });

  it.each([1, 610, 46_368, 2 ** 16, 65_537, 0x144cbc89])(
    "finds keys of stride %i in a few steps",
    (stride) => {
      const keys = range(30_000).map((index) => Math.imul(index, stride));
      counter.steps = 0;
      const set = new IntSet(keys.values());
      for (const key of keys) set.delete(key);
      expect([set.size, counter.steps < 30_000 * 40]).toEqual([0, true]);
    },
  );

  it("parts, by its seed, keys that were chosen to collide", () => {
    const probe = new IntSet();
    const colliding = range(200_000)
      .filter((key) => (probe.hashOf(key) & 0xff) === 0)
      .slice(0, 128);
    const [plain, seeded] = [undefined, 12_345].map((seed) => {
      counter.steps = 0;
      expect(new IntSet(colliding, { seed }).size).toBe(128);
      return counter.steps;
    });
    expect(seeded).toBeLessThan(plain / 10);
  });
});
