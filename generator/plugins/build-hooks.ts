import type { PluginGenerator } from "./generator.js";
import { Trigger } from "./trigger.js";

/** What these hooks use of Rollup's plugin context, which Vite's has too. */
interface Context {
  readonly meta: { readonly watchMode: boolean };
  addWatchFile(path: string): void;
}

interface BuildHooks {
  readonly buildStart: { order: "pre"; sequential: true; handler(this: Context): Promise<void> };
  closeWatcher(): void;
}

/** The hooks that generate before each build of Rollup or Vite, for as long as `isBuilding`. */
export function buildHooks(generator: PluginGenerator, isBuilding = (): boolean => true): BuildHooks {
  const trigger = new Trigger();
  return {
    // These hooks run in parallel by default, and a TypeScript plugin reads the whole program in its own.
    buildStart: {
      order: "pre",
      sequential: true,
      async handler() {
        if (!isBuilding()) return;
        const { watchMode } = this.meta;
        const { files, error } = await (watchMode
          ? generator.runAndWatch(() => trigger.pull())
          : generator.run());
        for (const file of files) this.addWatchFile(file);
        if (watchMode && trigger.create()) this.addWatchFile(trigger.path);
        if (error) throw error;
      },
    },
    closeWatcher() {
      generator.stopWatching();
      trigger.remove();
    },
  };
}
