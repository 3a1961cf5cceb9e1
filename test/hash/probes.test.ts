import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { loadModules } from "../support/load.js";
import { seededRandom } from "../support/samples.js";

const counter = { slots: 0 };

/** Counts each slot that a search, a removal, a resize or a walk looks at, and each word of a bitmap. */
function counting(source: string) {
  return (
    "const counter = globalThis.slotCounter;\n" +
    source
      .replace(/\((slot|start|place|gap) \+ 1\) & (this\.)?mask/g, "(counter.slots++, $&)")
      .replace(/(private (homeOf|hashOf|leadingSlot)|function bitmapWord)\(.*\{$/gm, "$& counter.slots++;")
  );
}

function slotsOf(work: () => unknown) {
  counter.slots = 0;
  work();
  return counter.slots;
}

function fill(set, size: number, seed = 1) {
  for (const random = seededRandom(seed); set.size < size;) set.add(random() | 0);
  return set;
}

const NAMES = {
  "set int": "IntOpenHashSet",
  "set double": "DoubleOpenHashSet",
  "set long": "LongOpenHashSet",
  "set safeint": "SafeintOpenHashSet",
  "set string": "StringOpenHashSet",
  "linked-set int": "IntLinkedOpenHashSet",
  "big-set int": "IntOpenHashBigSet",
};
const counted = {};

beforeAll(() => {
  globalThis.slotCounter = counter;
  const moduleOf = loadModules(Object.keys(NAMES), { segmentBits: 12 }, counting);
  for (const [spec, name] of Object.entries(NAMES)) counted[spec] = moduleOf(name)[name];
});

afterAll(() => void delete globalThis.slotCounter);

describe.each([
  ["set int", 750_000],
  ["big-set int", 375_000],
])("keys that arrive in the order of another %s", (spec, size) => {
  let IntSet, source, firstFill: number;

  beforeAll(() => {
    IntSet = counted[spec];
    firstFill = slotsOf(() => (source = fill(new IntSet(), size)));
    expect(firstFill).toBeGreaterThan(3 * size);
  });

  afterAll(() => void (source = undefined));

  it("cost at most two first fills in a copy, a copy of that, a filtered copy, a merge and a reload", () => {
    const halfFull = fill(new IntSet(), 2 ** 19, 0x12345677);
    const bytes = source.toBytes();
    let copy;
    const refills = {
      copy: () => (copy = new IntSet(source.values())),
      again: () => new IntSet(copy.values()),
      filtered: () => new IntSet([...source].filter((key) => key % 3 !== 0)),
      merge: () => halfFull.addAll(source.toArray()),
      reload: () => IntSet.fromBytes(bytes),
    };
    for (const [name, refill] of Object.entries(refills))
      expect(slotsOf(refill), name).toBeLessThan(2 * firstFill);
  });

  it("cost little at every small size too", () => {
    for (let count = 100; count < 20_000; count = Math.ceil(count * 1.15)) {
      let small;
      const first = slotsOf(() => (small = fill(new IntSet(), count, count)));
      expect(
        slotsOf(() => new IntSet(small.values())),
        `${count} keys`,
      ).toBeLessThan(2 * first);
    }
  });
});

describe("patterned keys", () => {
  const COUNT = 30_000;
  const FIBONACCI = [89, 610, 987, 4181, 10_946, 28_657, 46_368];
  /** Times the hash's multiplier, it gives 1. */
  const INVERSE = 0x144cbc89;
  const strides = [
    1,
    10,
    1000,
    3600,
    65_535,
    65_537,
    ...FIBONACCI,
    ...[4, 8, 11, 12, 14, 16].map((bits) => 2 ** bits),
  ];

  function slotsPerKey(spec: string, keyOf: (index: number) => unknown) {
    const set = new counted[spec]();
    const slots = slotsOf(() => {
      for (let index = 0; index < COUNT; index++) set.add(keyOf(index));
      for (let index = 0; index < 2 * COUNT; index++) set.has(keyOf(index));
      for (let index = 0; index < COUNT; index++) set.delete(keyOf(index));
    });
    expect(set.size).toBe(0);
    return slots / COUNT;
  }

  it.each([...strides, INVERSE])(
    "of stride %i are added, found, missed and removed in a few steps each",
    (stride) => {
      expect(slotsPerKey("set int", (index) => Math.imul(index, stride))).toBeLessThan(60);
    },
  );

  it("of wider types are too", () => {
    const patterns = [
      ["set double", (index) => index],
      ["set double", (index) => index / 10],
      ["set double", (index) => 1.7e12 + 1000 * index],
      ["set long", (index) => BigInt(index) << 32n],
      ["set long", (index) => BigInt(index) * 0x100000001n],
      ["set safeint", (index) => index * 2 ** 32],
      ["set safeint", (index) => 7 - index * 2 ** 37],
      ["set safeint", (index) => index * 0x100000001],
      ["set safeint", (index) => 1.7e12 + 1000 * index],
      ["set safeint", (index) => 1.7e12 + 86_400_000 * index],
      ["set safeint", (index) => 1.7e15 + 1e6 * index],
      ["set string", (index) => `id-${index}`],
      ["set string", (index) => `${index}${[...String(index)].reverse().join("")}`],
    ] as const;
    for (const [spec, keyOf] of patterns) expect(slotsPerKey(spec, keyOf), String(keyOf)).toBeLessThan(60);
  });
});

describe.each(["set int", "set string", "linked-set int", "big-set int"])("a work list in a %s", (spec) => {
  const SIZE = 200_000;
  const keyOf = spec.endsWith("string") ? String : Number;

  it.each([
    ["only shrinks", 0],
    ["also gets new work", SIZE],
  ])("that %s takes its first element in a few steps", (_, added) => {
    const set = new counted[spec](Array.from({ length: SIZE }, (_, index) => keyOf(index)));
    let taken = 0;
    const slots = slotsOf(() => {
      for (; set.size > 0; taken++) {
        set.delete(set.values().next().value);
        if (taken < added) set.add(keyOf(SIZE + taken));
      }
    });
    expect(taken).toBe(SIZE + added);
    expect(slots).toBeGreaterThan(taken);
    expect(slots).toBeLessThan(40 * taken);
  });
});
