import { Readable } from "node:stream";
import { describe, expect, it } from "vitest";
import { KINDS } from "../../generator/catalog/kinds.js";
import { classOf, moduleNamed, OF_OBJECTS, PRIMITIVE, range, SUBJECTS } from "./kinds.js";

const strategy = { hash: () => 0, equals: (a, b) => a === b };
const isGreater = (a, b) => a > b;
const BOOLEAN_ORDER = /^The comparator must return a number or a bigint, not (true|false)/;

function expectTypeError(action, message = /./) {
  expect(action).toThrow(TypeError);
  expect(action).toThrow(message);
}

it("has a row for every kind of collection", () => {
  // The dictionaries hold neither numbers nor objects, so test/dictionary has their rules.
  // A mapped list is opened and not built, so test/mapped has its rules.
  // A shared table neither grows nor removes, so test/shared has its rules.
  const built = KINDS.filter(({ name, shared }) => name !== "mapped-list" && !shared);
  const collections = built.filter((kind) => !kind.functions && !kind.classes && !kind.takesBytes);
  expect(PRIMITIVE.map(({ kind }) => kind)).toEqual(collections.map(({ name }) => name));
});

describe.each(PRIMITIVE)("the options of $spec", (subject) => {
  it("are listed when one is unknown", () => {
    const message = new RegExp(`^Unknown option "size": this collection takes ${subject.options}$`);
    expectTypeError(() => subject.of([1], { size: 1 }), message);
  });

  it("include no strategy or comparator that would be ignored", () => {
    for (const [name, value] of Object.entries({ strategy, comparator: (a, b) => a - b })) {
      const build = () => subject.of([1], { [name]: value });
      if (subject.options.includes(name)) expect(build().size).toBe(1);
      else expectTypeError(build, new RegExp(`option "${name}"`));
      expect(subject.of([1], { [name]: undefined }).size).toBe(1);
    }
  });

  it("come in one object", () => {
    const options = { ...subject.needs };
    expect(() => new subject.Class(options, options)).toThrow(
      /^Expected an iterable before the options|array of priorities|^length must be/,
    );
  });

  it("may include the harmless ones of other kinds", () => {
    const options = { expected: 1, seed: 1, loadFactor: 0.5, defaultReturnValue: 0, indices: [] };
    expect(subject.of([1], options).size).toBe(1);
  });

  it("do not come from Object.prototype", () => {
    const { Class } = subject;
    const build = () => [
      subject.of([2, 1], {}).clone(),
      subject.needs || subject.isIndirect ? [] : [new Class(), new Class(undefined, {})],
    ];
    const expected = build();
    const pollution = { extra: 1, expected: -1, seed: 0.5, loadFactor: 2, comparator: 1, strategy: 1 };
    Object.assign(Object.prototype, pollution, { defaultReturnValue: "x" });
    let built;
    try {
      built = build();
    } finally {
      for (const name of [...Object.keys(pollution), "defaultReturnValue"]) delete Object.prototype[name];
    }
    expect(built).toEqual(expected);
  });
});

it.each(OF_OBJECTS)("$spec takes either a strategy or a comparator", (subject) => {
  const ignored = subject.takesComparator ? { strategy } : { comparator: () => 0 };
  expectTypeError(() => subject.of([1], ignored), /^Unknown option "(strategy|comparator)"/);
  if (!subject.takesComparator) expect(subject.of([1], { strategy }).size).toBe(1);
});

it.each(OF_OBJECTS.filter(({ options }) => options.includes("seed")))(
  "$spec refuses a hash that is a bigint",
  (subject) => {
    const collection = new subject.Class({ ...subject.needs, strategy: { ...strategy, hash: () => 5n } });
    expectTypeError(() => subject.add(collection, 1), /^A hash must be a number, not 5n/);
    expect(collection.size).toBe(0);
  },
);

it("refuses a hashCode that is a bigint", () => {
  const set = new (classOf("set object"))();
  expectTypeError(() => set.add({ hashCode: () => 5n }), /^A hash must be a number, not 5n/);
});

it.each(SUBJECTS)("$spec refuses a source that is still to arrive", (subject) => {
  const sources = [Promise.resolve([]), { then() {} }, (async function* () {})(), Readable.from([])];
  const collection = subject.of([1, 2]);
  const before = [...collection];
  const methods = ["addAll", "putAll", "removeAll", "retainAll", "containsAll", "union", "copyFrom"];
  for (const source of sources) {
    expectTypeError(() => new subject.Class(source, subject.needs), /promise|array of priorities/);
    for (const name of methods.filter((name) => collection[name]))
      expectTypeError(() => collection[name](source));
    for (const name of ["fromArrays", "fromSorted", "fromBytes", "wrap"].filter(
      (name) => subject.Class[name],
    )) {
      expectTypeError(() => subject.Class[name](source, source));
    }
  }
  expect([...collection]).toEqual(before);
});

