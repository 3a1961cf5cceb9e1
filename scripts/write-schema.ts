import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { format, resolveConfig } from "prettier";
import { CONFIG_SCHEMA } from "../generator/config/schema.js";

const filepath = fileURLToPath(new URL("../schema.json", import.meta.url));
const options = { ...(await resolveConfig(filepath)), filepath };
writeFileSync(filepath, await format(JSON.stringify(CONFIG_SCHEMA, undefined, 2), options));
