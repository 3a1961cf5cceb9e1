// Runs the tasks of the parallel sorts on worker threads.

import { Worker } from "node:worker_threads";

/** Has the thread to itself until it settles. */
export type Task = (thread: SortingThread) => Promise<void>;

/** Runs the tasks, each on the first free thread. If one fails, all threads are stopped before it rejects. */
export type TaskRunner = (tasks: Iterable<Task>) => Promise<void>;

/** How long threads wait for another sort. They hold on to their memory until they end. */
const IDLE_MILLISECONDS = 1000;

let threads: SortingThread[] = [];
let threadsSource = "";
let retirement: ReturnType<typeof setTimeout> | undefined;
let lastJob: Promise<unknown> | undefined;

export class SortingThread {
  readonly worker: Worker;
  private buffer: SharedArrayBuffer | undefined;

  constructor(source: string) {
    // The process's own flags, such as a loader, would only slow the start.
    this.worker = new Worker(source, { eval: true, execArgv: [] });
    // An error matters only during a task, which listens for itself. Unheard, it would end the process.
    this.worker.on("error", () => undefined);
  }

  get hasExited(): boolean {
    return this.worker.threadId < 0;
  }

  /** At least so many bytes, which serve one task after another. */
  sharedBuffer(bytes: number): SharedArrayBuffer {
    if (!this.buffer || this.buffer.byteLength < bytes) this.buffer = new SharedArrayBuffer(bytes);
    return this.buffer;
  }

  ask<Result>(message: object): Promise<Result> {
    const { worker } = this;
    return new Promise((resolve, reject) => {
      const settle = (): unknown => worker.off("message", succeed).off("error", fail).off("exit", exit);
      const succeed = (result: Result): void => {
        settle();
        resolve(result);
      };
      const fail = (cause: unknown): void => {
        settle();
        reject(Object.assign(new Error(`A sorting thread failed: ${String(cause)}`), { cause }));
      };
      const exit = (code: number): void => fail(`it exited with code ${code}`);
      if (this.hasExited) return fail("it has exited");
      worker.on("message", succeed).on("error", fail).on("exit", exit);
      worker.postMessage(message);
    });
  }
}

function stopThreads(): Promise<unknown> {
  const stopped = threads;
  threads = [];
  return Promise.all(stopped.map((thread) => thread.worker.terminate()));
}

async function runTasks(tasks: Iterable<Task>): Promise<void> {
  const queue = tasks[Symbol.iterator]();
  const serve = async (thread: SortingThread): Promise<void> => {
    for (let task = queue.next(); !task.done; task = queue.next()) await task.value(thread);
  };
  const served = threads.map(serve);
  try {
    await Promise.all(served);
  } catch (error) {
    await stopThreads();
    await Promise.allSettled(served);
    throw error;
  }
}

/**
 * Lends `job` at least `count` threads that run `source`. Each job uses every core, so jobs take turns. Between
 * them the threads do not keep the process alive.
 */
export function withWorkers(
  source: string,
  count: number,
  job: (run: TaskRunner) => Promise<void>,
): Promise<void> {
  const start = async (): Promise<void> => {
    clearTimeout(retirement);
    if (source !== threadsSource || threads.some((thread) => thread.hasExited)) await stopThreads();
    threadsSource = source;
    try {
      while (threads.length < count) threads.push(new SortingThread(source));
      for (const thread of threads) thread.worker.ref();
      await job(runTasks);
    } finally {
      for (const thread of threads) thread.worker.unref();
      retirement = setTimeout(() => void stopThreads(), IDLE_MILLISECONDS).unref();
    }
  };
  const result = (lastJob ?? Promise.resolve()).then(start);
  lastJob = result.catch(() => undefined);
  return result;
}
