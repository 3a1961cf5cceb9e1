import { expect } from "vitest";
import type { Sample } from "../support/samples.js";

/** Lets one suite speak to a sorted map and to a sorted set. A map's value is a function of its key. */
export class Dialect {
  readonly keys: Sample;
  readonly values: Sample | undefined;

  constructor(keys: Sample, values?: Sample) {
    this.keys = keys;
    this.values = values;
  }

  /** Calls a method by its name on a map, with keys as arguments. */
  call(collection, method: string, ...keys: unknown[]) {
    const name = this.values ? method : method.replace(/Key$|Entry$/, "").replace("Map", "Set");
    return collection[name](...keys.flatMap(this.keys.args));
  }

  keyAt(collection, index: number) {
    return this.values ? collection.keyAt(index) : collection.at(index);
  }

  /** What iteration gives for a key. */
  item(key: unknown) {
    if (!this.values) return key;
    const position = this.keys.values.findIndex((other) => this.keys.id(other) === this.keys.id(key));
    return [key, this.values.values[(position + 1) % this.values.values.length]];
  }

  store(collection, key: unknown) {
    if (!this.values) return collection.add(...this.keys.args(key));
    return collection.set(...this.keys.args(key), ...this.values.args(this.item(key)[1]));
  }
}

/** A range of a sorted array of keys. */
export class RangeModel {
  readonly all: unknown[];
  readonly compare: Sample["compare"];
  readonly covers: (key: unknown) => boolean;

  constructor(all: unknown[], compare: Sample["compare"], covers: RangeModel["covers"] = () => true) {
    this.all = all;
    this.compare = compare;
    this.covers = covers;
  }

  get keys() {
    return this.all.filter(this.covers).sort(this.compare);
  }

  add(key: unknown) {
    this.delete(key);
    this.all.push(key);
  }

  delete(key: unknown) {
    const index = this.all.findIndex((other) => this.compare(other, key) === 0);
    if (index >= 0 && this.covers(key)) this.all.splice(index, 1);
  }

  headMap(to: unknown) {
    return new RangeModel(this.all, this.compare, (key) => this.covers(key) && this.compare(key, to) < 0);
  }

  tailMap(from: unknown) {
    return new RangeModel(this.all, this.compare, (key) => this.covers(key) && this.compare(key, from) >= 0);
  }

  subMap(from: unknown, to: unknown) {
    return this.tailMap(from).headMap(to);
  }

  reversed() {
    return new RangeModel(this.all, (a, b) => this.compare(b, a), this.covers);
  }
}

/** Compares every way of reading a collection with the model, around each of the probes. */
export function expectSameOrder(dialect: Dialect, collection, model: RangeModel, probes: unknown[]) {
  const { keys, compare } = model;
  const items = keys.map((key) => dialect.item(key));
  expect([[...collection], [...collection.clone()]]).toEqual([items, items]);
  expect([collection.size, collection.isEmpty()]).toEqual([keys.length, keys.length === 0]);
  for (const [end, at] of Object.entries({ first: 0, last: keys.length - 1 })) {
    const read = () => dialect.call(collection, `${end}Key`);
    if (keys.length > 0) expect(read()).toEqual(keys[at]);
    else expect(read).toThrow(/empty/);
    if (dialect.values) expect(collection[`${end}Entry`]()).toEqual(items[at]);
  }
  for (const probe of probes) {
    const below = keys.filter((key) => compare(key, probe) < 0).length;
    const upTo = keys.filter((key) => compare(key, probe) <= 0).length;
    const ask = (method: string) => dialect.call(collection, method, probe);
    const step = (method: string) => {
      const cursor = ask("cursor");
      return cursor[method]() ? cursor.key : undefined;
    };
    expect([
      ...["lowerKey", "floorKey", "ceilingKey", "higherKey", "has"].map(ask),
      step("next"),
      step("previous"),
    ]).toEqual([
      keys[below - 1],
      keys[upTo - 1],
      keys[below],
      keys[upTo],
      upTo > below,
      keys[below],
      keys[below - 1],
    ]);
    if (!collection.rank) continue;
    expect([ask("rank"), dialect.keyAt(collection, below), dialect.keyAt(collection, -1 - below)]).toEqual([
      below,
      keys[below],
      keys[keys.length - 1 - below],
    ]);
  }
}
