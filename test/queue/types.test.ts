import { expect, it } from "vitest";
import { typeErrors } from "../support/type-check.js";

const usage = `
import { Int2ObjectHeapPriorityQueue } from "./Int2ObjectHeapPriorityQueue.js";
import { DoubleHeapIndirectPriorityQueue } from "./DoubleHeapIndirectPriorityQueue.js";
import { ObjectHeapPriorityQueue } from "./ObjectHeapPriorityQueue.js";

export const date: Date = new Int2ObjectHeapPriorityQueue<Date>().dequeue();
export const text: string = new ObjectHeapPriorityQueue(["a"], { comparator: (a, b) => a.length - b.length }).first();
export const ties: number = new DoubleHeapIndirectPriorityQueue(new Float64Array(1)).front(new Int32Array(1));
// @ts-expect-error Objects have no natural order.
new ObjectHeapPriorityQueue<Date>();
`;

it("types its elements under the strictest flags", () => {
  const specs = ["heap int:object", "heap object", "indirect-heap double"];
  expect(typeErrors(specs, { extra: { usage } })).toEqual([]);
});
