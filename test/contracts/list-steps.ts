import { expect } from "vitest";
import type { Sample } from "../support/samples.js";
import { matches, rangeIn } from "./list-reading.js";

/**
 * Each step makes one change to a list and the same to the array that models it. It is given two natural
 * numbers, a value and some values.
 */
export function listSteps(sample: Sample, isOrdered: boolean) {
  const { args, stored, compare } = sample;
  const keep = (model, accepts) => {
    const size = model.length;
    model.splice(0, size, ...model.filter(accepts));
    return model.length < size;
  };
  const among = (values) => (element) => values.some(matches(sample, element));
  const isNegativeZero = (value) => +Object.is(value, -0);

  return {
    push(list, model, { value }) {
      expect(list.push(...args(value))).toBe(model.push(stored(value)));
    },
    pop(list, model) {
      expect(list.pop()).toEqual(model.pop());
    },
    set(list, model, { x, value }) {
      if (model.length === 0) return;
      const index = x % model.length;
      expect(list.set(index, ...args(value))).toEqual(model.splice(index, 1, stored(value))[0]);
    },
    insert(list, model, { x, value }) {
      const index = x % (model.length + 1);
      list.insert(index, ...args(value));
      model.splice(index, 0, stored(value));
    },
    removeAt(list, model, { x }) {
      const index = x % model.length;
      if (model.length > 0) expect(list.removeAt(index)).toEqual(model.splice(index, 1)[0]);
    },
    remove(list, model, { value }) {
      const index = model.findIndex(matches(sample, value));
      expect(list.remove(...args(value))).toBe(index >= 0);
      if (index >= 0) model.splice(index, 1);
    },
    addAll(list, model, { x, values }) {
      expect(list.addAll(x % 2 ? values : values.values())).toBe(values.length > 0);
      model.push(...values.map(stored));
    },
    addAllAt(list, model, { x, y, values }) {
      const index = y % (model.length + 1);
      expect(list.addAll(index, x % 2 ? values : values.values())).toBe(values.length > 0);
      model.splice(index, 0, ...values.map(stored));
    },
    addOwnPart(list, model, { x, y }) {
      const [from, to] = rangeIn(Math.min(model.length, 30), x, y);
      const index = x % 2 ? [(x + y) % (model.length + 1)] : [];
      list.addAll(...index, list.subList(from, to));
      model.splice(index[0] ?? model.length, 0, ...model.slice(from, to));
    },
    splice(list, model, { x, y, values }) {
      const range = [x % 20, y % 4];
      expect([...list.splice(...range, ...values)]).toEqual(model.splice(...range, ...values.map(stored)));
    },
    addElements(list, model, { x, y, values }) {
      const [from, to] = rangeIn(values.length, x, y);
      const index = y % (model.length + 1);
      list.addElements(index, values, from, to - from);
      model.splice(index, 0, ...values.slice(from, to).map(stored));
    },
    setElements(list, model, { x, y }) {
      const [from, to] = rangeIn(model.length, x, y);
      list.setElements(model.length - (to - from), list.toArray(), from, to - from);
      model.copyWithin(model.length - (to - from), from, to);
    },
    removeElements(list, model, { x, y }) {
      const [from, to] = rangeIn(model.length, x, y);
      list.removeElements(from, to);
      model.splice(from, to - from);
    },
    removeAll(list, model, { values }) {
      expect(list.removeAll(values)).toBe(keep(model, (element) => !among(values)(element)));
    },
    retainAll(list, model, { values }) {
      const kept = [...values, ...model.slice(3)];
      expect(list.retainAll(kept)).toBe(keep(model, among(kept)));
    },
    removeIf(list, model, { x }) {
      const chosen = (_, index) => (x >> (index % 30)) % 4 === 0;
      expect(list.removeIf(chosen)).toBe(keep(model, (value, index) => !chosen(value, index)));
    },
    replaceAll(list, model, { values }) {
      list.replaceAll((element, index) => values[index] ?? element);
      model.splice(0, values.length, ...values.slice(0, model.length).map(stored));
    },
    reverse(list, model) {
      expect(list.reverse()).toBe(list);
      model.reverse();
    },
    stableSort(list, model, { value }) {
      const rank = (element) => Math.sign(compare(element, stored(value)));
      list.sort((a, b) => BigInt(rank(b) - rank(a)));
      model.sort((a, b) => rank(b) - rank(a));
    },
    sort(list, model, { x }) {
      const order = (a, b) => compare(a, b) || isNegativeZero(b) - isNegativeZero(a);
      list[x % 2 ? "sort" : "unstableSort"](isOrdered && x % 3 ? undefined : order);
      model.sort(order);
    },
    walk(list, model, { x, y, value }) {
      let position = x % (model.length + 1);
      const cursor = list.cursor(position);
      for (let choices = y; choices > 0; choices >>= 3) {
        const forwards = choices % 2 === 1;
        const index = forwards ? position : position - 1;
        expect(forwards ? cursor.next() : cursor.previous()).toBe(index in model);
        if (!(index in model)) continue;
        position += forwards ? 1 : -1;
        expect([cursor.key, cursor.value]).toEqual([index, model[index]]);
        const action = (choices >> 1) % 4;
        if (action === 1) {
          expect(cursor.setValue(...args(value))).toEqual(model.splice(index, 1, stored(value))[0]);
        } else if (action === 2) {
          cursor.remove();
          model.splice((position = index), 1);
        } else if (action === 3) {
          cursor.insert(...args(value));
          model.splice(position++, 0, stored(value));
        }
      }
    },
    trim(list, model, { x }) {
      list.trim(x % 20);
      expect(list.capacity).toBeGreaterThanOrEqual(model.length);
    },
    ensureCapacity(list, _, { x }) {
      list.ensureCapacity(x % 100);
      expect(list.capacity).toBeGreaterThanOrEqual(x % 100);
    },
  };
}
