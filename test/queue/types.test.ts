import { expect, it } from "vitest";
import { ALL_TYPES } from "../support/samples.js";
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

it("compiles every queue of every type under the strictest flags", () => {
  const kinds = ["heap", "indirect-heap", "semi-indirect-heap", "array-indirect-queue"];
  const specs = [
    ...kinds.flatMap((kind) => ALL_TYPES.map((type) => `${kind} ${type}`)),
    ...ALL_TYPES.map((type, at) => `heap ${type}:${ALL_TYPES[(at + 10) % ALL_TYPES.length]}`),
    ...["Visit", "Point", "Awkward", "object:object"].map((types) => `heap ${types}`),
  ];
  expect(typeErrors(specs, { extra: { usage } })).toEqual([]);
}, 120_000);
