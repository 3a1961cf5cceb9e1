import { randomDoubles, randomIndices } from "../../harness/index.js";

/** The edges of node `n` are those from `n * degree` up to `(n + 1) * degree`. */
export interface Graph {
  readonly nodes: number;
  readonly degree: number;
  readonly targets: Int32Array;
  readonly lengths: Float64Array;
}

/** Each node leads to its four neighbours. The edges wrap around. */
export function gridGraph(side: number): Graph {
  const nodes = side * side;
  const steps = [1, nodes - 1, side, nodes - side];
  const targets = new Int32Array(4 * nodes);
  for (let edge = 0; edge < targets.length; edge++) targets[edge] = ((edge >> 2) + steps[edge & 3]!) % nodes;
  return { nodes, degree: 4, targets, lengths: randomDoubles(targets.length) };
}

/** Each node leads to the next, so that all can be reached, and to random others. */
export function randomGraph(nodes: number, degree: number): Graph {
  const targets = randomIndices(degree * nodes, nodes, 2);
  for (let node = 0; node < nodes; node++) targets[degree * node] = (node + 1) % nodes;
  return { nodes, degree, targets, lengths: randomDoubles(targets.length) };
}
