import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type * as Prettier from "prettier";
import { FuGenError } from "../errors.js";
import { reasonOf } from "../files.js";
import type { Progress } from "../render/files.js";
import type { RenderedFile } from "../render/module.js";

/** The project's own Prettier, with the settings that it has for the output folder. */
export class Formatter {
  readonly #prettier: typeof Prettier;
  readonly #out: string;

  private constructor(prettier: typeof Prettier, out: string) {
    this.#prettier = prettier;
    this.#out = out;
  }

  static async load(out: string, cwd: string): Promise<Formatter> {
    const path = [out, cwd].map(prettierSeenFrom).find(Boolean);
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

function prettierSeenFrom(folder: string): string | undefined {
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
