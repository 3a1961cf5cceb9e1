import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync } from "node:fs";
import { delimiter, join } from "node:path";

/** Where Debian's libfastutil-java puts it, unless FASTUTIL_JAR says otherwise. */
export const FASTUTIL_JAR = process.env.FASTUTIL_JAR ?? "/usr/share/java/fastutil.jar";

export function hasFastutil(): boolean {
  return existsSync(FASTUTIL_JAR) && spawnSync("javac", ["-version"]).status === 0;
}

/** Compiles the Java files of a folder, unless they are unchanged, and gives the class path that runs them. */
export function compileJava(folder: string): string {
  const sources = readdirSync(folder)
    .filter((file) => file.endsWith(".java"))
    .map((file) => join(folder, file));
  const digest = sources.reduce((hash, source) => hash.update(readFileSync(source)), createHash("sha256"));
  const classes = join(folder, ".cache", digest.digest("hex").slice(0, 16));
  if (!existsSync(classes)) {
    mkdirSync(join(folder, ".cache"), { recursive: true });
    const unfinished = mkdtempSync(`${classes}-`);
    execFileSync("javac", ["-cp", FASTUTIL_JAR, "-d", unfinished, ...sources], { stdio: "inherit" });
    if (!existsSync(classes)) renameSync(unfinished, classes);
  }
  return classes + delimiter + FASTUTIL_JAR;
}
