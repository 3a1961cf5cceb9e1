import type { Plugin } from "rollup";
import type { Options } from "../config/options.js";
import { buildHooks } from "./build-hooks.js";
import { PluginGenerator } from "./generator.js";

/** Generates the collections before each build. */
export default function fuGen(options?: Options): Plugin {
  return { name: "fu-gen", ...buildHooks(new PluginGenerator(options)) };
}
