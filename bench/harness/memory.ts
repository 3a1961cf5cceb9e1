import { setImmediate } from "node:timers/promises";
import { GCProfiler, getHeapStatistics } from "node:v8";

/** The heap and the array buffers, once further collections free nothing. Buffers are freed in the background. */
async function settledBytes(): Promise<number> {
  for (let least = Infinity, calm = 0; ;) {
    await setImmediate();
    globalThis.gc!();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    calm = heapUsed + arrayBuffers < least ? 0 : calm + 1;
    least = Math.min(least, heapUsed + arrayBuffers);
    if (calm === 2) return least;
  }
}

/** The sizes of the buffers that are within reach of `root`, as far as a short search goes. */
function bufferBytesOf(root: object): number {
  const seen = new Set<object>([root]);
  let bytes = 0;
  for (const object of seen) {
    if (object instanceof ArrayBuffer) bytes += object.byteLength;
    else if (ArrayBuffer.isView(object)) seen.add(object.buffer);
    else if (seen.size < 100_000) {
      for (const member of Object.values(object))
        if (typeof member === "object" && member) seen.add(member as object);
    }
  }
  return bytes;
}

/** Stays reachable between the two readings, so that the inputs that it holds are in both. */
const held: { build?: () => object; built?: object | undefined } = {};

/** In a function of its own, so that no frame of the caller keeps what was built. */
function buildAndHold(build: () => object): number {
  held.build = build;
  held.built = build();
  return bufferBytesOf(held.built);
}

/** The bytes that are freed when the result of `build` is let go. So its inputs and compiled code do not count. */
export async function bytesHeldBy(build: () => object): Promise<number> {
  const buffers = buildAndHold(build);
  const before = await settledBytes();
  held.built = undefined;
  const bytes = before - (await settledBytes());
  if (bytes > 0 && bytes >= 0.99 * buffers) return bytes;
  throw new Error(`A structure cannot take ${bytes} bytes when its buffers alone have ${buffers}`);
}

/** The heap bytes that `calls` calls allocate. */
export function bytesAllocatedBy(run: () => unknown, calls: number): number {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  for (let call = 0; call < calls; call++) run();
  let bytes = getHeapStatistics().used_heap_size - before;
  for (const { beforeGC, afterGC } of profiler.stop().statistics) {
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  }
  return bytes;
}
