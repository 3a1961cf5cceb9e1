import { expect, it } from "vitest";
import { seededRandom } from "../support/samples.js";

/** A comparator that throws once its `fuse` has burnt down, and never before it is lit. */
export function fragile(compare) {
  const state = {
    fuse: Infinity,
    comparator(a, b) {
      if (state.fuse-- <= 0) throw new Error("blown");
      return compare(a, b);
    },
  };
  return state;
}

/** Gives the action `fuse` comparisons. Tells whether it finished; if not, the queue must be as it was. */
export function survives(queue, state, fuse, action) {
  const before = [...queue];
  state.fuse = fuse;
  try {
    action();
    return true;
  } catch (error) {
    expect((error as Error).message).toBe("blown");
    expect([...queue]).toEqual(before);
    return false;
  } finally {
    state.fuse = Infinity;
  }
}

/** What a suite must tell the shared rules about its kind of queue. */
export interface QueueSubject {
  /** A queue of `size` entries. */
  filled(size: number, options?: object);
  /** Adds an entry that `filled` did not. */
  add(queue): void;
  /** Dequeues everything, and checks that it comes in order. Gives it in the form that iteration does. */
  drain(queue): unknown[];
  /** The current entry of a cursor, in the same form. */
  entryOf(cursor): unknown;
  /** The entries in a form that is equal whenever they are the same but for their order. */
  bag(entries: unknown[]): unknown;
}

/** The rules that every priority queue keeps. */
export function queueRules({ filled, add, drain, entryOf, bag }: QueueSubject) {
  it("throws when empty, and stays usable", () => {
    const queue = filled(0);
    for (const method of ["first", "dequeue", "changed"]) {
      expect(() => queue[method]()).toThrow(`Cannot call ${method}(): the collection is empty`);
    }
    expect([queue.size, queue.isEmpty(), [...queue], String(queue)]).toEqual([0, true, [], "[]"]);
    add(queue);
    expect(drain(queue).length).toBe(1);
  });

  it("can be read without draining", () => {
    const queue = filled(40);
    const entries = [...queue];
    let visits = 0;
    queue.forEach(() => visits++);
    expect([visits, queue.size, queue.toJSON().length]).toEqual([40, 40, 40]);
    expect([...queue.toArray()]).toEqual(entries);
    const drained = drain(queue);
    expect(drained[0]).toEqual(entries[0]);
    expect(bag(drained)).toEqual(bag(entries));
  });

  it("makes a clone that lives its own life", () => {
    const queue = filled(30);
    const entries = [...queue];
    const copy = queue.clone();
    queue.clear();
    add(queue);
    expect([...copy]).toEqual(entries);
    add(copy);
    expect([drain(copy).length, drain(queue).length]).toEqual([31, 1]);
  });

  it("manages its capacity", () => {
    const queue = filled(20, { expected: 50 });
    expect(queue.capacity).toBe(50);
    queue.ensureCapacity(70);
    queue.ensureCapacity(5);
    expect(queue.capacity).toBe(70);
    queue.trim(30);
    expect(queue.capacity).toBe(30);
    queue.trim();
    add(queue);
    expect(queue.capacity).toBe(80);
    expect(drain(queue.clone()).length).toBe(21);
    queue.clear();
    expect([queue.size, queue.capacity]).toEqual([0, 80]);
    queue.trim();
    add(queue);
    expect([queue.size, queue.capacity]).toEqual([1, 1]);
  });

  it("refuses bad options and capacities", () => {
    for (const expected of [-1, 1.5, NaN, 2 ** 31, 2 ** 53]) {
      expect(() => filled(0, { expected })).toThrow(RangeError);
      expect(() => filled(0).ensureCapacity(expected)).toThrow(RangeError);
    }
    expect(() => filled(0, { comparator: "descending" })).toThrow("comparator must be a function");
    expect(() => filled(0, { comparer: () => 0 })).toThrow('Unknown option "comparer"');
  });

  it("meets each entry once while a cursor removes some", () => {
    const random = seededRandom(7);
    for (const share of [1, 3, 6, 9, 10]) {
      const queue = filled(90);
      const entries = [...queue];
      const [met, kept]: unknown[][] = [[], []];
      for (const cursor = queue.cursor(); cursor.next();) {
        met.push(entryOf(cursor));
        if (random() % 10 < share) cursor.remove();
        else kept.push(entryOf(cursor));
      }
      expect(bag(met)).toEqual(bag(entries));
      expect(bag(drain(queue))).toEqual(bag(kept));
    }
  });

  it("skips as that many calls of next() do, and says how far", () => {
    const queue = filled(20);
    const entries = [...queue];
    const cursor = queue.cursor();
    expect([cursor.skip(0), cursor.skip(3), cursor.skip(0)]).toEqual([0, 3, 0]);
    for (const count of [-1, 0.5, NaN, "2", undefined]) expect(() => cursor.skip(count)).toThrow(RangeError);
    expect(entryOf(cursor)).toEqual(entries[2]);
    cursor.remove();
    expect([cursor.skip(16), cursor.skip(5), cursor.skip(1), cursor.next()]).toEqual([16, 1, 0, false]);
    const stale = queue.cursor();
    add(queue);
    expect(() => stale.skip(1)).toThrow("changed during iteration");
  });

  it("removes by a predicate", () => {
    const queue = filled(30);
    let calls = 0;
    expect([queue.removeIf(() => false), queue.removeIf(() => calls++ % 3 === 0)]).toEqual([false, true]);
    expect([calls, drain(queue).length]).toEqual([30, 20]);
  });

  it("refuses a cursor's remove() before next(), twice and after the end", () => {
    const queue = filled(2);
    const cursor = queue.cursor();
    expect(() => cursor.remove()).toThrow("no current entry");
    cursor.next();
    cursor.remove();
    expect(() => cursor.remove()).toThrow("no current entry");
    expect([cursor.next(), cursor.next(), cursor.next()]).toEqual([true, false, false]);
    expect(() => cursor.remove()).toThrow("no current entry");
    expect(queue.size).toBe(1);
  });

  it("says so when it is changed during a loop", () => {
    for (const change of [
      add,
      (queue) => queue.dequeue(),
      (queue) => queue.changed(),
      (queue) => queue.clear(),
    ]) {
      const queue = filled(5);
      expect(() => queue.forEach(() => change(queue))).toThrow("changed during iteration");
    }
  });

  it("loses nothing to a comparator that contradicts itself", () => {
    const random = seededRandom(3);
    const queue = filled(60, { comparator: () => (random() % 3) - 1 });
    const entries = [...queue];
    const removed: unknown[] = [];
    while (queue.size > 0) {
      const cursor = queue.cursor();
      for (let steps = random() % queue.size; steps >= 0; steps--) cursor.next();
      removed.push(entryOf(cursor));
      cursor.remove();
    }
    expect(bag(removed)).toEqual(bag(entries));
  });

  it("stops a comparator that changes the queue", () => {
    let meddle = () => {};
    const queue = filled(20, { comparator: () => (meddle(), 0) });
    meddle = () => queue.clear();
    expect(() => queue.dequeue()).toThrow("changed by its own comparator");
    expect([queue.size, [...queue]]).toEqual([0, []]);
  });
}
