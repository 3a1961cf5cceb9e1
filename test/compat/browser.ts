import fs from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { delimiter, extname, join } from "node:path";
import { ciPackage } from "./tools.js";

const CONTENT_TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".css": "text/css",
};

/** With these, Chromium talks to the page's server alone. */
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

function findChromium() {
  const onPath = process.env.PATH!.split(delimiter).map((folder) => join(folder, "chromium"));
  const found = process.env.CHROMIUM ?? onPath.find((path) => fs.existsSync(path));
  if (!found) throw new Error("There is no chromium on the PATH. Install it, or set CHROMIUM to its path.");
  return found;
}

async function serve(folder: string) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url!, "http://127.0.0.1");
    const path = join(folder, pathname === "/" ? "index.html" : pathname);
    fs.readFile(path, (error, content) => {
      response.writeHead(error ? 404 : 200, {
        "Content-Type": CONTENT_TYPES[extname(path)] ?? "application/octet-stream",
        // A page has SharedArrayBuffer only with these two.
        "Cross-Origin-Opener-Policy": "same-origin",
        "Cross-Origin-Embedder-Policy": "require-corp",
      });
      response.end(content);
    });
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return server;
}

/** Serves a folder on loopback, and gives `visit` a blank page of headless Chromium and the folder's address. */
export async function withPage<Result>(folder: string, visit: (page, url: string) => Promise<Result>) {
  const { chromium } = await import(ciPackage("playwright-core/index.mjs"));
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: FLAGS,
    // As root, Chromium starts only without its sandbox.
    chromiumSandbox: process.getuid?.() !== 0,
  });
  const server = await serve(folder);
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    page.setDefaultTimeout(300_000);
    const crash = new Promise<never>((_, reject) => page.on("pageerror", reject));
    return await Promise.race([
      crash,
      visit(page, `http://127.0.0.1:${(server.address() as AddressInfo).port}/`),
    ]);
  } finally {
    await browser.close();
    server.close();
  }
}
