import { join } from "node:path";
import { invocationOf, type Options } from "./config/options.js";
import { prepareRun } from "./run.js";

export type { CollectionConfig, Config } from "./config/config.js";
export type { Options } from "./config/options.js";
export { FuGenError } from "./base/errors.js";

/** The absolute paths of the generated files, sorted. */
export interface GenerateResult {
  readonly written: string[];
  readonly unchanged: string[];
  readonly removed: string[];
}

/**
 * Brings the output folder up to date.
 * @throws {FuGenError} If the options, the config or a source is wrong, or a write fails. Nothing is changed.
 */
export async function generate(options: Options = {}): Promise<GenerateResult> {
  const { write } = await prepareRun(invocationOf(options, process.cwd()));
  const plan = await write();
  const paths = (names: readonly string[]): string[] => names.map((name) => join(plan.out, name)).sort();
  return {
    written: paths([...plan.missing, ...plan.changed].map(({ fileName }) => fileName)),
    unchanged: paths(plan.unchanged),
    removed: paths(plan.obsolete),
  };
}
