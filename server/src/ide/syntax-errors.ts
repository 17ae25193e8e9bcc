// The lexer's and the parser's errors in a file.
import type { Diagnostic } from "../model/diagnostic.ts";
import type { FileSyntax } from "./file-syntax.ts";

/** Past this many, a file is most likely not Rust. */
const errorLimit = 200;

export function syntaxErrors(file: string, { lexed, tree }: FileSyntax): Diagnostic[] {
  const lexical = lexed.errors.slice(0, errorLimit).map(({ code, message, labels }): Diagnostic => {
    const ofRank = (secondary: boolean) =>
      labels
        .filter((label) => (label.secondary ?? false) === secondary)
        .map(({ start, end, text }) => ({ span: { file, start, end }, text }));
    return { level: "error", code, message, primary: ofRank(false), secondary: ofRank(true) };
  });
  // After a broken token or delimiter the parser sees a guess, and rustc would not have gone on.
  if (lexical.some(({ code, message }) => code !== undefined || message.includes("delimiter"))) return lexical;
  const { starts, ends, tokens } = lexed;
  const grammatical = tree.errors.slice(0, errorLimit).map(({ code, message, label, start, end }): Diagnostic => {
    // An error at the end of the file is shown on its last token, and an empty range after the token before it.
    const last = Math.max(Math.min(end, tokens.count) - 1, 0);
    const span = { file, start: start === end ? ends[last] : starts[Math.min(start, last)], end: ends[last] };
    return { level: "error", code, message, primary: [{ span, text: label }] };
  });
  return [...lexical, ...grammatical];
}
