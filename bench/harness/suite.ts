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
  /** It is measured by `meter.memory` or `meter.allocation`, in a process that has done nothing else. */
  readonly isMemory?: boolean;
  /** Puts the row among the main ones of docs/benchmarks.md, under this label. */
  readonly main?: string | undefined;
}

/** Rows that share their setup: one process measures all of them for one contender. */
export interface Group {
  readonly name: string;
  /** Groups that differ only in `size` share a family, and the report shows them together. */
  readonly family?: string;
  readonly size?: number;
  /** In the order in which the contenders measure them. */
  readonly rows: Readonly<Record<string, Row>>;
  readonly contenders: Readonly<Record<string, Contender>>;
  /** How many times the race is run, in fresh processes. Default 3. */
  readonly heats?: number;
  /** False where there is no memory for a second process of one contender. */
  readonly control?: false;
  readonly nodeFlags?: readonly string[];
}

export interface Suite {
  readonly title: string;
  /** What a reader of the results must know about the work measured, as Markdown. */
  readonly notes?: string;
  /** A fu-gen config. The output goes to bench/generated/SUITE/. */
  readonly generate?: Omit<NonNullable<Parameters<typeof generate>[0]>, "out">;
  readonly groups: readonly Group[];
}

export const ours = (run: Contender["run"]): Contender => ({ role: "ours", run });
export const peer = (run: Contender["run"]): Contender => ({ role: "peer", run });
export const reference = (run: Contender["run"]): Contender => ({ role: "reference", run });
