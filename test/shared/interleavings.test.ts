// Steps two simulated threads through every interleaving of their accesses to memory, on the generated code itself.
import { expect, it } from "vitest";
import { load, loadModules } from "../support/load.js";
import { spread } from "../support/matrix.js";
import { SAMPLES } from "../support/samples.js";
import { Model, outcomeOf, RANGES, RARE } from "./model.js";

const REAL = Atomics;
const PAUSE = Symbol("pause");
const ROOM = 3;
/** A thread that needs more than this, while the other is stopped, is waiting for it. */
const MOST_STEPS = 100;

interface Thread {
  /** What its atomic operations have given so far. */
  log: unknown[];
  results: unknown[];
}

let running: {
  log: unknown[];
  position: number;
  hasStepped: boolean;
  keyCells;
  counters;
  synchronised: Set<number>;
};

function stepped(operation: () => unknown) {
  if (running.position === running.log.length) {
    if (running.hasStepped) throw PAUSE;
    running.hasStepped = true;
    running.log.push(operation());
  }
  return running.log[running.position++];
}

/** A plain write to a counter is a step. A plain read is of the thread's own, or decides nothing in so small a table. */
const COUNTERS = new Proxy(
  {},
  {
    get(_, index) {
      if (running.position === running.log.length) running.log.push(running.counters[index]);
      return running.log[running.position++];
    },
    set: (_, index, value) => stepped(() => Reflect.set(running.counters, index, value)),
  },
);

const STEPPED = Object.fromEntries(
  ["load", "store", "add", "compareExchange"].map((name) => [
    name,
    (cells, index, ...operands) => {
      if (cells === COUNTERS) cells = running.counters;
      const isKey = !ArrayBuffer.isView(cells);
      const result = stepped(() => REAL[name](isKey ? running.keyCells : cells, index, ...operands));
      if (isKey && (result || name === "compareExchange")) running.synchronised.add(index);
      return result;
    },
  ]),
);

/** A plain read of a key is a step too. A late one sees no key that this thread has not met atomically. */
const plainReads = (areLate: boolean) =>
  new Proxy(
    {},
    {
      get: (_, index) =>
        areLate && !running.synchronised.has(Number(index)) ? 0 : stepped(() => running.keyCells[index]),
    },
  );

/** A function cannot be paused, so it runs again from its start, on its log, and for one more operation. */
function step(handle, calls, { log }: Thread, readsAreLate: boolean): Thread {
  const { keyCells, counters } = handle;
  running = { log: [...log], position: 0, hasStepped: false, keyCells, counters, synchronised: new Set() };
  const results = [];
  globalThis.Atomics = STEPPED as never;
  Object.assign(handle, { keyCells: plainReads(readsAreLate), counters: COUNTERS });
  try {
    for (const call of calls) results.push(outcomeOf(handle, call));
  } catch (error) {
    if (error !== PAUSE) throw error;
  } finally {
    globalThis.Atomics = REAL;
    Object.assign(handle, { keyCells, counters });
  }
  if (running.log.length > MOST_STEPS) throw new Error("A thread waits for the other");
  return { log: running.log, results };
}

const text = (value) =>
  Array.isArray(value) ? `[${value.map(text)}]` : Object.is(value, -0) ? "-0" : String(value);
const contentOf = (entries) => [...entries].map(text).sort().join();

function ordersOf(left: number, right: number): number[][] {
  if (left === 0 && right === 0) return [[]];
  return [
    ...(left > 0 ? ordersOf(left - 1, right).map((order) => [0, ...order]) : []),
    ...(right > 0 ? ordersOf(left, right - 1).map((order) => [1, ...order]) : []),
  ];
}

/** All that calls in some order can give. A call that was cut off has no result, and may or may not have happened. */
function allowedOutcomes(newModel, programs): Set<string> {
  const allowed = new Set<string>();
  for (let left = 0; left <= programs[0].length; left++) {
    for (let right = 0; right <= programs[1].length; right++) {
      for (const order of ordersOf(left, right)) {
        const model = newModel();
        const results = [[], []];
        for (const id of order) results[id].push(outcomeOf(model, programs[id][results[id].length]));
        const [firsts, seconds] = results.map((own) => [own, own.slice(0, -1)]);
        const content = contentOf(model.values ? model.entries : model.entries.keys());
        for (const first of firsts) for (const second of seconds) allowed.add(text([first, second, content]));
      }
    }
  }
  return allowed;
}

/** Every state is checked as if both threads had stopped there for good. Gives the number of states. */
function explore({ Class, keys, values, pool, readsAreLate }, setup, programs): number {
  // With one free slot, the keys collide.
  const table = new Class({ expected: ROOM, loadFactor: 0.99 });
  const handles = [table, Class.attach(table.buffer)];
  const newModel = () => {
    const model = new Model(ROOM, keys, values);
    for (const call of setup) outcomeOf(model, call);
    return model;
  };
  for (const call of setup) outcomeOf(table, call);
  const allowed = allowedOutcomes(newModel, programs);
  const memory = Buffer.from(table.buffer);
  const seen = new Set();

  function check(threads: Thread[]) {
    const outcome = text([threads[0].results, threads[1].results, contentOf(table)]);
    const fail = (fault) => expect.fail(`${fault}: ${outcome} of ${text(programs)} after ${text(setup)}`);
    if (!allowed.has(outcome)) fail("No order of the calls gives this");
    if (table.size !== [...table].length) fail("Wrong size");
    for (const key of pool) {
      if (values) table.putIfAbsent(key, RARE[values.name]?.[1] ?? values.zero);
      else table.add(key);
    }
    if (table.size !== ROOM || [...table].length !== ROOM) fail("Room was lost");
  }

  function visit(threads: Thread[]) {
    const state = text(threads.map(({ log, results }) => [log, results])) + memory.toString("latin1");
    if (seen.has(state)) return;
    seen.add(state);
    const snapshot = Buffer.from(memory);
    check(threads);
    for (const id of [0, 1]) {
      if (threads[id].results.length === programs[id].length) continue;
      memory.set(snapshot);
      visit(threads.with(id, step(handles[id], programs[id], threads[id], readsAreLate)));
    }
  }

  visit(programs.map(() => ({ log: [], results: [] })));
  return seen.size;
}

