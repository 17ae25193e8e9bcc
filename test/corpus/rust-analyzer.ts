// Asks rust-analyzer, over LSP, where names in the corpus are defined.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { LocationLink } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { FileRange } from "../../server/src/model/diagnostic.ts";
import { type ClientOptions, LspClient } from "../harness/lsp-client.ts";
import { copyStdForRustAnalyzer } from "../harness/rust-analyzer-std.ts";
import type { Corpus } from "./corpus.ts";

export interface RustAnalyzer {
  /** The ranges of the defining names; for a module in a file of its own, the whole file. */
  definitions(file: string, offset: number): Promise<FileRange[]>;
  stop(): void;
}

const libraryCopyOf = ({ directory }: Corpus): string => join(directory, "rust-analyzer/library");

/** At its fastest start, over the crates as `cargo check` builds them. */
export function rustAnalyzerOptions(corpus: Corpus): ClientOptions {
  const { directory, workspace, toolchain } = corpus;
  copyStdForRustAnalyzer(toolchain, libraryCopyOf(corpus));
  return {
    roots: [workspace],
    command: [join(toolchain.bin, "rust-analyzer")],
    env: { ...toolchain.env, CARGO_TARGET_DIR: join(directory, "rust-analyzer/target") },
    settings: {
      checkOnSave: false,
      cachePriming: { enable: false },
      cfg: { setTest: false },
      cargo: { sysrootSrc: libraryCopyOf(corpus), cfgs: ["debug_assertions"] },
    },
  };
}

export async function startRustAnalyzer(corpus: Corpus): Promise<RustAnalyzer> {
  const libraryCopy = libraryCopyOf(corpus);
  const library = copyStdForRustAnalyzer(corpus.toolchain, libraryCopy);
  const capabilities = {
    textDocument: { definition: { linkSupport: true } },
    experimental: { serverStatusNotification: true },
  };
  const client = await LspClient.start({ ...rustAnalyzerOptions(corpus), capabilities });
  await client.status();

  const documents = new Map<string, TextDocument>();
  const documentOf = (file: string) => {
    const document = documents.get(file) ?? TextDocument.create(file, "rust", 0, readFileSync(file, "utf8"));
    documents.set(file, document);
    return document;
  };
  return {
    async definitions(file, offset) {
      const position = documentOf(file).positionAt(offset);
      const links = await client.requestAt<LocationLink[] | null>("textDocument/definition", file, position);
      return (links ?? []).map(({ targetUri, targetSelectionRange: { start, end } }) => {
        const target = fileURLToPath(targetUri).replace(libraryCopy, library);
        return { file: target, start: documentOf(target).offsetAt(start), end: documentOf(target).offsetAt(end) };
      });
    },
    stop() {
      client.process.kill();
    },
  };
}
