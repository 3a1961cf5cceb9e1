import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkProperty, SAMPLES, type Sample } from "../support/samples.js";
import { arrayOf } from "./list-reading.js";

const CALLBACK_METHODS = [
  "find",
  "findIndex",
  "findLast",
  "findLastIndex",
  "some",
  "every",
  "filter",
  "map",
  "flatMap",
  "reduce",
  "reduceRight",
];

const bound = fc.oneof(
  { weight: 3, arbitrary: fc.integer({ min: -14, max: 14 }) },
  {
    weight: 1,
    arbitrary: fc.constantFrom(undefined, null, NaN, 1.5, -1.5, -0.5, "2", Infinity, -Infinity, 2 ** 32),
  },
);
const bounds = (maxLength: number) => fc.array(bound, { maxLength });

/** The call's result or the class of its error, in a form that is the same for a list and an array. */
function outcomeOf(subject, call) {
  try {
    const result = call(subject);
    return result === subject ? "itself" : result?.toArray ? [...result] : result;
  } catch (error) {
    return error.constructor;
  }
}

/** Makes the same call on a list and an array. `call` also gets the way in which each takes one element. */
function expectSame(list, model: unknown[], sample: Sample, call) {
  const expected = outcomeOf(model, (array) => call(array, (value) => [sample.stored(value)]));
  expect(outcomeOf(list, (subject) => call(subject, sample.args))).toStrictEqual(expected);
  expect([...list]).toEqual(model);
}

/** Calls a method with a callback that answers by the bits of `choices`, and notes all that it is given. */
function traceOf(
  subject,
  method: string,
  choices: number,
  more: unknown[],
  meanwhile?: (turn: number) => void,
) {
  const calls = [];
  const result = outcomeOf(subject, () =>
    subject[method](
      function (...args) {
        const turn = calls.push([this, args.pop() === subject, ...args]);
        meanwhile?.(turn);
        const isUsual = (choices >> (turn % 28)) % 4 !== 0;
        return isUsual === (method === "every") ? [turn, [turn]] : 0;
      },
      ...more,
    ),
  );
  return { calls, result };
}

/** The methods of `Array` that change nothing. `create` builds a list from an iterable, and copies are a `List`. */
export function arrayReadingTests(List, create, type: string) {
  const sample = SAMPLES[type];
  const { stored, compare, args, invalid } = sample;
  const [a, b] = sample.values;

  describe("as an Array", () => {
    it("calls back with the same arguments, and gives the same results", () => {
      const more = fc.constantFrom([], [undefined], [null], [{ own: true }]);
      checkProperty(
        fc.property(arrayOf(sample, 10), fc.nat(), more, (values, choices, rest) => {
          const list = create(values);
          for (const method of CALLBACK_METHODS) {
            const expected = traceOf(values.map(stored), method, choices, rest);
            expect(traceOf(list, method, choices, rest), method).toStrictEqual(expected);
          }
        }),
        10,
      );
    });

    it("makes the same copies, from any index", () => {
      checkProperty(
        fc.property(arrayOf(sample, 10), arrayOf(sample, 3), bounds(2), (values, others, range) => {
          const list = create(values);
          const [items, value] = [others.map(stored), stored(others[0] ?? a)];
          for (const call of [
            (subject) => subject.slice(...range),
            (subject) => subject.toSpliced(...range),
            (subject) => subject.toSpliced(range[0], range[1], ...items),
            (subject, one) => subject.with(range[0], ...one(value)),
            (subject) => subject.concat(items, [], stored(b), subject),
            (subject) => subject.toReversed(),
            (subject) =>
              subject.toSorted((x, y) => Math.sign(compare(y, value)) - Math.sign(compare(x, value))),
          ]) {
            expectSame(list, values.map(stored), sample, call);
          }
        }),
        20,
      );
    });

    it("gives lists of its class, but plain arrays from map and flatMap", () => {
      const list = create([a, b]);
      const copies = [
        list.filter(() => true),
        list.slice(),
        list.concat(),
        list.toSorted(compare),
        list.toReversed(),
        list.toSpliced(),
        list.with(0, ...args(b)),
      ];
      expect(copies.map((copy) => copy.constructor)).toEqual(Array(7).fill(List));
      expect([list.map(() => 1), list.flatMap(() => [1, 2])]).toStrictEqual([
        [1, 1],
        [1, 2, 1, 2],
      ]);
      expect(list.length).toBeUndefined();
    });

    it("joins the text of its elements", () => {
      const [first, second] = [a, b].map((value) => create([value]).join());
      if (args(a).length === 1) expect([first, second]).toEqual([[stored(a)].join(), [stored(b)].join()]);
      for (const separator of [undefined, null, "", " - ", 1]) {
        expect(create([a, b, a]).join(separator)).toBe([first, second, first].join(separator as string));
      }
      expect(create([]).join()).toBe("");
    });

    it("refuses what is no function, and what the type cannot hold", () => {
      for (const method of [...CALLBACK_METHODS, "toSorted"]) {
        expect(() => create([])[method](null, 0)).toThrow(/must be a function, not null/);
      }
      expect(() => create([]).reduce(() => 0)).toThrow("Cannot reduce an empty list with no initial value");
      expect(() => create([a, b]).toSorted(() => true)).toThrow(/must return a number/);
      const list = create([a]);
      for (const bad of invalid) {
        expect(() => list.with(0, ...args(bad))).toThrow(/Cannot store/);
        expect(() => list.toSpliced(0, 0, a, bad)).toThrow(/Cannot store/);
        expect(() => list.concat(a, [bad])).toThrow(/Cannot store/);
      }
    });
  });
}

