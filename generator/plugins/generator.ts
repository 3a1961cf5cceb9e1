import { invocationOf, type Options } from "../config/options.js";
import { FuGenError } from "../errors.js";
import { worthWatching } from "../files.js";
import { isUpToDate } from "../output/plan.js";
import { prepareRun } from "../run.js";

/** What a bundler needs to know of a run. */
export interface Outcome {
  /** The files to watch. Some may not exist yet. */
  readonly inputs: string[];
  /** The output folder, if the run changed it. */
  readonly changed?: string | undefined;
  readonly error?: Error;
}

/**
 * Runs the generator for a plugin, one run at a time. A run that has nothing to do touches no file, so a
 * rebuild that it caused ends there.
 */
export class PluginGenerator {
  /** The bundler's root. */
  root: string = process.cwd();
  readonly #options: Options;
  #last: Promise<unknown> = Promise.resolve();

  constructor(options: Options = {}) {
    this.#options = options;
  }

  /** Never rejects: a bundler must learn the inputs of a failed run, to try again when they change. */
  run(): Promise<Outcome> {
    const outcome = this.#last.then(() => this.#runNow());
    this.#last = outcome;
    return outcome;
  }

  async #runNow(): Promise<Outcome> {
    const inputs = new Set<string>();
    try {
      const { plan, write } = await prepareRun(invocationOf(this.#options, this.root), { inputs });
      await write();
      return { inputs: worthWatching(inputs), changed: isUpToDate(plan) ? undefined : plan.out };
    } catch (thrown) {
      const error = thrown instanceof Error ? thrown : new Error(String(thrown));
      // Bundlers print the stack, which says nothing about a mistake in a config.
      if (error instanceof FuGenError) error.stack = error.message;
      return { inputs: worthWatching(inputs), error };
    }
  }
}
