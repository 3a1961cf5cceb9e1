import { ascending } from "./callbacks.js";
import { type Argument, javaClass, type Normalize, type Script, type Step, THROWS } from "./script.js";

/** For calls whose results differ by design, such as `set` and `put`: only whether they throw must agree. */
export const ignoreResult: Normalize = (result) => result === THROWS;

/** For calls where ours gives `undefined` and fastutil throws. */
export const orUndefined: Normalize = (result) => (result === THROWS ? undefined : result);

/** For the elements or entries of a hash table. */
export const inAnyOrder: Normalize = (items) =>
  items === THROWS
    ? items
    : items.toSorted((a, b) => (Array.isArray(a) ? ascending(a[0], b[0]) : ascending(a, b)));

/** One of our collections, and its counterpart in fastutil. A method is named "ours/theirs" where they differ. */
export class Twin implements Argument {
  readonly java: string;
  readonly ours: Argument["ours"];
  readonly script: Script;
  comparesHashCode = true;

  constructor(script: Script, { java, ours }: Argument) {
    this.script = script;
    this.java = java;
    this.ours = ours;
  }

  static create(script: Script, ours: unknown, className: string, ...args: Argument[]): Twin {
    return new Twin(script, script.keep(javaClass(className), [["new", ...args]], ours));
  }

  /** The results must agree. */
  call(method: string, args: Argument[] = [], normalize?: Normalize): void {
    const [ours, theirs = ours] = method.split("/");
    this.compare([[theirs, ...args]], () => this.#invoke(ours, args), normalize);
  }

  /** Only the effects must agree. */
  apply(method: string, args: Argument[] = []): void {
    this.call(method, args, ignoreResult);
  }

  /** For a method that gives another collection, such as a view. */
  derive(method: string, args: Argument[] = []): Twin {
    const twin = new Twin(
      this.script,
      this.script.keep(this, [[method, ...args]], this.#invoke(method, args)),
    );
    twin.comparesHashCode = this.comparesHashCode;
    return twin;
  }

  compare(steps: Step[], ours: () => unknown, normalize?: Normalize): void {
    this.script.compare(this, steps, ours, normalize);
  }

  compareSize(): void {
    this.compare([["size"]], () => this.ours.size);
    this.call("isEmpty");
  }

  compareContents(normalize?: Normalize): void {
    this.compareSize();
    this.compare([], () => [...this.ours], normalize);
    if (this.comparesHashCode) this.call("hashCode");
  }

  #invoke(method: string, args: Argument[]): unknown {
    return this.ours[method](...args.map(({ ours }) => ours));
  }
}
