import { execFileSync } from "node:child_process";
import { inspect, isDeepStrictEqual } from "node:util";

/** A value as each side takes it. */
export interface Argument {
  readonly java: string;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the classes exist only once generated
  readonly ours: any;
}

/** A Java method and its arguments. */
export type Step = readonly [method: string, ...args: Argument[]];

/** Applied to both results before they are compared. */
export type Normalize = (result: Argument["ours"]) => unknown;

/** The result of a call that throws. The two libraries name their errors differently. */
export const THROWS = Symbol("throws");

export const javaClass = (name: string): Argument => ({ java: `class:${name}`, ours: undefined });

interface Line {
  readonly subject: string;
  readonly text: string;
  readonly verify: (theirs: unknown) => string | undefined;
}

function decode(json: unknown): unknown {
  if (Array.isArray(json)) return json.map(decode);
  if (typeof json !== "string") return json ?? undefined;
  if (json === "!") return THROWS;
  return { n: Number, l: BigInt, s: decodeURIComponent }[json[0]](json.slice(1));
}

function outcomeOf(call: () => unknown): { value: unknown; error?: unknown } {
  try {
    return { value: call() };
  } catch (error) {
    // A missing method must not pass for an error that fastutil also throws.
    if (/is not a function|is not iterable|Cannot read prop/.test(String(error))) throw error;
    return { value: THROWS, error };
  }
}

const show = (value: unknown): string =>
  inspect(value, { maxArrayLength: 8, breakLength: Infinity, compact: true });

function difference(ours: unknown, theirs: unknown): string | undefined {
  if (isDeepStrictEqual(ours, theirs)) return undefined;
  if (Array.isArray(ours) && Array.isArray(theirs) && ours.length === theirs.length) {
    const index = ours.findIndex((item, i) => !isDeepStrictEqual(item, theirs[i]));
    return `at index ${index}, ${difference(ours[index], theirs[index])}`;
  }
  return `ours gave ${show(ours)}, fastutil gave ${show(theirs)}`;
}

/** Runs our side of each call at once, and notes Java's side to run in one batch. */
export class Script {
  /** Names what is being replayed. Only its first mismatch is reported, as the rest follow from that. */
  subject = "";
  readonly #lines: Line[] = [];

  get length(): number {
    return this.#lines.length;
  }

  /** Runs the steps in Java and keeps the result there, as the twin of `ours`. */
  keep(start: Argument, steps: Step[], ours: unknown = start.ours): Argument {
    const name = String(this.length);
    this.#add(name, start, steps, (theirs) => (theirs === THROWS ? "fastutil threw" : undefined));
    return { java: `kept:${name}`, ours };
  }

  compare(
    start: Argument,
    steps: Step[],
    ours: () => unknown,
    normalize: Normalize = (result) => result,
  ): void {
    const { value, error } = outcomeOf(ours);
    this.#add("", start, steps, (theirs) => {
      const found = difference(normalize(value), normalize(theirs));
      return found && error ? `${found} (${error})` : found;
    });
  }

  /** For a call of ours that needs what Java's steps leave behind, such as a file. */
  compareAfterwards(start: Argument, steps: Step[], ours: () => unknown, expected: unknown): void {
    this.#add("", start, steps, (theirs) => {
      if (theirs === THROWS) return "fastutil threw";
      const { value, error } = outcomeOf(ours);
      return error ? String(error) : difference(value, expected);
    });
  }

  /** Runs Java's side, and gives the mismatches. */
  replay(classPath: string): string[] {
    const input = this.#lines.map(({ text }) => `${text}\n`).join("");
    const flags = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", classPath];
    const output = execFileSync("java", [...flags, "Driver"], {
      input,
      encoding: "utf8",
      maxBuffer: Infinity,
      stdio: "pipe",
    });
    const results = output.trimEnd().split("\n");
    const mismatches = new Map<string, string>();
    this.#lines.forEach(({ subject, text, verify }, index) => {
      const problem = mismatches.has(subject) ? undefined : verify(decode(JSON.parse(results[index])));
      if (problem)
        mismatches.set(subject, `${subject}, call ${index}: ${text.trim().slice(0, 160)}\n    ${problem}`);
    });
    return [...mismatches.values()];
  }

  #add(name: string, start: Argument, steps: Step[], verify: Line["verify"]): void {
    const chain = steps.map(([method, ...args]) => [method, ...args.map(({ java }) => java)].join(" "));
    this.#lines.push({ subject: this.subject, text: [name, start.java, ...chain].join("\t"), verify });
  }
}
