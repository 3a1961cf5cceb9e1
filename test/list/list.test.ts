import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import { describe, expect, it } from "vitest";
import { load } from "../support/load.js";
import { Token } from "../support/samples.js";
import { renderSpecs } from "../support/structures.js";

const IntList = load("list int");
const range = (length: number) => Array.from({ length }, (_, index) => index);

describe("a list", () => {
  it("comes before a NaN that it cannot hold", () => {
    const list = IntList.of(1, 2);
    expect([[1, NaN], [NaN, 0], [NaN], [0, NaN]].map((other) => list.compareTo(other))).toEqual([
      -1, -1, -1, 1,
    ]);
    const visits = load("list Visit").of({ user: 1, stamp: 5n });
    expect(visits.compareTo([{ user: NaN, stamp: 0n }])).toBe(-1);
  });

  it("bounds a sublist at both ends", () => {
    const part = IntList.of(10, 20, 30, 40).subList(1, 3);
    const backwards = [];
    for (const cursor = part.cursor(2); cursor.previous();) backwards.push(cursor.value);
    expect([[...part], backwards, [...part.subList(1, 2)]]).toEqual([[20, 30], [30, 20], [30]]);
    expect(() => part.get(2)).toThrow(RangeError);
    expect(part.elements()).toEqual(Int32Array.of(20, 30));
  });

  it("ends a loop in which it loses all its room, and stays ended", () => {
    const list = IntList.of(1, 2, 3);
    const values = list.values();
    const seen = [];
    for (const value of values) {
      seen.push(value);
      list.clear();
      list.trim();
    }
    list.push(4, 5, 6);
    expect([seen, values.next()]).toEqual([[1], { value: undefined, done: true }]);
  });

  it("starts with 64 bytes, and grows fourfold up to 1,024 elements", () => {
    const list = new IntList();
    const capacities = new Set(range(2000).map((value) => list.push(value) && list.capacity));
    expect([...capacities]).toEqual([16, 64, 256, 1024, 2048]);
  });

  it("lets addAll be the callback of a map's or a set's forEach", () => {
    const list = new IntList();
    new Map([["a", [1, 2]]]).forEach(list.addAll, list);
    new Set([[3]]).forEach(list.addAll, list);
    expect(() => list.addAll("0", [4])).toThrow(RangeError);
    expect([...list]).toEqual([1, 2, 3]);
  });

  it("removes every occurrence", () => {
    const list = IntList.of(5, 6, 5, 7);
    list.removeAll([5]);
    expect([...list]).toEqual([6, 7]);
  });

  it("does bulk look-ups in linear time, by its strategy", () => {
    let calls = 0;
    const strategy = { hash: (value) => value, equals: (a, b) => ++calls > 0 && a === b };
    const list = new (load("list object"))(range(100_000), { strategy });
    expect(list.containsAll(range(100_000))).toBe(true);
    list.subList(0, 100_000).removeAll(range(99_999));
    expect([...list]).toEqual([99_999]);
    expect(calls).toBeGreaterThan(100_000);
    expect(calls).toBeLessThan(2_000_000);
  });

  it("finds equal objects, unless it holds references", () => {
    expect(load("list object").of(new Token(1)).indexOf(new Token(1))).toBe(0);
    expect(load("list reference").of(new Token(1)).indexOf(new Token(1))).toBe(-1);
  });

  it("pushes any number of values, all or none", () => {
    const list = new IntList();
    expect([list.push(), list.push(1), list.push(2, 3)]).toEqual([0, 1, 3]);
    expect(() => list.push(4, 0.5)).toThrow("Cannot store 0.5 as int");
    expect(() => list.addAll(Uint32Array.of(4, 2 ** 31))).toThrow(RangeError);
    expect([...list]).toEqual([1, 2, 3]);
  });

  it("serves as a work list in for...of, as an array does", () => {
    const list = IntList.of(1);
    for (const value of list) if (value < 20) list.push(value + 1);
    expect([...list]).toEqual(range(21).slice(1));
  });

  it("sorts zeros and NaN as a typed array does", () => {
    const list = load("list double").of(2.5, NaN, -1, 0, -Infinity, -0);
    expect([...list.sort()]).toEqual([-Infinity, -1, -0, 0, 2.5, NaN]);
    expect([list.includes(NaN), list.indexOf(NaN), list.remove(NaN)]).toEqual([true, -1, true]);
  });

  it("prints, and hashes as Java does", () => {
    const list = load("list long").of(1n, 2n);
    expect([String(list), JSON.stringify(list)]).toEqual(["[1, 2]", '["1","2"]']);
    expect(inspect(list)).toBe("LongArrayList(2) [ 1n, 2n ]");
    expect(list.hashCode()).toBe(31 * (31 + 1) + 2);
  });

  it("equals and copies the other kinds", () => {
    const kinds = ["list int", "immutable-list int", "deque int"].map((spec) => load(spec));
    for (const From of kinds) {
      for (const To of kinds) expect(new To(From.of(3, 1, 2)).equals(From.of(3, 1, 2))).toBe(true);
    }
  });

  it("keeps no removed object alive", () => {
    const list = new (load("list reference"))(range(9).map(() => ({})));
    list.pop();
    list.removeAt(0);
    list.removeIf((_, index) => index < 2);
    list.subList(1, 3).clear();
    expect(list.elements().filter(Boolean)).toHaveLength(3);
    const deque = new (load("deque reference"))(list);
    deque.shift();
    deque.pop();
    expect(deque.items.filter(Boolean)).toHaveLength(1);
    deque.clear();
    expect(deque.items.filter(Boolean)).toEqual([]);
  });
});

