import type { Sample } from "../support/samples.js";

/** A `Map` that rounds and identifies as the types do. */
export class MapModel {
  readonly values = new Map();
  readonly K: Sample;
  readonly V: Sample;
  readonly missing: unknown;

  constructor(K: Sample, V: Sample, missing: unknown) {
    this.K = K;
    this.V = V;
    this.missing = missing;
  }

  get size() {
    return this.values.size;
  }
  has(key) {
    return this.values.has(this.K.id(key));
  }
  get(key) {
    return this.has(key) ? this.values.get(this.K.id(key)) : this.missing;
  }
  /** Returns the value as stored. */
  set(key, value) {
    this.values.set(this.K.id(key), this.V.stored(value));
    return this.get(key);
  }
  /** Returns the previous value. */
  put(key, value) {
    const previous = this.get(key);
    this.set(key, value);
    return previous;
  }
  remove(key) {
    const previous = this.get(key);
    this.values.delete(this.K.id(key));
    return previous;
  }
  holds(key, value) {
    return this.has(key) && this.same(this.get(key), value);
  }
  /** Tells whether it removed any. */
  removeIf(predicate: (id, value) => boolean) {
    return (
      [...this.values].filter(([id, value]) => predicate(id, value) && this.values.delete(id)).length > 0
    );
  }
  same(a, b) {
    return new Set([this.V.id(a), this.V.id(b)]).size === 1;
  }
}

const withKey =
  (method, ...rest) =>
  (map, { K }, key) =>
    map[method](...K.args(key), ...rest);
const withEntry =
  (method, ...rest) =>
  (map, { K, V }, key, value) =>
    map[method](...K.args(key), ...V.args(value), ...rest);
const withResult =
  (method) =>
  (map, { K }, key, value) =>
    map[method](...K.args(key), () => value);
const removing = (model, key) => (model.remove(key), model.missing);

/** Each call as it is made on a map, and what it means for the model. */
export const MAP_OPERATIONS = {
  has: { real: withKey("has"), model: (model, key) => model.has(key) },
  get: { real: withKey("get"), model: (model, key) => (model.has(key) ? model.get(key) : undefined) },
  getOrDefault: { real: withKey("getOrDefault"), model: (model, key) => model.get(key) },
  "getOrDefault with a fallback": {
    real: (map, { K }, key, value) => map.getOrDefault(...K.args(key), value),
    model: (model, key, value) => (model.has(key) ? model.get(key) : value),
  },
  set: {
    real: (...args) => withEntry("set")(...args) === args[0],
    model: (model, key, value) => (model.set(key, value), true),
  },
  put: { real: withEntry("put"), model: (model, key, value) => model.put(key, value) },
  putAll: {
    real: (map, _, key, value) => map.putAll(new Map([[key, value]])),
    model: (model, key, value) => void model.set(key, value),
  },
  putIfAbsent: {
    real: withEntry("putIfAbsent"),
    model: (model, key, value) => (model.has(key) ? model.get(key) : model.put(key, value)),
  },
  getOrInsert: {
    real: withEntry("getOrInsert"),
    model: (model, key, value) => (model.has(key) ? model.get(key) : model.set(key, value)),
  },
  getOrInsertComputed: {
    real: withResult("getOrInsertComputed"),
    model: (model, key, value) => (model.has(key) ? model.get(key) : model.set(key, value)),
  },
  replace: {
    real: withEntry("replace"),
    model: (model, key, value) => (model.has(key) ? model.put(key, value) : model.missing),
  },
  delete: { real: withKey("delete"), model: (model, key) => model.values.delete(model.K.id(key)) },
  remove: { real: withKey("remove"), model: (model, key) => model.remove(key) },
  computeIfAbsent: {
    real: withResult("computeIfAbsent"),
    model: (model, key, value) => (model.has(key) ? model.get(key) : model.set(key, value)),
  },
  "computeIfAbsent to nothing": {
    real: withKey("computeIfAbsent", () => undefined),
    model: (model, key) => model.get(key),
  },
  computeIfPresent: {
    real: withResult("computeIfPresent"),
    model: (model, key, value) => (model.has(key) ? model.set(key, value) : model.missing),
  },
  compute: { real: withResult("compute"), model: (model, key, value) => model.set(key, value) },
  "compute to nothing": { real: withKey("compute", () => undefined), model: removing },
  "compute to the same": {
    real: withKey("compute", (_, value) => value),
    model: (model, key) => model.get(key),
  },
  merge: {
    real: withEntry("merge", (previous) => previous),
    model: (model, key, value) => (model.has(key) ? model.get(key) : model.set(key, value)),
  },
  "merge to nothing": {
    real: withEntry("merge", () => undefined),
    model: (model, key, value) => (model.has(key) ? removing(model, key) : model.set(key, value)),
  },
  containsValue: {
    real: (map, { V }, _, value) => map.containsValue(...V.args(value)),
    model: (model, _, value) => [...model.values.values()].some((stored) => model.same(stored, value)),
  },
  removeIf: {
    real: (map, model, _, value) => map.removeIf((_key, stored) => model.same(stored, value)),
    model: (model, _, value) => model.removeIf((_id, stored) => model.same(stored, value)),
  },
  "remove with a value": {
    real: withEntry("remove"),
    model: (model, key, value) => model.holds(key, value) && model.values.delete(model.K.id(key)),
  },
  "replace from a value": {
    real: (map, { K, V }, key, value) =>
      map.replace(...K.args(key), ...V.args(value), ...V.args(V.values[1])),
    model: (model, key, value) => model.holds(key, value) && (model.set(key, model.V.values[1]), true),
  },
  replaceAll: {
    real: (map, { K }, key, value) =>
      map.replaceAll((stored, old) => (new Set([K.id(stored), K.id(key)]).size === 1 ? value : old)),
    model: (model, key, value) => void (model.has(key) && model.set(key, value)),
  },
};
