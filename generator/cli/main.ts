import { createRequire } from "node:module";
import { FuGenError } from "../base/errors.js";
import type { Flags } from "../config/flags.js";
import { helpText, parseArguments, type Command } from "./arguments.js";
import { kindsText } from "./kinds.js";
import { Terminal, type Environment } from "./terminal.js";

const CONFLICTS = [
  ["--check", "--dry-run"],
  ["--check", "--save"],
  ["--watch", "--check"],
  ["--watch", "--dry-run"],
  ["--watch", "--save"],
  ["init", "--check"],
  ["init", "--dry-run"],
  ["init", "--watch"],
] as const;

/** Runs a command line and gives its exit code. Only a fault of fu-gen itself is thrown. */
export async function main(args: readonly string[], environment: Environment): Promise<number> {
  const terminal = new Terminal(environment);
  try {
    const { command, flags } = parseArguments(args);
    if (flags.help) terminal.say(helpText());
    else if (flags.version) terminal.say(createRequire(import.meta.url)("../../package.json").version);
    else if (command === "kinds") terminal.say(kindsText());
    else {
      refuseConflicts(command, flags);
      // Loaded late, to keep --help quick.
      const { generateCommand, initCommand } = await import("./commands.js");
      await (command === "init" ? initCommand : generateCommand)(flags, environment, terminal);
    }
    return 0;
  } catch (error) {
    if (!(error instanceof FuGenError)) throw error;
    terminal.complain(error.message);
    return error.exitCode;
  }
}

function refuseConflicts(command: Command | undefined, flags: Flags): void {
  const conflict = CONFLICTS.find((words) => words.every((word) => word === command || flags[word.slice(2)]));
  if (conflict) throw new FuGenError(`${conflict.join(" and ")} do not go together. Keep one.`);
}
