import type { Plugin } from "esbuild";
import type { Options } from "../config/options.js";
import { PluginGenerator } from "./generator.js";
import { Trigger } from "./trigger.js";

/** Generates the collections before each build. */
export default function fuGen(options?: Options): Plugin {
  return {
    name: "fu-gen",
    setup(build) {
      const generator = new PluginGenerator(options);
      generator.root = build.initialOptions.absWorkingDir ?? generator.root;
      const trigger = new Trigger();
      let unreported: string[] = [];
      // A plugin is not told whether esbuild is watching.
      build.onStart(async () => {
        const { files, error } = await generator.runAndWatch(() => trigger.pull());
        unreported = [...files, trigger.path];
        return { errors: error ? [{ text: error.message, detail: error }] : [] };
      });
      // esbuild takes files to watch from these hooks only, and an earlier plugin may answer every call of one.
      // With no path or contents in the answer, it goes on as usual.
      const report = (): { watchFiles: string[] } => ({ watchFiles: unreported.splice(0) });
      build.onResolve({ filter: /.*/ }, report);
      build.onLoad({ filter: /.*/ }, report);
      build.onDispose(() => {
        generator.stopWatching();
        trigger.remove();
      });
    },
  };
}
