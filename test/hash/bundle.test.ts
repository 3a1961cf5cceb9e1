import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, it } from "vitest";
import { KINDS } from "../../generator/catalog/kinds.js";
import { generate } from "../../generator/index.js";

it("bundles one map in 8 KiB, with nothing of any other kind", async () => {
  const out = `${import.meta.dirname}/.cache/bundle`;
  await generate({
    out,
    collections: KINDS.map(({ name: kind, requirements, takesBytes }) => ({
      kind,
      ...[{}, { element: takesBytes ? "bytes" : "long" }, { key: "int", value: "double" }][
        requirements.length
      ],
    })),
  });
  const bundle = (exports: string, from: string) =>
    buildSync({
      stdin: { contents: `export { ${exports} } from "./${from}.js";`, resolveDir: out },
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    }).outputFiles[0].text;
  const throughIndex = bundle("Int2DoubleOpenHashMap as M", "index");
  // Minified names differ between the two, but nothing else may.
  const withoutNames = (code: string) => code.replace(/(?<![\w$])[\w$]{1,2}(?![\w$])/g, "_").length;
  expect(withoutNames(throughIndex)).toBe(
    withoutNames(bundle("Int2DoubleOpenHashMap as M", "Int2DoubleOpenHashMap")),
  );
  expect(gzipSync(throughIndex).length).toBeLessThanOrEqual(8192);
});
