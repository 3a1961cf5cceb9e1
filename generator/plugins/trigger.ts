import { randomUUID } from "node:crypto";
import { rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { realPathOf } from "../base/files.js";
import { succeeds } from "../output/transaction.js";

/** A file for a bundler to watch. Rollup and esbuild give a plugin no other way to ask for a rebuild. */
export class Trigger {
  readonly path: string = join(realPathOf(tmpdir()), `fu-gen-${randomUUID()}.trigger`);
  #pulls = 0;

  /** Creates the file, for a watcher that cannot wait for a missing one. Tells whether it is there. */
  create(): boolean {
    return this.#pulls > 0 || this.pull();
  }

  pull(): boolean {
    const isWritten = succeeds(() => writeFileSync(this.path, `${this.#pulls}`));
    if (isWritten) this.#pulls++;
    return isWritten;
  }

  remove(): void {
    succeeds(() => rmSync(this.path));
    this.#pulls = 0;
  }
}
