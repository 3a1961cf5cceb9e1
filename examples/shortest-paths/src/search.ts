import { DoubleHeapIndirectPriorityQueue } from "./generated/index.js";
import type { Network } from "./network.js";

/** By airport: how far it is, and the stop before it, or -1 where there is none. */
export interface Paths {
  readonly distances: Float64Array;
  readonly previous: Int32Array;
}

export function shortestPaths({ legsFrom }: Network, origin: number): Paths {
  const distances = new Float64Array(legsFrom.length).fill(Infinity);
  const previous = new Int32Array(legsFrom.length).fill(-1);
  distances[origin] = 0;
  const queue = new DoubleHeapIndirectPriorityQueue(distances, {
    expected: legsFrom.length,
    indices: [origin],
  });
  while (!queue.isEmpty()) {
    const from = queue.dequeue();
    for (const { to, kilometres } of legsFrom[from]!) {
      const distance = distances[from]! + kilometres;
      if (distance >= distances[to]!) continue;
      distances[to] = distance;
      previous[to] = from;
      if (queue.has(to)) queue.changed(to);
      else queue.enqueue(to);
    }
  }
  return { distances, previous };
}

export function stopsTo({ previous }: Paths, destination: number): number[] {
  const stops: number[] = [];
  for (let stop = destination; stop >= 0; stop = previous[stop]!) stops.push(stop);
  return stops.reverse();
}
