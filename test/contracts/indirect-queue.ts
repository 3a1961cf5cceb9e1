import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkProperty, SAMPLES, seededRandom } from "../support/samples.js";
import { fragile, queueRules, survives } from "./queue-common.js";

const LENGTH = 100;

/** The contract of a queue of indices. `kind` is its flag, without the dashes. */
export function indirectQueueContract(Queue, kind: string, type: string) {
  const P = SAMPLES[type];
  const natural = type === "object" || type === "reference" ? { comparator: P.compare } : {};
  const isDistinct = kind === "indirect-heap";
  const byIndex = kind !== "semi-indirect-heap";

  const bag = (indices) => [...indices].sort((a, b) => a - b);
  const filled = (size: number, options?: object) => {
    const random = seededRandom(size);
    const priorities = Array.from({ length: LENGTH }, () => P.values[random() % P.values.length]);
    return new Queue(priorities, { ...natural, indices: Array(size).keys(), ...options });
  };
  const orderOf =
    ({ comparator = P.compare, refArray }) =>
    (a, b) =>
      comparator(refArray[a], refArray[b]);
  const drain = (queue) => {
    const order = orderOf(queue);
    const indices = Array.from({ length: queue.size }, () => queue.dequeue());
    expect(indices.filter((index, at) => at > 0 && order(index, indices[at - 1]) < 0)).toEqual([]);
    return indices;
  };

  /** Applies one step to the queue and to the model, an array of its indices. */
  function play(queue, model: number[], [action, index, priority]) {
    const count = (wanted) => model.filter((other) => other === wanted).length;
    const drop = (wanted) => model.splice(model.indexOf(wanted), 1);
    if (action < 4 && !(isDistinct && count(index) > 0)) {
      queue.enqueue(index);
      model.push(index);
    } else if (model.length === 0) return;
    else if (action === 4) drop(queue.dequeue());
    else if (action === 5 && byIndex) {
      expect([queue.has(index), queue.remove(index)]).toEqual([count(index) > 0, count(index) > 0]);
      if (count(index) > 0) drop(index);
    } else if (action === 6 && (byIndex || count(queue.first()) === 1)) {
      queue.refArray[queue.first()] = priority;
      queue.changed();
    } else {
      const changed = model[index % model.length];
      queue.refArray[changed] = priority;
      if (byIndex && action !== 7) queue.changed(changed);
      else queue.allChanged();
    }
  }

  function expectFront(queue, model: number[]) {
    const order = orderOf(queue);
    const sorted = [...model].sort(order);
    const front: number[] = [];
    const count = queue.front(front);
    const expected = bag(sorted.filter((index) => order(index, sorted[0]) === 0));
    expect([queue.size, count, bag(front)]).toEqual([model.length, expected.length, expected]);
    if (queue.last && count > 0) expect(order(queue.last(), sorted[sorted.length - 1]) === 0).toBe(true);
  }

  describe(Queue.name, () => {
    queueRules({
      filled,
      add: (queue) => queue.enqueue(LENGTH - 1),
      entryOf: (cursor) => cursor.value,
      drain,
      bag,
    });

    for (const options of [natural, { comparator: (a, b) => P.compare(b, a) }]) {
      it(`follows a model, ${options === natural ? "smallest" : "largest"} first`, () => {
        const step = fc.tuple(fc.nat(9), fc.nat(LENGTH - 1), P.arbitrary.map(P.stored));
        const property = fc.property(
          fc.nat(60),
          fc.array(step, { maxLength: 80, size: "max" }),
          (size, steps) => {
            const queue = filled(size, options);
            const model = [...Array(size).keys()];
            for (const next of steps) {
              play(queue, model, next);
              expectFront(queue, model);
            }
            expect(bag(drain(queue))).toEqual(bag(model));
          },
        );
        checkProperty(property, 8);
      });
    }

    it("refuses an index out of range, and changes nothing", () => {
      const queue = filled(9);
      const before = [...queue];
      for (const index of [-1, LENGTH, 0.5, NaN, 2 ** 32, "1", 1n, null]) {
        for (const method of byIndex ? ["enqueue", "changed", "remove"] : ["enqueue"]) {
          expect(() => queue[method](index)).toThrow(`is out of range for size ${LENGTH}`);
        }
        expect(() => filled(0, { indices: [index] })).toThrow("out of range");
        if (byIndex) expect(queue.has(index)).toBe(false);
      }
      if (byIndex) expect(() => queue.changed(50)).toThrow("Index 50 is not in the queue");
      expect([...queue]).toEqual(before);
    });

    it(`${isDistinct ? "refuses" : "allows"} an index twice`, () => {
      const queue = filled(3);
      if (isDistinct) {
        expect(() => queue.enqueue(1)).toThrow("Index 1 is already in the queue");
        expect(() => filled(0, { indices: [1, 1] })).toThrow("already in the queue");
      } else queue.enqueue(1);
      expect(bag(drain(queue))).toEqual(isDistinct ? [0, 1, 2] : [0, 1, 1, 2]);
    });

    it("refuses a priority that its type cannot hold, and changes nothing", () => {
      const queue = filled(9);
      const before = [...queue];
      for (const priority of P.invalid) {
        queue.refArray[queue.first()] = queue.refArray[20] = priority;
        expect(() => queue.enqueue(20)).toThrow("Cannot store");
        expect(() => queue.changed()).toThrow("Cannot store");
        expect(() => queue.allChanged()).toThrow("Cannot store");
      }
      expect([...queue]).toEqual(before);
    });

    it("follows an array that grows", () => {
      const queue = new Queue([], natural);
      for (const priority of P.values) queue.enqueue(queue.refArray.push(priority) - 1);
      expect(bag(drain(queue))).toEqual([...P.values.keys()]);
    });

    it("loses no index when its comparator throws", () => {
      const state = fragile(P.compare);
      const queue = filled(0, { comparator: state.comparator });
      for (let index = 0; index < 30; index++) {
        for (let fuse = 0; !survives(queue, state, fuse, () => queue.enqueue(index));) fuse++;
      }
      expect(survives(queue, state, 2, () => queue.dequeue())).toBe(false);
      queue.refArray.reverse();
      state.fuse = 15;
      expect(() => queue.allChanged()).toThrow("blown");
      state.fuse = Infinity;
      queue.allChanged();
      if (byIndex) expect(queue.remove(7)).toBe(true);
      expect(bag(drain(queue))).toEqual([...Array(30).keys()].filter((index) => !byIndex || index !== 7));
    });

    if (Queue.fromBytes) {
      it("comes back from its bytes, with its priorities", () => {
        const queue = filled(40);
        const bytes = queue.toBytes();
        const copy = Queue.fromBytes(bytes);
        expect(() => Queue.fromBytes(bytes.fill(7, 96))).toThrow("altered");
        expect([...copy.refArray]).toEqual(queue.refArray);
        expect(bag(drain(copy))).toEqual(bag(queue));
      });
    }
  });
}
