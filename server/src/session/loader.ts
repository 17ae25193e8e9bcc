// Loads the project, and loads it again when its roots, its settings or its manifests change.
import { isDeepStrictEqual } from "node:util";
import { defaultSettings, type Settings } from "../model/settings.ts";
import type { CacheStore } from "../toolchain/cache-store.ts";
import { isFile } from "../toolchain/files.ts";
import { loadProject, needsReload, type Project } from "../toolchain/project.ts";
import type { SessionEvents } from "./events.ts";

const TASK = "Loading the workspace";

const noProject: Project = {
  graph: { crates: [] },
  docRoots: { local: {}, channel: "stable" },
  workspaces: [],
  problems: [],
  watched: [],
  loneFiles: { edition: defaultSettings.loneFiles.edition, cfg: [], sysroot: [], setTest: false },
  inputs: [],
};

export class Loader {
  project = noProject;
  settings = defaultSettings;
  /** What the user opened. */
  roots: readonly string[] = [];
  /** Packages outside those workspaces, in which the user has opened a file. */
  private readonly extraManifests = new Set<string>();
  private readonly pending = new Set<Promise<unknown>>();
  private readonly changedMeanwhile = new Set<string>();
  private isConfigured = false;
  private current: AbortController | undefined;
  private lastConfigured: Promise<Settings> | undefined;

  constructor(
    private readonly store: CacheStore,
    private readonly events: SessionEvents,
    private readonly onLoaded: () => void,
  ) {}

  get isLoading(): boolean {
    return this.pending.size > 0;
  }

  async loaded(): Promise<void> {
    while (this.isLoading) await Promise.all(this.pending);
  }

  /** The settings may still be on their way; nothing is answered until they have come. */
  configure(roots: readonly string[], coming: Promise<Settings>): void {
    this.lastConfigured = coming;
    const applied = coming.then((settings) => {
      const isSame = this.isConfigured && isDeepStrictEqual([roots, settings], [this.roots, this.settings]);
      if (this.lastConfigured !== coming || isSame) return;
      if (!isDeepStrictEqual(roots, this.roots)) this.extraManifests.clear();
      this.roots = roots;
      this.settings = settings;
      this.isConfigured = true;
      this.load();
    });
    this.track(applied);
  }

  addManifest(manifest: string): void {
    if (this.extraManifests.has(manifest)) return;
    this.extraManifests.add(manifest);
    this.load();
  }

  /** Loading writes files itself, so changes that come meanwhile are judged against its result. */
  filesChanged(paths: readonly string[]): void {
    if (this.isLoading) for (const path of paths) this.changedMeanwhile.add(path);
    else if (this.isOutdatedBy(paths)) this.load();
  }

  load(force = false): void {
    if (this.current) this.current.abort();
    else this.events.emit("began", TASK);
    this.current = new AbortController();
    this.track(this.run(this.current.signal, force));
  }

  stop(): void {
    this.current?.abort();
  }

  private async run(signal: AbortSignal, force: boolean): Promise<void> {
    const { store, settings, project: previous } = this;
    const roots = [...this.roots, ...[...this.extraManifests].filter(isFile)];
    const onProgress = (message: string) => this.events.emit("progress", TASK, message);
    const project = await loadProject({ roots, settings, store, signal, onProgress, previous, force }).catch(
      (error: unknown): Project => {
        const message = `The workspace could not be loaded. Reload it to try again.\n${error}`;
        return { ...previous, problems: [{ severity: "error", message }] };
      },
    );
    if (signal.aborted) return;
    this.project = project;
    this.current = undefined;
    this.onLoaded();
    this.events.emit("ended", TASK);
  }

  private isOutdatedBy(paths: readonly string[]): boolean {
    // `needsReload` looks at all that loading read; the path matters only if it is that of a new manifest.
    const path = paths.find((path) => path.endsWith("Cargo.toml")) ?? paths.at(0);
    return path !== undefined && needsReload(this.project, path);
  }

  private track(work: Promise<unknown>): void {
    const tracked = work.finally(() => {
      this.pending.delete(tracked);
      const changed = [...this.changedMeanwhile];
      this.changedMeanwhile.clear();
      this.filesChanged(changed);
    });
    this.pending.add(tracked);
  }
}
