import fs from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ALL_PAGES, anchorsOf, readPage, relativeLinksOf, ROOT } from "./markdown.js";

function isBroken(link: string, page: string) {
  const [path, anchor] = decodeURI(link).split("#");
  const target = path ? join(dirname(page), path) : page;
  if (!fs.existsSync(join(ROOT, target))) return true;
  return anchor !== undefined && target.endsWith(".md") && !anchorsOf(readPage(target)).includes(anchor);
}

test.for(ALL_PAGES)("the links of %s lead somewhere", (page) => {
  expect(relativeLinksOf(readPage(page)).filter((link) => isBroken(link, page))).toEqual([]);
});

test("a missing file or heading is noticed", () => {
  const links = relativeLinksOf("[a](#flags) [b](#flag) ![c](lost.svg) [d](https://example.com) `f[0](x)`");
  expect(links.filter((link) => isBroken(link, "docs/cli.md"))).toEqual(["#flag", "lost.svg"]);
});
