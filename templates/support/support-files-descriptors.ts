// Reads and writes descriptors, and waits for those that Node has made non-blocking, such as the standard streams.

import { readSync, writeSync } from "node:fs";
import { CHUNK_BYTES } from "./support-transfer.js";

const FIRST_WAIT_MILLISECONDS = 0.02;
const LONGEST_WAIT_MILLISECONDS = 20;

/** An open descriptor, and the path that its errors name. */
export interface OpenFile {
  readonly descriptor: number;
  readonly name: string;
}

/** Gives how many bytes were read: 0 at the end. With no `position`, it reads on from the descriptor's own. */
export function readDescriptor(file: OpenFile, target: Uint8Array, position: number | null): number {
  try {
    return whenReady(file, () => readSync(file.descriptor, target, 0, target.length, position));
  } catch (error) {
    // That is how a pipe ends on Windows.
    if ((error as NodeJS.ErrnoException).code === "EOF") return 0;
    throw error;
  }
}

export function writeDescriptor(file: OpenFile, chunks: Iterable<Uint8Array>): void {
  for (const chunk of chunks) {
    for (let done = 0; done < chunk.length;) {
      const length = Math.min(chunk.length - done, CHUNK_BYTES);
      done += whenReady(file, () => writeSync(file.descriptor, chunk, done, length));
    }
  }
}

/** Node has no synchronous way to wait for a descriptor, so this sleeps and tries again. */
function whenReady({ name }: OpenFile, transfer: () => number): number {
  for (let wait = FIRST_WAIT_MILLISECONDS; ; wait = Math.min(2 * wait, LONGEST_WAIT_MILLISECONDS)) {
    try {
      return transfer();
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code !== "EAGAIN" && code !== "EINTR") {
        throw Object.assign(error as Error, { path: name, message: `${message} '${name}'` });
      }
    }
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
  }
}
