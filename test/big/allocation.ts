/** Runs `work` while every new typed array of this type, after the first `successes`, fails to allocate. */
export function failingAllocation(type: string, successes: number, work: () => unknown) {
  const Real = globalThis[type];
  globalThis[type] = new Proxy(Real, {
    construct(Target, args) {
      if (successes-- <= 0) throw new RangeError("Array buffer allocation failed");
      return new Target(...args);
    },
  });
  try {
    work();
  } finally {
    globalThis[type] = Real;
  }
}
