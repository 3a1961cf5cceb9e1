import { createWebpackPlugin } from "unplugin";
import type { WebpackPluginInstance } from "webpack";
import type { Options } from "../config/options.js";
import { isFile } from "../files.js";
import { PluginGenerator, type Outcome } from "./generator.js";

const NAME = "fu-gen";

/** Generates the collections before each build. */
const fuGen: (options?: Options) => WebpackPluginInstance = createWebpackPlugin<Options | undefined, false>(
  (options) => ({
    name: NAME,
    // unplugin's `buildStart` would run while webpack is already resolving the entries.
    webpack(compiler) {
      const generator = new PluginGenerator(options);
      generator.root = compiler.context;
      let outcome: Outcome = { inputs: [] };
      const generate = async (): Promise<void> => {
        outcome = await generator.run();
        if (!outcome.changed) return;
        // What webpack knows of the files dates from before this run.
        compiler.inputFileSystem?.purge?.();
        compiler.fileTimestamps = undefined;
        compiler.contextTimestamps = undefined;
      };
      compiler.hooks.beforeRun.tapPromise(NAME, generate);
      compiler.hooks.watchRun.tapPromise(NAME, generate);
      compiler.hooks.thisCompilation.tap(NAME, ({ errors, fileDependencies, missingDependencies }) => {
        for (const input of outcome.inputs)
          (isFile(input) ? fileDependencies : missingDependencies).add(input);
        if (outcome.error)
          errors.push(new compiler.webpack.WebpackError(`${NAME}: ${outcome.error.message}`));
      });
    },
  }),
);

export default fuGen;
