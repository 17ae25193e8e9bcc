// Prints bodies and files: byte for byte as they were read, or without comments as plain `--emit=mir` does.
import type { Body, FileItem, Location, MirFile, Span, Trivia } from "./ir.ts";
import { commentPadding, indentation, printDeclaration, printInstruction } from "./print-code.ts";

interface PrintOptions {
  /** Leaves out the comments, and uses rustc's own layout. */
  readonly plain?: boolean;
  /** Comments to put on lines of their own before an instruction; the index after the terminator's is the block's end. */
  readonly notes?: (location: Location) => readonly string[];
}

export interface PrintedLine {
  readonly text: string;
  readonly span?: Span;
}

export function printMir(file: MirFile): string {
  const texts = file.items.map((item) => (item.kind === "body" ? printBody(item.body) : item.text));
  return withLineEndsOf(file, texts.join(""));
}

export function withLineEndsOf({ lineEnd }: MirFile, text: string): string {
  return lineEnd === "\n" ? text : text.replaceAll("\n", lineEnd);
}

/** Lays items out as rustc does, with a blank line between them. */
export function separated(items: readonly FileItem[]): FileItem[] {
  return items.flatMap((item, index): FileItem[] => [
    item,
    { kind: "text", text: index < items.length - 1 ? "\n\n" : "\n" },
  ]);
}

/** The text has no final line end. */
export function printBody(body: Body, options: PrintOptions = {}): string {
  return printLines(body, options)
    .map(({ text }) => text)
    .join("\n");
}

export function printLines(body: Body, { plain, notes }: PrintOptions = {}): PrintedLine[] {
  const lines: PrintedLine[] = [];
  const add = (usual: string, code: string, trivia: Trivia | undefined, span = trivia?.span) => {
    const { before = usual, padding, comment } = (plain ? undefined : trivia) ?? {};
    const after = comment === undefined ? (padding ?? "") : (padding ?? commentPadding(before, code)) + comment;
    const text = before + code + after;
    if (!text.includes("\n")) lines.push({ text, span });
    else for (const part of text.split("\n")) lines.push({ text: part, span: part === "" ? undefined : span });
  };
  const addNotes = (location: Location) => {
    for (const note of notes?.(location) ?? []) lines.push({ text: `${indentation(2)}// ${note}` });
  };

  add("", body.header, undefined, returnPlaceSpan(body));
  let depth = 1;
  for (const declaration of body.declarations) {
    if (declaration.kind === "end") depth--;
    add(indentation(depth), printDeclaration(declaration, body.locals), declaration.trivia);
    if (declaration.kind === "scope") depth++;
  }
  body.blocks.forEach(({ cleanup, statements, terminator, trivia, end }, block) => {
    add(`\n${indentation(1)}`, `bb${block}${cleanup ? " (cleanup)" : ""}: {`, trivia);
    for (let index = 0; index <= statements.length; index++) {
      const instruction = statements[index] ?? terminator;
      addNotes({ block, index });
      add(indentation(2), `${printInstruction(instruction)};`, instruction.trivia);
    }
    addNotes({ block, index: statements.length + 1 });
    add(indentation(1), "}", end);
  });
  add("", "}", body.end);
  return lines;
}

/** Where the return type is written, or would be. No pass moves it out of the body's own source. */
export function returnPlaceSpan(body: Body): Span | undefined {
  return body.declarations.find((declaration) => declaration.kind === "let" && declaration.local === 0)?.trivia?.span;
}
