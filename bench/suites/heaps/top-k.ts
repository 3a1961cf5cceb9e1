import FlatQueue from "flatqueue";
import { MinQueue } from "heapify";
import { Double2IntHeapPriorityQueue } from "../../generated/heaps/index.js";
import { better, type Group, type Meter, ours, peer, randomDoubles } from "../../harness/index.js";

const KEPT = 100;
const ROW = "offer";

/** Each gives the queue that holds the indices of the greatest scores. */
function byOffer(scores: Float64Array): Double2IntHeapPriorityQueue {
  const queue = new Double2IntHeapPriorityQueue({ maxSize: KEPT, expected: KEPT });
  for (let i = 0; i < scores.length; i++) queue.offer(scores[i]!, i);
  return queue;
}

function byFlatQueue(scores: Float64Array): FlatQueue<number> {
  const queue = new FlatQueue<number>(KEPT, Float64Array, Int32Array);
  for (let i = 0; i < scores.length; i++) {
    const score = scores[i]!;
    if (queue.length < KEPT) queue.push(i, score);
    else if (score > queue.peekValue()!) {
      queue.pop();
      queue.push(i, score);
    }
  }
  return queue;
}

function byHeapify(scores: Float64Array): MinQueue {
  // heapify takes any typed array, though its declarations name only one.
  const queue = new MinQueue(KEPT, [], [], Int32Array as never, Float64Array as never);
  for (let i = 0; i < scores.length; i++) {
    const score = scores[i]!;
    if (queue.size < KEPT) queue.push(i, score);
    else if (score > queue.peekPriority()!) {
      queue.pop();
      queue.push(i, score);
    }
  }
  return queue;
}

/** These two keep the least score in a variable, and so reach the queue only for a score that stays. */
function byGuardedOffer(scores: Float64Array): Double2IntHeapPriorityQueue {
  const queue = new Double2IntHeapPriorityQueue({ maxSize: KEPT, expected: KEPT });
  let least = -Infinity;
  for (let i = 0; i < scores.length; i++) {
    const score = scores[i]!;
    if (score <= least) continue;
    queue.offer(score, i);
    if (queue.size === KEPT) least = queue.firstPriority();
  }
  return queue;
}

function byGuardedFlatQueue(scores: Float64Array): FlatQueue<number> {
  const queue = new FlatQueue<number>(KEPT, Float64Array, Int32Array);
  let least = -Infinity;
  for (let i = 0; i < scores.length; i++) {
    const score = scores[i]!;
    if (score <= least) continue;
    if (queue.length === KEPT) queue.pop();
    queue.push(i, score);
    if (queue.length === KEPT) least = queue.peekValue()!;
  }
  return queue;
}

type Queue = { dequeue(): number } | { pop(): number | undefined };

function checksumOf(queue: Queue): number {
  let sum = 0;
  for (let rank = 1; rank <= KEPT; rank++) sum += rank * ("pop" in queue ? queue.pop()! : queue.dequeue());
  return sum;
}

function selecting(input: () => Float64Array, select: (scores: Float64Array) => Queue) {
  return (meter: Meter): Promise<unknown> => {
    const scores = input();
    return meter.time(ROW, scores.length, { run: () => select(scores), check: checksumOf });
  };
}

function topGroup(name: string, input: () => Float64Array, main?: string): Group {
  return {
    name: `top 100 of ${name}`,
    rows: { [ROW]: main ? { targets: [better(1)], main } : {} },
    contenders: {
      Double2IntHeapPriorityQueue: ours(selecting(input, byOffer)),
      "flatqueue, guarded": peer(selecting(input, byFlatQueue)),
      "heapify, guarded": peer(selecting(input, byHeapify)),
    },
  };
}

const random = (): Float64Array => randomDoubles(1e7);

export const topGroups: Group[] = [
  topGroup("10^7 doubles", random, "Top 100 of 10^7 doubles, with payloads"),
  topGroup("10^5 ascending doubles", () => randomDoubles(1e5).sort()),
  {
    name: "top 100 of 10^7 doubles, the least in a variable",
    rows: { [ROW]: {} },
    contenders: {
      Double2IntHeapPriorityQueue: ours(selecting(random, byGuardedOffer)),
      "Double2IntHeapPriorityQueue, offer alone": ours(selecting(random, byOffer)),
      flatqueue: peer(selecting(random, byGuardedFlatQueue)),
    },
  },
];
