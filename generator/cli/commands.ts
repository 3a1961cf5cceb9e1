import { join, resolve } from "node:path";
import { DEFAULT_OUT, type ConfigSource } from "../config/config.js";
import { CONFIG_NAME, findConfig, isPackage } from "../config/file.js";
import { configFromFlags, valueOf, type Flags } from "../config/flags.js";
import { loadConfigFile, type Invocation } from "../config/load.js";
import { listsStructures, resolveJob } from "../config/resolve.js";
import { blankConfig, withFlagsSaved } from "../config/save.js";
import { FuGenError } from "../errors.js";
import { displayPath, statOf } from "../files.js";
import { isUpToDate, refuseBlocked } from "../output/plan.js";
import { commit } from "../output/transaction.js";
import { prepareRun } from "../run.js";
import { describePlan } from "./report.js";
import type { Environment, Terminal } from "./terminal.js";
import { watch } from "./watch.js";

const STARTER = [{ kind: "map", key: "int", value: "double" }];

/** Writes a config with the flags' settings and structures, or with one map to start from. */
export function initCommand(flags: Flags, { cwd }: Environment, terminal: Terminal): void {
  const path = resolve(cwd, valueOf(flags, "config") ?? CONFIG_NAME);
  const nearest = findConfig(cwd);
  const rival = statOf(path)
    ? path
    : !flags.config && nearest === join(cwd, "package.json")
      ? nearest
      : undefined;
  if (rival)
    throw new FuGenError(
      `There is a config already: ${displayPath(rival, cwd)}. Edit it, or add to it with --save.`,
    );
  if (isPackage(path))
    throw new FuGenError('init writes a file of its own. Add a "fu-gen" key to package.json by hand.');

  const given = configFromFlags(flags, cwd);
  const { out = DEFAULT_OUT } = given.config;
  const starter: ConfigSource = {
    ...given,
    config: { ...given.config, out, ...(listsStructures(given.config) ? {} : { collections: STARTER }) },
  };
  resolveJob(undefined, starter);
  commit([withFlagsSaved(blankConfig(path, cwd), starter)!]);
  terminal.say(`Wrote ${displayPath(path, cwd)}. List your collections there, then run \`npx fu-gen\`.`);
}

export async function generateCommand(
  flags: Flags,
  environment: Environment,
  terminal: Terminal,
): Promise<void> {
  const { cwd, signal } = environment;
  const invocation = { cwd, config: valueOf(flags, "config"), flags: configFromFlags(flags, cwd) };
  if (!flags.watch) return runOnce(invocation, flags, terminal);

  const run = async (inputs: Set<string>): Promise<void> => {
    try {
      await runOnce(invocation, flags, terminal, inputs);
    } catch (error) {
      if (!(error instanceof FuGenError)) throw error;
      terminal.complain(error.message);
    }
    terminal.say("Watching for changes.");
  };
  await watch(run, signal);
}

type FlagsInvocation = Invocation & { config: string | undefined; flags: ConfigSource };

async function runOnce(
  invocation: FlagsInvocation,
  flags: Flags,
  terminal: Terminal,
  inputs?: Set<string>,
): Promise<void> {
  const { cwd } = invocation;
  const config = flags.save ? configToSaveIn(invocation) : undefined;
  const { plan, write } = await prepareRun(config ? { ...invocation, config } : invocation, {
    inputs,
    onProgress: terminal.progress,
  });
  const saved = config && withFlagsSaved(config, invocation.flags);
  const mode = flags.check ? "check" : flags["dry-run"] ? "dry-run" : "write";
  if (mode === "write") await write(saved && [saved]);
  if (mode === "dry-run") refuseBlocked(plan);

  terminal.say(describePlan(plan, mode, cwd));
  if (saved)
    terminal.say(
      `${mode === "write" ? "Saved" : "Would save"} the flags in ${displayPath(config.path, cwd)}.`,
    );
  if (mode === "check" && !isUpToDate(plan)) {
    const fix = plan.blocked.length > 0 ? "Move the files in the way, then run" : "Run";
    throw new FuGenError(`The generated files are stale. ${fix} the same command without --check.`, 1);
  }
}

function configToSaveIn({ cwd, config, flags }: FlagsInvocation): ReturnType<typeof blankConfig> {
  if (!listsStructures(flags.config)) {
    throw new FuGenError("--save needs a structure to save, as in `npx fu-gen --set int --save`.");
  }
  const path = resolve(cwd, config ?? CONFIG_NAME);
  const isNew = config !== undefined && !statOf(path) && !isPackage(path);
  return (isNew ? undefined : loadConfigFile(cwd, config)) ?? blankConfig(path, cwd);
}
