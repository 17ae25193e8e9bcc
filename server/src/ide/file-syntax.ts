// A file's whole syntax tree, bodies included, for the features that need no names.
import type { Edition } from "../model/crate-graph.ts";
import type { Host } from "../model/host.ts";
import { defineQuery } from "../query/query.ts";
import { unitOfFile } from "../resolve/file-units.ts";
import { isCallId } from "../resolve/ids.ts";
import { type Db, fileInput } from "../resolve/inputs.ts";
import { unitSyntax } from "../resolve/items/units.ts";
import { callDefinition } from "../resolve/macros/call-state.ts";
import { type LexedText, lex } from "../syntax/lexer.ts";
import { parse } from "../syntax/parse.ts";
import { Depth } from "../syntax/parser.ts";
import type { Tree } from "../syntax/tree.ts";

export interface FileSyntax {
  readonly lexed: LexedText;
  /** Over the same tokens as the tree of the file's unit. */
  readonly tree: Tree;
}

/** For a file that no crate has. */
const fallbackEdition: Edition = 2021;

export const fileSyntax: (db: Db, path: string) => FileSyntax = defineQuery<Host, string, FileSyntax>({
  name: "fileSyntax",
  result: "derived",
  retain: 8,
  compute(db, path) {
    const unit = unitOfFile(db, path);
    const lexed = (unit && unitSyntax(db, unit).file?.lexed) || lex(fileText(db, path), fallbackEdition);
    const entry = unit && isCallId(unit) ? callDefinition(db, unit).position : "items";
    return { lexed, tree: parse(lexed.tokens, entry, Depth.Full) };
  },
});

/** Empty for a file that is missing or is no text. */
export function fileText(db: Db, path: string): string {
  const content = fileInput(db, path);
  return content.kind === "text" ? content.text : "";
}
