import { deserialize, serialize } from "node:v8";
import { Int2DoubleOpenHashMap } from "../generated/storage/index.js";
import { better, mapInput, type Meter, ours, peer, type Suite } from "../harness/index.js";

const SIZE = 1e6;
const VIEWS = 1000;

function checksum(map: Iterable<[number, number]>): number {
  let sum = 0;
  for (const [key, value] of map) sum += (key & 7) * Math.floor(value * 1000);
  return sum;
}

async function measure<Stored extends Iterable<[number, number]>>(
  meter: Meter,
  map: Stored,
  write: (map: Stored) => Uint8Array,
  read: (bytes: Uint8Array) => Stored,
): Promise<void> {
  const check = (bytes: Uint8Array): number => checksum(read(bytes));
  const bytes = await meter.time("toBytes", SIZE, { run: () => write(map), check });
  await meter.time("fromBytes", SIZE, { run: () => read(bytes), check: checksum });
  meter.recordBytes("stored size", bytes.length / SIZE);
}

function ourMap(size: number): Int2DoubleOpenHashMap {
  const { keys, values } = mapInput(size, "random", 1);
  return Int2DoubleOpenHashMap.fromArrays(keys, values);
}

function builtInMap(): Map<number, number> {
  const { keys, values } = mapInput(SIZE);
  return new Map(Array.from(keys, (key, index) => [key, values[index]!]));
}

const VIEW_SIZES = { "10^2 entries": 100, "10^4 entries": 1e4, "10^6 entries": 1e6 };

async function measureViews(meter: Meter): Promise<void> {
  for (const [row, size] of Object.entries(VIEW_SIZES)) {
    const buffer = ourMap(size).share();
    await meter.time(row, VIEWS, () => {
      let entries = 0;
      for (let view = 0; view < VIEWS; view++) entries += Int2DoubleOpenHashMap.view(buffer).size;
      return entries;
    });
  }
}

export default {
  title: "Storage",
  notes: "`Map` goes through `v8.serialize` and `v8.deserialize`, which have no checksum.",
  generate: { collections: [{ kind: "map", key: "int", value: "double" }] },
  groups: [
    {
      name: "int to double map, 10^6 entries",
      heats: 1,
      rows: {
        toBytes: {},
        fromBytes: { targets: [better(5)], main: "Map of 10^6 ints: fromBytes" },
        "stored size": {},
      },
      contenders: {
        Int2DoubleOpenHashMap: ours((meter) =>
          measure(meter, ourMap(SIZE), (map) => map.toBytes(), Int2DoubleOpenHashMap.fromBytes),
        ),
        Map: peer((meter) => measure(meter, builtInMap(), serialize, deserialize)),
      },
    },
    {
      name: "one call of view",
      heats: 1,
      rows: Object.fromEntries(Object.keys(VIEW_SIZES).map((row) => [row, {}])),
      contenders: { Int2DoubleOpenHashMap: ours(measureViews) },
    },
  ],
} satisfies Suite;
