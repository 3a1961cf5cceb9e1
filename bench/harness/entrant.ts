import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { type Program, ROOT } from "./build.js";
import type { Arrival, Command, Mode, Turn } from "./protocol.js";
import type { Group } from "./suite.js";

export interface Settings {
  readonly node: string;
  readonly nodeFlags: readonly string[];
  /** Replaces each group's own number of heats. */
  readonly heats: number | undefined;
  readonly references: boolean;
}

/** A contender's process, as the harness sees it. */
export class Entrant {
  readonly name: string;
  private readonly child: ChildProcess;
  private readonly exit: Promise<unknown[]>;

  constructor(name: string, program: Program, group: Group, mode: Mode, settings: Settings) {
    this.name = name;
    this.child = fork(program.child, [program.suiteUrl, group.name, name, mode], {
      cwd: ROOT,
      execPath: settings.node,
      execArgv: ["--expose-gc", ...(group.nodeFlags ?? []), ...settings.nodeFlags],
      env: { ...process.env, NODE_OPTIONS: "" },
    });
    this.exit = once(this.child, "close");
  }

  /** Call it at once after the start. */
  arrival(): Promise<Arrival> {
    return this.answer();
  }

  leave(): Promise<Arrival> {
    this.child.send("next" satisfies Command);
    return this.answer();
  }

  run(command: "warm" | "turn"): Promise<Turn> {
    this.child.send(command);
    return this.answer();
  }

  /** Waits for a process that has finished, so that profiles are written and the cores are free. */
  async ended(): Promise<void> {
    await this.exit;
  }

  kill(): void {
    this.child.kill();
  }

  private async answer<Answer>(): Promise<Answer> {
    const failure = this.exit.then(([code, signal]) => {
      throw new Error(`${this.name} failed: ${signal ?? `exit code ${code}`}`);
    });
    const [message] = await Promise.race([once(this.child, "message"), failure]);
    return message as Answer;
  }
}
