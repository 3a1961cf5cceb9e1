import { dirname, join, resolve } from "node:path";
import { FuGenError } from "../base/errors.js";
import { displayPath, realPathOf, statOf } from "../base/files.js";
import { DEFAULT_OUT, type ConfigSource } from "../config/config.js";
import { CONFIG_NAME, findConfig, isPackage, type ConfigFile } from "../config/file.js";
import { configFromFlags, valueOf, type Flags } from "../config/flags.js";
import { loadConfigFile, type Invocation } from "../config/load.js";
import { listsStructures, resolveJob } from "../config/resolve.js";
import { blankConfig, withFlagsSaved } from "../config/save.js";
import { Inputs } from "../inputs/inputs.js";
import { keepCurrent, type Attempt } from "../inputs/watch.js";
import { withFoldersLocked } from "../output/lock.js";
import { isUpToDate, refuseBlocked } from "../output/plan.js";
import { commit } from "../output/transaction.js";
import { prepareRun, type SideEdit } from "../run.js";
import { withMembersSharedOut } from "./members.js";
import { describePlan } from "./report.js";
import type { Environment, Terminal } from "./terminal.js";

const STARTER = [{ kind: "map", key: "int", value: "double" }];

/** Writes a config with the flags' settings and structures, or with one map to start from. */
export async function initCommand(flags: Flags, { cwd }: Environment, terminal: Terminal): Promise<void> {
  const path = resolve(cwd, valueOf(flags, "config") ?? CONFIG_NAME);
  const refuseRival = (): void => {
    const manifest = join(cwd, "package.json");
    const rival = statOf(path) ? path : !flags.config && findConfig(cwd) === manifest ? manifest : undefined;
    if (rival)
      throw new FuGenError(
        `There is a config already: ${displayPath(rival, cwd)}. Edit it, or add to it with --save.`,
      );
  };
  refuseRival();
  if (isPackage(path))
    throw new FuGenError('init writes a file of its own. Add a "fu-gen" key to package.json by hand.');

  const given = configFromFlags(flags, cwd);
  const { out = DEFAULT_OUT } = given.config;
  const starter: ConfigSource = {
    ...given,
    config: { ...given.config, out, ...(listsStructures(given.config) ? {} : { collections: STARTER }) },
  };
  resolveJob(undefined, starter);
  const toSave = await withMembersSharedOut(starter);
  await withFoldersLocked([dirname(realPathOf(path))], async () => {
    refuseRival();
    commit([withFlagsSaved(blankConfig(path, cwd), toSave)!]);
  });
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

  const attempt = async (): Promise<Attempt> => {
    const inputs = new Inputs();
    try {
      await runOnce(invocation, flags, terminal, inputs);
      return { inputs };
    } catch (error) {
      if (!(error instanceof FuGenError)) throw error;
      terminal.clearProgress();
      return { inputs, error };
    }
  };
  const report = ({ error }: Attempt): void => {
    if (error) terminal.complain(error.message);
    terminal.say("Watching for changes.");
  };
  const first = await attempt();
  report(first);
  await keepCurrent(first, attempt, report, { signal, ref: true });
}

type FlagsInvocation = Invocation & { config: string | undefined; flags: ConfigSource };

async function runOnce(
  invocation: FlagsInvocation,
  flags: Flags,
  terminal: Terminal,
  inputs?: Inputs,
): Promise<void> {
  const { cwd } = invocation;
  // Read anew each time, since another run may save meanwhile.
  const config = flags.save ? (): ConfigFile => configToSaveIn(invocation) : undefined;
  const run = await prepareRun(config ? { ...invocation, config } : invocation, {
    inputs,
    onProgress: terminal.progress,
  });
  const toSave = config && (await withMembersSharedOut(invocation.flags, config()));
  const change = (): ReturnType<typeof withFlagsSaved> => toSave && withFlagsSaved(config(), toSave);
  const saved = change();
  const edit: SideEdit | undefined = saved && { folder: dirname(saved.path), change };
  const mode = flags.check ? "check" : flags["dry-run"] ? "dry-run" : "write";
  const plan = mode === "write" ? await run.write(edit) : run.plan;
  if (mode === "dry-run") refuseBlocked(plan);

  terminal.say(describePlan(plan, mode, cwd));
  if (config && saved)
    terminal.say(
      `${mode === "write" ? "Saved" : "Would save"} the flags in ${displayPath(config().path, cwd)}.`,
    );
  if (mode === "check" && !isUpToDate(plan)) {
    const fix = plan.blocked.length > 0 ? "Move the files in the way, then run" : "Run";
    throw new FuGenError(`The generated files are stale. ${fix} the same command without --check.`, 1);
  }
}

function configToSaveIn({ cwd, config, flags }: FlagsInvocation): ConfigFile {
  if (!listsStructures(flags.config)) {
    throw new FuGenError("--save needs a structure to save, as in `npx fu-gen --set int --save`.");
  }
  const path = resolve(cwd, config ?? CONFIG_NAME);
  const isNew = config !== undefined && !statOf(path) && !isPackage(path);
  return (isNew ? undefined : loadConfigFile(cwd, config)) ?? blankConfig(path, cwd);
}
