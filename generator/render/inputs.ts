import { resolve } from "node:path";
import { settingsFor } from "../specialize/project-settings.js";
import { placeholdersModule, UserProgram } from "../specialize/user-program.js";

/** The user's sources with all that they import, and the project's own declaration files. */
export function filesReachedFrom(sources: readonly string[]): string[] {
  return sources.flatMap((source) => {
    const { options, ambientFiles } = settingsFor(source);
    const lean = { ...options, noLib: true, lib: undefined, types: [] };
    return new UserProgram([source], { options: lean, ambientFiles }).program
      .getSourceFiles()
      .filter(({ fileName }) => fileName !== placeholdersModule?.resolvedFileName)
      .map(({ fileName }) => resolve(fileName));
  });
}