/** Three keys: zero, and two with the same home slot. */
function subjectOf(spec: string, readsAreLate = false) {
  const Class = load(spec);
  const [keyType, valueType] = spec.split(" ")[1].split(":");
  const keys = SAMPLES[keyType];
  const values = valueType && { ...SAMPLES[valueType], name: valueType, range: RANGES[valueType] };
  const slotOf = (key) => {
    const table = new Class([values ? [key, values.zero] : key], { expected: ROOM, loadFactor: 0.99 });
    return table.filledFrom(0);
  };
  const [key, ...others] = keys.values.filter((value) => value);
  return {
    Class,
    keys,
    values,
    readsAreLate,
    pool: [key, others.find((other) => slotOf(other) === slotOf(key)), keys.zero],
  };
}

const pairsOf = (items) =>
  items.flatMap((first, index) => items.slice(index).map((second) => [first, second]));

const MAPS = [
  ["shared-map int:int", "late"],
  ["shared-map int:int", "prompt"],
  ["shared-map float:double", "late"],
  ["shared-map double:long", "prompt"],
];

it.each(spread(MAPS, MAPS.slice(0, 1)))(
  "%s is atomic in every interleaving, with %s reads",
  (spec, reads) => {
    const subject = subjectOf(spec, reads === "late");
    const { values, pool } = subject;
    const [key, rival, zero] = pool;
    const [one, two] = typeof values.zero === "bigint" ? [1n, 2n ** 40n + 2n] : [1, 2];
    const [low, high] = RARE[values.name] ?? [NaN, -0];
    const most = values.range && (typeof one === "bigint" ? values.range[1] : Number(values.range[1]));
    // prettier-ignore
    const programs = [
    [["set", key, two]], [["putIfAbsent", key, one]], [["putIfAbsent", key, low]], [["putIfAbsent", key, high]],
    [["addTo", key, one]], [["addTo", key, most ?? 0.5]], [["compareAndSet", key, one, low]], [["addTo", rival, two]],
    [["get", key], ["get", key]],
  ];
    let states = 0;
    for (const setup of [[], [["set", key, one]]]) {
      for (const pair of pairsOf(programs)) states += explore(subject, setup, pair);
    }
    // A value returns to the code 0 while the other thread is about to add its key.
    const returning = [
      ["addTo", key, one],
      ["set", key, low],
      ["get", key],
    ];
    states += explore(subject, [], [returning, programs[1]]);
    // Both want the last of the room, for the zero key.
    const nearlyFull = [key, rival].map((present) => ["set", present, one]);
    states += explore(subject, nearlyFull, [[["addTo", zero, one]], [["addTo", zero, two]]]);
    expect(states).toBeGreaterThan(3000);
  },
);

it.each(spread(["shared-set int", "shared-set long"], ["shared-set int"]))(
  "%s is atomic in every interleaving",
  (spec) => {
    const subject = subjectOf(spec);
    const [key, rival, zero] = subject.pool;
    const inserts = (...keys) => keys.map((element) => ["insert", element]);
    const programs = [
      inserts(key, rival),
      inserts(rival, key),
      inserts(zero),
      [
        ["has", rival],
        ["has", key],
      ],
    ];
    let states = 0;
    for (const pair of pairsOf(programs)) states += explore(subject, [], pair);
    states += explore(subject, inserts(rival, zero), [inserts(key), inserts(key)]);
    expect(states).toBeGreaterThan(1000);
  },
);

it.each([
  ["a stripe each", 16],
  ["one stripe for both", 0],
])(
  "gives a size that agrees with what the thread has seen, in every interleaving, with %s",
  (_, ownStripes) => {
    const modules = loadModules(["shared-set int"], {}, (source) =>
      source
        // The looks at a busy stripe are all alike, so two stand for them all.
        .replace("LOOKS = 200", "LOOKS = 2")
        .replace("OWN_STRIPES = 16", `OWN_STRIPES = ${ownStripes}`)
        .replace("COMMON_STRIPES = 16", "COMMON_STRIPES = 1"),
    );
    const subject = { ...subjectOf("shared-set int"), Class: modules("IntSharedHashSet").IntSharedHashSet };
    const [key, rival] = subject.pool;
    const watching = [["has", key], ["size"], ["has", key]];
    let states = 0;
    for (const other of [watching, [["insert", key]], [["insert", rival]]])
      states += explore(subject, [], [[["insert", key]], other]);
    expect(states).toBeGreaterThan(100);
  },
);
