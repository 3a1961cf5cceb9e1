import type { Progress } from "../base/progress.js";

interface Output {
  write(text: string): unknown;
  readonly isTTY?: boolean;
}

/** The part of `process` that a command uses. */
export interface Environment {
  readonly cwd: string;
  readonly stdout: Output;
  readonly stderr: Output;
  /** Ends `--watch`. */
  readonly signal?: AbortSignal;
}

const CLEAR_LINE = "\r\x1b[K";
const FEWEST_WORTH_SHOWING = 10;

export class Terminal {
  readonly #environment: Environment;
  #showsProgress = false;

  constructor(environment: Environment) {
    this.#environment = environment;
  }

  say(line: string): void {
    this.clearProgress();
    this.#environment.stdout.write(`${line}\n`);
  }

  complain(problem: string): void {
    this.clearProgress();
    this.#environment.stderr.write(`fu-gen: ${problem}\n`);
  }

  readonly progress: Progress = (stage, done, total) => {
    const { stderr } = this.#environment;
    if (!stderr.isTTY || total < FEWEST_WORTH_SHOWING) return;
    stderr.write(`${CLEAR_LINE}${stage} ${done}/${total}`);
    this.#showsProgress = true;
  };

  clearProgress(): void {
    if (this.#showsProgress) this.#environment.stderr.write(CLEAR_LINE);
    this.#showsProgress = false;
  }
}
