// Writes to a Node stream or a web stream, and notices when it fails.

import { finished, type Writable } from "node:stream";
import { setImmediate, setTimeout } from "node:timers/promises";
import { describe } from "./support-errors.js";

export interface WebSink {
  getWriter(): {
    readonly closed?: Promise<unknown>;
    write(chunk: Uint8Array): Promise<void>;
    close(): Promise<void>;
    abort(reason: unknown): Promise<void>;
    releaseLock(): void;
  };
}

/** A stream that is being written to. Once it has reported a failure, its promises may never settle. */
export interface Sink {
  /** Resolves when there is room for more. */
  write(chunk: Uint8Array): Promise<void>;
  /** Resolves when all has been written, and the stream stays open. */
  flush(): Promise<void>;
  end(): Promise<void>;
  destroy(reason: unknown): void;
  release(): void;
}

type FailureListener = (error: unknown) => void;

/** How often a stream is asked whether it has written all, in case it never calls back. */
const POLL_MILLISECONDS = 100;

const ignore = (): void => undefined;

function endedEarly(): Error {
  const error = new Error("The stream has ended; to write to it more than once, pass { end: false }");
  return Object.assign(error, { code: "ERR_STREAM_WRITE_AFTER_END" });
}

function destroyedEarly(): Error {
  return Object.assign(new Error("The stream has been destroyed"), { code: "ERR_STREAM_DESTROYED" });
}

/** Node's `pipe` never ends these either: later output would fail, and a second ending would never finish. */
export function isStandardOutput(stream: unknown): boolean {
  // Merely reading `process.stdout` sets it up, so the descriptor is asked first.
  const { fd } = Object(stream) as { fd?: unknown };
  return (fd === 1 && stream === process.stdout) || (fd === 2 && stream === process.stderr);
}

/** `fail` hears of each failure at once, even while nothing is being written. */
export function openSink(stream: WebSink | NodeJS.WritableStream, fail: FailureListener): Sink {
  const { getWriter, write } = Object(stream) as { getWriter?: unknown; write?: unknown };
  if (getWriter) return webSink(stream as WebSink, fail);
  if (write) return new NodeSink(stream as Writable, fail);
  throw new TypeError(`Expected a Node stream or a web stream, not ${describe(stream)}`);
}

function webSink(stream: WebSink, fail: FailureListener): Sink {
  const writer = stream.getWriter();
  let isEnding = false;
  writer.closed?.then(() => {
    if (!isEnding) fail(endedEarly());
  }, fail);
  return {
    write: (chunk) => writer.write(chunk),
    flush: () => Promise.resolve(),
    end() {
      isEnding = true;
      return writer.close();
    },
    destroy: (reason) => void writer.abort(reason).catch(ignore),
    release() {
      writer.releaseLock();
    },
  };
}

class NodeSink implements Sink {
  private readonly stream: Writable;
  private readonly onFailure: FailureListener;
  private readonly stopWatching: () => void;
  private unconfirmedWrites = 0;
  private isEnding = false;
  private hasFailed = false;
  private isReleased = false;
  private onDrain: () => void = ignore;
  private onConfirmed: () => void = ignore;
  private onFinish: () => void = ignore;

  constructor(stream: Writable, onFailure: FailureListener) {
    this.stream = stream;
    this.onFailure = onFailure;
    // Node would take a signal that is left out from `Object.prototype`.
    this.stopWatching = finished(stream, { readable: false, signal: undefined }, (error) => {
      if (error || !this.isEnding) this.fail(error ?? endedEarly());
      else this.onFinish();
    });
    stream.on("drain", this.drained);
    this.checkOpen();
  }

  write(chunk: Uint8Array): Promise<void> {
    return new Promise((resolve) => {
      if (!this.checkOpen()) return;
      this.onDrain = resolve;
      this.unconfirmedWrites++;
      // A wrapper of `write` may return nothing.
      const hasRoom: unknown = this.stream.write(chunk, this.confirmed);
      if (hasRoom !== false) resolve();
    });
  }

  async flush(): Promise<void> {
    // By the next turn, a write that failed at once has said so, and an HTTP response has uncorked itself.
    await setImmediate();
    while (this.isWriting() && !this.isReleased) {
      await new Promise<void>((resolve) => {
        this.onConfirmed = resolve;
        void setTimeout(POLL_MILLISECONDS, undefined, { ref: false, signal: undefined }).then(resolve);
      });
    }
  }

  end(): Promise<void> {
    return new Promise((resolve) => {
      if (!this.checkOpen()) return;
      this.onFinish = resolve;
      this.isEnding = true;
      this.stream.end();
    });
  }

  destroy(reason: unknown): void {
    this.hasFailed = true;
    // Whoever ended the stream still counts on what it has to write.
    if (this.isEnding || !this.stream.writableEnded)
      (this.stream as Partial<Writable>).destroy?.(reason as Error);
  }

  release(): void {
    this.isReleased = true;
    this.stream.removeListener("drain", this.drained);
    // An "error" event follows a failure, and with no listener it would end the process.
    if (!this.hasFailed && !this.isEnding && !this.isWriting()) this.stopWatching();
  }

  /** `finished` may speak late, and takes a stream that was destroyed and then ended for a success. */
  private checkOpen(): boolean {
    const { errored, writableEnded, destroyed } = this.stream;
    if (!errored && !writableEnded && !destroyed) return true;
    this.fail(errored ?? (writableEnded ? endedEarly() : destroyedEarly()));
    return false;
  }

  /** A corked stream writes nothing until its owner says so, and middleware may drop a write's callback. */
  private isWriting(): boolean {
    return this.unconfirmedWrites > 0 && this.stream.writableLength > 0 && !this.stream.writableCorked;
  }

  private fail(error: unknown): void {
    this.hasFailed = true;
    this.onFailure(error);
  }

  private readonly drained = (): void => {
    this.onDrain();
  };

  private readonly confirmed = (error?: Error | null): void => {
    if (error) this.fail(this.stream.errored ?? error);
    if (--this.unconfirmedWrites > 0) return;
    this.onConfirmed();
    if (this.isReleased) this.release();
  };
}
