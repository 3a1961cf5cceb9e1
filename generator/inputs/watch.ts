import { setTimeout as sleep } from "node:timers/promises";
import type { Inputs } from "./inputs.js";

/** A run, as a watcher sees it. */
export interface Attempt {
  readonly inputs: Inputs;
  readonly error?: Error | undefined;
}

export interface WatchSettings {
  readonly signal?: AbortSignal | undefined;
  /** Whether the waiting keeps the process alive. */
  readonly ref: boolean;
}

const POLL_INTERVAL_MS = 100;
const RETRY_MS = { first: 1000, longest: 30_000 } as const;

/**
 * Waits until an input of `last` changes, or `signal` aborts. Inputs are polled: unlike events, that sees files that
 * do not exist yet, repointed links, editors' renames and mounted folders alike.
 *
 * A failure may have a cause that is no input, such as a full disk, so it is also retried, at growing intervals.
 * A retry that ends otherwise than `last` is the result.
 */
export async function untilOutdated<Outcome extends Attempt>(
  last: Outcome,
  retry: () => Promise<Outcome>,
  { signal, ref }: WatchSettings,
): Promise<Outcome | undefined> {
  let { inputs } = last;
  let pause: number = RETRY_MS.first;
  let waited = 0;
  for (;;) {
    await sleep(POLL_INTERVAL_MS, undefined, { ref });
    if (signal?.aborted) return undefined;
    if (inputs.haveChanged()) {
      // An editor may save in several steps.
      await sleep(POLL_INTERVAL_MS / 2, undefined, { ref });
      return undefined;
    }
    waited += POLL_INTERVAL_MS;
    if (!last.error || waited < pause) continue;
    const next = await retry();
    if (next.error?.message !== last.error.message) return next;
    inputs = next.inputs;
    pause = Math.min(2 * pause, RETRY_MS.longest);
    waited = 0;
  }
}

/** Makes a new attempt whenever the last is outdated, until the signal aborts. `report` gets each, and the one before. */
export async function keepCurrent<Outcome extends Attempt>(
  first: Outcome,
  attempt: () => Promise<Outcome>,
  report: (outcome: Outcome, previous: Outcome) => void,
  settings: WatchSettings,
): Promise<void> {
  for (let last = first; ;) {
    const retried = await untilOutdated(last, attempt, settings);
    if (settings.signal?.aborted) return;
    const next = retried ?? (await attempt());
    report(next, last);
    last = next;
  }
}
