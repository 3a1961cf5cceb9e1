import { ID_CONFIG, NUMBER_ID, Project, STRING_ID, type Files } from "./project.js";

function importing(specifier: string, files: Files = {}) {
  return new Project({
    "node_modules/.keep": "",
    "fu-gen.json": ID_CONFIG,
    "src/ids.ts": `export type { Id } from "${specifier}";`,
    "number/id.ts": NUMBER_ID,
    "string/id.ts": STRING_ID,
    ...files,
  });
}

const withPaths = (...targets: string[]) => ({ compilerOptions: { paths: { id: targets } } });

/** Ways to turn the named type `Id` into a string, with no edit to any source that it came from. */
export const HIDDEN_INPUTS: { name: string; create(): Project; change(project: Project): void }[] = [
  {
    name: 'a change to "imports" in package.json',
    create: () => importing("#id", { "package.json": { imports: { "#id": "./number/id.ts" } } }),
    change: (project) => project.write({ "package.json": { imports: { "#id": "./string/id.ts" } } }),
  },
  {
    name: 'a change to the "node" condition of a package\'s "exports"',
    create: () =>
      importing("ids", {
        "tsconfig.json": { compilerOptions: { module: "nodenext" } },
        "node_modules/ids/package.json": { exports: "./a.js" },
        "node_modules/ids/a.d.ts": NUMBER_ID,
        "node_modules/ids/b.d.ts": STRING_ID,
      }),
    change: (project) =>
      project.write({ "node_modules/ids/package.json": { exports: { node: "./b.js", default: "./a.js" } } }),
  },
  {
    name: "a repointed link to a package",
    create() {
      const project = importing("ids/id.js");
      project.symlink("node_modules/ids", "number");
      return project;
    },
    change: (project) => project.symlink("node_modules/ids", "string"),
  },
  {
    name: "a new file that shadows a folder",
    create: () => importing("../lib/id", { "lib/id/index.ts": NUMBER_ID }),
    change: (project) => project.write({ "lib/id.ts": STRING_ID }),
  },
  {
    name: 'a new file earlier in "paths"',
    create: () => importing("id", { "tsconfig.json": withPaths("./not/yet/id.ts", "./number/id.ts") }),
    change: (project) => project.write({ "not/yet/id.ts": STRING_ID }),
  },
  {
    name: "a change to the base of a referenced project",
    create: () =>
      importing("id", {
        "tsconfig.json": { files: [], references: [{ path: "app.json" }] },
        "app.json": { extends: "./base.json" },
        "base.json": withPaths("./number/id.ts"),
      }),
    change: (project) => project.write({ "base.json": withPaths("./string/id.ts") }),
  },
  {
    name: "a new declaration file",
    create: () => importing("id", { "tsconfig.json": withPaths("./number/id.ts") }),
    change: (project) => project.write({ "typings/new/id.d.ts": `declare module "id" { ${STRING_ID} }` }),
  },
];
