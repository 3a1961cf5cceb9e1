// Tests whether a value is among others, by the equality that a map has for its values.

/** Reads `items` at once, and gives the test. */
export type Among<T> = (items: Iterable<T>) => (item: T) => boolean;

/** Items are equal if a `Set` takes their ids for one. */
function amongIds<T>(items: Iterable<T>, idOf: (item: T) => unknown): (item: T) => boolean {
  const ids = new Set<unknown>();
  for (const item of items) ids.add(idOf(item));
  return (item) => ids.has(idOf(item));
}

function asFloat(value: unknown): unknown {
  return typeof value === "number" ? Math.fround(value) : value;
}

export function amongValues<T>(items: Iterable<T>): (item: T) => boolean {
  return amongIds(items, (item) => item);
}

export function amongFloats<T>(items: Iterable<T>): (item: T) => boolean {
  return amongIds(items, asFloat);
}

/** An object's own `equals` is tried on every item, as it need not have a `hashCode`. */
export function amongObjects<T>(items: Iterable<T>): (item: T) => boolean {
  const all = [...items];
  const isIdentical = amongValues(all);
  return (item) => {
    if (isIdentical(item)) return true;
    const object = item as { equals?: (other: unknown) => boolean } | null | undefined;
    return typeof object?.equals === "function" && all.some((other) => object.equals?.(other));
  };
}

/** `types` has the name of each field's type. */
export function amongRecords(types: Record<string, string>): Among<object> {
  const fields = Object.entries(types);
  const idOf = (record: object): string =>
    fields
      .map(([name, type]) => {
        const value: unknown = Reflect.get(Object(record) as object, name);
        // In quotes, a string cannot pass for several fields.
        if (typeof value === "string") return JSON.stringify(value);
        return `${typeof value} ${String(type === "float" ? asFloat(value) : value)}`;
      })
      .join();
  return (items) => amongIds(items, idOf);
}
