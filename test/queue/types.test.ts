import { expect, it } from "vitest";
import { DISTINCT_TYPES } from "../contracts/list-types.js";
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

it("compiles every queue of each sort of type under the strictest flags", () => {
  const kinds = ["heap", "indirect-heap", "semi-indirect-heap", "array-indirect-queue"];
  const specs = [
    ...kinds.flatMap((kind) => DISTINCT_TYPES.map((type) => `${kind} ${type}`)),
    ...DISTINCT_TYPES.map((type, at) => `heap ${type}:${DISTINCT_TYPES[(at + 5) % DISTINCT_TYPES.length]}`),
    ...["Visit", "Point", "Awkward", "object:object"].map((types) => `heap ${types}`),
  ];
  expect(typeErrors(specs, { extra: { usage } })).toEqual([]);
}, 120_000);
