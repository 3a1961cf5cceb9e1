// Puts a hash table into shared memory, and opens it there.

import { describe } from "./support-errors.js";
import { BlockReader, layBlock } from "./support-storage.js";

/** Goes up whenever a table's arrays or hashes change, so that no class misreads the buffer of another release. */
const LAYOUT = "3";

/** The methods through which every change to a table goes. */
export const TABLE_WRITERS: string[] = ["addKey", "claim", "removeSlot", "setValueAt", "resize", "clear"];

export function shareTable(type: string, count: number, columns: ArrayBufferView[]): SharedArrayBuffer {
  return layBlock(SharedArrayBuffer, `shared ${type} (layout ${LAYOUT})`, count, columns)
    .buffer as SharedArrayBuffer;
}

export function openSharedTable(buffer: SharedArrayBuffer, type: string): BlockReader {
  if (typeof (buffer as SharedArrayBuffer | undefined)?.byteLength !== "number") {
    throw new TypeError(`Expected a buffer from share(), not ${describe(buffer)}`);
  }
  return new BlockReader(new Uint8Array(buffer), `shared ${type} (layout ${LAYOUT})`, "shared");
}
