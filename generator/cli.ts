#!/usr/bin/env node
import { resolve } from "node:path";
import { parseArguments } from "./cli/arguments.js";
import { findConfig, readConfig } from "./config/file.js";
import { configFromFlags, valueOf } from "./config/flags.js";
import { resolveJob } from "./config/resolve.js";
import { FuGenError } from "./errors.js";
import { applyPlan, planJob } from "./run.js";

try {
  const cwd = process.cwd();
  const { flags } = parseArguments(process.argv.slice(2));
  const path = valueOf(flags, "config") ?? findConfig(cwd);
  const config = path === undefined ? undefined : readConfig(resolve(path), cwd);
  const plan = await planJob(resolveJob(config, configFromFlags(flags, cwd)));
  applyPlan(plan);
  console.log(`${plan.out}: ${plan.missing.length + plan.changed.length} written`);
} catch (error) {
  if (!(error instanceof FuGenError)) throw error;
  console.error(`fu-gen: ${error.message}`);
  process.exitCode = error.exitCode;
}
