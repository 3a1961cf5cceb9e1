import { describe, expect, it } from "vitest";
import { load } from "../support/load.js";

const strategy = { hash: (key) => key, equals: (a, b) => a === b };
const entries = Array.from({ length: 500 }, (_, key) => [key, key / 2]);

describe.each([["map"], ["linked-map"], ["custom-map", { strategy }]])("a shared %s", (kind, options?) => {
  const IntMap = load(`${kind} int:double`);
  const shared = () => new IntMap(entries, { ...options, seed: 5, loadFactor: 0.5 }).share();

  it("reads as the original did, in the buffer itself", () => {
    const buffer = shared();
    const view = IntMap.view(buffer, { ...options, defaultReturnValue: -1 });
    expect([view.equals(new Map(entries)), view.getOrDefault(500)]).toEqual([true, -1]);
    const doubles = new Float64Array(buffer);
    doubles[doubles.indexOf(249.5)] = 7;
    expect(view.get(499)).toBe(7);
  });

  it("is read-only, though its clone is not", () => {
    const view = IntMap.view(shared(), options);
    const changes = [
      ["set", 1, 1],
      ["set", -1, 1],
      ["addTo", 1, 1],
      ["delete", 1],
      ["clear"],
      ["ensureCapacity", 9999],
    ];
    if (kind === "linked-map") changes.push(["getAndMoveToLast", 1], ["putAndMoveToFirst", -1, 1]);
    for (const [method, ...args] of changes) expect(() => view[method](...args)).toThrow(/read-only/);
    expect([view.clone().set(-1, 1).set(1, 9).size, view.equals(new Map(entries))]).toEqual([501, true]);
  });

  it("is refused by another class, and when cut short", () => {
    expect(() => load("set int").view(shared())).toThrow(
      `its type is shared ${kind} int:double (layout 3), not shared set int`,
    );
    expect(() => IntMap.view(shared().slice(0, 512), options)).toThrow(/truncated/);
  });
});

it("shares a set of records", () => {
  const VisitSet = load("set Visit");
  const view = VisitSet.view(new VisitSet().add(0, 0n).add(7, 99n).share());
  expect([view.has(0, 0n), view.has(7, 99n), view.has(7, 0n)]).toEqual([true, true, false]);
});

it("refuses to set a 64-bit key in a view, whether it is there, new or zero", () => {
  const LongMap = load("map long:int");
  const buffer = new LongMap([[2n ** 40n, 1]]).share();
  const before = new Uint8Array(buffer).slice();
  const view = LongMap.view(buffer);
  for (const key of [2n ** 40n, 7n, 0n]) expect(() => view.set(key, 2)).toThrow(/read-only/);
  expect([[...view], new Uint8Array(buffer).slice()]).toEqual([[[2n ** 40n, 1]], before]);
});
