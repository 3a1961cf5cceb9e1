// Runs the tasks of the parallel sorts on worker threads.

import { Worker } from "node:worker_threads";

/** Runs the tasks, each on the first free thread. If one fails, all threads are stopped before it rejects. */
export type TaskRunner = <Result>(
  tasks: Iterable<object>,
  onResult?: (result: Result) => void,
) => Promise<void>;

/** How long threads wait for another sort. They hold on to the last one's memory until they end. */
const IDLE_MILLISECONDS = 1000;

let workers: Worker[] = [];
let workersSource = "";
let retirement: ReturnType<typeof setTimeout> | undefined;
let lastJob: Promise<unknown> | undefined;

function startWorker(source: string): Worker {
  // The process's own flags, such as a loader, would only slow the start.
  const worker = new Worker(source, { eval: true, execArgv: [] });
  // An error matters only during a task, which listens for itself. Unheard, it would end the process.
  return worker.on("error", () => undefined);
}

function stopWorkers(): Promise<unknown> {
  const stopped = workers;
  workers = [];
  return Promise.all(stopped.map((worker) => worker.terminate()));
}

function ask<Result>(worker: Worker, task: object): Promise<Result> {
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
    if (worker.threadId < 0) return fail("it has exited");
    worker.on("message", succeed).on("error", fail).on("exit", exit);
    worker.postMessage(task, task instanceof ArrayBuffer ? [task] : []);
  });
}

async function runTasks<Result>(tasks: Iterable<object>, onResult?: (result: Result) => void): Promise<void> {
  const queue = tasks[Symbol.iterator]();
  const serve = async (worker: Worker): Promise<void> => {
    for (let task = queue.next(); !task.done; task = queue.next()) {
      const result = await ask<Result>(worker, task.value);
      onResult?.(result);
    }
  };
  try {
    await Promise.all(workers.map(serve));
  } catch (error) {
    await stopWorkers();
    throw error;
  }
}

/**
 * Lends `job` so many threads that run `source`. Each job uses every core, so jobs take turns. Between them the
 * threads do not keep the process alive.
 */
export function withWorkers(
  source: string,
  threads: number,
  job: (run: TaskRunner) => Promise<void>,
): Promise<void> {
  const start = async (): Promise<void> => {
    clearTimeout(retirement);
    if (source !== workersSource || workers.some((worker) => worker.threadId < 0)) await stopWorkers();
    workersSource = source;
    try {
      while (workers.length < threads) workers.push(startWorker(source));
      for (const worker of workers) worker.ref();
      await job(runTasks);
    } finally {
      for (const worker of workers) worker.unref();
      retirement = setTimeout(() => void stopWorkers(), IDLE_MILLISECONDS).unref();
    }
  };
  const result = (lastJob ?? Promise.resolve()).then(start);
  lastJob = result.catch(() => undefined);
  return result;
}
