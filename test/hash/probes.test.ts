import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { loadModules } from "../support/load.js";
import { seededRandom } from "../support/samples.js";

const SIZE = 3_000_000;
const counter = { probes: 0 };

/** Counts every slot that is looked at: the first follows a `mix`, and the rest a step. */
function counting(source: string) {
  return (
    "const counter = globalThis.probeCounter;\n" +
    source
      .replaceAll("slot = (slot + 1) & mask", "slot = (counter.probes++, slot + 1) & mask")
      .replace(/slot = mix\(/g, "slot = 0 * counter.probes++ + mix(")
  );
}

function probesOf(work: () => unknown) {
  counter.probes = 0;
  work();
  return counter.probes;
}

describe("keys that arrive in another table's order", () => {
  let IntSet, source, firstFill: number;

  function randomSet(size: number, seed: number) {
    const random = seededRandom(seed);
    const set = new IntSet();
    while (set.size < size) set.add(random() | 0);
    return set;
  }

  function addEach(target, keep = (key: number) => key === key) {
    for (const key of source) if (keep(key)) target.add(key);
  }

  beforeAll(() => {
    globalThis.probeCounter = counter;
    IntSet = loadModules(["set int"], {}, counting)("IntOpenHashSet").IntOpenHashSet;
    firstFill = probesOf(() => (source = randomSet(SIZE, 1)));
    expect(firstFill).toBeGreaterThan(3 * SIZE);
  });

  afterAll(() => {
    source = undefined;
    delete globalThis.probeCounter;
  });

  it("cost at most three first fills in a copy", () => {
    expect(probesOf(() => addEach(new IntSet()))).toBeLessThan(3 * firstFill);
  });

  it("cost at most that in a filtered copy", () => {
    expect(probesOf(() => addEach(new IntSet(), (key) => key % 3 !== 0))).toBeLessThan(3 * firstFill);
  });

  it("cost at most that in a merge into a half-full set", () => {
    const target = randomSet(2 ** 21, 0x12345677);
    expect(probesOf(() => addEach(target))).toBeLessThan(3 * firstFill);
  });

  it("cost at most that in a reload", () => {
    const bytes = source.toBytes();
    expect(probesOf(() => IntSet.fromBytes(bytes))).toBeLessThan(3 * firstFill);
  });

  it("cost little at every small size too", () => {
    for (let size = 100; size < 20_000; size = Math.ceil(size * 1.15)) {
      let small;
      const fill = probesOf(() => (small = randomSet(size, size)));
      expect(
        probesOf(() => new IntSet(small.values())),
        `${size} keys`,
      ).toBeLessThan(3 * fill);
    }
  });
});
