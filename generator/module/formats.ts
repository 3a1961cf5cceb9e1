import type { Format } from "../config/request.js";

/** The extensions of the file that runs and of the file that holds the types. */
export const EXTENSIONS: Readonly<Record<Format, { code: string; types: string }>> = {
  ts: { code: ".ts", types: ".ts" },
  esm: { code: ".mjs", types: ".d.mts" },
  cjs: { code: ".cjs", types: ".d.cts" },
};
