import { ts } from "ts-morph";
import type { UserProgram } from "../user-program.js";
import type { Copy } from "./copy.js";
import { EditedText } from "./edited-text.js";

/** Why a source cannot be written for a type, and where. */
export interface Problem {
  readonly copy: Copy;
  readonly file: ts.SourceFile;
  readonly position: number;
  readonly message: string;
}

/** What a rewrite knows of the run that it is part of. */
export interface Surroundings {
  readonly program: UserProgram;
  readonly out: string;
  readonly copies: readonly Copy[];
}

/** The state that the passes over one copy share. */
export class Rewrite {
  readonly copy: Copy;
  readonly file: ts.SourceFile;
  readonly surroundings: Surroundings;
  readonly text: EditedText;
  readonly problems: Problem[] = [];
  /** Every node of the file, parents first. */
  readonly nodes: ts.Node[] = [];
  private readonly replaced = new Set<ts.Node>();

  constructor(copy: Copy, file: ts.SourceFile, surroundings: Surroundings) {
    this.copy = copy;
    this.file = file;
    this.surroundings = surroundings;
    this.text = new EditedText(file.text);
    const collect = (node: ts.Node): void => {
      this.nodes.push(node);
      ts.forEachChild(node, collect);
    };
    collect(file);
  }

  /** The nodes that no pass has replaced, decided as the loop reaches each. */
  *remaining(): Generator<ts.Node> {
    for (const node of this.nodes) {
      if (!ts.findAncestor(node, (ancestor) => this.replaced.has(ancestor))) yield node;
    }
  }

  replace(node: ts.Node, text: string, start = node.getStart(), end = node.end): void {
    this.replaced.add(node);
    this.text.replace(start, end, text);
  }

  refuse(node: ts.Node, message: string): void {
    this.replaced.add(node);
    this.problems.push({ copy: this.copy, file: this.file, position: node.getStart(), message });
  }

  /** The symbol that a name refers to. In `{ name }` that is the variable, not the property. */
  symbolAt(node: ts.Node): ts.Symbol | undefined {
    const { checker } = this.surroundings.program;
    return node.parent && ts.isShorthandPropertyAssignment(node.parent) && node.parent.name === node
      ? checker.getShorthandAssignmentValueSymbol(node.parent)
      : checker.getSymbolAtLocation(node);
  }

  /** The files that declare what a symbol stands for. */
  homesOf(symbol: ts.Symbol | undefined): ts.SourceFile[] {
    const declarations = symbol && this.surroundings.program.target(symbol).declarations;
    return declarations?.map((declaration) => declaration.getSourceFile()) ?? [];
  }

  /** The copy of `file` for the same type, if this run writes one. */
  siblingOf(file: ts.SourceFile | undefined): Copy | undefined {
    if (!file) return undefined;
    const { copies, program } = this.surroundings;
    return copies.find(
      ({ source, type }) => type.name === this.copy.type.name && program.file(source) === file,
    );
  }
}
