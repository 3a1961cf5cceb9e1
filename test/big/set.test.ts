import { afterAll, describe, expect, it } from "vitest";
import { load, loadModules } from "../support/load.js";
import { SAMPLES, seededRandom } from "../support/samples.js";
import { failingAllocation } from "./allocation.js";

const tiny = (type: string) => load(`big-set ${type}`, { segmentBits: 4 });
const IntSet = tiny("int");
const upTo = (length: number) => Array.from({ length }, (_, index) => index);

describe("a big set", () => {
  it.each(["long", "string", "object"])(
    "of %s follows Set through growing, shrinking and trimming",
    (type) => {
      const { nth, id } = SAMPLES[type];
      const random = seededRandom();
      const set = new (tiny(type))({ loadFactor: 0.9 });
      const model = new Set();
      for (let step = 0; step < 40_000; step++) {
        const element = nth(random() % 1500);
        const had = model.has(id(element));
        const adds = random() % 50 < (step % 10_000 < 3000 ? 48 : 1);
        if ((adds ? !set.insert(element) : set.delete(element)) !== had)
          throw new Error(`Wrong at step ${step}`);
        model[adds ? "add" : "delete"](id(element));
        if (step % 1700 === 0) set.ensureCapacity(random() % 9000);
        if (step % 1900 === 0) set.trim();
      }
      expect(new Set([...set].map(id))).toEqual(model);
    },
  );

  it("visits 100,000 elements while the first 90,000 are removed, and then shrinks", () => {
    for (const remove of [(_, cursor) => cursor.remove(), (set, cursor) => set.delete(cursor.value)]) {
      const set = new IntSet();
      set.addAll(upTo(100_000));
      const capacity = set.capacity;
      let visits = 0;
      for (const cursor = set.cursor(); cursor.next();) if (visits++ < 90_000) remove(set, cursor);
      expect([visits, set.size, [...set].length, set.capacity < capacity]).toEqual([
        100_000,
        10_000,
        10_000,
        true,
      ]);
    }
  });

  it("ends a probe after trim, and refuses a bad load factor", () => {
    const set = new IntSet([1, 2, 3]);
    set.trim(1);
    expect([set.has(9), set.size]).toEqual([false, 3]);
    for (const loadFactor of [0, 1, NaN]) expect(() => new IntSet({ loadFactor })).toThrow(RangeError);
    expect(() => set.ensureCapacity(2 ** 50)).toThrow(/no memory/);
  });

  it("takes all NaNs for one element, and rounds a float alike everywhere", () => {
    const otherNaN = new Float64Array(BigUint64Array.of(0xfff8000000000123n).buffer)[0];
    expect(new (tiny("double"))([NaN, otherNaN, 0, -0]).size).toBe(2);
    const floats = new (tiny("float"))([0.1]);
    expect([floats.has(0.1), floats.delete(0.1)]).toEqual([true, true]);
  });

  it("shows its strategy only real elements, even if all hashes are equal", () => {
    const equals = (a, b) => a.valueOf() % 10 === b.valueOf() % 10;
    const set = new (tiny("object"))([10, 20], { strategy: { hash: (value) => value % 10, equals } });
    expect([set.has(0), set.get(0), [...set]]).toEqual([true, 10, [10]]);
    const colliding = new (tiny("object"))(upTo(1200), { strategy: { hash: () => 0, equals: Object.is } });
    expect([colliding.size, colliding.containsAll(upTo(1200))]).toEqual([1200, true]);
  });

  it("keeps no removed object", () => {
    const objects = upTo(200).map((id) => ({ id }));
    const set = new (tiny("reference"))(objects);
    set.removeAll(objects.slice(20));
    expect(set.columns.flat().filter(Boolean)).toHaveLength(20);
  });

  it("starts small, and keeps its full segments as it grows", () => {
    expect(new (load("big-set long"))([1n]).tables.map(({ byteLength }) => byteLength)).toEqual([128]);
    const set = new IntSet(upTo(40));
    const segments = [...set.tables];
    set.addAll(upTo(1000));
    expect(segments.map((segment) => set.tables.indexOf(segment))).toEqual([0, 1, 2, 3]);
  });

  it("stays as it is when an allocation fails", () => {
    const set = new IntSet(upTo(48));
    const order = [...set];
    for (const [type, successes] of [
      ["Int32Array", 0],
      ["Int32Array", 3],
      ["Uint8Array", 7],
    ] as const) {
      expect(() => failingAllocation(type, successes, () => set.add(48))).toThrow(/allocation failed/);
      expect([[...set], set.capacity, set.containsAll(order)]).toEqual([order, 48, true]);
    }
  });

  // Pages that are never written take no memory.
  it("uses all of a table of 2^33 slots", () => {
    const set = new (load("big-set ubyte"))([0, 7], { expected: 2 ** 32 + 1 });
    set.addAll(upTo(200));
    const slots = upTo(200).map((element) => set.find(element));
    expect([set.size, set.capacity, set.has(200)]).toEqual([200, 0.75 * 2 ** 33, false]);
    expect(slots.map((slot) => set.keyAtSlot(slot))).toEqual(upTo(200));
    expect(new Set(slots.slice(1).map((slot) => Math.floor(slot / 2 ** 30))).size).toBe(8);
    expect([set.removeAll(upTo(100)), set.has(99), set.has(100)]).toEqual([true, false, true]);
  });
});

describe("elements that arrive in another big set's order", () => {
  const SIZE = 375_000;
  const counter = (globalThis.bigProbeCounter = { probes: 0 });
  afterAll(() => void delete globalThis.bigProbeCounter);

  /** Counts each slot that a search or a rehash in place looks at. */
  const counting = (source: string) =>
    "const counter = globalThis.bigProbeCounter;\n" +
    source.replace(/const (stored|bit) =/g, "counter.probes++; $&");
  const Counted = loadModules(
    ["big-set int"],
    { segmentBits: 10 },
    counting,
  )("IntOpenHashBigSet").IntOpenHashBigSet;

  function probesOf(work: () => unknown) {
    counter.probes = 0;
    work();
    return counter.probes;
  }

  function fill(set, size: number, seed: number) {
    for (const random = seededRandom(seed); set.size < size;) set.add(random() | 0);
    return set;
  }

  it("cost at most three first fills in a copy, a filtered copy, a merge and a reload", () => {
    const source = new Counted();
    const firstFill = probesOf(() => fill(source, SIZE, 1));
    const halfFull = fill(new Counted(), 2 ** 18, 0x12345677);
    const chunks = source.toBytes();
    expect(firstFill).toBeGreaterThan(3 * SIZE);
    const refills = {
      copy: () => new Counted(source.values()),
      filtered: () => new Counted([...source].filter((element) => element % 3 !== 0)),
      merge: () => halfFull.addAll(source),
      reload: () => Counted.fromBytes(chunks),
    };
    for (const [name, refill] of Object.entries(refills))
      expect(probesOf(refill), name).toBeLessThan(3 * firstFill);
  });
});
