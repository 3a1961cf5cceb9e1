// Takes the items of a Node stream, a web stream or an iterable, and closes it however the reading ends.

import { describe } from "./support-errors.js";
import { isIterable } from "./support-options.js";
import { isBytes } from "./support-streams.js";

export interface Supplied<Item> {
  readonly done?: boolean | undefined;
  readonly value?: Item | undefined;
}

export interface WebSource<Item> {
  getReader(): { read(): Promise<Supplied<Item>>; cancel(): Promise<void>; releaseLock(): void };
}

export type ItemSource<Item> = WebSource<Item> | AsyncIterable<Item> | Iterable<Item>;

/** What is used of a Node stream. It is spelled out, so that this file compiles without Node's types. */
interface NodeSource {
  readonly writable?: boolean;
  readonly writableLength?: number;
  readonly bytesWritten?: number;
  readonly isTTY?: boolean;
  readonly method?: unknown;
  iterator?(options: { destroyOnReturn: boolean }): AsyncIterator<never>;
  listeners(event: string): unknown[];
  on(event: string, listener: () => void): unknown;
  destroy(): unknown;
}

interface OpenSource<Item> {
  next(): Supplied<Item> | Promise<Supplied<Item>>;
  /** Does not wait, since a source that has stalled may never answer. */
  close(reason: "ended" | "left" | "aborted"): void;
}

const ignore = (): void => undefined;

/** The items of a source, which is opened when it is first needed. Whoever makes a supply must stop it. */
export class Supply<Item> {
  isStopped = false;
  private readonly source: ItemSource<Item>;
  private opened: OpenSource<Item> | undefined;
  private hasEnded = false;
  private answer: ((result: Supplied<Item>) => void) | undefined;

  constructor(source: ItemSource<Item>) {
    this.source = source;
  }

  /** Stopping ends the supply at once, even while this waits for an item. */
  next(): Promise<Supplied<Item>> {
    return new Promise((resolve, reject) => {
      if (this.isStopped) {
        resolve({ done: true });
        return;
      }
      this.answer = resolve;
      this.opened ??= open(this.source);
      Promise.resolve(this.opened.next()).then((result) => {
        this.hasEnded = result.done ?? false;
        resolve(result);
      }, reject);
    });
  }

  /** A stream that can still carry a reply stays open, unless the work was aborted. */
  stop(isAborted = false): void {
    if (this.isStopped) return;
    this.isStopped = true;
    this.answer?.({ done: true });
    try {
      this.opened ??= open(this.source);
    } catch {
      // It is no stream, or is locked by another reader.
      return;
    }
    this.opened.close(isAborted ? "aborted" : this.hasEnded ? "ended" : "left");
  }
}

function open<Item>(source: ItemSource<Item>): OpenSource<Item> {
  const members = Object(source) as object;
  if ("getReader" in members) return openWeb(source as WebSource<Item>);
  if (Symbol.asyncIterator in members) {
    const stream = source as AsyncIterable<Item> & NodeSource;
    return "pipe" in members && "destroy" in members
      ? openNode(stream)
      : openIterator(stream[Symbol.asyncIterator]());
  }
  if (typeof source === "string")
    throw new TypeError("Expected a stream, not a string: for a path, use load");
  if (isIterable(source) && !isBytes(source))
    return openIterator((source as Iterable<Item>)[Symbol.iterator]());
  throw new TypeError(`Expected a Node stream, a web stream or a series of chunks, not ${describe(source)}`);
}

function openWeb<Item>(stream: WebSource<Item>): OpenSource<Item> {
  const reader = stream.getReader();
  return {
    next: () => reader.read(),
    close() {
      reader.cancel().catch(ignore);
      reader.releaseLock();
    },
  };
}

function openIterator<Item>(iterator: AsyncIterator<Item> | Iterator<Item>): OpenSource<Item> {
  return {
    next: () => iterator.next(),
    close: () => void Promise.resolve(iterator.return?.()).catch(ignore),
  };
}

function openNode<Item>(stream: AsyncIterable<Item> & NodeSource): OpenSource<Item> {
  const isTwoWay = stream.writable || stream.writableLength;
  const keeping = isTwoWay ? stream.iterator?.({ destroyOnReturn: false }) : undefined;
  const items = openIterator<Item>(keeping ?? stream[Symbol.asyncIterator]());
  return {
    next: () => items.next(),
    close(reason) {
      items.close(reason);
      if (reason === "ended" || (reason === "left" && carriesReply(stream))) return;
      // Returning is not enough: an iterator that has not started, or that waits for data, closes nothing.
      const destroy = (): void => void stream.destroy();
      stream.on("error", ignore);
      if (reason === "left" && stream.writableLength && !isOneWay(stream)) stream.on("finish", destroy);
      else destroy();
    },
  };
}

function carriesReply(stream: NodeSource): boolean {
  // Destroying a server's request would take the response's socket with it.
  if (typeof stream.method === "string") return true;
  return stream.writable === true && !isOneWay(stream);
}

/** Whether nobody would get what is written to it: it is a filter such as gunzip, a terminal or a child's output. */
function isOneWay(stream: NodeSource): boolean {
  if ("_transform" in stream || stream.isTTY) return true;
  // A child's output differs from a local socket only in the listener that child_process gives it.
  return (
    !stream.bytesWritten &&
    stream.listeners("close").some((listener) => /\bmaybeClose\(this\)/.test(String(listener)))
  );
}
