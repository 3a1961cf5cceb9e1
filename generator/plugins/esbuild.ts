import type { Plugin } from "esbuild";
import { createEsbuildPlugin } from "unplugin";
import type { Options } from "../config/options.js";
import { PluginGenerator } from "./generator.js";

/** Generates the collections before each build. */
const fuGen: (options?: Options) => Plugin = createEsbuildPlugin<Options | undefined, false>((options) => ({
  name: "fu-gen",
  esbuild: {
    setup(build) {
      const generator = new PluginGenerator(options);
      generator.root = build.initialOptions.absWorkingDir ?? generator.root;
      let unreported: string[] = [];
      build.onStart(async () => {
        const { inputs, error } = await generator.run();
        unreported = inputs;
        return { errors: error ? [{ text: error.message, detail: error }] : [] };
      });
      // esbuild takes files to watch from this hook only. With no path in the answer, it resolves as usual.
      build.onResolve({ filter: /.*/ }, () => ({ watchFiles: unreported.splice(0) }));
    },
  },
}));

export default fuGen;
