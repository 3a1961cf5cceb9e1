import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { load } from "../support/load.js";
import { spread } from "../support/matrix.js";
import { checkProperty, SAMPLES } from "../support/samples.js";

const INTEGERS = ["byte", "short", "int", "long", "ubyte", "ushort", "uint", "ulong", "char", "safeint"];

/** Each width of code unit at its edges, both halves of two pairs, a BOM and NUL. */
const UNITS = [..."ab\0\x7f\x80é\u07ff\u0800字\ufeff\uffff", "\ud83d", "\ude00", "\ude01"];

function compareArrays(a, b) {
  const index = a.findIndex((value, at) => value !== b[at]);
  if (index < 0 || index >= b.length) return a.length - b.length;
  return a[index] < b[index] ? -1 : 1;
}

/** The model holds strings, or plain arrays. */
function subjectOf(type) {
  const isString = type === "string";
  const value = fc.constantFrom(...(isString ? UNITS : SAMPLES[type].values.slice(0, 6)));
  // The runs reach across each length at which the coding changes.
  const run = fc.tuple(value, fc.constantFrom(1, 1, 1, 2, 7, 14, 15, 16, 43, 127, 128, 129));
  const runs = fc.array(run, { maxLength: 3 });
  const elementOf = (pieces) => {
    const values = pieces.flatMap(([item, count]) => Array(count).fill(item));
    return isString ? values.join("") : values;
  };
  const stems = fc.array(fc.tuple(runs, fc.array(runs, { maxLength: 6 })), { maxLength: 6 });
  return {
    element: runs.map(elementOf),
    elements: stems.map((all) =>
      all.flatMap(([stem, ends]) => ends.map((end) => elementOf([...stem, ...end]))),
    ),
    compare: isString ? (a, b) => (a < b ? -1 : +(a > b)) : compareArrays,
  };
}

/** An element as one string, which is quick to compare. */
const text = (element) => (typeof element === "string" ? element : element?.join());
const texts = (elements) => Array.from(elements, text);
const ratio = fc.constantFrom(1, 2, 3, 8, 1000);
const position = fc.integer({ min: -20, max: 20 });

