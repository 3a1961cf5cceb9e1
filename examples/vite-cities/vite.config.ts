import fuGen from "fu-gen/vite";
import { defineConfig } from "vite";

export default defineConfig({ base: "./", plugins: [fuGen()] });
