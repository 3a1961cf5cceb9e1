// The errors of the mapped lists, and the ways to show one without reading all of its file.

import { Printable } from "./support-printing.js";

interface Sized<T> extends Iterable<T> {
  readonly size: number;
}

type Print = (depth: number | null, options: { maxArrayLength?: number | null }, inspect?: unknown) => string;

const MAX_PRINTED = 1000;
/** Loggers and test runners call `toJSON` unasked. */
const MAX_JSON_ELEMENTS = 1_000_000;

export function closedFile(name: string): Error {
  return new Error(`The list of ${name} is closed`);
}

export function readOnlyFile(name: string): Error {
  return new TypeError(`The list of ${name} is read-only: open it with { write: true }`);
}

/** The system's error, with its `code`, and what follows from it for the list's changes. */
export function withLoss(error: unknown, loss: string): Error {
  return Object.assign(error as Error, { message: `${(error as Error).message}; ${loss}` });
}

export function checkJsonSize(size: number): void {
  if (size <= MAX_JSON_ELEMENTS) return;
  throw new RangeError(
    `toJSON() gives at most ${String(MAX_JSON_ELEMENTS)} elements of a file, not ${String(size)}: call it on a slice`,
  );
}

/** The first elements between brackets, and how many follow. */
export function shortTextOf(list: Sized<unknown>): string {
  const items: string[] = [];
  for (const element of list) if (items.push(String(element)) === MAX_PRINTED) break;
  if (list.size > items.length) items.push(`... ${String(list.size - items.length)} more`);
  return `[${items.join(", ")}]`;
}

function printableFile(): new () => object {
  const custom = Symbol.for("nodejs.util.inspect.custom");
  const print = Reflect.get(Printable.prototype as object, custom) as Print;
  return class extends Printable {
    [custom](...[depth, options = {}, inspect]: Partial<Parameters<Print>>): string {
      const maxArrayLength = Math.min(options.maxArrayLength ?? Infinity, MAX_PRINTED);
      try {
        return print.call(this, depth ?? null, { ...options, maxArrayLength }, inspect);
      } catch (error) {
        return `${this.constructor.name} <${(error as Error).message}>`;
      }
    }
  };
}

/** `Printable` with a limit that no option lifts. It shows why a file cannot be read, and does not throw. */
export const PrintableFile: new () => object = /* @__PURE__ */ printableFile();

/**
 * Where `Symbol.dispose` was missing as a class was defined, its method got the name "undefined". This moves it to a
 * polyfill's symbol, or else to the one that a compiled `using` falls back on.
 */
export function placeDispose(prototype: object): void {
  const method = Object.getOwnPropertyDescriptor(prototype, "undefined");
  if (!method) return;
  const { dispose = Symbol.for("Symbol.dispose") } = Symbol as { dispose?: symbol };
  Object.defineProperty(prototype, dispose, method);
  Reflect.deleteProperty(prototype, "undefined");
}
