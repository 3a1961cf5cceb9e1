/** What the index re-exports from a module. */
export interface IndexExports {
  readonly values?: readonly string[];
  readonly types?: readonly string[];
  /** The whole module, under this name. */
  readonly namespace?: string;
}

/** One generated module as TypeScript, before it is given a header and a format. */
export interface SourceModule {
  /** The file name without its extension. */
  readonly name: string;
  /** One line for the header that says what the file is. */
  readonly summary: string;
  /** The flags that regenerate it, where flags alone can. */
  readonly flags?: string | undefined;
  /** Imports of other generated modules are spelled `./Name.js`. */
  readonly source: string;
  readonly exports: IndexExports;
  /** The absolute path of the user's source, for a module that does not come from a template. */
  readonly origin?: string;
}

/** One file of the output folder. */
export interface RenderedFile {
  readonly fileName: string;
  readonly text: string;
}
