import { once } from "node:events";
import { Worker } from "node:worker_threads";
import {
  better,
  type Contender,
  type Group,
  type Meter,
  ours,
  peer,
  randomInts,
  reference,
  shuffled,
  sizeName,
  type Suite,
} from "../harness/index.js";
import { type Counter, COUNTERS, type CounterName, type Task } from "./shared/counters.js";

const MILLION = 1e6;
const NEW_KEYS = "count, each key once";
const OLD_KEYS = "count, the keys present";
const HITS = "get";
const LOOP = "for...of";
const ONE_WORKER = "one worker";

/** Small tables are counted several times over, so that a call is long enough to time. */
function oneThread(name: CounterName, size: number): Contender["run"] {
  return async (meter: Meter) => {
    const counter: Counter<object> = COUNTERS[name];
    const rounds = Math.ceil(1e4 / size);
    const keys = randomInts(size);
    const again = shuffled(keys.slice());
    const repeat = <Result>(work: () => Result): Result => {
      for (let round = 1; round < rounds; round++) work();
      return work();
    };
    const build = () => counter.count(counter.create(size), keys);
    if (size === MILLION) await meter.memory("memory", size, build);
    const table = await meter.time(NEW_KEYS, rounds * size, {
      run: () => repeat(build),
      check: (built) => counter.sum(built, keys),
    });
    await meter.time(HITS, rounds * size, () => repeat(() => counter.sum(table, again)));
    const { walk } = counter;
    if (walk) await meter.time(LOOP, rounds * size, () => repeat(() => walk(table)));
    await meter.time(OLD_KEYS, rounds * size, {
      run: () => repeat(() => counter.count(table, again)) && size,
    });
  };
}

function oneThreadGroup(size: number): Group {
  const isLarge = size === MILLION;
  return {
    name: `one thread, ${sizeName(size)}`,
    family: "one thread",
    size,
    rows: {
      ...(isLarge && { memory: { isMemory: true } }),
      [NEW_KEYS]: isLarge ? { targets: [better(1, "Map")], main: "Count 10^6 ints in a shared map" } : {},
      [HITS]: {},
      [LOOP]: {},
      [OLD_KEYS]: isLarge ? { targets: [better(1, "Map")] } : {},
    },
    contenders: {
      Int2IntSharedHashMap: ours(oneThread("int:int", size)),
      Map: peer(oneThread("Map", size)),
      // A call on 10^6 keys takes it seconds.
      ...(!isLarge && { sharedmap: peer(oneThread("sharedmap", size)) }),
    },
  };
}

/** The workers are running before the clock starts. Each counts an equal share of the keys. */
function inWorkers(name: CounterName, workerCount: number, size: number): Contender["run"] {
  return async (meter: Meter) => {
    const counter: Counter<object> = COUNTERS[name];
    const keys = new Int32Array(new SharedArrayBuffer(4 * size));
    keys.set(randomInts(size));
    const url = new URL("./shared/counters.js", import.meta.url);
    const workers = Array.from({ length: workerCount }, () => new Worker(url));
    const share = size / workerCount;
    const run = async (table: object): Promise<object> => {
      const replies = workers.map((worker, index) => {
        const part = keys.subarray(index * share, (index + 1) * share);
        worker.postMessage({ name, message: counter.send!(table), keys: part } satisfies Task);
        return once(worker, "message");
      });
      await Promise.all(replies);
      return table;
    };
    const table = await meter.time(NEW_KEYS, size, {
      setup: () => counter.create(size),
      run,
      check: (counted) => counter.sum(counted, keys),
    });
    await meter.time(OLD_KEYS, size, async () => (await run(table)) && size);
    await Promise.all(workers.map((worker) => worker.terminate()));
  };
}

const TWICE = { targets: [better(1.5, ONE_WORKER)] };

export default {
  title: "Shared tables",
  notes: `Counting is \`addTo(key, 1)\` on distinct random ints; for \`Map\` it is \`get\`, then \`set\`. With one thread,
"${NEW_KEYS}" includes making the table, which \`Map\` cannot size beforehand. sharedmap holds strings alone, so its keys and
counts are converted, and it has no atomic addition: its \`get\` and \`set\` are safe here only because no two workers have
the same key. The 64-bit rows have the same keys, as bigints where the key is a \`long\`.`,
  generate: {
    collections: ["int:int", "int:double", "int:safeint", "int:long", "long:int"].map((types) => {
      const [key, value] = types.split(":");
      return { kind: "shared-map", key, value };
    }),
  },
  groups: [
    oneThreadGroup(100),
    oneThreadGroup(1e4),
    oneThreadGroup(MILLION),
    {
      name: "two workers against one, 10^6",
      rows: { [NEW_KEYS]: { ...TWICE, main: "Two workers count 10^6 ints" }, [OLD_KEYS]: TWICE },
      contenders: {
        "two workers": ours(inWorkers("int:int", 2, MILLION)),
        [ONE_WORKER]: peer(inWorkers("int:int", 1, MILLION)),
      },
    },
    {
      name: "beside sharedmap in two workers, 10^5",
      rows: { [NEW_KEYS]: { main: "Two workers count 10^5 ints" }, [OLD_KEYS]: {} },
      contenders: {
        Int2IntSharedHashMap: ours(inWorkers("int:int", 2, 1e5)),
        sharedmap: peer(inWorkers("sharedmap", 2, 1e5)),
      },
    },
    {
      name: "64-bit values and keys, 10^6",
      heats: 1,
      rows: { memory: { isMemory: true }, [NEW_KEYS]: {}, [HITS]: {}, [LOOP]: {}, [OLD_KEYS]: {} },
      contenders: {
        Int2DoubleSharedHashMap: ours(oneThread("int:double", MILLION)),
        Int2SafeintSharedHashMap: ours(oneThread("int:safeint", MILLION)),
        Int2LongSharedHashMap: ours(oneThread("int:long", MILLION)),
        Long2IntSharedHashMap: ours(oneThread("long:int", MILLION)),
        Map: peer(oneThread("Map", MILLION)),
        Int2IntSharedHashMap: reference(oneThread("int:int", MILLION)),
      },
    },
  ],
} satisfies Suite;
