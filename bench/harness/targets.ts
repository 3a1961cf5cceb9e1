/** Without a `contender`, a relative target is against the best peer. */
export type Target =
  | { readonly type: "better" | "within"; readonly factor: number; readonly contender?: string | undefined }
  | { readonly type: "atMost"; readonly limit: number };

/** In nanoseconds, the unit of every time. */
export const SECOND = 1e9;

/** At least `factor` times as fast, or as small. */
export const better = (factor: number, contender?: string): Target => ({ type: "better", factor, contender });

/** At most `factor` times the time or memory. */
export const within = (factor: number, contender?: string): Target => ({ type: "within", factor, contender });

/** At most this many nanoseconds or bytes. */
export const atMost = (limit: number): Target => ({ type: "atMost", limit });
