// Shows collections as text, as JSON and in console.log.

import { isMap, holdsGroups } from "./support-shapes.js";

type Inspect = (value: unknown, options: object) => string;

interface InspectOptions {
  readonly maxArrayLength?: number | null;
  /** Chai and Vitest give a width, and some of their versions pass their function here and not as an argument. */
  readonly truncate?: number;
  readonly inspect?: Inspect;
}

/** The collections that are being printed, outermost first. */
const printing: object[] = [];

/** Gives `stub` for a collection that is met again within itself. */
function printOnce(collection: object, stub: string, print: () => string): string {
  if (printing.includes(collection)) return stub;
  printing.push(collection);
  try {
    return print();
  } finally {
    printing.pop();
  }
}

function printable(): new () => object {
  return class {
    /** Marks a generated collection, whichever folder it comes from. */
    get [Symbol.for("fu-gen")](): boolean {
      return true;
    }

    [Symbol.for("nodejs.util.inspect.custom")](
      this: Iterable<[unknown, unknown]> & { size: number },
      depth: number | null,
      options: InspectOptions = {},
      inspect: Inspect = options.inspect ?? String,
    ): string {
      const { size } = this;
      const title = `${this.constructor.name}(${String(size)})`;
      if (depth! < 0) return `[${title}]`;
      const show = (value: unknown): string => inspect(value, { ...options, depth: (depth ?? Infinity) - 1 });
      return printOnce(this, `[${title}]`, () => {
        const hasPairs = isMap(this) || holdsGroups(this);
        let body = "";
        let shown = 0;
        for (const item of this) {
          if (shown === options.maxArrayLength || body.length > options.truncate!) {
            body += ` ... ${String(size - shown)} more `;
            break;
          }
          body += ` ${hasPairs ? item.map(show).join(" => ") : show(item)}${++shown < size ? "," : " "}`;
        }
        return "has" in this ? `${title} {${body}}` : `${title} [${body}]`;
      });
    }
  };
}

/**
 * Gives an iterable with a `size` a readable `console.log`, and nothing else. It is a base class
 * because bundlers keep every class that has a computed method name, used or not.
 */
export const Printable: new () => object = /* @__PURE__ */ printable();

/** The items between the brackets. A collection within itself shows as `[...]` or `{...}`. */
export function textOf<T>(collection: Iterable<T>, brackets: "[]" | "{}", show: (item: T) => string): string {
  const items = printOnce(collection, "...", () => Array.from(collection, show).join(", "));
  return brackets === "[]" ? `[${items}]` : `{${items}}`;
}

let untagged: object | undefined;

/** The next `tagOf` this collection is that of an ordinary object. It writes nothing, so a frozen one works too. */
export function hideTagOnce(collection: object): void {
  untagged = collection;
}

export function tagOf(collection: object, name: string): string {
  const isHidden = untagged === collection;
  untagged = undefined;
  return isHidden ? "Object" : name;
}

/** What each collection has given to `JSON.stringify` in the present turn of the event loop. */
let stringified: WeakMap<object, unknown[]> | undefined;

/**
 * The result of `toJSON` for a collection that may hold itself. `JSON.stringify`, which passes a `property`, sees
 * a cycle only if it meets the same array again. With a new one each time, it would exhaust the stack.
 */
export function jsonOf<T>(collection: object, property: unknown, items: T[]): T[] {
  if (property === undefined) return items;
  if (!stringified) {
    stringified = new WeakMap();
    void Promise.resolve().then(() => {
      stringified = undefined;
    });
  }
  const array = (stringified.get(collection) ?? items) as T[];
  stringified.set(collection, array);
  array.length = items.length;
  for (const [index, item] of items.entries()) array[index] = item;
  return array;
}

export function formatRecord(record: object): string {
  return `(${Object.values(record).join(", ")})`;
}

/** JSON has no bigint, so one becomes its decimal string. */
export function recordToJson(record: object): object {
  const toJson = (value: unknown): unknown => (typeof value === "bigint" ? String(value) : value);
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, toJson(value)]));
}
