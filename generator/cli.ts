#!/usr/bin/env node
import { main } from "./cli/main.js";

const { argv, stdout, stderr } = process;

// A reader such as `head` may leave before the end.
stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

process.exitCode = await main(argv.slice(2), { cwd: process.cwd(), stdout, stderr });
