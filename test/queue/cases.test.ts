import { inspect } from "node:util";
import { describe, expect, it } from "vitest";
import { load } from "../support/load.js";
import { seededRandom } from "../support/samples.js";

const drain = (queue) => Array.from({ length: queue.size }, () => queue.dequeue());

describe("heaps", () => {
  it("put NaN last, wherever it lies among its siblings", () => {
    const values = Array.from({ length: 1000 }, () => [2.5, NaN, -1, 0, -Infinity, Infinity]).flat();
    for (const type of ["float", "double"]) {
      expect(drain(new (load(`heap ${type}`))(values))).toEqual([...Float64Array.from(values).sort()]);
    }
  });

  it("put a first NaN last, by whichever way it comes in", () => {
    const numbers = Array.from({ length: 200 }, (_, index) => (index * 37) % 200);
    const Heap = load("heap double");
    const enqueued = new Heap(numbers);
    enqueued.enqueue(NaN);
    // Each NaN that stays is followed by numbers that sink past it.
    const offered = new Heap(numbers, { maxSize: 200 });
    for (const value of [NaN, ...numbers]) offered.offer(value + 200);
    const indirect = (write) => {
      const priorities = Float64Array.from(numbers);
      const queue = new (load("indirect-heap double"))(priorities, { indices: numbers });
      priorities[queue.first()] = NaN;
      write(queue);
      return drain(queue).map((index) => priorities[index]);
    };
    const sorted = numbers.toSorted((a, b) => a - b);
    for (const queue of [enqueued.clone(), Heap.fromBytes(enqueued.toBytes()), enqueued]) {
      expect(drain(queue)).toEqual([...sorted, NaN]);
    }
    expect(drain(offered)).toEqual([...sorted.slice(1).map((value) => value + 200), NaN]);
    expect(indirect((queue) => queue.changed())).toEqual([...sorted.slice(1), NaN]);
    expect(indirect((queue) => queue.allChanged())).toEqual([...sorted.slice(1), NaN]);
  });

  it("order a heap large enough to read ahead", () => {
    const values = Int32Array.from({ length: 100_000 }, seededRandom());
    const queue = new (load("heap int"))();
    for (const value of values) queue.enqueue(value);
    expect(drain(queue).join()).toBe(values.sort().join());
  });

  it("are built in linear time", () => {
    let calls = 0;
    const descending = Array.from({ length: 20_000 }, (_, index) => -index);
    const queue = new (load("heap int"))(descending, { comparator: (a, b) => (calls++, a - b) });
    expect(queue.first()).toBe(-19_999);
    expect(calls).toBeLessThan(2 * descending.length);
  });

  it("take a comparator that subtracts bigints or infinities", () => {
    const comparator = (a, b) => b - a;
    expect(drain(new (load("heap long"))([1n, 2n ** 62n, -5n], { comparator }))).toEqual([
      2n ** 62n,
      1n,
      -5n,
    ]);
    expect(drain(new (load("heap double"))([Infinity, 1, Infinity], { comparator }))).toEqual([
      Infinity,
      Infinity,
      1,
    ]);
  });

  it("move a changed first element to its place", () => {
    const tasks = [1, 2, 3, 4, 5, 6, 7].map((due) => ({ due }));
    const queue = new (load("heap object"))(tasks, { comparator: (a, b) => a.due - b.due });
    queue.first().due = 5.5;
    queue.changed();
    expect(drain(queue).map((task) => task.due)).toEqual([2, 3, 4, 5, 5.5, 6, 7]);
  });

  it("keep no object in a freed slot", () => {
    const queue = new (load("heap object:reference"))({ comparator: (a, b) => a.id - b.id });
    const held = () => [...queue.priorities, ...queue.payloads].filter(Boolean).length;
    for (let id = 0; id < 10; id++) queue.enqueue({ id }, {});
    queue.dequeue();
    queue.removeIf((_, priority) => priority.id % 2 === 0);
    expect(held()).toBe(10);
    queue.clear();
    expect(held()).toBe(0);
  });

  it("show themselves as text, as JSON and in the console", () => {
    const plain = new (load("heap long"))([2n, 1n]);
    const payload = load("heap long:string").fromArrays([2n, 1n], ["b", "a"]);
    const indirect = new (load("semi-indirect-heap int"))([5, 4], { indices: [0, 1] });
    expect(
      [plain, payload, indirect].map((queue) => [String(queue), JSON.stringify(queue), inspect(queue)]),
    ).toEqual([
      ["[1, 2]", '["1","2"]', "LongHeapPriorityQueue(2) [ 1n, 2n ]"],
      [
        "[1=>a, 2=>b]",
        '[["1","a"],["2","b"]]',
        "Long2StringHeapPriorityQueue(2) [ [ 1n, 'a' ], [ 2n, 'b' ] ]",
      ],
      ["[1, 0]", "[1,0]", "IntHeapSemiIndirectPriorityQueue(2) [ 1, 0 ]"],
    ]);
  });

  it("check the arrays and entries that payloads come in", () => {
    const Queue = load("heap long:string");
    expect(() => Queue.fromArrays([1n], [])).toThrow("differ in length");
    expect(() => new Queue([1n])).toThrow("Expected a [key, value] pair");
    expect(() => new Queue().firstPriority()).toThrow("empty");
  });

  it("let a cursor replace a payload", () => {
    const queue = new (load("heap long:string"))([[1n, "a"]]);
    const cursor = queue.cursor();
    cursor.next();
    cursor.setValue("b");
    expect(() => cursor.setValue(1)).toThrow("Cannot store");
    expect([cursor.key, queue.first()]).toEqual([1n, "b"]);
  });

  it("refuse the bytes of another type", () => {
    expect(() => load("heap long").fromBytes(new (load("heap int"))().toBytes())).toThrow(
      "queue int, not queue long",
    );
  });
});

