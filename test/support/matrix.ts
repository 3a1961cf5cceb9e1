/** Set by test/matrix, and by test/compat in the contract suites that it bundles. */
const IS_FULL = process.env.FULL_MATRIX === "1";

/** The rows of a matrix to run: `few` in `npm test`, and `all` in `.ci/run`. */
export function spread<Row>(all: Row[], few: Row[]) {
  const stray = few.find((row) => !all.includes(row));
  if (stray) throw new Error(`"${stray}" is not a row of the full matrix.`);
  return IS_FULL ? all : few;
}