describe("Array's methods", () => {
  const ObjectList = load("list object");

  it("join a list that holds itself, and elements that are missing, as an array does", () => {
    const [list, array] = [ObjectList.of(1, null), [1, null]].map((each) => {
      each.push(each, undefined, { toString: () => `(${each.join("+")})` }, [2, 3]);
      return each.join("-");
    });
    expect([list, array]).toEqual(["1----()-2,3", "1----()-2,3"]);
    const failing = ObjectList.of(Symbol());
    expect(() => failing.join()).toThrow(TypeError);
    expect(failing.fill(7).join()).toBe("7");
  });

  it("join records as toString shows them", () => {
    expect(load("list Visit").of({ user: 7, stamp: 9n }, { user: 8, stamp: 5n }).join(" ")).toBe(
      "(7, 9) (8, 5)",
    );
  });

  it("concatenate any kind of list, and a typed array unless the list could hold it", () => {
    const others = [load("deque int").of(2), load("immutable-list int").of(3), Int8Array.of(4)];
    expect([...IntList.of(1).concat(...others)]).toEqual([1, 2, 3, 4]);
    expect([...ObjectList.of(1).concat(...others, "ab")]).toEqual([1, 2, 3, others[2], "ab"]);
    expect(() => IntList.of(1).concat(new Set([2]))).toThrow(/Cannot store/);
    const items = [
      { size: 1, at: () => 1 },
      { length: 1, 0: 5, [Symbol.isConcatSpreadable]: true },
      Object.assign([6], { [Symbol.isConcatSpreadable]: false }),
    ];
    expect([...new ObjectList().concat(...items)]).toEqual([].concat(...items));
  });

  it("leave the holes of a callback's array out of flatMap", () => {
    expect(IntList.of(1, 2).flatMap((value) => Array(3).fill(value, 2))).toStrictEqual([1, 2]);
  });

  it.each(["list", "immutable-list"])("pass the strategy of a %s on to its copies", (kind) => {
    const strategy = { hash: (value) => value % 10, equals: (a, b) => a % 10 === b % 10 };
    const list = new (load(`${kind} object`))([12], { strategy });
    const copies = [
      list.slice(),
      list.filter(Boolean),
      list.concat(),
      list.with(0, 22),
      list.toSorted(() => 0),
      list.toReversed(),
    ];
    expect(copies.map((copy) => copy.indexOf(2))).toEqual(Array(6).fill(0));
  });

  it.each(["list", "immutable-list"])("sort a copy of a %s by number, as sort() does", (kind) => {
    const list = load(`${kind} double`).of(10, NaN, 9, 0, -0);
    expect([[...list.toSorted()], list.get(0)]).toEqual([[-0, 0, 9, 10, NaN], 10]);
  });

  it("give a long slice its own memory, and room to grow", () => {
    const list = new IntList(range(3000));
    const part = list.slice(1, -1);
    list.fill(0);
    part.push(2999);
    expect([...part]).toEqual(range(3000).slice(1));
  });

  it.each(["list int", "list Visit", "immutable-list int", "deque int", "big-list int", "big-array int"])(
    "have no namesake among the private members of a %s",
    (spec) => {
      const { source } = renderSpecs([spec]).find(({ name }) => name === load(spec).name)!;
      const members = source.matchAll(
        /(?:private|protected|@internal\s*\*\/)(?:\s+(?:readonly|abstract|override|get))*\s+(\w+)/g,
      );
      const names = Array.from(members, ([, name]) => name);
      expect(names).toContain("valueAt");
      expect(names.filter((name) => name in [] || name in new Map() || name in new Set())).toEqual([]);
    },
  );
});

