import { ts } from "ts-morph";

const SETTINGS: ts.FormatCodeSettings = {
  ...ts.getDefaultFormatCodeSettings("\n"),
  indentSize: 2,
  insertSpaceAfterOpeningAndBeforeClosingEmptyBraces: false,
};

/** Indents and spaces the source. ts-morph's `formatText` does the same, but parses it three times. */
export function layOut(source: string): string {
  const host: ts.LanguageServiceHost = {
    getCompilationSettings: () => ({}),
    getCurrentDirectory: () => "/",
    getDefaultLibFileName: () => "lib.d.ts",
    getScriptFileNames: () => [],
    getScriptSnapshot: () => ts.ScriptSnapshot.fromString(source),
    getScriptVersion: () => "",
    fileExists: () => false,
    readFile: () => undefined,
  };
  const service = ts.createLanguageService(host, undefined, ts.LanguageServiceMode.Syntactic);
  const edits = service.getFormattingEditsForDocument("module.ts", SETTINGS);
  let result = "";
  let position = 0;
  for (const { span, newText } of edits.sort((a, b) => a.span.start - b.span.start)) {
    result += source.slice(position, span.start) + newText;
    position = span.start + span.length;
  }
  return (result + source.slice(position)).replaceAll("for (; ;)", "for (;;)");
}
