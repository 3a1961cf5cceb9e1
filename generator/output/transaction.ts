import { randomBytes } from "node:crypto";
import fs from "node:fs";
import { dirname, join } from "node:path";
import { FuGenError } from "../base/errors.js";
import { ancestorsOf, codeOf, reasonOf, SCRATCH_PREFIX, statOf } from "../base/files.js";

/** New content for a path, or without content, its removal. */
export interface Change {
  readonly path: string;
  readonly content?: string | Uint8Array;
}

const ADVICE: Readonly<Record<string, string>> = {
  EACCES: "Make the folder writable, or choose another.",
  EPERM: "Make the folder and the file writable, or choose another folder.",
  EROFS: "Choose a folder that can be written.",
  ENOSPC: "Free some space.",
  ENAMETOOLONG: "Choose a shorter name.",
};

/**
 * Makes all of the changes, in order, or none. Contents are first written beside their targets and then
 * renamed into place, so a reader sees the old file or the new one, and never a part.
 */
export function commit(changes: readonly Change[]): void {
  const transaction = new Transaction();
  let path = "";
  try {
    const staged = changes.map((change) => {
      path = change.path;
      return {
        path,
        draft: change.content === undefined ? undefined : transaction.stage(path, change.content),
      };
    });
    for (const change of staged) {
      path = change.path;
      if (change.draft === undefined) transaction.remove(path);
      else transaction.replace(path, change.draft);
    }
  } catch (error) {
    throw writeFailure(path, error, transaction.rollBack());
  }
  transaction.finish();
}

export function writeFailure(path: string, cause: unknown, isUndone: boolean = true): FuGenError {
  const outcome = isUndone ? "Nothing was changed." : "Some files could not be put back.";
  const sentences = [`Cannot write ${path}: ${reasonOf(cause)}.`, ADVICE[codeOf(cause) ?? ""], outcome];
  return new FuGenError(sentences.filter(Boolean).join(" "), 1, { cause });
}

class Transaction {
  readonly #id = randomBytes(4).toString("hex");
  readonly #undo: (() => void)[] = [];
  readonly #backups: string[] = [];
  #spares = 0;

  /** Writes the future content of `path` under a spare name, which it returns. */
  stage(path: string, content: string | Uint8Array): string {
    this.#makeFolder(dirname(path));
    const draft = this.#spareBeside(path);
    this.#undo.push(() => discard(draft));
    fs.writeFileSync(draft, content, { flag: "wx" });
    const old = statOf(path);
    if (old) fs.chmodSync(draft, old.mode);
    return draft;
  }

  replace(path: string, draft: string): void {
    const backup = fs.existsSync(path) ? this.#backUp(path) : undefined;
    fs.renameSync(draft, path);
    this.#undo.push(() => (backup ? fs.renameSync(backup, path) : fs.unlinkSync(path)));
  }

  remove(path: string): void {
    if (!fs.existsSync(path)) return;
    const backup = this.#backUp(path);
    fs.unlinkSync(path);
    this.#undo.push(() => fs.renameSync(backup, path));
  }

  /** Whether every step could be undone. */
  rollBack(): boolean {
    return this.#undo.toReversed().map(succeeds).every(Boolean);
  }

  finish(): void {
    for (const backup of this.#backups) succeeds(() => discard(backup));
  }

  #makeFolder(folder: string): void {
    for (const absent of ancestorsOf(folder)
      .filter((path) => !fs.existsSync(path))
      .reverse()) {
      // Recursive, so that another run may create it at the same moment.
      if (fs.mkdirSync(absent, { recursive: true })) this.#undo.push(() => fs.rmdirSync(absent));
    }
  }

  #backUp(path: string): string {
    const backup = this.#spareBeside(path);
    this.#backups.push(backup);
    this.#undo.push(() => discard(backup));
    // A second link keeps the file's times and mode, and needs no space. Some file systems have no links.
    if (!succeeds(() => fs.linkSync(path, backup))) fs.copyFileSync(path, backup);
    return backup;
  }

  #spareBeside(path: string): string {
    return join(dirname(path), `${SCRATCH_PREFIX}${this.#id}-${this.#spares++}.tmp`);
  }
}

function discard(path: string): void {
  if (fs.existsSync(path)) fs.unlinkSync(path);
}

export function succeeds(step: () => void): boolean {
  try {
    step();
    return true;
  } catch {
    return false;
  }
}
