// Regenerates the checked-in collections of every example.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { generate } from "../generator/index.js";

const examples = join(import.meta.dirname, "../examples");

for (const name of readdirSync(examples)) {
  const config = join(examples, name, "fu-gen.json");
  if (!existsSync(config)) continue;
  const { written, removed } = await generate({ config });
  console.log(`${name}: ${written.length} written, ${removed.length} removed`);
}
