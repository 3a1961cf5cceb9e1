import { resolve } from "node:path";
import { digestOf } from "../base/digest.js";
import { statOf } from "../base/files.js";
import { QUESTIONS, type Answers, type Question } from "./questions.js";

/** What was asked about a path, and a digest of the answer. */
export type Observation = readonly [question: Question, path: string, digest: string];

interface Entry {
  readonly question: Question;
  readonly path: string;
  readonly answer: unknown;
  /** The path's size and times when the answer was last found to hold. */
  stamp?: string | undefined;
}

/** Some file systems give two writes this close together the same time. */
const COARSEST_CLOCK_MS = 2000;

let recording: Inputs | undefined;

/** Asks about the user's project. The stages read it in no other way, so a run's `Inputs` are complete. */
export function ask<Q extends Question>(question: Q, path: string): Answers[Q] {
  return recording ? recording.ask(question, path) : QUESTIONS[question](resolve(path));
}

/** All that one run has learnt of the user's project, the files that it looked for in vain included. */
export class Inputs {
  /** The real path of the output folder, once that is known. */
  out: string | undefined;
  readonly #entries = new Map<string, Entry>();

  /** Runs a synchronous `step`, and keeps what it asks. */
  record<Result>(step: () => Result): Result {
    const outer = recording;
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- The step reaches this through `ask`.
    recording = this;
    try {
      return step();
    } finally {
      recording = outer;
    }
  }

  /** A question keeps its first answer, so an edit during the run cannot pass for what was rendered. */
  ask<Q extends Question>(question: Q, spelling: string): Answers[Q] {
    const path = resolve(spelling);
    const key = `${question} ${path}`;
    if (!this.#entries.has(key))
      this.#entries.set(key, { question, path, answer: QUESTIONS[question](path, this.out) });
    return this.#entries.get(key)!.answer as Answers[Q];
  }

  clear(): void {
    this.#entries.clear();
  }

  observations(): Observation[] {
    return [...this.#entries.values()].map(({ question, path, answer }) => [
      question,
      path,
      digestOfAnswer(answer),
    ]);
  }

  /** Takes over the observations of an earlier run, if they all still hold. */
  adopt(observations: readonly Observation[]): boolean {
    const trial = new Inputs();
    trial.out = this.out;
    const holds = ([question, path, digest]: Observation): boolean =>
      digestOfAnswer(trial.ask(question, path)) === digest;
    if (!observations.every(holds)) return false;
    for (const [key, entry] of trial.#entries) if (!this.#entries.has(key)) this.#entries.set(key, entry);
    return true;
  }

  /** The files that were read. */
  files(): string[] {
    return [...this.#entries.values()]
      .filter(({ answer }) => answer instanceof Uint8Array)
      .map(({ path }) => path);
  }

  /** Whether any question would now get another answer. It is cheap enough to poll. */
  haveChanged(): boolean {
    return [...this.#entries.values()].some((entry) => {
      const { question, path, answer } = entry;
      const stamp = stampOf(path);
      if (stamp !== undefined && stamp === entry.stamp) return false;
      if (digestOfAnswer(QUESTIONS[question](path, this.out)) !== digestOfAnswer(answer)) return true;
      entry.stamp = stamp;
      return false;
    });
  }
}

function digestOfAnswer(answer: unknown): string {
  return answer instanceof Uint8Array ? digestOf([answer]) : JSON.stringify(answer ?? null);
}

/** Nothing while a further write could go unnoticed. */
function stampOf(path: string): string | undefined {
  const stats = statOf(path);
  if (!stats) return "missing";
  const { ino, size, mtimeMs, ctimeMs } = stats;
  return Date.now() - ctimeMs < COARSEST_CLOCK_MS ? undefined : `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
}