describe("a comparator that answers with a boolean", () => {
  it.each(PRIMITIVE.filter((subject) => subject.takesComparator))("is refused by $spec", (subject) => {
    expectTypeError(() => subject.of([1, 2, 3], { comparator: isGreater }), BOOLEAN_ORDER);
    const collection = subject.of([1], { comparator: isGreater });
    const before = [...collection];
    expectTypeError(() => subject.add(collection, 2), BOOLEAN_ORDER);
    expect([...collection]).toEqual(before);
  });

  const scrambled = (length) => range(0, length).map((n) => ((n + 1) * 7919) % 1009);

  it.each([2, 9, 1000])("leaves %i elements as they were in every sort and search", (length) => {
    const elements = scrambled(length);
    const functions = moduleNamed("IntArrays");
    const calls = { sort: [], quickSort: [], mergeSort: [], unstableSort: [], argsort: [], select: [1] };
    const holders = ["list int", "big-list int", "big-array int"].map(
      (spec) => new (classOf(spec))(elements),
    );
    const array = Int32Array.from(elements);
    for (const holder of [array, ...holders]) {
      const all = { ...calls, binarySearch: [5, 0, length], sortPairs: [holder.clone?.() ?? array.slice()] };
      for (const [name, args] of Object.entries(all)) {
        const action = holder === array ? functions[name]?.bind(null, array) : holder[name]?.bind(holder);
        if (action) expectTypeError(() => action(...args, isGreater), BOOLEAN_ORDER);
        expect([...holder]).toEqual(elements);
      }
    }
  });

  it("is refused for records, and by compareTo", () => {
    const visits = classOf("list Visit").of({ user: 2, stamp: 1n }, { user: 1, stamp: 1n });
    expectTypeError(() => visits.sort((a, b) => a.user > b.user), BOOLEAN_ORDER);
    expect(visits.getUser(0)).toBe(2);
    expectTypeError(() => classOf("list object").of(1).compareTo([2], isGreater), BOOLEAN_ORDER);
  });
});

describe("a wrapped array whose buffer was transferred", () => {
  const transfer = (array) => structuredClone(array.buffer, { transfer: [array.buffer] });
  const other = () => Float64Array.of(1, 2, 3, 0);
  const visits = (user) => ({ user, stamp: new BigInt64Array(4) });
  const WRAPPERS = {
    "list int": (Class, array) => Class.wrap(array, 3),
    "big-list int": (Class, array) => Class.wrap(array, 3),
    "big-array int": (Class, array) => Class.wrap(array),
    "array-set int": (Class, array) => Class.wrap(array, 3),
    "array-map int:double": (Class, array) => Class.wrap(array, other(), 3),
  };
  // prettier-ignore
  const CALLS = {
    get: [1], at: [0], has: [1], includes: [1], lastIndexOf: [1], top: [], peek: [0], binarySearch: [1],
    toArray: [], toString: [], toJSON: [], toBytes: [], share: [], clone: [], hashCode: [], forEach: [() => {}],
    set: [1, 1], add: [1, 1], push: [1], pop: [], insert: [0, 1], removeAt: [0], delete: [1], addAll: [[7]],
    setElements: [0, [7]], sort: [], radixSort: [], reverse: [], swap: [0, 1], fill: [0], ensureCapacity: [9],
    find: [() => false], filter: [() => true], reduce: [() => 0], map: [() => 0], join: [], slice: [1], concat: [],
    with: [0, 1], toSorted: [], splice: [0, 1], shift: [], unshift: [1], copyWithin: [0, 1],
  };

  it.each(Object.keys(WRAPPERS))("makes %s throw, and keeps its size", (spec) => {
    const array = Int32Array.of(1, 2, 3, 0);
    const collection = WRAPPERS[spec](classOf(spec), array);
    const { size } = collection;
    const iterator = collection[Symbol.iterator]();
    iterator.next();
    transfer(array);
    expectTypeError(() => iterator.next(), /transferred/);
    expectTypeError(() => [...collection], /transferred/);
    for (const [name, args] of Object.entries(CALLS).filter(([name]) => collection[name])) {
      expect(() => collection[name](...args), name).toThrow(TypeError);
    }
    expect(collection.size).toBe(size);
    expectTypeError(() => WRAPPERS[spec](classOf(spec), array), /transferred/);
  });

  it("is noticed in the values of a map, in one field of a record and in a later segment", () => {
    const values = other();
    const map = classOf("array-map int:double").wrap(Int32Array.of(1, 2, 3, 0), values, 3);
    const iterator = map.values();
    const users = new Int32Array(4);
    const list = classOf("list Visit").wrap(visits(users), 3);
    const last = new Int32Array(4);
    const big = classOf("big-array int").wrap([new Int32Array(16), last]);
    [values, users, last].forEach(transfer);
    const actions = [() => map.get(1), () => iterator.next(), () => list.get(0), () => list.getUser(0)];
    actions.push(
      () => list.push(1, 1n),
      () => big.get(17),
      () => big.sort(),
      () => big.toBytes(),
    );
    for (const action of actions) expectTypeError(action, /transferred/);
  });

  it.each(PRIMITIVE)("is no source for $spec", ({ Class, needs }) => {
    const array = new Int32Array(4);
    transfer(array);
    expectTypeError(() => new Class(array, needs));
    if (Class.fromArrays) expectTypeError(() => Class.fromArrays(array, array, needs), /transferred/);
  });

  it("is noticed in the array that a list handed out", () => {
    const list = classOf("list int").of(1, 2);
    transfer(list.elements());
    expectTypeError(() => list.get(0), /transferred/);
  });

  it.each(PRIMITIVE.filter((subject) => subject.isIndirect))("is refused by $spec", ({ Class }) => {
    const priorities = new Int32Array(4);
    const queue = new Class(priorities, { indices: [1] });
    transfer(priorities);
    for (const action of [() => queue.enqueue(0), () => queue.toBytes(), () => new Class(priorities)]) {
      expectTypeError(action, /transferred/);
    }
  });

  it.each(["FastByteArrayInputStream", "FastMultiByteArrayInputStream"])("does not end a %s", (name) => {
    const bytes = Uint8Array.of(1, 2, 3);
    const stream = new (moduleNamed(name)[name])(bytes);
    stream.read();
    transfer(bytes);
    expectTypeError(() => stream.read(), /transferred/);
    expectTypeError(() => stream.read(new Uint8Array(2)), /transferred/);
  });
});
