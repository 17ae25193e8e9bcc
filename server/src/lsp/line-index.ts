// Positions in one text, in the encoding that was agreed with the client.
import type { ClientCapabilities, Position } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";

export type Encoding = "utf-8" | "utf-16" | "utf-32";

/** The first that the client offers, as it lists them by preference. Every client can do UTF-16. */
export function negotiateEncoding(client: ClientCapabilities | undefined): Encoding {
  const offered = client?.general?.positionEncodings;
  const known = Array.isArray(offered) ? offered.find((name) => /^utf-(8|16|32)$/.test(name)) : undefined;
  return (known as Encoding | undefined) ?? "utf-16";
}

export class LineIndex {
  private readonly document: TextDocument;

  constructor(
    readonly text: string,
    private readonly encoding: Encoding,
  ) {
    this.document = TextDocument.create("", "rust", 0, text);
  }

  /** A position past the end of its line or of the text means that end; one inside a character means its start. */
  offsetAt({ line, character }: Position): number {
    if (this.encoding === "utf-16") return this.document.offsetAt({ line, character });
    const end = this.document.offsetAt({ line, character: Number.MAX_SAFE_INTEGER });
    let offset = this.document.offsetAt({ line, character: 0 });
    for (let left = character; offset < end; ) {
      const codePoint = this.text.codePointAt(offset) ?? 0;
      left -= this.encoding === "utf-32" ? 1 : utf8Length(codePoint);
      if (left < 0) break;
      offset += codePoint > 0xffff ? 2 : 1;
    }
    return offset;
  }

  positionAt(offset: number): Position {
    const position = this.document.positionAt(offset);
    if (this.encoding === "utf-16") return position;
    const start = this.document.offsetAt({ line: position.line, character: 0 });
    const before = this.text.slice(start, start + position.character);
    const character = this.encoding === "utf-8" ? Buffer.byteLength(before) : [...before].length;
    return { line: position.line, character };
  }
}

function utf8Length(codePoint: number): number {
  if (codePoint < 0x80) return 1;
  if (codePoint < 0x800) return 2;
  return codePoint < 0x10000 ? 3 : 4;
}
