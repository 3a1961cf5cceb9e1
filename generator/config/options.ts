import { resolve } from "node:path";
import { FuGenError } from "../base/errors.js";
import { spellPath, type Config, type ConfigSource } from "./config.js";
import type { Invocation } from "./load.js";
import { listsStructures } from "./resolve.js";
import { checkShape } from "./shape.js";

/** With `collections` or `specialize`, the whole config. Without them, settings to lay over the config file. */
export interface Options extends Config {
  /** The config file. Default: the nearest `fu-gen.json`, or `"fu-gen"` key in a `package.json`. */
  readonly config?: string;
  /** What the paths in these options are relative to, and where the search for a config starts. */
  readonly cwd?: string;
}

export function invocationOf(options: Options, defaultCwd: string): Invocation {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new FuGenError("The options must be an object, in the shape of fu-gen.json.");
  }
  const { config, cwd: given = ".", ...rest } = options;
  if (typeof given !== "string" || !["string", "undefined"].includes(typeof config)) {
    throw new FuGenError("options.config and options.cwd must be paths.");
  }
  const cwd = resolve(defaultCwd, given);
  const locate: ConfigSource["locate"] = (path) => spellPath(["options", ...path]);
  const inline: ConfigSource = {
    config: checkShape(rest, locate, ["config", "cwd"]),
    directory: cwd,
    locate,
  };
  return config === undefined && listsStructures(inline.config)
    ? { cwd, config: () => inline }
    : { cwd, config, flags: inline };
}
