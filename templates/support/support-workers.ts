// Runs the tasks of the parallel sorts on worker threads.

import { clearTimeout, setTimeout } from "node:timers";
import { Worker } from "node:worker_threads";

/** A way to a thread, which a task has to itself until it settles. */
export interface Lane {
  /** At least so many bytes, which serve one task after another. */
  sharedBuffer(bytes: number): SharedArrayBuffer;
  ask<Result>(message: object): Promise<Result>;
}

export type Task = (lane: Lane) => Promise<void>;

/** Runs the tasks, each in the first free lane. If one fails, all threads are stopped before it rejects. */
export type TaskRunner = (tasks: Iterable<Task>) => Promise<void>;

interface Thread {
  readonly worker: Worker;
  /** Two, so that the thread finds its next task waiting. */
  readonly lanes: readonly [Lane, Lane];
  failure?: Error;
}

/** How long threads wait for another sort. They hold on to their memory until they end. */
const IDLE_MILLISECONDS = 1000;

const threads: Thread[] = [];
let threadsSource = "";
/** A timer of Node's own: the global ones are numbers under jsdom, and cannot be told not to hold the process. */
let retirement: ReturnType<typeof setTimeout> | undefined;
let lastJob: Promise<unknown> | undefined;

function startThread(source: string): Thread {
  // The process's own flags, such as a loader, would only slow the start.
  const worker = new Worker(source, { eval: true, execArgv: [] });
  const waiting = new Map<number, { resolve(result: unknown): void; reject: (error: Error) => void }>();
  const openLane = (lane: number): Lane => {
    let buffer = new SharedArrayBuffer(0);
    return {
      sharedBuffer: (bytes) => {
        if (buffer.byteLength < bytes) buffer = new SharedArrayBuffer(bytes);
        return buffer;
      },
      ask: <Result>(message: object) =>
        new Promise<Result>((resolve, reject) => {
          if (thread.failure) throw thread.failure;
          worker.postMessage({ ...message, lane });
          waiting.set(lane, { resolve, reject });
        }),
    };
  };
  const thread: Thread = { worker, lanes: [openLane(0), openLane(1)] };
  const fail = (cause: unknown): void => {
    thread.failure ??= Object.assign(new Error(`A sorting thread failed: ${String(cause)}`), { cause });
    for (const { reject } of waiting.values()) reject(thread.failure);
  };
  worker.on("message", ({ lane, result }: { lane: number; result: unknown }) => {
    waiting.get(lane)?.resolve(result);
  });
  worker.on("error", fail).on("exit", (code) => {
    fail(`it exited with code ${String(code)}`);
  });
  return thread;
}

function stopThreads(): Promise<unknown> {
  return Promise.all(threads.splice(0).map((thread) => thread.worker.terminate()));
}

async function runTasks(team: readonly Thread[], tasks: Iterable<Task>): Promise<void> {
  const queue = tasks[Symbol.iterator]();
  const serve = async (lane: Lane): Promise<void> => {
    for (let task = queue.next(); !task.done; task = queue.next()) await task.value(lane);
  };
  const served = [...team.map(({ lanes }) => lanes[0]), ...team.map(({ lanes }) => lanes[1])].map(serve);
  try {
    await Promise.all(served);
  } catch (error) {
    await stopThreads();
    await Promise.allSettled(served);
    throw error;
  }
}

/**
 * Lends `job` exactly `count` threads that run `source`. A job may use every core, so jobs take turns. Between
 * them the threads do not keep the process alive.
 */
export function withWorkers(
  source: string,
  count: number,
  job: (run: TaskRunner) => Promise<void>,
): Promise<void> {
  const start = async (): Promise<void> => {
    clearTimeout(retirement);
    if (source !== threadsSource || threads.some((thread) => thread.failure)) await stopThreads();
    threadsSource = source;
    try {
      while (threads.length < count) threads.push(startThread(source));
      for (const thread of threads) thread.worker.ref();
      await job((tasks) => runTasks(threads.slice(0, count), tasks));
    } finally {
      for (const thread of threads) thread.worker.unref();
      retirement = setTimeout(() => void stopThreads(), IDLE_MILLISECONDS).unref();
    }
  };
  const result = (lastJob ?? Promise.resolve()).then(start);
  lastJob = result.catch(() => undefined);
  return result;
}
