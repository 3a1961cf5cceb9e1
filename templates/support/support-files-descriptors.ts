// Reads and writes descriptors, and waits for those that Node has made non-blocking, such as the standard streams.

import { readSync, writeSync } from "node:fs";
import { CHUNK_BYTES } from "./support-transfer.js";

const FIRST_WAIT_MILLISECONDS = 0.02;
const LONGEST_WAIT_MILLISECONDS = 20;

/** Gives how many bytes were read: 0 at the end. With no `position`, it reads on from the descriptor's own. */
export function readDescriptor(descriptor: number, target: Uint8Array, position: number | null): number {
  try {
    return whenReady(() => readSync(descriptor, target, 0, target.length, position));
  } catch (error) {
    // That is how a pipe ends on Windows.
    if ((error as NodeJS.ErrnoException).code === "EOF") return 0;
    throw error;
  }
}

export function writeDescriptor(descriptor: number, chunks: Iterable<Uint8Array>): void {
  for (const chunk of chunks) {
    for (let done = 0; done < chunk.length;) {
      done += whenReady(() => writeSync(descriptor, chunk, done, Math.min(chunk.length - done, CHUNK_BYTES)));
    }
  }
}

/** Node has no synchronous way to wait for a descriptor, so this sleeps and tries again. */
function whenReady(transfer: () => number): number {
  for (let wait = FIRST_WAIT_MILLISECONDS; ; wait = Math.min(2 * wait, LONGEST_WAIT_MILLISECONDS)) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== "EAGAIN" && code !== "EINTR") throw error;
    }
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
  }
}
