import { type Actions, anyKey, anyValue, type Keyed, keyedCases } from "../keyed.js";
import { boolean, char, double, float, int, long, string } from "../types.js";

function extraActions(keyed: Keyed): Actions {
  const { twin, keyType, valueType } = keyed;
  const atEachEnd = (action: (end: string) => void) => ["First", "Last"].map((end) => () => action(end));
  const shrink = atEachEnd((end) => twin.call(`remove${end}/remove${end}${(valueType ?? keyType).suffix}`));
  if (!valueType) {
    return {
      grow: atEachEnd((end) => twin.call(`addAndMoveTo${end}`, [anyKey(keyed)])),
      shrink,
      other: atEachEnd((end) => twin.call(end.toLowerCase())),
    };
  }
  return {
    grow: atEachEnd((end) => twin.call(`putAndMoveTo${end}`, [anyKey(keyed), anyValue(keyed)])),
    shrink,
    other: [
      ...atEachEnd((end) => twin.call(`getAndMoveTo${end}`, [anyKey(keyed)])),
      ...atEachEnd((end) => twin.call(`${end.toLowerCase()}Key`)),
    ],
  };
}

const TYPES = [[int, double], [long, boolean], [float, string], [string, char], [int], [long], [string]];

export default keyedCases("linked-", TYPES, () => ({ java: "LinkedOpenHash", keys: 600, extraActions }));
