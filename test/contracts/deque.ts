import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { RECORDS } from "../support/records.js";
import { checkProperty, SAMPLES } from "../support/samples.js";
import { arrayOf, expectElements, sequenceTests } from "./list-reading.js";
import { cursorRemovalTest } from "./list.js";

function step(deque, model, { name, values, number }, { stored, args }) {
  if (name === "push" || name === "unshift") {
    expect(deque[name](...values.flatMap(args))).toBe(model[name](...values.map(stored)));
  } else if (name === "pop" || name === "shift") {
    expect(deque[name]()).toEqual(model[name]());
  } else if (name === "cursor") {
    const index = number % (model.length + 1);
    const cursor = deque.cursor(index);
    if (!cursor.next()) return;
    if (values.length === 1) cursor.setValue(...args(values[0]));
    else cursor.remove();
    model.splice(index, 1, ...(values.length === 1 ? values.map(stored) : []));
  } else {
    deque[name](number);
    expect(deque.capacity).toBeGreaterThanOrEqual(name === "trim" ? model.length : number);
  }
}

export function dequeContract(Deque, type: string) {
  const sample = SAMPLES[type];
  const [a, b] = sample.values;
  const isRecord = type in RECORDS;
  const create = (elements) => new Deque(elements);

  describe(Deque.name, () => {
    sequenceTests(create, type);
    cursorRemovalTest(create, type);

    it("changes at both ends as an array does", () => {
      const input = fc.record({
        name: fc.constantFrom("push", "unshift", "pop", "shift", "cursor", "trim", "ensureCapacity"),
        values: isRecord
          ? fc.tuple(sample.arbitrary)
          : fc.oneof(fc.tuple(sample.arbitrary), arrayOf(sample, 5)),
        number: fc.nat(20),
      });
      checkProperty(
        fc.property(fc.array(input, { maxLength: 80, size: "max" }), (inputs) => {
          const deque = new Deque({ expected: 0 });
          const model = [];
          for (const each of inputs) step(deque, model, each, sample);
          expectElements(deque, model);
          expectElements(deque.clone(), model);
        }),
      );
    });

    it("changes nothing on a bad value or size", () => {
      const deque = Deque.of(a, b);
      for (const bad of sample.invalid) {
        for (const end of ["push", "unshift"]) {
          expect(() => deque[end](...sample.args(bad))).toThrow(/Cannot store/);
          if (!isRecord) expect(() => deque[end](a, bad)).toThrow(/Cannot store/);
        }
      }
      for (const expected of [-1, 1.5, NaN, 2 ** 40, 2 ** 53]) {
        expect(() => new Deque({ expected })).toThrow(RangeError);
        expect(() => deque.ensureCapacity(expected)).toThrow(RangeError);
      }
      expectElements(deque, [a, b]);
    });

    it("goes round its ring without growing, and keeps its capacity when cleared", () => {
      const deque = new Deque([a, a, a], { expected: 4 });
      for (let turn = 0; turn < 50; turn++) {
        deque.push(...sample.args(b));
        deque.shift();
      }
      expectElements(deque, [b, b, b]);
      deque.clear();
      expect([deque.capacity, deque.pop(), deque.shift()]).toEqual([4, undefined, undefined]);
    });

    if (isRecord) {
      it("is read field by field, across the turn of its ring", () => {
        const deque = Deque.of(b, a);
        deque.unshift(...sample.args(sample.values[5]));
        const model = [sample.values[5], b, a].map(sample.args);
        const visited = [];
        deque.forEachFields((...args) => visited.push(args));
        expect(visited).toEqual(model.map((fields, index) => [...fields, index]));
        expect(model.map((_, index) => deque.getFields(index, Array.of))).toEqual(model);
        const [field] = Object.keys(RECORDS[type]);
        const accessor = field[0].toUpperCase() + field.slice(1);
        const cursor = deque.cursor(1);
        cursor.next();
        expect([deque[`get${accessor}`](1), cursor[`value${accessor}`]]).toEqual([b[field], b[field]]);
        for (const index of [-1, 3, 0.5, "0"]) {
          expect(() => deque.getFields(index, Array.of)).toThrow("out of range");
          expect(() => deque[`get${accessor}`](index)).toThrow("out of range");
        }
      });

      it("has an iterator that ends with no record, and stays ended", () => {
        const deque = Deque.of(a);
        const iterator = deque.values();
        const end = { value: undefined, done: true };
        expect([iterator.next(), iterator.next()]).toEqual([{ value: a, done: false }, end]);
        deque.push(...sample.args(b));
        expect([iterator.next(), new Deque().values().next()]).toEqual([end, end]);
      });

      it("passes the fields of what it removes to a callback, which may add", () => {
        const deque = Deque.of(a, b);
        for (const end of ["shiftFields", "popFields"])
          expect(() => deque[end]()).toThrow("must be a function");
        expect(deque.shiftFields((...fields) => deque.push(...fields))).toBe(2);
        expect([deque.popFields(Array.of), deque.shiftFields(Array.of)]).toEqual([a, b].map(sample.args));
        expect([deque.popFields(Array.of), deque.shiftFields(Array.of), deque.size]).toEqual([
          undefined,
          undefined,
          0,
        ]);
      });
    }
  });
}
