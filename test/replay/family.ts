import type { Random } from "./random.js";
import type { Argument, Script } from "./script.js";
import type { Type } from "./types.js";

export interface Context {
  readonly script: Script;
  readonly random: Random;
  /** The generated class, or module of functions. */
  readonly generated: Argument["ours"];
  /** An empty folder for files. */
  readonly scratch: string;
}

/** One generated structure, and the calls to replay on it. A file in families/ exports a list of these. */
export interface Case {
  readonly kind: string;
  readonly types: readonly Type[];
  /** For a kind that is several classes. */
  readonly className?: string;
  readonly play: (context: Context) => void;
}

export function casesOf(
  kind: string,
  types: readonly Type[],
  play: (context: Context, type: Type) => void,
): Case[] {
  return types.map((type) => ({ kind, types: [type], play: (context) => play(context, type) }));
}
