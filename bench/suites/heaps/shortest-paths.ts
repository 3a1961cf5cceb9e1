import FlatQueue from "flatqueue";
import { DoubleHeapIndirectPriorityQueue } from "../../generated/heaps/index.js";
import type { Graph } from "./graphs.js";

interface Search {
  readonly distances: Float64Array;
  readonly queue: unknown;
}

function startingDistances(nodes: number): Float64Array {
  return new Float64Array(nodes).fill(Infinity, 1);
}

export function withIndirectHeap({ nodes, degree, targets, lengths }: Graph): Search {
  const distances = startingDistances(nodes);
  const queue = new DoubleHeapIndirectPriorityQueue(distances, { expected: nodes });
  queue.enqueue(0);
  while (queue.size > 0) {
    const node = queue.dequeue();
    const base = distances[node]!;
    for (let edge = node * degree, end = edge + degree; edge < end; edge++) {
      const target = targets[edge]!;
      const known = distances[target]!;
      const distance = base + lengths[edge]!;
      if (distance >= known) continue;
      distances[target] = distance;
      if (known === Infinity) queue.enqueue(target);
      else queue.changed(target);
    }
  }
  return { distances, queue };
}

/** Queues a node again whenever its distance falls, and skips the entries that this outdates. */
export function withLazyDeletion({ nodes, degree, targets, lengths }: Graph): Search {
  const distances = startingDistances(nodes);
  const queue = new FlatQueue(targets.length, Float64Array, Int32Array);
  queue.push(0, 0);
  while (queue.length > 0) {
    const base = queue.peekValue()!;
    const node = queue.pop()!;
    if (base > distances[node]!) continue;
    for (let edge = node * degree, end = edge + degree; edge < end; edge++) {
      const target = targets[edge]!;
      const distance = base + lengths[edge]!;
      if (distance >= distances[target]!) continue;
      distances[target] = distance;
      queue.push(target, distance);
    }
  }
  return { distances, queue };
}
