import { describe, expect, it } from "vitest";
import { load } from "../support/load.js";

const strategy = { hash: (key) => key.length, equals: (a, b) => a.toLowerCase() === b.toLowerCase() };

describe("a linked custom map", () => {
  const Headers = load("linked-custom-map string:int");
  const create = () => Headers.fromArrays(["Host", "Accept", "HOST", "ETag"], [1, 2, 3, 4], { strategy });

  it("keeps the first of equal keys, in its place and through moves", () => {
    const map = create();
    expect(String(map)).toBe("{Host=>3, Accept=>2, ETag=>4}");
    expect([map.putAndMoveToLast("host", 5), map.getAndMoveToFirst("etag")]).toEqual([3, 4]);
    expect(String(map)).toBe("{ETag=>4, Accept=>2, Host=>5}");
    const cursor = map.cursor("ACCEPT");
    expect([cursor.next(), cursor.key]).toEqual([true, "Accept"]);
  });

  it("needs a strategy, and passes it on to its copies", () => {
    expect(() => new Headers()).toThrow(/needs the strategy option/);
    expect(() => Headers.fromBytes(create().toBytes())).toThrow(/needs the strategy option/);
    expect([create().clone().get("accept"), create().strategy]).toEqual([2, strategy]);
  });

  it("is as it was if the strategy throws", () => {
    const map = new Headers([["a", 1]], { strategy: { hash: () => 0, equals: () => JSON.parse("!") } });
    for (const method of ["set", "putAndMoveToFirst", "getAndMoveToLast", "delete"])
      expect(() => map[method]("b", 2)).toThrow(SyntaxError);
    expect([...map]).toEqual([["a", 1]]);
  });

  it("hashes a key once, however the table grows, is packed or shrinks", () => {
    let calls = 0;
    const map = new Headers({ strategy: { ...strategy, hash: (key) => (calls++, +key) } });
    for (let key = 0; key < 1000; key++) map.putAndMoveToFirst(String(key), key);
    while (map.size > 1) map.removeLast();
    map.clear();
    expect(calls).toBe(1000);
  });
});

describe("a linked custom set of records", () => {
  const VisitSet = load("linked-custom-set Visit");
  const byUser = { hash: (visit) => visit.user, equals: (a, b) => a.user === b.user };
  const create = () => new VisitSet({ strategy: byUser }).add(7, 1n).add(3, 2n).add(7, 3n);

  it("gives its strategy whole records, and hands out the stored one", () => {
    const set = create();
    expect([set.size, set.get(7, 0n), set.get(8, 0n)]).toEqual([2, { user: 7, stamp: 1n }, undefined]);
    expect([set.addOrGet(3, 9n).stamp, set.addOrGet(4, 9n).stamp, set.hashCode()]).toEqual([2n, 9n, 14]);
  });

  it("is shared with a view that has the same strategy", () => {
    const view = VisitSet.view(create().share(), { strategy: byUser });
    expect([view.has(3, 0n), view.has(4, 2n), view.first()]).toEqual([true, false, { user: 7, stamp: 1n }]);
    expect(() => view.add(4, 0n)).toThrow(/read-only/);
  });
});
