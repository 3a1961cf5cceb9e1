import type { generate } from "../../generator/index.js";
import type { Meter } from "./meter.js";
import type { Target } from "./targets.js";

/** A reference is shown, but counts only for a target that names it. */
export type Role = "ours" | "peer" | "reference";

export interface Contender {
  readonly role: Role;
  /** Runs in a process of its own and measures any of the group's rows. */
  readonly run: (meter: Meter) => unknown;
  /** False when it cannot run on this machine. */
  readonly isAvailable?: () => boolean;
}

export interface Row {
  readonly targets?: readonly Target[];
  /** Contenders that do not measure this row are compared by their figure for that one. */
  readonly against?: string;
  /** Puts the row in the README's chart, under this label. */
  readonly chart?: string | undefined;
}

/** Rows that share their setup: one process measures all of them for one contender. */
export interface Group {
  readonly name: string;
  readonly rows: Readonly<Record<string, Row>>;
  readonly contenders: Readonly<Record<string, Contender>>;
  /** How many processes each contender gets. Default 3. */
  readonly rounds?: number;
  readonly nodeFlags?: readonly string[];
}

export interface Suite {
  readonly title: string;
  /** What a reader of the tables must know about the work measured, as Markdown. */
  readonly notes?: string;
  /** A fu-gen config. The output goes to bench/generated/SUITE/. */
  readonly generate: Omit<NonNullable<Parameters<typeof generate>[0]>, "out">;
  readonly groups: readonly Group[];
}

export const ours = (run: Contender["run"]): Contender => ({ role: "ours", run });
export const peer = (run: Contender["run"]): Contender => ({ role: "peer", run });
export const reference = (run: Contender["run"]): Contender => ({ role: "reference", run });
