import { setContract } from "../contracts/set.js";
import { load } from "../support/load.js";
import { spread } from "../support/matrix.js";
import { ALL_TYPES } from "../support/samples.js";

function testSet(element: string, segmentBits?: number) {
  const Class = load(`big-set ${element}`, { segmentBits });
  const name = `big-set ${element}, ${segmentBits ? `segments of ${2 ** segmentBits}` : "one segment"}`;
  setContract({ name, Class, element, create: (options) => new Class(options) });
}

spread(ALL_TYPES, ["int", "double", "object"]).forEach((element) => testSet(element, 4));
for (const element of spread(["long", "string"], ["long"])) {
  testSet(element, 2);
  testSet(element);
}
