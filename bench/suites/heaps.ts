import FastPriorityQueue from "fastpriorityqueue";
import FlatQueue from "flatqueue";
import { MinQueue } from "heapify";
import {
  Double2IntHeapPriorityQueue,
  DoubleHeapIndirectPriorityQueue,
  DoubleHeapPriorityQueue,
  IntHeapPriorityQueue,
} from "../generated/heaps/index.js";
import {
  better,
  fastutil,
  type Group,
  type Meter,
  ours,
  peer,
  randomDoubles,
  randomInts,
  type Suite,
} from "../harness/index.js";
import { type Graph, gridGraph, randomGraph } from "./heaps/graphs.js";
import { withIndirectHeap, withLazyDeletion } from "./heaps/shortest-paths.js";
import { topGroups } from "./heaps/top-k.js";

const SIZE = 1e6;
const ROW = "push then pop";

interface Driver<Queue> {
  create(): Queue;
  push(queue: Queue, priority: number, index: number): void;
  pop(queue: Queue): number;
}

/** Small queues are filled and drained again and again, so that every row does the same work. */
function pushThenPop<Queue>(
  meter: Meter,
  values: ArrayLike<number>,
  size: number,
  driver: Driver<Queue>,
): Promise<unknown> {
  const { create, push, pop } = driver;
  const run = (): { queue: Queue; sum: number } => {
    const queue = create();
    let sum = 0;
    for (let start = 0; start < values.length; start += size) {
      for (let i = start; i < start + size; i++) push(queue, values[i]!, i);
      for (let i = 0; i < size; i++) sum += pop(queue) * (i & 7);
    }
    return { queue, sum };
  };
  return meter.time(ROW, values.length, { run, check: ({ sum }) => sum });
}

function payloadGroup(name: string, size: number, hasTarget: boolean): Group {
  const measure =
    <Queue>(driver: Driver<Queue>) =>
    (meter: Meter) =>
      pushThenPop(meter, randomDoubles(SIZE), size, driver);
  return {
    name: `heap with payload, ${name}`,
    rows: {
      [ROW]: hasTarget ? { targets: [better(1.3)], main: "Heap of 10^6 with payloads: push then pop" } : {},
    },
    contenders: {
      Double2IntHeapPriorityQueue: ours(
        measure({
          create: () => new Double2IntHeapPriorityQueue({ expected: size }),
          push: (queue, priority, index) => queue.enqueue(priority, index),
          pop: (queue) => queue.dequeue(),
        }),
      ),
      heapify: peer(
        measure({
          // heapify takes any typed array, though its declarations name only one.
          create: () => new MinQueue(size, [], [], Int32Array as never, Float64Array as never),
          push: (queue, priority, index) => queue.push(index, priority),
          pop: (queue) => queue.pop()!,
        }),
      ),
      flatqueue: peer(
        measure({
          create: () => new FlatQueue(size, Float64Array, Int32Array),
          push: (queue, priority, index) => queue.push(index, priority),
          pop: (queue) => queue.pop()!,
        }),
      ),
    },
  };
}

type PlainHeap = IntHeapPriorityQueue | DoubleHeapPriorityQueue;

function plainGroup(type: string, values: () => Int32Array | Float64Array, create: () => PlainHeap): Group {
  return {
    name: `heap of 10^6 ${type.toLowerCase()}s`,
    rows: { [ROW]: { targets: [better(1.3)] } },
    contenders: {
      [`${type}HeapPriorityQueue`]: ours((meter) =>
        pushThenPop(meter, values(), SIZE, {
          create,
          push: (queue, value) => queue.enqueue(value),
          pop: (queue) => queue.dequeue(),
        }),
      ),
      fastpriorityqueue: peer((meter) =>
        pushThenPop(meter, values(), SIZE, {
          create: () => new FastPriorityQueue<number>(),
          push: (queue, value) => queue.add(value),
          pop: (queue) => queue.poll()!,
        }),
      ),
      fastutil: fastutil("heap", () => ({ values: values() }), { [ROW]: ROW }),
    },
  };
}

function pathsGroup(name: string, build: () => Graph): Group {
  const measure = (meter: Meter, search: (graph: Graph) => { distances: Float64Array }): Promise<unknown> => {
    const graph = build();
    return meter.time("a node", SIZE, {
      run: () => search(graph),
      check: ({ distances }) => distances.reduce((sum, distance) => sum + distance),
    });
  };
  return {
    name: `shortest paths, ${name}`,
    heats: 2,
    rows: { "a node": { targets: [better(1.3)] } },
    contenders: {
      DoubleHeapIndirectPriorityQueue: ours((meter) => measure(meter, withIndirectHeap)),
      "flatqueue, lazy deletion": peer((meter) => measure(meter, withLazyDeletion)),
    },
  };
}

const indirectGroup: Group = {
  name: "indirect heap of 10^6 doubles",
  rows: { [ROW]: {} },
  contenders: {
    DoubleHeapIndirectPriorityQueue: ours((meter) => {
      const priorities = randomDoubles(SIZE);
      return pushThenPop(meter, priorities, SIZE, {
        create: () => new DoubleHeapIndirectPriorityQueue(priorities),
        push: (queue, _, index) => queue.enqueue(index),
        pop: (queue) => queue.dequeue(),
      });
    }),
    fastutil: fastutil("indirect-heap", () => ({ values: randomDoubles(SIZE) }), { [ROW]: ROW }),
  },
};

export default {
  title: "Priority queues",
  notes: `Priorities are random, and a figure is one push with its pop. Queues with payloads are presized and typed,
which is the peers' fastest form; plain ones grow. Shortest paths are Dijkstra's, from one node to all. On the grid,
as on a road map, the queue stays small; on the random graph it comes to hold about half of the nodes. For the top 100, a
figure is one score; a peer's guard compares it with the queue's first, and only then pops and pushes.`,
  generate: {
    collections: [
      { kind: "heap", key: "double", value: "int" },
      { kind: "heap", element: "int" },
      { kind: "heap", element: "double" },
      { kind: "indirect-heap", element: "double" },
    ],
  },
  groups: [
    payloadGroup("10^6", SIZE, true),
    payloadGroup("1,000", 1000, false),
    plainGroup(
      "Int",
      () => randomInts(SIZE),
      () => new IntHeapPriorityQueue(),
    ),
    plainGroup(
      "Double",
      () => randomDoubles(SIZE),
      () => new DoubleHeapPriorityQueue(),
    ),
    ...topGroups,
    indirectGroup,
    pathsGroup("grid of 10^6 nodes", () => gridGraph(1000)),
    pathsGroup("random graph of 10^6 nodes", () => randomGraph(SIZE, 6)),
  ],
} satisfies Suite;
