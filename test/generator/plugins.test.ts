import { execFileSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import typescript from "@rollup/plugin-typescript";
import * as esbuild from "esbuild";
import { rollup, watch as watchWithRollup } from "rollup";
import { build as buildWithVite, createServer } from "vite";
import { expect, onTestFinished, test } from "vitest";
import webpack from "webpack";
import esbuildPlugin from "../../generator/plugins/esbuild.js";
import rollupPlugin from "../../generator/plugins/rollup.js";
import vitePlugin from "../../generator/plugins/vite.js";
import webpackPlugin from "../../generator/plugins/webpack.js";
import { eventually, Project, setOf, SUM_SOURCE } from "./project.js";

const configOf = (element: string) => ({
  out: "out",
  format: "esm",
  specialize: [{ source: "sum.ts", types: ["int"] }],
  ...setOf(element),
});

const SUM_FROM_TEN = `${SUM_SOURCE.replace("cast(0)", "cast(10)")}
const start: import("./start").Start = 10;`;

function createProject(afterTest = onTestFinished) {
  return new Project(
    {
      "node_modules/.keep": "",
      "tsconfig.json": { compilerOptions: { lib: ["es2020"] } },
      "fu-gen.json": configOf("int"),
      "sum.ts": SUM_SOURCE,
      "start/index.ts": "export type Start = 10;",
      "main.mjs": `import * as all from "./out/index.mjs";
      console.log(Object.keys(all).filter((name) => name.endsWith("Set")).join(), all.sumInt(Int32Array.of(1, 2)));`,
    },
    afterTest,
  );
}

const printedBy = new Map<string, string>();

/** This is polled, so each bundle is run once. */
function runBundle(project: Project) {
  const code = project.read("dist/main.mjs");
  if (!printedBy.has(code))
    printedBy.set(code, `${execFileSync(process.execPath, ["--input-type=module"], { input: code })}`.trim());
  return printedBy.get(code);
}

/** Starts a bundler in watch mode. `report` gets each build's errors; the result stops the bundler. */
type Watcher = (project: Project, report: (errors: string) => void) => Promise<() => unknown>;

function reportEvents(watcher: ReturnType<typeof watchWithRollup>, report: (errors: string) => void) {
  watcher.on("event", (event) => {
    if (event.code === "BUNDLE_END") report("");
    if (event.code === "ERROR") report(event.error.message);
  });
  return () => watcher.close();
}

const viteConfig = (project: Project, watch: object | null) => ({
  root: project.root,
  configFile: false as const,
  logLevel: "silent" as const,
  plugins: [vitePlugin()],
  build: { watch, lib: { entry: "main.mjs", formats: ["es" as const], fileName: () => "main.mjs" } },
});

const WATCHERS: Record<string, Watcher> = {
  async rollup(project, report) {
    const options = { input: project.path("main.mjs"), output: { file: project.path("dist/main.mjs") } };
    return reportEvents(
      watchWithRollup({ ...options, plugins: [rollupPlugin({ cwd: project.root })] }),
      report,
    );
  },
  async vite(project, report) {
    return reportEvents((await buildWithVite(viteConfig(project, {}))) as never, report);
  },
  async esbuild(project, report) {
    const reporter: esbuild.Plugin = {
      name: "report",
      setup: (build) => build.onEnd(({ errors }) => report(errors.map(({ text }) => text).join())),
    };
    const options = {
      absWorkingDir: project.root,
      entryPoints: ["main.mjs"],
      outfile: "dist/main.mjs",
      bundle: true,
    };
    const context = await esbuild.context({
      ...options,
      logLevel: "silent",
      plugins: [esbuildPlugin(), reporter],
    });
    await context.watch();
    return () => context.dispose();
  },
  async webpack(project, report) {
    const output = { path: project.path("dist"), filename: "main.mjs" };
    const options = { context: project.root, entry: "./main.mjs", output, devtool: false as const };
    const watching = webpack({ ...options, mode: "development", plugins: [webpackPlugin()] }).watch(
      {},
      (error, stats) =>
        report(error?.message ?? stats!.compilation.errors.map(({ message }) => message).join()),
    );
    return () => new Promise((closed) => watching!.close(closed));
  },
};

// These mostly wait.
test.concurrent.for(Object.keys(WATCHERS))(
  "%s generates first, follows its inputs, and comes to rest",
  async (bundler, { onTestFinished }) => {
    const project = createProject(onTestFinished);
    const builds: string[] = [];
    const stop = await WATCHERS[bundler](project, (errors) => builds.push(errors));
    onTestFinished(async () => void (await stop()));
    const edit = async (files: Parameters<Project["write"]>[0]) => {
      // A watcher takes a moment to get ready after a build.
      await sleep(200);
      builds.length = 0;
      project.write(files);
      await eventually(() => expect(builds).not.toEqual([]));
    };

    await eventually(() => expect(builds[0]).toBe(""));
    expect(runBundle(project)).toBe("IntOpenHashSet 3");
    await edit({ "fu-gen.json": configOf("bytee") });
    await eventually(() => expect(builds.at(-1)).toContain('Did you mean "byte"?'));
    await edit({ "fu-gen.json": configOf("byte") });
    await eventually(() => expect(runBundle(project)).toBe("ByteOpenHashSet 3"));
    await edit({ "sum.ts": SUM_FROM_TEN });
    await eventually(() => expect(runBundle(project)).toBe("ByteOpenHashSet 13"));
    // No file that was read changes here.
    await edit({ "start.ts": "export type Start = 0;" });
    await eventually(() => expect(builds.at(-1)).toContain("'10' is not assignable to type '0'"));
    await edit({ "start.ts": "export type Start = 10;" });
    await eventually(() => expect(builds.at(-1)).toBe(""));

    await eventually(async () => {
      const count = builds.length;
      await sleep(1000);
      expect(builds.length).toBe(count);
    });
    expect(builds.length).toBeLessThan(5);
  },
);

test("Rollup's first build passes with the TypeScript plugin, though that comes first", async () => {
  const compilerOptions = { module: "nodenext", target: "es2022", lib: ["es2022"], types: [], rootDir: "." };
  const project = new Project({
    "package.json": { type: "module" },
    "tsconfig.json": { compilerOptions },
    "fu-gen.json": { out: "out", ...setOf("int") },
    "main.ts":
      'import { IntOpenHashSet } from "./out/index.js";\nexport default new IntOpenHashSet([1, 1, 2]).size;',
  });
  const compiler = typescript({ tsconfig: project.path("tsconfig.json"), noEmitOnError: true });
  const bundle = await rollup({
    input: project.path("main.ts"),
    plugins: [compiler, rollupPlugin({ cwd: project.root })],
  });
  const { output } = await bundle.generate({ format: "iife", name: "size" });
  expect(new Function(`${output[0].code}; return size;`)()).toBe(2);
});

test("a Vite plugin that has served still generates for a build", async () => {
  const project = createProject();
  const config = viteConfig(project, null);
  await (await createServer({ ...config, server: { middlewareMode: true, ws: false } })).close();
  project.write({ "fu-gen.json": configOf("byte") });
  await buildWithVite(config);
  expect(runBundle(project)).toBe("ByteOpenHashSet 3");
});

test("a wrong config fails a single build", async () => {
  const project = createProject();
  project.write({ "fu-gen.json": "{" });
  await expect(buildWithVite(viteConfig(project, null))).rejects.toThrow("fu-gen.json:1:2");
});

test("Vite's dev server generates before it serves, and survives a broken config and a restart", async () => {
  const project = createProject();
  const server = await createServer({
    ...viteConfig(project, null),
    server: { middlewareMode: true, ws: false },
  });
  onTestFinished(() => server.close());
  const errors: string[] = [];
  server.config.logger.error = (message) => void errors.push(message);
  const exported = async () => Object.keys(await server.ssrLoadModule("/out/index.mjs"));

  expect(await exported()).toContain("IntOpenHashSet");
  await eventually(() => expect(server.watcher.getWatched()[project.root]).toContain("fu-gen.json"));
  project.write({ "fu-gen.json": "{" });
  await eventually(() => expect(errors.join()).toContain("fu-gen.json:1:2"));
  project.write({ "fu-gen.json": configOf("byte") });
  await eventually(async () => expect(await exported()).toContain("ByteOpenHashSet"));

  await server.restart();
  project.write({ "fu-gen.json": configOf("int") });
  await eventually(() => expect(project.read("out/index.mjs")).toContain("IntOpenHashSet"));
});
