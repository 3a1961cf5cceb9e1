// Shortest paths on a grid. The queue stays small and few distances fall twice, so a heap that knows where each node
// is saves few steps, and writes that place at each one. Here is such a heap with no check, beside lazy deletion.
import FlatQueue from "flatqueue";
import { race } from "./race.mjs";

const SIDE = 1000;
const NODES = SIDE * SIDE;
const steps = [1, NODES - 1, SIDE, NODES - SIDE];
const targets = Int32Array.from({ length: 4 * NODES }, (_, edge) => ((edge >> 2) + steps[edge & 3]) % NODES);
const lengths = Float64Array.from(targets, Math.random);

class IndirectHeap {
  priorities = new Float64Array(NODES).fill(Infinity);
  nodes = new Int32Array(NODES);
  slots = new Int32Array(NODES);
  size = 0;

  raise(hole, node, priority) {
    const { priorities, nodes, slots } = this;
    while (hole > 0 && priority < priorities[(hole - 1) >> 2]) {
      const parent = (hole - 1) >> 2;
      priorities[hole] = priorities[parent];
      slots[(nodes[hole] = nodes[parent])] = hole;
      hole = parent;
    }
    priorities[hole] = priority;
    slots[(nodes[hole] = node)] = hole;
  }

  pop() {
    const { priorities, nodes, slots } = this;
    const first = nodes[0];
    const size = --this.size;
    const priority = priorities[size];
    priorities[size] = Infinity;
    let hole = 0;
    for (let child = 1; child < size; child = (4 * hole + 1) | 0) {
      const left = child + +(priorities[child + 1] < priorities[child]);
      const right = child + 2 + +(priorities[child + 3] < priorities[child + 2]);
      const least = left ^ ((left ^ right) & (0 - (priorities[right] < priorities[left])));
      if (priorities[least] >= priority) break;
      priorities[hole] = priorities[least];
      slots[(nodes[hole] = nodes[least])] = hole;
      hole = least;
    }
    if (size > 0) priorities[hole] = priority;
    slots[(nodes[hole] = nodes[size])] = hole;
    return first;
  }
}

function withLazyDeletion(queue) {
  const distances = new Float64Array(NODES).fill(Infinity, 1);
  for (queue.push(0, 0); queue.length > 0;) {
    const base = queue.peekValue();
    const node = queue.pop();
    if (base > distances[node]) continue;
    for (let edge = 4 * node; edge < 4 * node + 4; edge++) {
      const target = targets[edge];
      const distance = base + lengths[edge];
      if (distance < distances[target]) queue.push(target, (distances[target] = distance));
    }
  }
  return distances[NODES >> 1];
}

function withIndirectHeap(heap) {
  const distances = new Float64Array(NODES).fill(Infinity, 1);
  for (heap.raise(heap.size++, 0, 0); heap.size > 0;) {
    const node = heap.pop();
    const base = distances[node];
    for (let edge = 4 * node; edge < 4 * node + 4; edge++) {
      const target = targets[edge];
      const known = distances[target];
      const distance = base + lengths[edge];
      if (distance >= known) continue;
      distances[target] = distance;
      heap.raise(known === Infinity ? heap.size++ : heap.slots[target], target, distance);
    }
  }
  return distances[NODES >> 1];
}

const [queue, heap] = [new FlatQueue(4 * NODES, Float64Array, Int32Array), new IndirectHeap()];
race("a node", NODES, {
  "flatqueue, lazy deletion": () => withLazyDeletion(queue),
  "a bare indirect heap": () => withIndirectHeap(heap),
});
