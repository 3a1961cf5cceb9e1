import { resolve } from "node:path";
import { FuGenError } from "../base/errors.js";
import type { Format, ImportExtension } from "./request.js";

/** One structure to generate. */
export interface CollectionConfig {
  /** Such as `"map"` or `"list"`; `npx fu-gen kinds` prints them all. */
  readonly kind: string;
  /** The type of a map's keys or of a heap's priorities. Also accepted for `element`. */
  readonly key?: string;
  /** The type of a map's values or of a heap's payloads. */
  readonly value?: string;
  /** The type that a set, list or queue holds. */
  readonly element?: string;
  /** Replaces the default name of the class and its file. */
  readonly name?: string;
  /** A segment of a big structure holds 2^segmentBits elements. */
  readonly segmentBits?: number;
  /** Only these public members, the constructor, `size` and what they need. `iterator` names `[Symbol.iterator]`. */
  readonly members?: readonly string[];
}

/** The shape of `fu-gen.json`. */
export interface Config {
  readonly $schema?: string;
  /** The output folder. Default: `src/generated/collections`. */
  readonly out?: string;
  /** Default: `"ts"`. */
  readonly format?: Format;
  /** How `.ts` files import each other. Default: inferred from the project's tsconfig. */
  readonly importExtension?: ImportExtension;
  /** Whether to format the output with the project's own Prettier. */
  readonly prettier?: boolean;
  /** Lines to put as comments below the header of every file, such as `eslint-disable`. */
  readonly banner?: string | readonly string[];
  /** For each record, the types of its fields, in order. */
  readonly records?: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** For each branded type or enum, the file that exports it and the built-in type that stores it. */
  readonly types?: Readonly<Record<string, { readonly from: string; readonly as: string }>>;
  /** Source files to write once for each of some types. */
  readonly specialize?: readonly { readonly source: string; readonly types: readonly string[] }[];
  readonly collections?: readonly CollectionConfig[];
}

export type ConfigPath = readonly (string | number)[];

/** A config of the right shape, from a file, the flags or a caller. */
export interface ConfigSource {
  readonly config: Config;
  /** The names of `--members`, which apply to every structure of the run. */
  readonly members?: readonly string[] | undefined;
  /** What its paths are relative to. */
  readonly directory: string;
  /** Names the place of a value, or of its key, for an error message. */
  readonly locate: (path: ConfigPath, part?: "key") => string;
}

export const FORMATS: readonly Format[] = ["ts", "esm", "cjs"];
export const IMPORT_EXTENSIONS: readonly ImportExtension[] = ["js", "ts", "none"];
export const DEFAULT_OUT = "src/generated/collections";
export const LIMITS = { bytes: 2 ** 20, structures: 5000, depth: 32 } as const;

/** Throws an error about one place in a config. */
export type Refuse = (problem: string) => never;

export function refuseAt(source: Pick<ConfigSource, "locate">, path: ConfigPath, part?: "key"): Refuse {
  return (problem) => {
    throw new FuGenError(`${source.locate(path, part)}: ${problem}`);
  };
}

/** Spells a path as in code: `collections[0].kind`. */
export function spellPath(path: ConfigPath): string {
  return path
    .map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`))
    .join("")
    .replace(/^\./, "");
}

/** A config is shared between systems, so a backslash separates folders on all of them. */
export function resolvePath(directory: string, path: string): string {
  return resolve(directory, path.trim().replaceAll("\\", "/"));
}
