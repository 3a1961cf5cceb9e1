export * from "./data.js";
export { fastutil } from "./jvm.js";
export type { Meter } from "./meter.js";
export * from "./suite.js";
export * from "./targets.js";
