// The text of the open documents. It lives on the protocol thread, so that it outlasts a worker.
import type { DidChangeTextDocumentParams, DidOpenTextDocumentParams } from "vscode-languageserver";
import type { OpenBuffer } from "./channel.ts";
import { type Encoding, LineIndex } from "./line-index.ts";
import { checkedRange, checkedUri, invalidParams } from "./params.ts";
import { documentKey } from "./uri.ts";

export class Buffers {
  private readonly buffers = new Map<string, OpenBuffer>();

  constructor(private readonly encoding: Encoding) {}

  all(): Iterable<OpenBuffer> {
    return this.buffers.values();
  }

  open(params: DidOpenTextDocumentParams): OpenBuffer {
    const uri = checkedUri(params);
    const { languageId, version, text } = params.textDocument;
    return this.store({ uri, languageId, version, text: checkedText(text) });
  }

  /** A notification with a malformed change is refused whole. */
  change(params: DidChangeTextDocumentParams): OpenBuffer {
    const buffer = this.buffers.get(documentKey(checkedUri(params)));
    if (!buffer) throw invalidParams(`${params.textDocument.uri} is not open`);
    let text = buffer.text;
    for (const change of params.contentChanges) {
      const inserted = checkedText(change.text);
      if ("range" in change && change.range) {
        const range = checkedRange(change.range);
        const lines = new LineIndex(text, this.encoding);
        const offsets = [lines.offsetAt(range.start), lines.offsetAt(range.end)];
        text = text.slice(0, Math.min(...offsets)) + inserted + text.slice(Math.max(...offsets));
      } else {
        text = inserted;
      }
    }
    return this.store({ ...buffer, version: params.textDocument.version, text });
  }

  close(uri: string): void {
    this.buffers.delete(documentKey(uri));
  }

  private store(buffer: OpenBuffer): OpenBuffer {
    this.buffers.set(documentKey(buffer.uri), buffer);
    return buffer;
  }
}

function checkedText(text: unknown): string {
  if (typeof text !== "string") throw invalidParams("`text` must be a string");
  return text;
}
