interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Replacements in a text that leave the rest byte for byte, and remember where each part came from. */
export class EditedText {
  private readonly original: string;
  private readonly edits: Edit[] = [];

  constructor(original: string) {
    this.original = original;
  }

  /** The range must not overlap an earlier one. */
  replace(start: number, end: number, text: string): void {
    this.edits.push({ start, end, text });
  }

  insert(position: number, text: string): void {
    this.replace(position, position, text);
  }

  toString(): string {
    let result = "";
    let copied = 0;
    for (const { start, end, text } of this.inOrder()) {
      result += this.original.slice(copied, start) + text;
      copied = end;
    }
    return result + this.original.slice(copied);
  }

  /** The position in the original that gave rise to this position in the result. */
  originOf(position: number): number {
    let shift = 0;
    for (const { start, end, text } of this.inOrder()) {
      if (position < start + shift) break;
      if (position < start + shift + text.length) return start;
      shift += text.length - (end - start);
    }
    return position - shift;
  }

  private inOrder(): Edit[] {
    return this.edits.sort((a, b) => a.start - b.start || a.end - b.end);
  }
}
