// The open Rust documents, and the path under which analysis knows each URI.
import { untitledPath } from "../session/placement.ts";
import { BYTE_ORDER_MARK } from "../toolchain/files.ts";
import type { OpenBuffer } from "./channel.ts";
import type { Folders } from "./folders.ts";
import { documentKey, pathToUri, uriToPath } from "./uri.ts";

export interface Document {
  /** As the client spelled it. */
  readonly uri: string;
  readonly path: string;
  readonly version: number;
  /** Without the byte-order mark, which some clients send and count in their positions. */
  readonly text: string;
  readonly hasMark: boolean;
}

export class Documents {
  private readonly byPath = new Map<string, Document>();
  /** An open document keeps its path even if the folders change. */
  private readonly paths = new Map<string, string>();

  constructor(private readonly folders: Folders) {}

  all(): Document[] {
    return [...this.byPath.values()];
  }

  get(path: string): Document | undefined {
    return this.byPath.get(path);
  }

  /** Gives nothing for a document in another language, such as a manifest. */
  set({ uri, languageId, version, text }: OpenBuffer): Document | undefined {
    const path = this.pathOf(uri);
    if (languageId !== "rust" && !documentKey(uri).endsWith(".rs")) return undefined;
    const hasMark = text.startsWith(BYTE_ORDER_MARK);
    const document = { uri, path, version, text: hasMark ? text.slice(1) : text, hasMark };
    this.paths.set(documentKey(uri), path);
    this.byPath.set(path, document);
    return document;
  }

  delete(uri: string): Document | undefined {
    const path = this.pathOf(uri);
    const document = this.byPath.get(path);
    this.paths.delete(documentKey(uri));
    this.byPath.delete(path);
    return document;
  }

  pathOf(uri: string): string {
    const key = documentKey(uri);
    const known = this.paths.get(key);
    if (known !== undefined) return known;
    const path = uriToPath(uri);
    return path === undefined ? untitledPath(key) : this.folders.respell(path);
  }

  uriOf(path: string): string {
    return this.byPath.get(path)?.uri ?? pathToUri(path);
  }
}