export function fromTest(List, type: string) {
  const { values, invalid } = SAMPLES[type];
  const [a, b] = values;

  it("is built by from() as an Array is", () => {
    const sources = () => [
      [a, b],
      new Set([b, a]).values(),
      { length: 2.5, 0: b, 1: a },
      { length: -1 },
      {},
      7,
    ];
    const pick = function (item, index, ...rest) {
      return index === this.index && rest.length === 0 ? a : item;
    };
    for (const more of [[], [undefined], [pick, { index: 0 }]]) {
      const build = (Kind) => sources().map((source) => [...Kind.from(source, ...more)]);
      expect(build(List)).toEqual(build(Array));
    }
    for (const source of [null, undefined, Promise.resolve([])])
      expect(() => List.from(source)).toThrow(TypeError);
    expect(() => List.from([], null)).toThrow(TypeError);
    expect(() => List.from({ length: Infinity })).toThrow(RangeError);
    for (const bad of invalid) expect(() => List.from([a], () => bad)).toThrow(/Cannot store/);
  });
}

/** The methods of `Array` that change it, and callbacks that do. */
export function arrayChangingTests(create, type: string) {
  const sample = SAMPLES[type];

  it("changes in place as an Array does, from any index", () => {
    const step = fc.tuple(fc.nat(5), bounds(3), arrayOf(sample, 4), sample.arbitrary);
    checkProperty(
      fc.property(arrayOf(sample, 12), fc.array(step, { minLength: 8 }), (values, steps) => {
        const [list, model] = [create(values), values.map(sample.stored)];
        for (const [choice, range, others, value] of steps) {
          const calls = [
            (subject) => subject.splice(...range.slice(0, 2)),
            (subject) => subject.splice(range[0], range[1], ...others.map(sample.stored)),
            (subject, one) => subject.fill(...one(value), ...range),
            (subject) => subject.copyWithin(...range),
            (subject, one) => subject.unshift(...one(value)),
            (subject) => subject.shift(),
          ];
          expectSame(list, model, sample, calls[choice]);
        }
      }),
      15,
    );
  });

  it("lets a callback change it, with the effects that it has on an Array", () => {
    const changes = [
      () => {},
      (subject) => subject.pop(),
      (subject) => subject.shift(),
      (subject) => subject.splice(1),
      (subject) => subject.reverse(),
      (subject) => subject.splice(1, 0, ...sample.values.slice(0, 3).map(sample.stored)),
    ];
    checkProperty(
      fc.property(
        arrayOf(sample, 10),
        fc.nat(),
        fc.array(fc.constantFrom(...changes)),
        (values, choices, script) => {
          for (const method of CALLBACK_METHODS) {
            const run = (subject) => [
              traceOf(subject, method, choices, [], (turn) => script[turn - 1]?.(subject)),
              [...subject],
            ];
            expect(run(create(values)), method).toStrictEqual(run(values.map(sample.stored)));
          }
        },
      ),
      8,
    );
  });
}