describe.each(spread([...INTEGERS, "string"], ["int", "long", "string"]).map((type) => [type]))(
  "front-coded-list %s",
  (type) => {
    const List = load(`front-coded-list ${type}`);
    const { element, elements, compare } = subjectOf(type);

    it("gives back each element, by every route", () =>
      checkProperty(
        fc.property(elements, ratio, (model, ratio) => {
          const built = new List(model.values(), { ratio });
          const expected = texts(model);
          for (const list of [built, built.clone(), List.fromBytes(built.toBytes())]) {
            expect([list.size, list.isEmpty(), list.ratio]).toEqual([
              model.length,
              model.length === 0,
              ratio,
            ]);
            expect(texts(list)).toEqual(expected);
            expect(model.map((_, index) => text(list.get(index)))).toEqual(expected);
            expect(model.map((_, index) => list.arrayLength(index))).toEqual(
              model.map(({ length }) => length),
            );
            expect([list.equals(model), list.equals(built), list.hashCode()]).toEqual([
              true,
              true,
              built.hashCode(),
            ]);
          }
          expect([...built.keys()]).toEqual([...model.keys()]);
          expect([...built.entries()].map(([index, value]) => [index, text(value)])).toEqual([
            ...expected.entries(),
          ]);
        }),
      ));

    it("finds the first equal element, or the insertion point", () =>
      checkProperty(
        fc.property(elements, ratio, fc.array(element, { maxLength: 5 }), (unsorted, ratio, others) => {
          const model = unsorted.toSorted(compare);
          const keys = [
            ...others,
            ...model.flatMap((key) => [key, key.slice(0, -1), key.concat(key.slice(-1))]),
          ];
          const expected = keys.map((key) => {
            const below = model.filter((stored) => compare(stored, key) < 0).length;
            return below < model.length && compare(model[below], key) === 0 ? below : -below - 1;
          });
          const built = new List(model, { ratio });
          for (const list of [
            built,
            List.fromBytes(built.toBytes()),
            new List(unsorted, { ratio }).toSorted(),
          ])
            expect(keys.map((key) => list.binarySearch(key))).toEqual(expected);
        }),
      ));

    it("refuses to search a list that is not sorted", () =>
      checkProperty(
        fc.property(elements, ratio, (items, ratio) => {
          const sorted = items.toSorted(compare);
          for (const model of [items, [...sorted, ...sorted.slice(-2, -1)]]) {
            const stray = model.findIndex((item, index) => index > 0 && compare(model[index - 1], item) > 0);
            if (stray < 0) continue;
            const built = new List(model, { ratio });
            for (const list of [built, List.fromBytes(built.toBytes())])
              expect(() => list.binarySearch(model[0])).toThrow(
                `not sorted: element ${stray} belongs before`,
              );
          }
        }),
      ));

    it("searches by content as Array does, sorted or not", () =>
      checkProperty(
        fc.property(elements, ratio, element, position, (items, ratio, other, from) => {
          for (const model of [items, items.toSorted(compare)]) {
            const list = new List(model, { ratio });
            const searches = (target, key) =>
              ["indexOf", "lastIndexOf", "includes"].flatMap((name) => [
                target[name](key),
                target[name](key, from),
              ]);
            const keys = [other, ...model];
            const expected = texts(model);
            expect(keys.map((key) => searches(list, key))).toEqual(
              keys.map((key) => searches(expected, text(key))),
            );
          }
        }),
      ));

    it("has a cursor that moves both ways", () => {
      const move = fc.tuple(
        fc.constantFrom("next", "previous", "previous", "skip", "back"),
        fc.integer({ min: 1, max: 9 }),
      );
      checkProperty(
        fc.property(
          elements,
          ratio,
          fc.nat(),
          fc.array(move, { minLength: 30 }),
          (model, ratio, start, moves) => {
            let at = start % (model.length + 1);
            const cursor = new List(model, { ratio }).cursor(at);
            for (const [name, count] of moves) {
              const isStep = name === "next" || name === "previous";
              const isForward = name === "next" || name === "skip";
              const steps = Math.min(isStep ? 1 : count, isForward ? model.length - at : at);
              expect(cursor[name](count)).toBe(isStep ? steps === 1 : steps);
              if (steps === 0) continue;
              at += isForward ? steps : -steps;
              const index = isForward ? at - 1 : at;
              expect([cursor.key, text(cursor.value)]).toEqual([index, text(model[index])]);
            }
          },
        ),
      );
    });

    it("has the reading methods of Array", () =>
      checkProperty(
        fc.property(elements, ratio, element, position, position, (model, ratio, other, a, b) => {
          const list = new List(model, { ratio });
          const accepts = (value, index) => (value.length + index) % 3 === 0;
          const gather = (total, value, index) => `${total};${index}=${text(value)}`;
          const byLength = (x, y) => y.length - x.length;
          const answers = (target) => [
            [target.at(a), target.find(accepts), target.findLast(accepts)].map(text),
            ["findIndex", "findLastIndex", "some", "every", "map"].map((name) => target[name](accepts)),
            [target.reduce(gather, ""), target.reduceRight(gather, ""), target.join("|")],
            target.flatMap((value, index) => [index, value.length]),
          ];
          const copies = (target) => [
            ...[target.filter(accepts), target.slice(a, b), target.slice(a), target.concat([other], target)],
            ...[
              target.toSpliced(a, b, other),
              target.toSpliced(a),
              target.toReversed(),
              target.toSorted(byLength),
            ],
            ...(target.at(a) === undefined ? [] : [target.with(a, other)]),
          ];
          expect(answers(list)).toEqual(answers(model));
          const made = copies(list);
          expect(made.map(texts)).toEqual(copies(model).map(texts));
          expect(made.every((copy) => copy instanceof List && copy.ratio === ratio)).toBe(true);
        }),
      ));

    it("refuses what the type cannot hold, and does not find it", () => {
      const invalid = SAMPLES[type].invalid.map((value) => (type === "string" ? value : [value]));
      const list = List.of(type === "string" ? "" : []);
      for (const item of [...invalid, null, undefined, 5, {}]) {
        expect(() => List.of(item)).toThrow(/^Cannot store /);
        expect([list.indexOf(item), list.lastIndexOf(item), list.equals([item])]).toEqual([-1, -1, false]);
      }
    });
  },
);
