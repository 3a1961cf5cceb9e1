import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type * as Prettier from "prettier";
import { FuGenError } from "../base/errors.js";
import { ancestorsOf, reasonOf } from "../base/files.js";
import type { Progress } from "../base/progress.js";
import type { Inputs } from "../inputs/inputs.js";
import type { RenderedFile } from "../module/module.js";

/** The project's own Prettier, with the settings that it has for the output folder. */
export class Formatter {
  readonly #prettier: typeof Prettier;
  readonly #out: string;

  private constructor(prettier: typeof Prettier, out: string) {
    this.#prettier = prettier;
    this.#out = out;
  }

  static async load(out: string, cwd: string, inputs: Inputs): Promise<Formatter> {
    // Prettier reads these for itself.
    for (const folder of ancestorsOf(out)) {
      for (const name of inputs.ask("prettierFiles", folder)) inputs.ask("bytes", join(folder, name));
    }
    const path = prettierSeenFrom(out, inputs) ?? prettierSeenFrom(cwd, inputs);
    if (!path) {
      throw new FuGenError(
        "Prettier is not installed in this project. Run `npm install -D prettier`, or pass --no-prettier.",
      );
    }
    const loaded = await attempt("load", () => import(pathToFileURL(path).href));
    const prettier: typeof Prettier = loaded.default ?? loaded;
    await prettier.clearConfigCache();
    return new Formatter(prettier, out);
  }

  async format(files: readonly RenderedFile[], onProgress?: Progress): Promise<RenderedFile[]> {
    const formatted: RenderedFile[] = [];
    for (const { fileName, text } of files) {
      const options = { ...(await this.#optionsFor(fileName)), filepath: join(this.#out, fileName) };
      formatted.push({
        fileName,
        text: await attempt(`format ${fileName}`, () => this.#prettier.format(text, options)),
      });
      onProgress?.("Formatting", formatted.length, files.length);
    }
    return formatted;
  }

  /** All that decides how these files are laid out. Nothing when plugins, whose code is unknown, have a say. */
  async describe(fileNames: Iterable<string>): Promise<unknown> {
    const options = await Promise.all([...fileNames].map((name) => this.#optionsFor(name)));
    return options.some((option) => option?.plugins?.length) ? undefined : [this.#prettier.version, options];
  }

  #optionsFor(fileName: string): Promise<Prettier.Options | null> {
    const path = join(this.#out, fileName);
    return attempt("read its config", () => this.#prettier.resolveConfig(path, { editorconfig: true }));
  }
}

function prettierSeenFrom(folder: string, inputs: Inputs): string | undefined {
  const installed = ancestorsOf(folder)
    .map((ancestor) => join(ancestor, "node_modules", "prettier"))
    .find((path) => inputs.ask("isFile", join(path, "package.json")));
  // Node remembers a package.json that it did not find, so a watcher that asked too early would never find it.
  if (!installed && !process.versions.pnp && !process.env.NODE_PATH) return undefined;
  try {
    return createRequire(join(folder, "index.js")).resolve("prettier");
  } catch {
    return undefined;
  }
}

async function attempt<Result>(task: string, step: () => Promise<Result>): Promise<Result> {
  try {
    return await step();
  } catch (error) {
    throw new FuGenError(`Prettier failed to ${task}: ${reasonOf(error)}`, 2, { cause: error });
  }
}
