import { resourceUsage } from "node:process";
import {
  ByteBigArrayBigList,
  FastMultiByteArrayInputStream,
  LongOpenHashBigSet,
} from "../generated/beyond/index.js";
import { atMost, type Meter, ours, randomInts, type Row, type Suite } from "../harness/index.js";

const GIB = 2 ** 30;
const LIST_SIZE = 5e9;
const SET_SIZE = 3e8;
const STREAM_BYTES = 5 * GIB;
const peak = (of: string): Record<string, Row> => ({
  "peak memory": { targets: [atMost(24 * GIB)], main: `${of}: peak memory` },
});

/** No peer can give a checksum at these sizes, so each result is checked against what it must be. */
function verify(what: string, actual: number, expected: number): number {
  if (actual !== expected) throw new Error(`${what} is ${actual}, not ${expected}`);
  return actual;
}

function timeOnce(meter: Meter, row: string, operations: number, run: () => number): Promise<number> {
  return meter.time(row, operations, { once: true, run });
}

function recordPeak(meter: Meter): void {
  meter.recordBytes("peak memory", resourceUsage().maxRSS * 1024);
}

function pushAll(list: ByteBigArrayBigList, values: Int8Array): void {
  for (let i = 0; i < values.length; i++) list.push(values[i]!);
}

async function measureList(meter: Meter): Promise<void> {
  // 127 is left out, to be the one element that a search must go all the way to find.
  const block = Int8Array.from(randomInts(1e6), (int) => ((int >>> 0) % 255) - 128);
  const blocks = LIST_SIZE / block.length;
  const list = new ByteBigArrayBigList();
  await timeOnce(meter, "push", LIST_SIZE, () => {
    for (let i = 0; i < blocks; i++) pushAll(list, block);
    return verify("The size", list.size, LIST_SIZE);
  });
  const marked = LIST_SIZE - block.length;
  list.set(marked, 127);
  await timeOnce(meter, "indexOf, an element", marked, () => verify("The index", list.indexOf(127), marked));
  await timeOnce(meter, "sort", LIST_SIZE, () =>
    verify("The last element", list.sort().get(LIST_SIZE - 1), 127),
  );

  const sorted = block.toSorted();
  const starts = Array.from({ length: 255 }, (_, slot) => {
    return sorted.indexOf(slot - 128) * blocks - Number(block[0]! < slot - 128);
  });
  await meter.time("binarySearch", starts.length, () => {
    starts.forEach((start, slot) => verify("The first index", list.binarySearch(slot - 128), start));
    return starts.length;
  });
  recordPeak(meter);
}

/** Calls `visit` with the keys of every `step`-th block. Keys differ if their blocks or places do. */
function sumOverBlocks(
  from: number,
  to: number,
  step: number,
  visit: (keys: BigInt64Array) => number,
): number {
  const words = randomInts(2e6);
  const keys = new BigInt64Array(words.buffer);
  let sum = 0;
  for (let block = from; block < to; block += step) {
    for (let i = 1; i < words.length; i += 2) words[i] = block;
    sum += visit(keys);
  }
  return sum;
}

async function measureSet(meter: Meter): Promise<void> {
  const set = new LongOpenHashBigSet();
  const blocks = SET_SIZE / 1e6;
  const insertAll = (keys: BigInt64Array): number => {
    let added = 0;
    for (let i = 0; i < keys.length; i++) if (set.insert(keys[i]!)) added++;
    return added;
  };
  const countFound = (keys: BigInt64Array): number => {
    let found = 0;
    for (let i = 0; i < keys.length; i++) if (set.has(keys[i]!)) found++;
    return found;
  };
  await timeOnce(meter, "insert", SET_SIZE, () =>
    verify("The size", sumOverBlocks(0, blocks, 1, insertAll), SET_SIZE),
  );
  await timeOnce(meter, "hit", SET_SIZE / 30, () =>
    verify("The count", sumOverBlocks(0, blocks, 30, countFound), SET_SIZE / 30),
  );
  await timeOnce(meter, "miss", SET_SIZE / 30, () =>
    verify("The count", sumOverBlocks(-blocks, 0, 30, countFound), 0),
  );
  recordPeak(meter);
}

function sumOfBytes(stream: FastMultiByteArrayInputStream, count: number): number {
  let sum = 0;
  for (let i = 0; i < count; i++) sum += stream.read();
  return sum;
}

async function measureStream(meter: Meter): Promise<void> {
  const block = new Uint8Array(randomInts(2 ** 18).buffer);
  const blocks = STREAM_BYTES / block.length;
  // Each block starts with its number, so a read from the wrong place shows.
  const numbered = (number: number): Uint8Array => {
    new Int32Array(block.buffer)[0] = number;
    return block;
  };
  function* source(): Generator<Uint8Array> {
    for (let number = 0; number < blocks; number++) yield numbered(number);
  }
  const stream = await meter.time("load, a byte", STREAM_BYTES, {
    once: true,
    run: () => new FastMultiByteArrayInputStream(source()),
    check: ({ length }) => verify("The length", length, STREAM_BYTES),
  });
  await timeOnce(meter, "read in blocks, a byte", STREAM_BYTES, () => {
    const target = new Int32Array(block.length / 4);
    for (let number = 0; number < blocks; number++) {
      stream.read(new Uint8Array(target.buffer));
      verify("The block's number", target[0]!, number);
    }
    return verify("A read at the end", stream.read(), -1);
  });
  const total = (bytes: Uint8Array): number => bytes.reduce((sum, byte) => sum + byte, 0);
  const rest = total(block.subarray(4));
  // The 256 MiB around position 2^32.
  const [from, to] = [4096 - 128, 4096 + 128];
  await timeOnce(meter, "read one byte", (to - from) * block.length, () => {
    stream.position = from * block.length;
    for (let number = from; number < to; number++) {
      verify(
        "The block's sum",
        sumOfBytes(stream, block.length),
        rest + total(numbered(number).subarray(0, 4)),
      );
    }
    return stream.position;
  });
  recordPeak(meter);
}

export default {
  title: "Billions of elements",
  notes: "Each row is one run. Peak memory is the most that the whole process ever had resident.",
  generate: {
    collections: [
      { kind: "big-list", element: "byte" },
      { kind: "big-set", element: "long" },
      { kind: "byte-streams" },
    ],
  },
  groups: [
    {
      name: "byte list, 5 x 10^9",
      heats: 1,
      control: false,
      rows: {
        push: {},
        "indexOf, an element": {},
        sort: {},
        binarySearch: {},
        ...peak("Big list of 5 x 10^9 bytes"),
      },
      contenders: { ByteBigArrayBigList: ours(measureList) },
    },
    {
      name: "long set, 3 x 10^8",
      heats: 1,
      control: false,
      rows: { insert: {}, hit: {}, miss: {}, ...peak("Big set of 3 x 10^8 longs") },
      contenders: { LongOpenHashBigSet: ours(measureSet) },
    },
    {
      name: "stream, 5 GiB",
      heats: 1,
      control: false,
      rows: {
        "load, a byte": {},
        "read in blocks, a byte": {},
        "read one byte": {},
        ...peak("Stream of 5 GiB"),
      },
      contenders: { FastMultiByteArrayInputStream: ours(measureStream) },
    },
  ],
} satisfies Suite;
