import Denque from "denque";
import FlatQueue from "flatqueue";
import { OrderedSet } from "js-sdsl";
import sortedBTree from "sorted-btree";
import {
  TileArrayDeque,
  TileBTreeSet,
  Double2TileHeapPriorityQueue,
} from "../generated/heaps-records/index.js";
import {
  better,
  type Meter,
  ours,
  peer,
  randomDoubles,
  randomIndices,
  type Suite,
} from "../harness/index.js";

const BTree = sortedBTree.default;

const SIZE = 1e6;
const TREE_SIZE = 1e5;

type Tile = { x: number; y: number };
const byFields = (a: Tile, b: Tile): number => a.x - b.x || a.y - b.y;
const columns = (size: number): [Int32Array, Int32Array] => [
  randomIndices(size, 1e4, 1),
  randomIndices(size, 1e4, 2),
];

/** A checksum that depends on the order of the tiles. */
const visited = new Int32Array(1);

function visit(x: number, y: number): void {
  visited[0] = Math.imul(visited[0]!, 31) + x - y;
}

const visitTile = ({ x, y }: Tile): void => visit(x, y);

interface Driver<Queue> {
  create(): Queue;
  add(queue: Queue, x: number, y: number, priority: number): unknown;
  /** Removes the first tile, and visits it. */
  take(queue: Queue): unknown;
  /** Visits every tile, in a `for...of` loop. */
  loop?(queue: Queue): void;
}

function queueing<Queue extends object>(row: string, { create, add, take, loop }: Driver<Queue>) {
  return async (meter: Meter): Promise<void> => {
    const [xs, ys] = columns(SIZE);
    const priorities = randomDoubles(SIZE);
    const filled = (): Queue => {
      const queue = create();
      for (let i = 0; i < SIZE; i++) add(queue, xs[i]!, ys[i]!, priorities[i]!);
      return queue;
    };
    const run = (): Queue => {
      const queue = filled();
      visited[0] = 0;
      for (let i = 0; i < SIZE; i++) take(queue);
      return queue;
    };
    await meter.memory("memory", SIZE, filled);
    await meter.time(row, SIZE, { run, check: () => visited[0]! });
    if (!loop) return;
    const queue = filled();
    await meter.time("for...of", SIZE, () => {
      visited[0] = 0;
      loop(queue);
      return visited[0];
    });
  };
}

function sorting<Tree extends object>(
  create: () => Tree,
  add: (tree: Tree, x: number, y: number) => unknown,
  has: (tree: Tree, x: number, y: number) => boolean,
) {
  return async (meter: Meter): Promise<void> => {
    const [xs, ys] = columns(TREE_SIZE);
    const run = (): Tree => {
      const tree = create();
      for (let i = 0; i < TREE_SIZE; i++) add(tree, xs[i]!, ys[i]!);
      return tree;
    };
    const hits = (tree: Tree): number => {
      let found = 0;
      for (let i = 0; i < TREE_SIZE; i++) if (has(tree, xs[i]!, ys[i]!)) found++;
      return found;
    };
    await meter.memory("memory", TREE_SIZE, run);
    const tree = await meter.time("insert", TREE_SIZE, { run, check: hits });
    await meter.time("hit", TREE_SIZE, () => hits(tree));
  };
}

const memory = { isMemory: true };

export default {
  title: "Records in heaps, deques and sorted sets",
  notes:
    "A tile is `{ x: int, y: int }`, which the peers hold as an object. Every collection starts empty and grows.",
  generate: {
    records: { Tile: { x: "int", y: "int" } },
    collections: [
      { kind: "heap", key: "double", value: "Tile" },
      { kind: "deque", element: "Tile" },
      { kind: "btree-set", element: "Tile" },
    ],
  },
  groups: [
    {
      name: "heap with 10^6 tiles as payloads",
      heats: 1,
      rows: { "push then pop": { targets: [better(1.3)] }, memory },
      contenders: {
        Double2TileHeapPriorityQueue: ours(
          queueing("push then pop", {
            create: () => new Double2TileHeapPriorityQueue(),
            add: (heap, x, y, priority) => heap.enqueue(priority, x, y),
            take: (heap) => heap.dequeueFields(visit),
          }),
        ),
        flatqueue: peer(
          queueing("push then pop", {
            create: () => new FlatQueue<Tile>(),
            add: (heap, x, y, priority) => heap.push({ x, y }, priority),
            take: (heap) => visitTile(heap.pop()!),
          }),
        ),
      },
    },
    {
      name: "deque of 10^6 tiles",
      heats: 1,
      rows: { "push then shift": { targets: [better(1.5)] }, "for...of": {}, memory },
      contenders: {
        TileArrayDeque: ours(
          queueing("push then shift", {
            create: () => new TileArrayDeque(),
            add: (deque, x, y) => deque.push(x, y),
            take: (deque) => deque.shiftFields(visit),
            loop(deque) {
              for (const { x, y } of deque) visit(x, y);
            },
          }),
        ),
        denque: peer(
          queueing("push then shift", {
            create: () => new Denque<Tile>(),
            add: (deque, x, y) => deque.push({ x, y }),
            take: (deque) => visitTile(deque.shift()!),
            // It has no iterator.
            loop(deque) {
              for (let i = 0; i < deque.length; i++) visitTile(deque.peekAt(i)!);
            },
          }),
        ),
      },
    },
    {
      name: "sorted set of 10^5 tiles",
      heats: 1,
      rows: { insert: { targets: [better(1.3)] }, hit: { targets: [better(1.3)] }, memory },
      contenders: {
        TileBTreeSet: ours(
          sorting(
            () => new TileBTreeSet(),
            (set, x, y) => set.add(x, y),
            (set, x, y) => set.has(x, y),
          ),
        ),
        "sorted-btree": peer(
          sorting(
            () => new BTree<Tile, undefined>(undefined, byFields, 64),
            (tree, x, y) => tree.set({ x, y }, undefined),
            (tree, x, y) => tree.has({ x, y }),
          ),
        ),
        "js-sdsl": peer(
          sorting(
            () => new OrderedSet<Tile>([], byFields),
            (set, x, y) => set.insert({ x, y }),
            (set, x, y) => set.find({ x, y }).isAccessible(),
          ),
        ),
      },
    },
  ],
} satisfies Suite;
