// The process of one contender. It writes its figures to descriptor 3, leaving stdout to V8's tracing flags.
import { writeSync } from "node:fs";
import { Meter } from "./meter.js";
import type { Suite } from "./suite.js";

const [suiteName, groupName, contenderName] = process.argv.slice(2) as [string, string, string];
const { default: suite } = (await import(suiteName)) as { default: Suite };
const group = suite.groups.find(({ name }) => name === groupName)!;
const meter = new Meter();
await group.contenders[contenderName]!.run(meter);
writeSync(3, JSON.stringify(meter.figures));
