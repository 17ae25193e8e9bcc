// Asks rust-analyzer, over LSP, where names in the corpus are defined.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createProtocolConnection, type LocationLink } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { FileRange } from "../../server/src/model/diagnostic.ts";
import { copyStdForRustAnalyzer } from "../harness/rust-analyzer-std.ts";
import type { Corpus } from "./corpus.ts";

export interface RustAnalyzer {
  /** The ranges of the defining names; for a module in a file of its own, the whole file. */
  definitions(file: string, offset: number): Promise<FileRange[]>;
  stop(): void;
}

export async function startRustAnalyzer({ directory, workspace, toolchain }: Corpus): Promise<RustAnalyzer> {
  const libraryCopy = join(directory, "rust-analyzer/library");
  const library = copyStdForRustAnalyzer(toolchain, libraryCopy);

  const server = spawn("rust-analyzer", {
    cwd: workspace,
    env: { ...toolchain.env, CARGO_TARGET_DIR: join(directory, "rust-analyzer/target") },
    stdio: ["pipe", "pipe", "ignore"],
  });
  const connection = createProtocolConnection(server.stdout, server.stdin);
  const loaded = new Promise<void>((resolve, reject) => {
    server.on("error", reject).on("exit", () => reject(new Error("rust-analyzer ended before it had loaded")));
    connection.onNotification("experimental/serverStatus", ({ quiescent }) => quiescent && resolve());
  });
  connection.listen();
  await connection.sendRequest("initialize", {
    processId: process.pid,
    rootUri: pathToFileURL(workspace).href,
    capabilities: {
      textDocument: { definition: { linkSupport: true } },
      experimental: { serverStatusNotification: true },
    },
    initializationOptions: {
      checkOnSave: false,
      cachePriming: { enable: false },
      cfg: { setTest: false },
      cargo: { sysrootSrc: libraryCopy, cfgs: ["debug_assertions"] },
    },
  });
  await connection.sendNotification("initialized", {});
  await loaded;

  const documents = new Map<string, TextDocument>();
  const documentOf = (file: string) => {
    const document = documents.get(file) ?? TextDocument.create(file, "rust", 0, readFileSync(file, "utf8"));
    documents.set(file, document);
    return document;
  };
  return {
    async definitions(file, offset) {
      const links = await connection.sendRequest<LocationLink[] | null>("textDocument/definition", {
        textDocument: { uri: pathToFileURL(file).href },
        position: documentOf(file).positionAt(offset),
      });
      return (links ?? []).map(({ targetUri, targetSelectionRange: { start, end } }) => {
        const target = fileURLToPath(targetUri).replace(libraryCopy, library);
        return { file: target, start: documentOf(target).offsetAt(start), end: documentOf(target).offsetAt(end) };
      });
    },
    stop() {
      connection.dispose();
      server.kill();
    },
  };
}
