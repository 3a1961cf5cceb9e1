import { writeFileSync } from "node:fs";

/** Writes a checked-in file as `npm run lint` wants it. */
export async function writeFormatted(path: string, text: string): Promise<void> {
  const { format, resolveConfig } = await import("prettier");
  writeFileSync(path, await format(text, { ...(await resolveConfig(path)), filepath: path }));
}
