import fs from "node:fs";
import { join } from "node:path";

export const ROOT = join(import.meta.dirname, "../..");

const FENCE = /^( *)```(.*)\n([^]*?)^\1```$/gm;

const namesIn = (folder: string) => fs.readdirSync(join(ROOT, folder)).map((name) => join(folder, name));
const isPage = (path: string) => path.endsWith(".md") && fs.existsSync(join(ROOT, path));

export const MANUAL = ["README.md", ...namesIn("docs")].filter(isPage);
export const ALL_PAGES = [
  ...MANUAL,
  ...[".ci", "bench", ...namesIn("examples")]
    .flatMap((folder) => [`${folder}/README.md`, `${folder}/data/README.md`])
    .filter(isPage),
];

export const readPage = (page: string) => fs.readFileSync(join(ROOT, page), "utf8");

export interface Block {
  /** What follows the opening fence, such as "ts" or "ts fragment". */
  info: string;
  code: string;
  /** The line of the opening fence. */
  line: number;
}

export function blocksOf(text: string): Block[] {
  return [...text.matchAll(FENCE)].map(({ 2: info, 3: code, index }) => ({
    info: info.trim(),
    code,
    line: text.slice(0, index).split("\n").length,
  }));
}

/** The targets of links and images that stay inside the repository. */
export function relativeLinksOf(text: string): string[] {
  const prose = text.replace(FENCE, "").replace(/`[^`\n]*`/g, "");
  const links = prose.matchAll(/\]\(([^)\s]+)|^\[[^\]]+\]: +(\S+)|\b(?:src|srcset|href)="([^"]+)"/gm);
  return [...links].map((groups) => groups.slice(1).join("")).filter((target) => !/^[a-z]+:/.test(target));
}

/** The anchors that GitHub gives the headings. */
export function anchorsOf(text: string): string[] {
  const slugs = [...text.replace(FENCE, "").matchAll(/^#+ (.+)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/\]\(.*?\)|[^\p{L}\p{N}_ -]/gu, "")
      .replaceAll(" ", "-"),
  );
  return slugs.map((slug, index) => {
    const repeats = slugs.slice(0, index).filter((earlier) => earlier === slug).length;
    return repeats > 0 ? `${slug}-${repeats}` : slug;
  });
}