describe("the backing array", () => {
  it("is the wrapped one until the list grows", () => {
    const array = Int32Array.of(1, 2, 0);
    const list = IntList.wrap(array, 2);
    list.push(3);
    expect(list.elements()).toBe(array);
    list.push(4);
    list.set(0, 9);
    expect([[...array], [...list]]).toEqual([
      [1, 2, 3],
      [9, 2, 3, 4],
    ]);
  });

  it("is live, and has a buffer of its own", () => {
    const list = IntList.of(1, 2);
    const array = list.elements();
    array[0] = 7;
    expect([list.get(0), array.buffer.byteLength]).toEqual([7, 4 * list.capacity]);
  });

  it("may be the source of an insertion", () => {
    const list = load("list ubyte").wrap(Buffer.from([1, 2, 3, 0, 0]), 3);
    list.addElements(0, list.elements().subarray(1, 3));
    expect([...list]).toEqual([2, 3, 1, 2, 3]);
  });

  it("holds booleans as 0 and 1, which block copies take and give", () => {
    const list = load("list boolean").of(true);
    list.addElements(0, Uint8Array.of(7, 0, 1), 1);
    expect(() => list.setElements(0, Uint8Array.of(1, 2))).toThrow("Cannot store 2");
    const bytes = new Uint8Array(3);
    list.getElements(0, bytes);
    expect([[...list], bytes]).toEqual([[false, true, true], Uint8Array.of(0, 1, 1)]);
  });

  it("must suit the type, and may come from another realm", () => {
    expect(() => IntList.wrap([1])).toThrow(/Expected Int32Array/);
    expect(() => IntList.wrap(new Int32Array(1), 2)).toThrow(RangeError);
    expect(() => load("list string").wrap(["a", 1])).toThrow(TypeError);
    expect(() => load("list boolean").wrap(Uint8Array.of(2))).toThrow(RangeError);
    expect([...IntList.wrap(runInNewContext("Int32Array.of(4)"))]).toEqual([4]);
  });
});

describe("a list of records", () => {
  const Visits = load("list Visit");

  it("reads as objects, through callbacks and field by field", () => {
    const list = Visits.of({ user: 7, stamp: 99n });
    list.push(8, 5n);
    const seen = [];
    list.forEachFields((...fields) => seen.push(fields.join()));
    const cursor = list.subList(1, 2).cursor();
    cursor.next();
    expect(seen).toEqual(["7,99,0", "8,5,1"]);
    expect([list.getUser(1), list.getStamp(0), cursor.valueStamp]).toEqual([8, 99n, 5n]);
    expect(list.getFields(0, (user, stamp) => `${user} ${stamp}`)).toBe("7 99");
    expect(list.get(0)).not.toBe(list.get(0));
    expect(() => list.getUser(2)).toThrow(RangeError);
    expect(String(list)).toBe("[(7, 99), (8, 5)]");
  });

  it("wraps and hands out one array a field", () => {
    const columns = { user: Int32Array.of(2, 1), stamp: BigInt64Array.of(5n, 6n) };
    expect(Visits.wrap(columns).sort().elements().stamp).toBe(columns.stamp);
    expect([...columns.stamp]).toEqual([6n, 5n]);
    expect(() => Visits.wrap({ ...columns, user: new Int32Array(3) })).toThrow(/differ in length/);
  });
});
