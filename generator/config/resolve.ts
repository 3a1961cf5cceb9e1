import { FuGenError } from "../base/errors.js";
import type { ScalarType } from "../catalog/element-type.js";
import { nameOf } from "../catalog/structure.js";
import { TYPES } from "../catalog/types.js";
import { ask } from "../inputs/inputs.js";
import { bannerLines } from "./banner.js";
import { DEFAULT_OUT, LIMITS, refuseAt, resolvePath, type Config, type ConfigSource } from "./config.js";
import { NameRegistry } from "./names.js";
import type { Request, Specialization } from "./request.js";
import { sourceFile } from "./source-file.js";
import { StructureResolver } from "./structures.js";
import { inferImportExtension } from "./tsconfig.js";
import { builtInType, TypeScope } from "./type-scope.js";

/** A request, and how to bring it to the output folder. */
export interface Job {
  readonly request: Request;
  /** Whether the request is all that the folder should hold. If not, it adds to the folder. */
  readonly whole: boolean;
  readonly prettier: boolean;
  /** The output folder with its links unresolved, as reports show it. */
  readonly outAsGiven: string;
}

export function listsStructures({ collections, specialize }: Config): boolean {
  return collections !== undefined || specialize !== undefined;
}

/**
 * Validates a config, with the flags laid over it. Flags that name structures are generated in place of
 * the config's, but with its settings and types.
 */
export function resolveJob(config: ConfigSource | undefined, flags?: ConfigSource): Job {
  const sources = [config, flags].filter((source) => source !== undefined);
  const whole = !(flags && listsStructures(flags.config));
  const chosen = (whole ? config : flags) ?? sources[0]!;
  const setting = <Key extends keyof Config>(key: Key): Config[Key] =>
    flags?.config[key] ?? config?.config[key];

  const outAsGiven = outOf(sources.findLast((source) => source.config.out !== undefined) ?? sources[0]!);
  // Node resolves a module's imports from its real path.
  const out = ask("realPath", outAsGiven);
  const names = new NameRegistry();
  const types = new TypeScope(sources, names, out);
  const resolver = new StructureResolver(types, names);
  const listed = sources.map((source) => resolver.resolve(source))[sources.indexOf(chosen)]!;
  const structures = [...new Set(listed)].sort((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1));
  const specializations = specializationsOf(chosen, out);
  if (specializations.reduce((sum, { types }) => sum + types.length, structures.length) > LIMITS.structures) {
    throw new FuGenError(
      `There are more than ${LIMITS.structures} structures. Split them between several configs.`,
    );
  }

  const format = setting("format") ?? "ts";
  const importExtension =
    format === "ts"
      ? (setting("importExtension") ?? inferImportExtension(out) ?? inferImportExtension(outAsGiven) ?? "js")
      : "js";
  const banner = bannerLines(setting("banner"));
  return {
    request: {
      out,
      format,
      importExtension,
      banner,
      structures,
      members: flags?.members,
      namedTypes: types.namedTypes,
      specializations,
    },
    whole,
    prettier: setting("prettier") ?? false,
    outAsGiven,
  };
}

function outOf(source: ConfigSource): string {
  const { out = DEFAULT_OUT } = source.config;
  if (out.trim() === "" || /\p{Cc}/u.test(out)) {
    refuseAt(source, ["out"])("The output folder is blank or has a control character. Write paths with /.");
  }
  return resolvePath(source.directory, out);
}

function specializationsOf(source: ConfigSource, out: string): Specialization[] {
  const typesByFile = new Map<string, Set<ScalarType>>();
  source.config.specialize?.forEach((entry, index) => {
    const file = sourceFile(entry.source, source, out, refuseAt(source, ["specialize", index, "source"]));
    const types = typesByFile.get(file) ?? new Set();
    entry.types.forEach((spelling, position) => {
      types.add(builtInType(spelling, refuseAt(source, ["specialize", index, "types", position])));
    });
    typesByFile.set(file, types);
  });
  return [...typesByFile.keys()]
    .sort()
    .map((file) => ({ source: file, types: TYPES.filter((type) => typesByFile.get(file)!.has(type)) }));
}
