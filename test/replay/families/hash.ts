import { STRATEGIES } from "../callbacks.js";
import { type Actions, type Keyed, keyedCases } from "../keyed.js";
import { inAnyOrder } from "../twin.js";
import { boolean, byte, char, double, float, int, long, short, string } from "../types.js";

const extraActions = ({ twin, random }: Keyed): Partial<Actions> => ({
  other: [() => random.below(20) === 0 && twin.apply("trim")],
});

const MAPS = [
  [int, double],
  [long, long],
  [float, char],
  [double, boolean],
  [char, float],
  [byte, short],
  [short, string],
  [string, int],
];
const SETS = [[int], [long], [float], [char], [boolean], [string]];

export default [
  ...keyedCases("", [...MAPS, ...SETS], () => ({
    java: "OpenHash",
    keys: 1000,
    order: inAnyOrder,
    extraActions,
  })),
  ...keyedCases("custom-", [[int, long], [string, int], [int], [string]], (key) => ({
    java: "OpenCustomHash",
    keys: 600,
    order: inAnyOrder,
    option: ["strategy", STRATEGIES[key.name]],
    extraActions,
  })),
];
