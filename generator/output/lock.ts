import { mkdirSync, rmdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { FuGenError } from "../base/errors.js";
import { ancestorsOf, codeOf, realPathOf, SCRATCH_PREFIX, statOf } from "../base/files.js";
import { succeeds, writeFailure } from "./transaction.js";

/** A lock that its holder has not refreshed for this long was left by a process that was killed. */
const STALE_MS = 15_000;
const PATIENCE_MS = 60_000;
const RETRY_MS = 20;

/** Runs `step` while no other run writes to these folders. Runs wait for each other, so it must be brief. */
export function withFoldersLocked<Result>(
  folders: readonly string[],
  step: () => Promise<Result>,
): Promise<Result> {
  // In one order for all runs, so that no two wait for each other.
  const ordered = [...new Set(folders.map((folder) => realPathOf(folder)))].sort();
  return ordered.reduceRight((inner, folder) => () => withLock(folder, inner), step)();
}

/** The lock lies in the folder itself: no other place is the same for every user and container that writes there. */
async function withLock<Result>(folder: string, step: () => Promise<Result>): Promise<Result> {
  const absent = ancestorsOf(folder).filter((path) => !statOf(path));
  try {
    const release = await acquire(folder);
    try {
      return await step();
    } finally {
      // A lock that cannot be removed goes stale.
      await release().catch(() => undefined);
    }
  } finally {
    // Only the folders that stayed empty can go.
    for (const path of absent) succeeds(() => rmdirSync(path));
  }
}

async function acquire(folder: string): Promise<() => Promise<void>> {
  // Loaded late, since it installs signal handlers, which a run that writes nothing has no use for.
  const { lock } = await import("proper-lockfile");
  const lockfilePath = join(folder, `${SCRATCH_PREFIX}lock`);
  // By default, a lost lock would end the process, which may be a bundler's.
  const options = { lockfilePath, realpath: false, stale: STALE_MS, onCompromised: () => undefined };
  for (let waited = 0; ; waited += RETRY_MS) {
    const isPatient = waited < PATIENCE_MS;
    let hasFolder = false;
    try {
      mkdirSync(folder, { recursive: true });
      hasFolder = true;
      return await lock(folder, options);
    } catch (error) {
      // A run that failed may have just removed the folder that it made.
      const wasRemoved = hasFolder && codeOf(error) === "ENOENT" && isPatient;
      if (codeOf(error) !== "ELOCKED" && !wasRemoved) throw writeFailure(folder, error);
    }
    if (!isPatient) {
      throw new FuGenError(
        `Another run has been writing to ${folder} for a minute. If there is none, remove ${lockfilePath}.`,
        1,
      );
    }
    await sleep(RETRY_MS);
  }
}
