import type { Plugin } from "rollup";
import { createRollupPlugin } from "unplugin";
import type { Options } from "../config/options.js";
import { PluginGenerator } from "./generator.js";

/** Generates the collections before each build. */
const fuGen = createRollupPlugin<Options | undefined, false>((options) => {
  const generator = new PluginGenerator(options);
  return {
    name: "fu-gen",
    async buildStart() {
      const { inputs, error } = await generator.run();
      for (const input of inputs) this.addWatchFile(input);
      if (error) throw error;
    },
  };
}) as (options?: Options) => Plugin;

export default fuGen;
