// Times the contenders of a program in this folder. They take turns, so a slow spell of the machine hits all alike.
const ROUNDS = 15;
const TURN_MS = 20;

function nanosecondsOf(run, operations) {
  const start = performance.now();
  let calls = 0;
  do {
    run();
    calls++;
  } while (performance.now() - start < TURN_MS);
  return ((performance.now() - start) * 1e6) / (calls * operations);
}

/**
 * `contenders` has a function for each name, the peer's first. A call does `operations` operations, and returns a
 * checksum that all must share. Give each its own loop: a shared one would see several shapes, and slow them all.
 */
export function race(title, operations, contenders) {
  const runs = Object.values(contenders);
  if (new Set(runs.map((run) => run())).size > 1) throw new Error(`${title}: the checksums differ`);
  const rounds = Array.from({ length: ROUNDS }, () => runs.map((run) => nanosecondsOf(run, operations)));
  const medians = runs.map(
    (_, index) => rounds.map((round) => round[index]).sort((a, b) => a - b)[ROUNDS >> 1],
  );
  console.log(title);
  for (const [index, name] of Object.keys(contenders).entries()) {
    const ratio = (medians[0] / medians[index]).toFixed(2);
    console.log(`${medians[index].toFixed(2).padStart(10)} ns  ${ratio}  ${name}`);
  }
}
