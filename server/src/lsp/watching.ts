// Has the files on disk watched: by the client if it can do that, and else by the server.
import { dirname } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import {
  DidChangeWatchedFilesNotification,
  type FileSystemWatcher,
  MessageType,
  WatchKind,
} from "vscode-languageserver";
import type { Session } from "../session/session.ts";
import { isWithin } from "../toolchain/paths.ts";
import type { Watcher } from "../toolchain/watcher.ts";
import type { Client } from "./client.ts";
import { pathToUri } from "./uri.ts";

const SOURCES = ["**/*.rs", "**/Cargo.{toml,lock}", "**/.cargo/{config,config.toml}", "**/rust-toolchain{,.toml}"];
/** When a folder is moved or deleted, editors report the folder alone. */
const FOLDERS: FileSystemWatcher = { globPattern: "**/*", kind: WatchKind.Create | WatchKind.Delete };

/** Walking the tree would hold up the first diagnostics. */
const OWN_WATCH_AFTER_MS = 300;

export class Watching {
  private readonly outsideFolders = new Set<string>();
  private registrations = 0;
  private clientWatches: boolean;
  private ownWatcher: Promise<Watcher | undefined> = Promise.resolve(undefined);

  constructor(
    private readonly client: Client,
    private readonly session: Session,
    private readonly generation: number,
  ) {
    this.clientWatches = Boolean(client.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration);
  }

  start(): void {
    this.session.events.on("loaded", () => (this.clientWatches ? this.watchOutsideFolders() : this.watchByItself()));
    // A registration outlasts the worker that made it.
    if (this.clientWatches && this.generation === 0) {
      void this.register([...SOURCES.map((globPattern) => ({ globPattern })), FOLDERS]);
    }
  }

  private watchByItself(): void {
    const { session, client } = this;
    this.ownWatcher = this.ownWatcher.then(async (previous) => {
      await delay(OWN_WATCH_AFTER_MS);
      const { watchProject } = await import("../toolchain/watcher.ts");
      const watcher = await watchProject(session.project, {
        folders: session.roots,
        onChange: (paths) => session.filesChanged(paths),
        onProblem: (message) => client.showOnce(MessageType.Warning, message),
      });
      await previous?.close();
      // Whatever changed while nothing was watching.
      session.filesChanged([...session.roots, ...session.project.watched]);
      return watcher;
    });
  }

  /** Plain patterns cover only the workspace folders, and path dependencies may lie anywhere. */
  private watchOutsideFolders(): void {
    const { project, roots } = this.session;
    const packages = project.graph.crates.flatMap((crate) =>
      crate.package && !crate.frozen && crate.origin !== "sysroot" ? dirname(crate.package.manifest) : [],
    );
    const isRelative = this.client.capabilities.workspace?.didChangeWatchedFiles?.relativePatternSupport;
    for (const folder of packages.sort()) {
      if ([...roots, ...this.outsideFolders].some((watched) => isWithin(folder, watched))) continue;
      this.outsideFolders.add(folder);
      const watcher = (pattern: string) => ({
        globPattern: isRelative
          ? { baseUri: pathToUri(folder), pattern }
          : `${folder.replaceAll("\\", "/")}/${pattern}`,
      });
      void this.register(SOURCES.map(watcher));
    }
  }

  /** If the client refuses, the server takes all the watching over. */
  private async register(watchers: readonly FileSystemWatcher[]): Promise<void> {
    const { method } = DidChangeWatchedFilesNotification;
    const id = `ferrule-files-${this.generation}-${this.registrations++}`;
    const answer = await this.client.request("client/registerCapability", {
      registrations: [{ id, method, registerOptions: { watchers } }],
    });
    if (answer !== undefined || !this.clientWatches) return;
    this.clientWatches = false;
    this.watchByItself();
  }
}
