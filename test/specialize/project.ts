import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";
import { buildSync } from "esbuild";
import { ts } from "ts-morph";
import { afterAll } from "vitest";
import { findType } from "../../generator/catalog/types.js";
import { main } from "../../generator/cli/main.js";
import type { Request } from "../../generator/config/request.js";
import { specialize } from "../../generator/user-code/specialize/specialize.js";
import { UserProgram } from "../../generator/user-code/user-program.js";

/** Without the DOM's declarations a check takes a fraction of the time. */
export const LEAN_OPTIONS = { strict: true, target: "ES2022", lib: ["ES2022"], types: [] };

/** Gives a function that makes throw-away projects, which are removed after the calling file's tests. */
export function useProjects() {
  const parent = realpathSync(mkdtempSync(path.join(tmpdir(), "fu-gen-")));
  afterAll(() => rmSync(parent, { recursive: true, force: true }));
  return (files: Record<string, string | object>) => new UserProject(mkdtempSync(`${parent}/p`), files);
}

class UserProject {
  readonly root: string;

  constructor(root: string, files: Record<string, string | object>) {
    this.root = root;
    this.write({ "tsconfig.json": { compilerOptions: LEAN_OPTIONS }, ...files });
  }

  path(name: string) {
    return path.join(this.root, name);
  }

  write(files: Record<string, string | object>) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(path.dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), typeof content === "string" ? content : JSON.stringify(content));
    }
  }

  request(sources: Record<string, string> = {}): Request {
    return {
      out: this.path("gen/out"),
      format: "ts",
      importExtension: "js",
      structures: [],
      namedTypes: [],
      specializations: Object.entries(sources).map(([source, types]) => ({
        source: this.path(source),
        types: types.split(",").map((name) => findType(name)!),
      })),
    };
  }

  /** Specialises each source for its comma-separated types, and gives the modules by name. */
  specialize(sources: Record<string, string>) {
    const modules = specialize(this.request(sources));
    this.write(Object.fromEntries(modules.map(({ name, source }) => [`gen/out/${name}.ts`, source])));
    return Object.fromEntries(modules.map((module) => [module.name, module]));
  }

  read(name: string) {
    return readFileSync(this.path(name), "utf8");
  }

  async cli(...flags: string[]) {
    let output = "";
    const stream = { write: (text: string) => (output += text) };
    const status = await main(flags, { cwd: this.root, stdout: stream, stderr: stream });
    return { status, output };
  }

  /** The errors in a file and in all that it imports from the project, as Node would resolve it. */
  typeErrors(name: string) {
    const options = {
      strict: true,
      module: ts.ModuleKind.Node16,
      target: ts.ScriptTarget.ES2022,
      lib: ["lib.es2022.d.ts"],
      types: [],
    };
    const { program } = new UserProgram([this.path(name)], { options, ambientFiles: [] });
    return program
      .getSourceFiles()
      .filter((file) => !program.isSourceFileDefaultLibrary(file))
      .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
      .map(
        ({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
      );
  }

  /** Bundles and runs a file, so an import that does not resolve (fu-gen's included) fails. */
  load(name: string) {
    const outfile = this.path(`${name}.bundle.cjs`);
    buildSync({ entryPoints: [this.path(name)], bundle: true, format: "cjs", outfile, logLevel: "silent" });
    return createRequire(import.meta.url)(outfile);
  }
}
