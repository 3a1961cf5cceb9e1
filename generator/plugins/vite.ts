import type { Plugin, ViteDevServer } from "vite";
import type { Options } from "../config/options.js";
import { keepCurrent } from "../inputs/watch.js";
import { buildHooks } from "./build-hooks.js";
import { PluginGenerator, type Outcome } from "./generator.js";

/** Generates the collections before each build, and in the dev server whenever an input changes. */
export default function fuGen(options?: Options): Plugin {
  const generator = new PluginGenerator(options);
  let isServing = false;
  return {
    name: "fu-gen",
    enforce: "pre",
    ...buildHooks(generator, () => !isServing),
    configResolved({ root, command }) {
      generator.root = root;
      isServing = command === "serve";
    },
    // Before other plugins, which may load the project's modules in their own hook.
    configureServer: { order: "pre", handler: (server) => serve(generator, server) },
  };
}

/** Vite sees the rewritten files for itself, and reloads the modules that use them. */
async function serve(generator: PluginGenerator, server: ViteDevServer): Promise<void> {
  const { ws, config, close } = server;
  const first = await generator.run();
  if (first.error) throw first.error;
  if (config.server.watch === null) return;

  // A restart configures the new server before it closes the old, so a hook could not tell which has closed.
  const closed = new AbortController();
  server.close = () => {
    closed.abort();
    return close.call(server);
  };
  const report = ({ error }: Outcome, previous: Outcome): void => {
    if (error) {
      config.logger.error(`[fu-gen] ${error.message}`, { timestamp: true });
      ws.send({ type: "error", err: { message: error.message, stack: "", plugin: "fu-gen" } });
    } else if (previous.error) {
      // Takes the error off the page, even if no file had to change.
      ws.send({ type: "full-reload" });
    }
  };
  void keepCurrent(first, () => generator.run(), report, { signal: closed.signal, ref: false });
}
