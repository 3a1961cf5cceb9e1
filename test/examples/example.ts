import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";

const folderOf = (name: string) => `${import.meta.dirname}/../../examples/${name}`;

/** The lines that Node prints with these arguments, in the example's folder. */
export function runIn(name: string, ...args: string[]) {
  return execFileSync(process.execPath, args, { cwd: folderOf(name), encoding: "utf8" })
    .trim()
    .split("\n");
}

export const runMain = (name: string, ...args: string[]) =>
  runIn(name, "--import", "tsx", "src/main.ts", ...args);

export const dataOf = (name: string, file: string) => readFileSync(`${folderOf(name)}/data/${file}`, "utf8");

/** Without the header. */
export function csvOf(name: string, file: string) {
  return dataOf(name, file)
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((row) => row.split(","));
}

/** Each distinct item with its count, the commonest first. */
export function tally<T>(items: T[]) {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]);
}
