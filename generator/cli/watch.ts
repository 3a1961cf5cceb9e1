import { setTimeout as sleep } from "node:timers/promises";
import { changedSince, statOf, worthWatching } from "../files.js";

const POLL_INTERVAL_MS = 100;

/**
 * Calls `run`, and again whenever a file that it added to `inputs` changes. The files are few, so they are
 * polled: unlike events, that sees files that do not exist yet, editors' renames and mounted folders alike.
 */
export async function watch(
  run: (inputs: Set<string>) => Promise<void>,
  signal?: AbortSignal,
): Promise<void> {
  let stamps = new Map<string, string>();
  while (!signal?.aborted) {
    const before = stampsOf(stamps.keys());
    const started = Date.now();
    const inputs = new Set<string>();
    await run(inputs);

    // A file that changed during the run gets a stamp that it no longer has.
    const stampAtStart = (path: string): string =>
      before.get(path) ?? (changedSince(path, started) ? "" : stampOf(path));
    stamps = new Map(worthWatching(inputs).map((path) => [path, stampAtStart(path)]));
    await until(() => [...stamps].some(([path, stamp]) => stampOf(path) !== stamp), signal);
    // An editor may save in several steps.
    await sleep(POLL_INTERVAL_MS / 2);
  }
}

async function until(condition: () => boolean, signal: AbortSignal | undefined): Promise<void> {
  while (!signal?.aborted && !condition()) await sleep(POLL_INTERVAL_MS);
}

function stampsOf(paths: Iterable<string>): Map<string, string> {
  return new Map([...paths].map((path) => [path, stampOf(path)]));
}

function stampOf(path: string): string {
  const stats = statOf(path);
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : "missing";
}
