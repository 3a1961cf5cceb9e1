// Random calls on a linked collection and on the built-in one together, with several iterators under way.
import { describe, expect, it } from "vitest";
import { load } from "../support/load.js";
import { seededRandom } from "../support/samples.js";

const objects = Array.from({ length: 700 }, (_, id) => ({ id }));
const ODD = [undefined, null, NaN, 0, -0, "0", 0n, false, Symbol.iterator];

const KEYS = {
  int: (id) => (id === 1 ? -0 : Math.imul(id, 0x10001)),
  long: (id) => BigInt(id) << 31n,
  double: (id) => [NaN, 0, -0, Infinity][id] ?? id / 4,
  string: (id) => (id % 3 === 0 ? `quite a long key, ${id}` : `k${id}`),
  object: (id) => (id < ODD.length ? ODD[id] : objects[id]),
  reference: (id) => (id < ODD.length ? ODD[id] : objects[id]),
};

function same(a, b) {
  if (!Array.isArray(a) || !Array.isArray(b)) return Object.is(a, b);
  return a.length === b.length && a.every((item, index) => same(item, b[index]));
}

const store = (collection, key, value) => (collection.set ? collection.set(key, value) : collection.add(key));

/** Each takes one side with its iterators, and gives what the two sides must agree on. */
const CALLS = {
  store: ({ collection }, key, value) => store(collection, key, value) === collection,
  delete: ({ collection }, key) => collection.delete(key),
  deleteFirst: ({ collection }) => collection.delete(collection.keys().next().value),
  find: ({ collection }, key) => [
    collection.has(key),
    collection.set && collection.get(key),
    collection.size,
  ],
  clear: ({ collection }) => collection.clear(),
  open: ({ collection, loops }, _, value) => {
    loops[value % 6] = collection[["keys", "values", "entries", Symbol.iterator][(value >> 3) % 4]]();
  },
  step: ({ loops }, _, value) => {
    // The last loops sleep through many changes.
    const step = loops[value % 50 < 48 ? value % 4 : 4 + (value % 2)]?.next();
    return [step?.value, step?.done];
  },
  moveToLast: ({ collection }, key, value) => {
    if (collection.putAndMoveToLast) collection.putAndMoveToLast(key, value);
    else if (collection.addAndMoveToLast) collection.addAndMoveToLast(key);
    else store((collection.delete(key), collection), key, value);
  },
  resize: ({ collection }, _, value) =>
    value % 2 ? collection.trim?.() : collection.ensureCapacity?.(value % 2000),
  forEach: ({ collection }, key, value) => {
    const seen: unknown[] = [];
    collection.forEach((item, visited) => {
      const count = seen.push([visited, item]);
      if (count > 300) return;
      if ((count + value) % 97 === 0) collection.clear();
      if ((count + value) % 3 === 0) collection.delete(visited);
      if ((count + value) % 4 === 0) store(collection, count % 8 < 4 ? key : visited, count);
    });
    return seen;
  },
  list: ({ collection }) => [...collection],
};

const weighted = (weights) => Object.entries(weights).flatMap(([name, count]) => Array(count).fill(name));
const ALWAYS = { find: 40, open: 6, step: 100, resize: 1, list: 1 };
const PHASES = [
  { store: 300, delete: 20, moveToLast: 20 },
  { store: 100, delete: 100, moveToLast: 200, forEach: 1 },
  { store: 10, delete: 150, deleteFirst: 200 },
  { store: 150, deleteFirst: 50, clear: 4, forEach: 4 },
].map((weights) => weighted({ ...ALWAYS, ...weights }));

describe.each([
  ["linked-map int:double", Map],
  ["linked-map string:reference", Map],
  ["linked-map reference:reference", Map],
  ["linked-map object:object", Map],
  ["linked-set int", Set],
  ["linked-set long", Set],
  ["linked-set double", Set],
  ["linked-set reference", Set],
])("a %s", (spec, BuiltIn) => {
  const keyOf = KEYS[spec.split(/[ :]/)[1]];

  it.each([
    [12, undefined],
    [700, undefined],
    [200, 0.95],
  ])("answers random calls with %i keys as the built-in does, at load factor %s", (keys, loadFactor) => {
    const random = seededRandom(keys);
    const sides = [new (load(spec))({ loadFactor }), new BuiltIn()].map((collection) => ({
      collection,
      loops: [],
    }));
    for (let step = 0; step < 24_000; step++) {
      const phase = PHASES[Math.floor(step / 1500) % PHASES.length];
      const [name, key, value] = [phase[random() % phase.length], keyOf(random() % keys), random() >>> 8];
      const [ours, builtIn] = sides.map((side) => CALLS[name](side, key, value));
      if (!same(ours, builtIn)) expect(ours, `${name} at step ${step}`).toStrictEqual(builtIn);
    }
    const [ours, builtIn] = sides.map(({ collection, loops }) =>
      [collection, ...loops].map((loop) => [...loop]),
    );
    expect(ours).toStrictEqual(builtIn);
  });
});

it.each(["int", "string"])(
  "keeps cursors of a linked set of %s in place, as in an array with holes",
  (type) => {
    const random = seededRandom(11);
    const set = new (load(`linked-set ${type}`))();
    const HOLE = Symbol();
    // It is never packed: it only grows at both ends, from the middle.
    const row = Array(60_001).fill(HOLE);
    let [front, end] = [30_000, 30_000];
    const places = new Map();
    const walkers = Array.from({ length: 4 }, () => ({
      cursor: set.cursor(),
      gap: front,
      isFinished: false,
    }));
    const vacate = (key) => places.has(key) && ((row[places.get(key)] = HOLE), places.delete(key));
    for (let step = 0; step < 30_000; step++) {
      const key = KEYS[type](2 + (random() % (step % 6000 < 3000 ? 400 : 10)));
      const action = random() % 8;
      if (action < 3) {
        expect(set[action === 0 ? "addAndMoveToLast" : "addAndMoveToFirst"](key)).toBe(!vacate(key));
        places.set(key, action === 0 ? end++ : --front);
        row[places.get(key)] = key;
      } else if (action < 5) {
        if (set.size > 0 && (action === 3 || step % 6000 > 3000))
          vacate(step % 2 ? set.removeFirst() : set.removeLast());
      } else {
        const walker = walkers[random() % 200 === 0 ? 3 : random() % 3];
        const goesOn = random() % 2 === 0;
        let place = goesOn ? walker.gap : walker.gap - 1;
        while (place >= front && place < end && row[place] === HOLE) place += goesOn ? 1 : -1;
        const isFound = place >= front && place < end && !(goesOn && walker.isFinished);
        walker.isFinished = goesOn && !isFound;
        if (isFound) walker.gap = goesOn ? place + 1 : place;
        const found = walker.cursor[goesOn ? "next" : "previous"]() ? walker.cursor.value : HOLE;
        if (found !== (isFound ? row[place] : HOLE)) throw new Error(`Wrong entry at step ${step}`);
      }
    }
    expect([...set]).toEqual(row.filter((key) => key !== HOLE));
  },
);
