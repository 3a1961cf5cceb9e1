import { defineConfig } from "vitest/config";
import base from "../../vitest.config.js";

// Compiling these hundreds of classes takes minutes, so `npm test` leaves them out.
export default defineConfig({ test: { ...base.test, include: ["test/matrix/*.matrix.ts"] } });
