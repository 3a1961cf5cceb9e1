import { setTimeout as sleep } from "node:timers/promises";
import { FuGenError } from "../base/errors.js";
import { invocationOf, type Options } from "../config/options.js";
import { Inputs } from "../inputs/inputs.js";
import { untilOutdated, type Attempt } from "../inputs/watch.js";
import { isUpToDate } from "../output/plan.js";
import { prepareRun } from "../run.js";

/** What a bundler needs to know of a run. */
export interface Outcome extends Attempt {
  /** The inputs that a bundler can watch for itself. */
  readonly files: string[];
  /** Whether the run changed the output folder. */
  readonly changed: boolean;
}

/** The time that a bundler gets to notice a change for itself. */
const GRACE_MS = 300;

/**
 * Runs the generator for a plugin, one run at a time. A run that has nothing to do touches no file, so a
 * rebuild that it caused ends there.
 */
export class PluginGenerator {
  /** The bundler's root. */
  root: string = process.cwd();
  readonly #options: Options;
  #last: Promise<unknown> = Promise.resolve();
  #watching: AbortController | undefined;

  constructor(options: Options = {}) {
    this.#options = options;
  }

  /** Never rejects: a bundler must learn the inputs of a failed run, to try again when they change. */
  run(): Promise<Outcome> {
    const outcome = this.#last.then(() => this.#runNow());
    this.#last = outcome;
    return outcome;
  }

  /**
   * Runs, and calls `rebuild` once the outcome is outdated, unless another build starts first. Bundlers watch
   * files, and would miss a new file that shadows an old one, a repointed link or an installed package.
   */
  async runAndWatch(rebuild: () => void): Promise<Outcome> {
    this.stopWatching();
    const { signal } = (this.#watching = new AbortController());
    const outcome = await this.run();
    void untilOutdated(outcome, () => this.run(), { signal, ref: false }).then(async () => {
      await sleep(GRACE_MS, undefined, { ref: false });
      if (!signal.aborted) rebuild();
    });
    return outcome;
  }

  stopWatching(): void {
    this.#watching?.abort();
  }

  async #runNow(): Promise<Outcome> {
    const inputs = new Inputs();
    // The files of installed packages are many, and seldom change.
    const files = (): string[] => inputs.files().filter((path) => !/[\\/]node_modules[\\/]/.test(path));
    try {
      const { write } = await prepareRun(invocationOf(this.#options, this.root), { inputs });
      const changed = !isUpToDate(await write());
      return { inputs, files: files(), changed };
    } catch (thrown) {
      const error = thrown instanceof Error ? thrown : new Error(String(thrown));
      // Bundlers print the stack, which says nothing about a mistake in a config.
      if (error instanceof FuGenError) error.stack = error.message;
      return { inputs, files: files(), changed: false, error };
    }
  }
}
