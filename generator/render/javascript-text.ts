import { compile } from "../module/compile.js";
import { tailor } from "./tailor.js";

/**
 * A self-contained program as a template literal that holds its JavaScript, for a worker to evaluate. Comments
 * are left out, since no minifier can remove them from a string.
 */
export function javascriptText(source: string): string {
  const code = compile(tailor(source, new Map()).source)
    .replace(/^ *(\/\/|\/\*\*| \*).*\n/gm, "")
    .replaceAll("/* @__PURE__ */ ", "");
  return `\`\n${code.replace(/[`\\]|\$\{/g, "\\$&")}\``;
}
