// The process of one contender.
import { Meter } from "./meter.js";
import type { Mode } from "./protocol.js";
import type { Suite } from "./suite.js";

const [suiteUrl, groupName, contenderName, mode] = process.argv.slice(2) as [string, string, string, Mode];
const { default: suite } = (await import(suiteUrl)) as { default: Suite };
const group = suite.groups.find(({ name }) => name === groupName)!;
const meter = new Meter(mode);
await group.contenders[contenderName]!.run(meter);
await meter.finish();
