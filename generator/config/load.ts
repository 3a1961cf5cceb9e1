import { resolve } from "node:path";
import { FuGenError } from "../errors.js";
import { isFile } from "../files.js";
import type { ConfigSource } from "./config.js";
import { configCandidates, findConfig, readConfig, type ConfigFile } from "./file.js";
import { listsStructures, resolveJob, type Job } from "./resolve.js";
import { tsconfigsAbove } from "./tsconfig.js";
import { sourceCandidates } from "./type-scope.js";

/** What a command or a caller asks for, before any file is read. */
export interface Invocation {
  readonly cwd: string;
  /** A path to the config, or the config itself. Default: the nearest file, if there is one. */
  readonly config?: string | ConfigSource | undefined;
  /** Laid over the config. */
  readonly flags?: ConfigSource | undefined;
}

/** Reads and validates. `inputs` gains each file that has a say, even one that is missing or at fault. */
export function loadJob(invocation: Invocation, inputs: Set<string>): Job {
  const { cwd, config: given, flags } = invocation;
  const config = typeof given === "object" ? given : loadConfigFile(cwd, given, inputs);
  const sources = [config, flags].filter((source) => source !== undefined);
  for (const source of sources) {
    const { types = {}, specialize = [] } = source.config;
    for (const path of [
      ...Object.values(types).map(({ from }) => from),
      ...specialize.map((entry) => entry.source),
    ]) {
      const candidates = sourceCandidates(path, source);
      inputs.add(candidates.find(isFile) ?? candidates[0]!);
    }
  }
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
  const job = resolveJob(config, flags);
  for (const path of tsconfigsAbove(job.request.out)) inputs.add(path);
  return job;
}

export function loadConfigFile(
  cwd: string,
  given: string | undefined,
  inputs = new Set<string>(),
): ConfigFile | undefined {
  const path = given === undefined ? findConfig(cwd) : resolve(cwd, given);
  for (const input of path === undefined ? configCandidates(cwd).slice(0, 2) : [path]) inputs.add(input);
  return path === undefined ? undefined : readConfig(path, cwd);
}
