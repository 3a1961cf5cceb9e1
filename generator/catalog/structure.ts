import type { ElementType } from "./element-type.js";
import type { Kind } from "./kinds.js";

/** A kind applied to types. */
export interface Structure {
  readonly kind: Kind;
  readonly types: readonly ElementType[];
  /** Replaces the default name of the class and its file. */
  readonly name?: string | undefined;
  /** A segment of a big structure holds 2^segmentBits elements. */
  readonly segmentBits?: number | undefined;
  /** The public members to keep, if not all. */
  readonly members?: readonly string[] | undefined;
}

export const SEGMENT_BITS = { min: 2, max: 27, default: 27 } as const;

export function nameOf({ kind, types, name }: Structure): string {
  const suffix = (types[0]?.name === "string" ? kind.stringSuffix : undefined) ?? kind.suffix;
  return name ?? types.map((type) => type.title).join("2") + suffix;
}

/** The modules that it is written to: one, unless its kind is several classes. */
export function moduleNamesOf(structure: Structure): string[] {
  const { classes } = structure.kind;
  return classes ? Object.keys(classes) : [nameOf(structure)];
}

/** The flag that asks for it, such as `--map int:double`. */
export function flagOf({ kind, types }: Structure): string {
  return `--${kind.name} ${types.map((type) => type.name).join(":")}`.trimEnd();
}

/** Why the kind cannot take these types, or nothing when it can. */
export function refusalOf({ kind, types }: Structure): string | undefined {
  return types.map((type, index) => kind.requirements[index]?.(type)).find(Boolean);
}
