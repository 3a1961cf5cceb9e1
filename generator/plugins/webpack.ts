import type { Compiler, WebpackPluginInstance } from "webpack";
import type { Options } from "../config/options.js";
import { PluginGenerator, type Outcome } from "./generator.js";

const NAME = "fu-gen";

/** Before other plugins, such as type checkers, read the project in the same hook. */
const EARLY = { name: NAME, stage: -100 };

/** Generates the collections before each build. */
export default function fuGen(options?: Options): WebpackPluginInstance {
  return { apply: (compiler: Compiler) => attach(new PluginGenerator(options), compiler) };
}

function attach(generator: PluginGenerator, compiler: Compiler): void {
  const { hooks } = compiler;
  generator.root = compiler.context;
  let outcome: Outcome | undefined;
  const take = (next: Outcome): void => {
    // After a failure, a retry between two builds may have written the files.
    if (next.changed || outcome?.error) {
      // What webpack knows of the files dates from before this run.
      compiler.inputFileSystem?.purge?.();
      compiler.fileTimestamps = undefined;
      compiler.contextTimestamps = undefined;
    }
    outcome = next;
  };
  hooks.beforeRun.tapPromise(EARLY, async () => take(await generator.run()));
  hooks.watchRun.tapPromise(EARLY, async () =>
    take(await generator.runAndWatch(() => compiler.watching?.invalidate())),
  );
  hooks.watchClose.tap(NAME, () => generator.stopWatching());
  hooks.thisCompilation.tap(NAME, ({ errors, fileDependencies }) => {
    fileDependencies.addAll(outcome?.files ?? []);
    if (outcome?.error) errors.push(new compiler.webpack.WebpackError(`${NAME}: ${outcome.error.message}`));
  });
}
