import { execFileSync } from "node:child_process";
import { transformSync } from "esbuild";
import ts from "typescript";
import { expect, test } from "vitest";
import { KINDS } from "../../generator/catalog/kinds.js";
import { javascriptOf } from "../../generator/emit/javascript.js";
import { renderSpecs } from "../support/structures.js";
import { Project, ROOT } from "./project.js";

export const EVERY_KIND = KINDS.map(({ name, requirements, takesBytes, shared }) =>
  `${name} ${[takesBytes ? "string" : "long", shared ? "double" : "object"].slice(0, requirements.length).join(":")}`.trim(),
);

const USER_CODE = `import { cast, type T, type TArray } from "fu-gen/placeholders"
import { Id } from "./ids.js"
import { twice } from "./twice.cjs"

enum Step { One = 1 }

export const banner = \`a
        b\`

/** Its type is inferred. */
export function count$T(values: TArray, _id?: Id) {
  const total: T = cast(twice(values.length) * Step.One)

  return { total, where: import.meta.url }
}
`;

export const USER_FILES = {
  "package.json": { type: "module" },
  "tsconfig.json": { compilerOptions: { strict: true, lib: ["es2020"] } },
  "meta.d.ts": "interface ImportMeta { url: string }",
  "count.ts": USER_CODE,
  "ids.ts": "export type Id = number & { readonly brand: 'Id' };",
  "twice.cjs": "exports.twice = (n) => 2 * n;",
  "twice.d.cts": "export declare function twice(n: number): number;",
};

export const userConfig = (settings: object) => ({
  out: "out",
  types: { Id: { from: "ids.js", as: "int" } },
  specialize: [{ source: "count.ts", types: ["long"] }],
  collections: [{ kind: "set", element: "Id" }],
  ...settings,
});

/** `specs` must have "map long:object" and "parallel-sort long". */
export function testJavaScriptFormats(specs: string[]) {
  test(`the JavaScript of ${specs.length} kinds is the program that esbuild makes, with its pure marks`, () => {
    const tsconfigRaw = { compilerOptions: { useDefineForClassFields: false, verbatimModuleSyntax: true } };
    // Lowers the fields of both sides alike, and leaves out layout, comments and imports that bind nothing.
    const normal = (text: string, loader: "js" | "ts") =>
      transformSync(text, { loader, tsconfigRaw, minifyWhitespace: true }).code.replace(
        /import(\{\}from)?"[^"]+";|export\{\};\n/g,
        "",
      );
    for (const module of renderSpecs(specs)) {
      const { source } = module;
      const javascript = javascriptOf(module, "esm");
      expect(javascript.match(/@__PURE__/g)).toEqual(source.match(/@__PURE__/g));
      expect(() => normal(javascript, "js")).not.toThrow();
      expect(normal(javascript, "ts")).toBe(normal(source, "ts"));
    }
  });

  test.each([
    ["esm", "mjs"],
    ["cjs", "cjs"],
  ])(
    `in %s, ${specs.length} kinds and the user's code load and have sound declarations`,
    async (format, extension) => {
      const project = new Project({
        ...USER_FILES,
        "fu-gen.json": userConfig({ format }),
        "main.mjs": `import { readdirSync } from "node:fs";
      import { countLong, Long2ObjectOpenHashMap, LongParallelSort } from "./api.mjs";
      for (const name of readdirSync("out")) if (name.endsWith("js")) await import("./out/" + name);
      const { total, where } = countLong(new BigInt64Array(2));
      const sorted = BigInt64Array.from({ length: 300_000 }, (_, index) => BigInt(-index));
      await LongParallelSort.parallelSort(sorted);
      console.log(total, where.slice(-4), new Long2ObjectOpenHashMap([[1n, "a"]]).get(1n), sorted[0]);`,
        "api.mjs": `export * from "./out/index.${extension}";
      export * as LongParallelSort from "./out/LongParallelSort.${extension}";`,
        "use.mts": `import { countLong, IdOpenHashSet } from "./out/index.${extension}";
      export const total: string = countLong(new BigInt64Array(2)).total;
      new IdOpenHashSet().add(1);`,
      });
      await project.succeed();
      await project.succeed(specs.map((spec) => `--${spec}`).join(" "));
      // A circular require shows only as a warning.
      const printed = execFileSync(process.execPath, ["--redirect-warnings=warnings.txt", "main.mjs"], {
        cwd: project.root,
      });
      expect(`${printed}`).toBe(`4n .${extension} a -299999n\n`);
      expect(project.has("warnings.txt")).toBe(false);

      const files = Object.entries(project.snapshot("out"));
      const [, userCode] = files.find(
        ([name, text]) => name.endsWith("js") && text!.includes("function countLong"),
      )!;
      expect(userCode).toContain("`a\n        b`");
      expect(userCode).toMatch(/\n {2}const total = .*;\n\n {2}return/);

      const roots = [
        ...files.map(([name]) => `out/${name}`).filter((name) => name.endsWith("ts")),
        "use.mts",
      ];
      const options = {
        strict: true,
        module: ts.ModuleKind.Node16,
        lib: ["lib.es2020.d.ts"],
        types: ["node"],
        typeRoots: [`${ROOT}/node_modules/@types`],
      };
      const program = ts.createProgram(
        roots.map((name) => project.path(name)),
        options,
      );
      const errors = roots.flatMap((name) =>
        program.getSemanticDiagnostics(program.getSourceFile(project.path(name))),
      );
      expect(
        errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n").split("\n")[0]),
      ).toEqual([
        "Type 'bigint' is not assignable to type 'string'.",
        "Argument of type 'number' is not assignable to parameter of type 'Id'.",
      ]);
    },
  );
}