describe("a heap with maxSize", () => {
  it("keeps the earlier entry on a tie with its first", () => {
    const queue = new (load("heap long:string"))({ maxSize: 2 });
    const offers = [
      [5n, "a"],
      [7n, "b"],
      [5n, "c"],
      [7n, "d"],
      [7n, "e"],
    ];
    expect(offers.map((entry) => queue.offer(...entry))).toEqual([true, true, false, true, false]);
    expect(
      queue
        .drain()
        .map(([, value]) => value)
        .sort(),
    ).toEqual(["b", "d"]);
  });

  it("takes NaN for the greatest, and the zeros for equal", () => {
    const queue = new (load("heap double"))([-0], { maxSize: 1 });
    expect([0, Infinity, NaN, NaN, Infinity].map((value) => queue.offer(value))).toEqual([
      false,
      true,
      true,
      false,
      false,
    ]);
    expect(queue.drain()).toEqual([NaN]);
  });

  it("compares a float as it will be stored", () => {
    expect(new (load("heap float"))([1], { maxSize: 1 }).offer(1 + 1e-10)).toBe(false);
  });

  it("has room again after any removal", () => {
    for (const remove of [
      (queue) => queue.dequeue(),
      (queue) => queue.clear(),
      (queue) => queue.drain(),
      (queue) => queue.removeIf((n) => n === 6),
    ]) {
      const queue = new (load("heap int"))([4, 5, 6, 7], { maxSize: 3 });
      expect(queue.offer(1)).toBe(false);
      remove(queue);
      expect([queue.offer(1), queue.first()]).toEqual([true, 1]);
    }
  });

  it("disturbs a loop only if an offer stays", () => {
    const queue = new (load("heap int"))([4, 5], { maxSize: 2 });
    queue.forEach(() => queue.offer(1));
    expect(() => queue.forEach(() => queue.offer(9))).toThrow("changed during iteration");
  });

  it("keeps no object that it dropped or drained", () => {
    const queue = new (load("heap object:reference"))({ comparator: (a, b) => a.id - b.id, maxSize: 3 });
    for (let id = 0; id < 10; id++) queue.offer({ id }, { id });
    const held = () =>
      [...queue.priorities, ...queue.payloads]
        .filter(Boolean)
        .map(({ id }) => id)
        .sort();
    expect(held()).toEqual([7, 7, 8, 8, 9, 9]);
    queue.drain();
    expect(held()).toEqual([]);
  });

  it("stops a comparator that changes the queue in offer or drain", () => {
    for (const action of [(queue) => queue.offer(9), (queue) => queue.drain()]) {
      let meddle = () => {};
      const queue = new (load("heap int"))([1, 2, 3], {
        maxSize: 3,
        comparator: (a, b) => (meddle(), a - b),
      });
      meddle = () => queue.clear();
      expect(() => action(queue)).toThrow("changed by its own comparator");
    }
  });

  it("is unbounded by default, and refuses a bound that is no count", () => {
    const Queue = load("heap int");
    expect([new Queue().maxSize, new Queue({ maxSize: Infinity }).offer(1)]).toEqual([Infinity, true]);
    expect(new Queue({ maxSize: 2 ** 40 }).capacity).toBe(8);
    for (const maxSize of [-1, 1.5, NaN, "3", 3n, null])
      expect(() => new Queue({ maxSize })).toThrow("maxSize must be an integer");
    expect(() => new Queue({ maxsize: 3 })).toThrow("takes expected, comparator, maxSize");
  });

  it("takes no bound from Object.prototype", () => {
    const Queue = load("heap int");
    Object.assign(Object.prototype, { maxSize: 1 });
    try {
      expect([new Queue([1, 2]).size, new Queue([1, 2], {}).size]).toEqual([2, 2]);
    } finally {
      delete Object.prototype["maxSize"];
    }
  });

  it("is no option of an indirect queue", () => {
    expect(() => new (load("indirect-heap int"))([1], { maxSize: 1 })).toThrow('Unknown option "maxSize"');
  });
});

