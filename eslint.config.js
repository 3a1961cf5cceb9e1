import { dirname, join, relative, resolve, sep } from "node:path";
import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** The folders and files of generator/. Each may import only from itself and from those before it. */
const LAYERS = [
  "placeholders",
  "catalog",
  "base",
  "inputs",
  "config",
  "module",
  "user-code",
  "render",
  "emit",
  "output",
  "produce",
  "run",
  "index",
  "cli",
  "plugins",
];

const GENERATOR = join(import.meta.dirname, "generator");

const layerOf = (path) =>
  relative(GENERATOR, path)
    .split(sep)[0]
    .replace(/\.[jt]s$/, "");

const importDirection = {
  meta: {
    messages: {
      backward:
        "{{own}} may import only from what precedes it in LAYERS (eslint.config.js), not from {{other}}.",
      unlisted: "Give {{own}} a place in LAYERS (eslint.config.js).",
    },
  },
  create(context) {
    const own = layerOf(context.filename);
    if (!LAYERS.includes(own)) {
      return { Program: (node) => context.report({ node, messageId: "unlisted", data: { own } }) };
    }
    const allowed = LAYERS.slice(0, LAYERS.indexOf(own) + 1);
    return {
      // The source of an import, a re-export, an `import()` or an `import()` type.
      "Literal.source, TemplateLiteral.source"(node) {
        const specifier = node.value ?? node.quasis[0].value.cooked;
        if (!specifier.startsWith(".")) return;
        const other = layerOf(resolve(dirname(context.filename), specifier));
        if (!allowed.includes(other)) context.report({ node, messageId: "backward", data: { own, other } });
      },
    };
  },
};

export default defineConfig(
  globalIgnores(["**/dist/", "**/.cache/", "bench/generated/", "test/fixtures/"]),
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, linterOptions: { reportUnusedDisableDirectives: "error" } },
  {
    files: ["generator/**/*.ts"],
    plugins: { layout: { rules: { "import-direction": importDirection } } },
    rules: { "layout/import-direction": "error" },
  },
);
