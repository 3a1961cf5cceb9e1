/** A failure that the user can mend. It is shown as its message alone, with no stack trace. */
export class FuGenError extends Error {
  /** 2 for wrong flags, config or sources; 1 for a failed write. */
  readonly exitCode: 1 | 2;

  constructor(message: string, exitCode: 1 | 2 = 2, options?: ErrorOptions) {
    super(message, options);
    this.name = "FuGenError";
    this.exitCode = exitCode;
  }
}
