import { keyedCases } from "../keyed.js";
import { boolean, char, double, float, int, long, string } from "../types.js";

const TYPES = [[int, double], [long, char], [float, boolean], [string, long], [int], [double], [boolean]];

export default keyedCases("array-", TYPES, () => ({ java: "Array", keys: 24 }));
