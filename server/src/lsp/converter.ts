// Between the protocol's URIs and positions and analysis's paths and offsets. Malformed input is `InvalidParams`.
import type * as lsp from "vscode-languageserver";
import type { Renaming } from "../ide/rename/rename.ts";
import type { FileRange, Fix, TextEdit } from "../model/diagnostic.ts";
import type { Host } from "../model/host.ts";
import { BYTE_ORDER_MARK } from "../toolchain/files.ts";
import type { Documents } from "./documents.ts";
import type { DocumentParams } from "./extensions.ts";
import { type Encoding, LineIndex, negotiateEncoding } from "./line-index.ts";
import { checkedPosition, checkedRange, checkedUri } from "./params.ts";

interface Lines {
  readonly index: LineIndex;
  /** How far the client's text is ahead of analysis's: 1 if it starts with a byte-order mark. */
  readonly shift: number;
}

export class Converter {
  private readonly encoding: Encoding;
  private readonly ofOpenDocuments = new WeakMap<object, Lines>();
  private readonly ofClosedFiles = new Map<string, Lines>();

  constructor(
    private readonly documents: Documents,
    private readonly host: Pick<Host, "readFile">,
    private readonly client: lsp.ClientCapabilities,
  ) {
    this.encoding = negotiateEncoding(client);
  }

  /** The path of the document that the parameters name. */
  path(params: DocumentParams): string {
    return this.documents.pathOf(checkedUri(params));
  }

  filePosition(params: lsp.TextDocumentPositionParams): { readonly path: string; readonly offset: number } {
    const path = this.path(params);
    return { path, offset: this.offset(path, params.position) };
  }

  fileRange(params: DocumentParams & { readonly range: lsp.Range }): FileRange {
    const file = this.path(params);
    const range = checkedRange(params.range);
    const offsets = [this.offset(file, range.start), this.offset(file, range.end)];
    return { file, start: Math.min(...offsets), end: Math.max(...offsets) };
  }

  offset(path: string, position: lsp.Position): number {
    const { index, shift } = this.lines(path);
    return Math.max(index.offsetAt(checkedPosition(position)) - shift, 0);
  }

  /** The text that offsets count in; empty if there is no such file. */
  text(path: string): string {
    return this.documents.get(path)?.text ?? this.lines(path).index.text;
  }

  uri(path: string): string {
    return this.documents.uriOf(path);
  }

  position(path: string, offset: number): lsp.Position {
    const { index, shift } = this.lines(path);
    return index.positionAt(offset + shift);
  }

  range({ file, start, end }: FileRange): lsp.Range {
    return { start: this.position(file, start), end: this.position(file, end) };
  }

  location(range: FileRange): lsp.Location {
    return { uri: this.uri(range.file), range: this.range(range) };
  }

  textEdit(edit: TextEdit): lsp.TextEdit {
    return { range: this.range(edit), newText: edit.text };
  }

  /** Undefined if the change creates or moves a file and the client cannot do that. */
  workspaceEdit({
    edits,
    create = [],
    moves = [],
  }: Pick<Fix, "edits" | "create"> & Partial<Pick<Renaming, "moves">>): lsp.WorkspaceEdit | undefined {
    const byFile = new Map<string, lsp.TextEdit[]>();
    for (const edit of edits) {
      const list = byFile.get(edit.file) ?? [];
      list.push(this.textEdit(edit));
      byFile.set(edit.file, list);
    }
    const support = this.client.workspace?.workspaceEdit;
    if (create.length > 0 && !support?.resourceOperations?.includes("create")) return undefined;
    if (moves.length > 0 && !support?.resourceOperations?.includes("rename")) return undefined;
    if (create.length + moves.length === 0 && !support?.documentChanges) {
      return { changes: Object.fromEntries([...byFile].map(([path, list]) => [this.uri(path), list])) };
    }
    const creations = create.map((path): lsp.CreateFile => {
      return { kind: "create", uri: this.uri(path), options: { ignoreIfExists: true } };
    });
    const changes = [...byFile].map(([path, list]): lsp.TextDocumentEdit => {
      return { textDocument: { uri: this.uri(path), version: this.documents.get(path)?.version ?? null }, edits: list };
    });
    const renames = moves.map(({ from, to }): lsp.RenameFile => {
      return { kind: "rename", oldUri: this.uri(from), newUri: this.uri(to) };
    });
    return { documentChanges: [...creations, ...changes, ...renames] };
  }

  private lines(path: string): Lines {
    const document = this.documents.get(path);
    if (!document) return this.linesOnDisk(path);
    let lines = this.ofOpenDocuments.get(document);
    if (!lines) {
      const mark = document.hasMark ? BYTE_ORDER_MARK : "";
      lines = { index: new LineIndex(mark + document.text, this.encoding), shift: mark.length };
      this.ofOpenDocuments.set(document, lines);
    }
    return lines;
  }

  /** A closed file is read once for all the conversions of one answer. */
  private linesOnDisk(path: string): Lines {
    let lines = this.ofClosedFiles.get(path);
    if (!lines) {
      if (this.ofClosedFiles.size === 0) queueMicrotask(() => this.ofClosedFiles.clear());
      const content = this.host.readFile(path);
      lines = { index: new LineIndex(content.kind === "text" ? content.text : "", this.encoding), shift: 0 };
      this.ofClosedFiles.set(path, lines);
    }
    return lines;
  }
}
