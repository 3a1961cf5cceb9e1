// Shows collections as text, as JSON and in console.log.

import { isMap } from "./support-shapes.js";

interface InspectOptions {
  readonly maxArrayLength?: number | null;
  /** The collections around this one, which it may in turn contain. */
  readonly outer?: unknown[];
}

function printable(): new () => object {
  return class {
    [Symbol.for("nodejs.util.inspect.custom")](
      this: Iterable<[unknown, unknown]> & { size?: number; length: number },
      depth: number | null,
      options: InspectOptions,
      inspect: (value: unknown, options: object) => string,
    ): string {
      const size = this.size ?? this.length;
      const title = `${this.constructor.name}(${size})`;
      const { outer = [] } = options;
      if (depth! < 0 || outer.includes(this)) return `[${title}]`;
      const show = (value: unknown): string =>
        inspect(value, { ...options, depth: (depth ?? Infinity) - 1, outer: [...outer, this] });
      const parts: string[] = [];
      for (const item of this) {
        if (parts.length === options.maxArrayLength) {
          parts.push(`... ${size - parts.length} more`);
          break;
        }
        parts.push(isMap(this) ? item.map(show).join(" => ") : show(item));
      }
      const body = size > 0 ? ` ${parts.join(", ")} ` : "";
      return "has" in this ? `${title} {${body}}` : `${title} [${body}]`;
    }
  };
}

/**
 * Gives an iterable with a `size` or `length` a readable `console.log`, and nothing else. It is a base class
 * because bundlers keep every class that has a computed method name, used or not.
 */
export const Printable: new () => object = /* @__PURE__ */ printable();

export function formatRecord(record: object): string {
  return `(${Object.values(record).join(", ")})`;
}

/** JSON has no bigint, so one becomes its decimal string. */
export function recordToJson(record: object): object {
  const toJson = (value: unknown): unknown => (typeof value === "bigint" ? String(value) : value);
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, toJson(value)]));
}
