import os from "node:os";
import { Worker } from "node:worker_threads";
import { afterEach, describe, expect, it, vi } from "vitest";
import { columnsOf, firstDifference } from "../contracts/sort-columns.js";
import { load } from "../support/load.js";
import { spread } from "../support/matrix.js";
import { longInputs } from "./long-inputs.js";

/** Just enough to use threads. */
const LENGTH = 2 ** 20 + 77;

const sorterOf = (type: string) => load(`parallel-sort ${type}`).parallelSort;
const useThreads = (count: number) => vi.spyOn(os, "availableParallelism").mockReturnValue(count);

function shared(array) {
  const copy = new array.constructor(new SharedArrayBuffer(array.byteLength));
  copy.set(array);
  return copy;
}

/** Checked against our own `sort`, which has its own tests and is quicker than the built-in. */
function sortedCopy(type: string, array, from?: number, to?: number) {
  const copy = array.slice();
  load(`arrays ${type}`).sort(copy, from, to);
  return copy;
}

afterEach(() => void vi.restoreAllMocks());

describe("parallelSort", { timeout: 60_000 }, () => {
  it.each([
    ["int", 1, true],
    ["int", 2, true],
    ["int", 5, false],
    ["uint", 3, true],
    ["float", 4, false],
    ["double", 3, true],
    ["long", 2, false],
    ...spread([["safeint", 2, false]], []),
    ["boolean", 2, false],
    ["byte", 2, true],
    ["short", 2, false],
  ])("sorts a range of %s on %i threads (shared: %s)", async (type, threads, isShared) => {
    useThreads(threads);
    const posted = vi.spyOn(Worker.prototype, "postMessage");
    const noise = columnsOf(type).noise(LENGTH);
    if (type === "float" || type === "double") {
      for (let index = 0; index < LENGTH; index += 1001) noise[index] = index & 1 ? 0 : -0;
    }
    const expected = sortedCopy(type, noise, 5, LENGTH - 3);
    const array = isShared ? shared(noise) : noise;
    await sorterOf(type)(array, 5, LENGTH - 3);
    expect(firstDifference(array, expected)).toBe(-1);
    expect(new Set(posted.mock.contexts).size).toBeGreaterThanOrEqual(Math.min(threads, 2));
  });

  describe.each(spread(["float", "long"], ["float"]))("of %s", (type) => {
    it.each(Object.entries(longInputs(type, LENGTH)).slice(1))("sorts values %s", async (_shape, make) => {
      useThreads(3);
      const array = make();
      const expected = sortedCopy(type, array);
      await sorterOf(type)(array);
      expect(firstDifference(array, expected)).toBe(-1);
    });
  });

  it("sorts several arrays at once, whether sorted, reversed or of few values", async () => {
    useThreads(4);
    const shapes = [(index) => index, (index) => -index, (index) => index % 3, () => 5];
    const arrays = shapes.map((valueAt) => new Int32Array(LENGTH).map((_, index) => valueAt(index)));
    const expected = arrays.map((array) => sortedCopy("int", array));
    await Promise.all(arrays.map((array) => sorterOf("int")(array)));
    expect(arrays.map((array, at) => firstDifference(array, expected[at]))).toEqual([-1, -1, -1, -1]);
  });

  it("uses as many threads as `workers` says, whatever the cores and the threads that wait", async () => {
    useThreads(2);
    const noise = columnsOf("byte").noise(LENGTH);
    const posted = vi.spyOn(Worker.prototype, "postMessage");
    const threadsFor = async (options, ...range: number[]) => {
      const array = noise.slice();
      posted.mockClear();
      await sorterOf("byte")(array, ...range, options);
      expect(firstDifference(array, sortedCopy("byte", noise, ...range))).toBe(-1);
      return new Set(posted.mock.contexts).size;
    };
    expect(await threadsFor({ workers: 3 })).toBe(3);
    expect(await threadsFor({ workers: 1 }, 5, LENGTH - 3)).toBe(1);
    expect(await threadsFor({ workers: undefined })).toBe(2);
    expect(await threadsFor(null, 0, LENGTH)).toBe(2);
  });

  it("sorts on one thread that takes the chunks in turn", async () => {
    const array = columnsOf("int").noise(2 * LENGTH);
    const expected = sortedCopy("int", array);
    await sorterOf("int")(array, { workers: 1 });
    expect(firstDifference(array, expected)).toBe(-1);
  });

  it.each(["float", "double"])(
    "puts a NaN with a sign after %s values that are all negative",
    async (type) => {
      const array = new (columnsOf(type).Typed)(LENGTH).map((_, index) => (index % 7 ? -index : -Infinity));
      const size = array.BYTES_PER_ELEMENT;
      new Uint8Array(array.buffer).fill(0xff, size * (LENGTH - 9), size * (LENGTH - 8));
      const expected = sortedCopy(type, array);
      await sorterOf(type)(array, { workers: 2 });
      expect(firstDifference(array, expected)).toBe(-1);
      expect(array[LENGTH - 1]).toBeNaN();
    },
  );

  it.each([
    [[{ workers: 0 }], RangeError, "workers must be an integer of at least 1, not 0"],
    [[{ workers: 1.5 }], RangeError, "not 1.5"],
    [[0, 2, { workers: NaN }], RangeError, "not NaN"],
    [[{ workers: "2" }], TypeError, 'not "2"'],
    [[{ workers: null }], TypeError, "not null"],
    [[{ worker: 2 }], TypeError, 'Unknown option "worker": parallelSort takes workers'],
    [[{ comparator: () => 0 }], TypeError, "no comparator"],
    [[0, 2, () => 0], TypeError, "no comparator"],
    [[0, 2, 4], TypeError, "Expected options such as { workers: 4 }, not 4"],
    [[[0, 2]], TypeError, "Expected options"],
    [[{ workers: 2 }, 0, 2], TypeError, "come last"],
    [[1, { workers: 2 }], TypeError, "after both from and to"],
  ])("rejects the arguments %j, and changes nothing", async (rest, Fault, message) => {
    const array = Int32Array.of(2, 1);
    const result = sorterOf("int")(array, ...rest);
    await expect(result).rejects.toThrow(Fault);
    await expect(result).rejects.toThrow(message);
    expect([...array]).toEqual([2, 1]);
  });

  it("takes no option from Object.prototype", async () => {
    const [parallelSort, array] = [sorterOf("int"), Int32Array.of(2, 1)];
    Object.assign(Object.prototype, { workers: 0 });
    const result = parallelSort(array, {});
    Reflect.deleteProperty(Object.prototype, "workers");
    await result;
    expect([...array]).toEqual([1, 2]);
  });

  it("works where the global timers are numbers, as under jsdom", async () => {
    const { setTimeout } = globalThis;
    vi.spyOn(globalThis, "setTimeout").mockImplementation((...timer) => Number(setTimeout(...timer)));
    const array = columnsOf("byte").noise(LENGTH);
    const expected = sortedCopy("byte", array);
    await sorterOf("byte")(array);
    expect(firstDifference(array, expected)).toBe(-1);
  });

  it("sorts a small array on the calling thread", async () => {
    const posted = vi.spyOn(Worker.prototype, "postMessage");
    const array = Int32Array.of(3, 1, 2);
    await sorterOf("int")(array);
    await sorterOf("int")(new Int32Array(0));
    expect([...array]).toEqual([1, 2, 3]);
    expect(posted).not.toHaveBeenCalled();
  });

  it.each([
    ["int", 100, 4],
    ["int", LENGTH, 6],
    ["byte", LENGTH, 16],
  ])("sorts a big array of %s with %i elements", async (type, length, segmentBits) => {
    useThreads(3);
    const values = columnsOf(type).noise(length);
    const big = new (load(`big-array ${type}`, { segmentBits }))(length);
    values.forEach((value, index) => big.set(index, value));
    await sorterOf(type)(big, 1);
    const sorted = values.map((_, index) => big.get(index));
    expect(firstDifference(sorted, sortedCopy(type, values, 1))).toBe(-1);
  });

  it.each([
    ["int", "throws", 1],
    ["int", "throws", 5],
    ["int", "exits", 6],
    ["int", "throws", 14],
    ["byte", "exits", 2],
  ])("rejects and loses no %s if a thread %s at task %i", async (type, fault, failing) => {
    useThreads(4);
    const array = shared(columnsOf(type).noise(LENGTH));
    const expected = sortedCopy(type, array);
    const post = Worker.prototype.postMessage;
    let tasks = 0;
    vi.spyOn(Worker.prototype, "postMessage").mockImplementation(function (this: Worker, ...task) {
      if (++tasks !== failing) post.apply(this, task);
      else if (fault === "throws") post.call(this, null);
      else void this.terminate();
    });
    await expect(sorterOf(type)(array)).rejects.toThrow("A sorting thread failed");
    await sorterOf(type)(array);
    expect(firstDifference(array, expected)).toBe(-1);
  });

  it("rejects bad arguments", async () => {
    const parallelSort = sorterOf("int");
    await expect(parallelSort([2, 1])).rejects.toThrow("must be of type Int32Array");
    await expect(parallelSort(new Int32Array(2), 2, 1)).rejects.toThrow("is reversed");
    await expect(parallelSort(new Int32Array(2), (a, b) => b - a)).rejects.toThrow("no comparator");
    await expect(parallelSort(null)).rejects.toThrow("must be of type Int32Array");
    const uneven = { length: 3, segments: [new Int32Array(1), new Int32Array(2)] };
    await expect(parallelSort(uneven)).rejects.toThrow("Segment 1 has 2 elements");
    await expect(parallelSort({ length: 3, segments: [new Int32Array(2)] })).rejects.toThrow("out of range");
  });
});