describe("a heap of records", () => {
  const visits = () =>
    new (load("heap Visit"))([
      { user: 2, stamp: 1n },
      { user: 1, stamp: 9n },
      { user: 1, stamp: 3n },
    ]);

  it("is read through a callback or field by field", () => {
    const queue = visits();
    const all: unknown[] = [];
    queue.forEachFields((user, stamp) => all.push({ user, stamp }));
    expect(all).toEqual([...queue]);
    expect([queue.firstUser(), queue.firstStamp(), queue.firstFields(Array.of)]).toEqual([1, 3n, [1, 3n]]);
    expect([queue.dequeueFields(Array.of), queue.size]).toEqual([[1, 3n], 2]);
  });

  it("lets the callback of dequeueFields add to it", () => {
    const queue = visits();
    queue.dequeueFields((user, stamp) => queue.enqueue(user - 1, stamp));
    expect(String(queue.first().user) + queue.size).toBe("03");
  });

  it("keeps its first element from a callback that is no function", () => {
    const queue = visits();
    expect(() => queue.dequeueFields()).toThrow("callback must be a function");
    expect(queue.size).toBe(3);
    queue.clear();
    for (const method of ["firstUser", "firstFields", "dequeueFields"]) {
      expect(() => queue[method](Array.of)).toThrow(`Cannot call ${method}()`);
    }
  });
});

describe("indirect queues", () => {
  it("move the last entry up when one is removed from the middle", () => {
    // Already a heap: 3, the last, is a child of 2, and takes the place of 51, a child of 50.
    const priorities = Int32Array.of(0, 50, 2, 60, 70, 51, 52, 53, 54, 3);
    const queue = new (load("indirect-heap int"))(priorities, { indices: priorities.keys() });
    queue.remove(5);
    expect(queue.toArray()[1]).toBe(9);
    expect(drain(queue).map((index) => priorities[index])).toEqual([0, 2, 3, 50, 52, 53, 54, 60, 70]);
  });

  it("take several changes first and their reports afterwards", () => {
    const priorities = Int32Array.from({ length: 200 }, seededRandom());
    const queue = new (load("indirect-heap int"))(priorities, { indices: priorities.keys() });
    priorities.reverse();
    for (const index of priorities.keys()) queue.changed(index);
    expect(drain(queue).map((index) => priorities[index])).toEqual([...priorities.sort()]);
  });

  it("refuse a front that does not fit, and write nothing", () => {
    const queue = new (load("indirect-heap int"))([7, 7, 7], { indices: [0, 1, 2] });
    const out = Int32Array.of(-1, -1);
    expect(() => queue.front(out)).toThrow("room for 3 indices");
    expect([...out]).toEqual([-1, -1]);
  });

  it("refuse to start without an array", () => {
    for (const refArray of [undefined, null, 5, { expected: 5 }]) {
      expect(() => new (load("indirect-heap int"))(refArray)).toThrow("Expected the array of priorities");
    }
  });

  it("read the bytes of the other kinds, unless an index repeats where it may not", () => {
    const bytesOf = (indices) => new (load("semi-indirect-heap int"))([9, 8], { indices }).toBytes();
    expect(drain(load("indirect-heap int").fromBytes(bytesOf([0, 1])))).toEqual([1, 0]);
    expect(() => load("indirect-heap int").fromBytes(bytesOf([1, 1]))).toThrow("queued twice");
  });
});
