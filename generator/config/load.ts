import { resolve } from "node:path";
import { FuGenError } from "../base/errors.js";
import type { ConfigSource } from "./config.js";
import { findConfig, readConfig, type ConfigFile } from "./file.js";
import { listsStructures, resolveJob, type Job } from "./resolve.js";

/** What a command or a caller asks for, before any file is read. */
export interface Invocation {
  readonly cwd: string;
  /** A path to the config, or what gives the config. Default: the nearest file, if there is one. */
  readonly config?: string | (() => ConfigSource) | undefined;
  /** Laid over the config. */
  readonly flags?: ConfigSource | undefined;
}

/** Reads and validates. */
export function loadJob(invocation: Invocation): Job {
  const { cwd, config: given, flags } = invocation;
  const config = typeof given === "function" ? given() : loadConfigFile(cwd, given);
  const sources = [config, flags].filter((source) => source !== undefined);
  if (!config && !(flags && listsStructures(flags.config))) {
    throw new FuGenError(
      `There is nothing to generate: no fu-gen.json in ${cwd} or above it. ` +
        "Run `npx fu-gen init`, or name a structure, as in `npx fu-gen --map int:double`.",
    );
  }
  if (flags?.config.records && !listsStructures(flags.config)) {
    throw new FuGenError("A record is declared, but no structure is asked for. Add one, as in --set NAME.");
  }
  if (!sources.some((source) => listsStructures(source.config))) {
    throw new FuGenError(
      `${config!.locate([])}: There is nothing to generate. Add "collections" to the config.`,
    );
  }
  return resolveJob(config, flags);
}

export function loadConfigFile(cwd: string, given: string | undefined): ConfigFile | undefined {
  const path = given === undefined ? findConfig(cwd) : resolve(cwd, given);
  return path === undefined ? undefined : readConfig(path, cwd);
}
