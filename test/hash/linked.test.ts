import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { load } from "../support/load.js";
import { checkProperty } from "../support/samples.js";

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

  it("refuse a move during a loop, which could repeat an entry", () => {
    const set = new (load("linked-set int"))([1, 2, 3]);
    expect(() => set.forEach((key) => set.addAndMoveToLast(key))).toThrow(/changed during iteration/);
  });
});
