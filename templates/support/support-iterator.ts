// Makes the collections' iterators real JavaScript iterators.

/** The type of a built-in iterator, with the helpers (`map`, `take`) if the project's `lib` has them. */
export type CollectionIterator<T> = ReturnType<Set<T>["values"]>;

function iteratorBase(): new () => object {
  function Base(): void {}
  // The prototype that all built-in iterators share has no name before ES2025.
  Base.prototype = Object.getPrototypeOf(Object.getPrototypeOf([].keys())) as object;
  return Base as never;
}

/** A subclass needs `next()` only. */
export const BaseIterator: new () => object = /* @__PURE__ */ iteratorBase();

/** Gives an instance of a `BaseIterator` subclass the type that it really has. */
export function asIterator<T>(iterator: Iterator<T, undefined>): CollectionIterator<T> {
  return iterator as CollectionIterator<T>;
}
