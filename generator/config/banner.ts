import type { Config } from "./config.js";

/** All that a compiler or an editor takes for the end of a line. */
const LINE_BREAK = /\r\n|[\n\v\f\r\x85\u2028\u2029]/;

export function bannerLines(banner: Config["banner"] = []): string[] {
  const text = [banner].flat().join("\n").trimEnd();
  return text === "" ? [] : text.split(LINE_BREAK);
}
