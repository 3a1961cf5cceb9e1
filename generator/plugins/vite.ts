import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createVitePlugin } from "unplugin";
import type { Plugin, ViteDevServer } from "vite";
import type { Options } from "../config/options.js";
import { PluginGenerator } from "./generator.js";

/** Vite's watcher drops a change that follows another within 50 ms, so the file is read after that. */
const SETTLE_MS = 75;

/** Generates the collections before each build, and in the dev server whenever an input changes. */
const fuGen = createVitePlugin<Options | undefined, false>((options) => {
  const generator = new PluginGenerator(options);
  let isServing = false;
  return {
    name: "fu-gen",
    enforce: "pre",
    async buildStart() {
      if (isServing) return;
      const { inputs, error } = await generator.run();
      for (const input of inputs) this.addWatchFile(input);
      if (error) throw error;
    },
    vite: {
      configResolved({ root }) {
        generator.root = root;
      },
      async configureServer(server) {
        isServing = true;
        await serve(generator, server);
      },
    },
  };
}) as (options?: Options) => Plugin;

/** Vite sees the rewritten files for itself, and reloads the modules that use them. */
async function serve(generator: PluginGenerator, { watcher, ws, config }: ViteDevServer): Promise<void> {
  let outcome = await generator.run();
  if (outcome.error) throw outcome.error;
  watcher.add(outcome.inputs);
  watcher.on("all", async (_event, path) => {
    if (!outcome.inputs.includes(resolve(path))) return;
    await sleep(SETTLE_MS);
    const hadFailed = outcome.error !== undefined;
    outcome = await generator.run();
    watcher.add(outcome.inputs);
    if (outcome.error) {
      const { message } = outcome.error;
      config.logger.error(`[fu-gen] ${message}`, { timestamp: true });
      ws.send({ type: "error", err: { message, stack: "", plugin: "fu-gen" } });
    } else if (hadFailed) {
      // Takes the error off the page, even if no file had to change.
      ws.send({ type: "full-reload" });
    }
  });
}

export default fuGen;
