// What the language server and the commands share: the loaded project, the open buffers, the analysis and its cache.
import { Analysis } from "../ide/analysis.ts";
import { crateOfFile } from "../ide/diagnostics.ts";
import type { Settings } from "../model/settings.ts";
import { Cancelled } from "../query/cancelled.ts";
import { openCacheStore } from "../toolchain/cache-store.ts";
import { textOf } from "../toolchain/files.ts";
import { isWithin } from "../toolchain/paths.ts";
import { type Problem, type Project, thawProject, withLoneFile } from "../toolchain/project.ts";
import { build } from "./build.ts";
import { DiskChanges } from "./disk-changes.ts";
import { SessionEvents } from "./events.ts";
import type { Findings } from "./findings.ts";
import { Loader } from "./loader.ts";
import { isAmongModules, placeFile } from "./placement.ts";
import { SaveCheck } from "./save-check.ts";
import { Saver } from "./saver.ts";
import { TrackingHost } from "./tracking-host.ts";

export interface SessionOptions {
  /** Asked by running queries; must be as cheap as reading a flag. */
  isCancelled?(): boolean;
  /** Asked while the cache is being saved, which can wait. */
  hasOtherWork?(): boolean;
}

export class Session {
  readonly events = new SessionEvents();
  readonly store = openCacheStore({ buildId: build.id });
  readonly host: TrackingHost;
  private readonly check: SaveCheck;
  private readonly disk: DiskChanges;
  private readonly saver = new Saver(() => this.save());
  private readonly loader = new Loader(this.store, this.events, () => this.takeLoaded());
  private readonly openBuffers = new Map<string, string>();
  /** The newest first: a file that takes in an older one with `mod` then answers for it. */
  private loneFiles: readonly string[] = [];
  /** Files that have been found in a package and in none of its crates. */
  private readonly unlinkedFiles = new Set<string>();
  /** Library files that the user has edited. */
  private readonly thawedFiles = new Set<string>();
  private extended = this.loader.project;
  private startedAnalysis: Analysis | undefined;

  constructor(private readonly options: SessionOptions = {}) {
    const checkCancelled = () => {
      if (options.isCancelled?.()) throw new Cancelled();
    };
    this.host = new TrackingHost({ store: this.store, checkCancelled });
    this.disk = new DiskChanges(this.host, (paths) => this.takeChanges(paths));
    this.check = new SaveCheck(this);
  }

  /** The loaded project, with the lone files and the edited libraries. */
  get project(): Project {
    return this.extended;
  }

  /** What is wrong with the toolchain, the project or the check on save, each with its remedy. */
  get problems(): readonly Problem[] {
    return [...this.project.problems, ...this.check.problems];
  }

  /** What the compiler found at the last save. */
  get findings(): Findings {
    return this.check.findings;
  }

  get settings(): Settings {
    return this.loader.settings;
  }

  get roots(): readonly string[] {
    return this.loader.roots;
  }

  /** The editor's text of each open file, by path. */
  get buffers(): ReadonlyMap<string, string> {
    return this.openBuffers;
  }

  get db(): Analysis["db"] {
    if (!this.startedAnalysis) throw new Error("the project has not been loaded");
    return this.startedAnalysis.db;
  }

  /** `roots` are folders, manifests or lone files. */
  configure(roots: readonly string[], settings: Promise<Settings>): void {
    this.loader.configure(roots, settings);
  }

  loaded(): Promise<void> {
    return this.loader.loaded();
  }

  /** Asks the toolchain again, whatever the cache holds. */
  reloadEverything(): void {
    this.disk.sweep();
    this.loader.load(true);
  }

  /**
   * To be called before analysing: catches up with the disk, and finds a crate for the file. False means that a load
   * is under way, after which it must be called again. It runs queries, so it may be cancelled.
   */
  prepare(path?: string): boolean {
    this.disk.catchUp();
    this.saver.worked();
    if (!this.loader.isLoading && path !== undefined && this.isRustFile(path)) this.findCrateFor(path);
    return !this.loader.isLoading;
  }

  /** Whether the file is a module of a crate that is out of use: `cfg` leaves it out, or no `mod` item names it. */
  isUnusedModule(path: string): boolean {
    return isAmongModules(path, this.project) && !crateOfFile(this.db, path);
  }

  /** Makes a crate of the file if none reaches it, even inside a package. */
  requireCrate(path: string): void {
    if (!crateOfFile(this.db, path)) this.addLoneFile(path);
  }

  isRustFile(path: string): boolean {
    return this.openBuffers.has(path) || (path.endsWith(".rs") && this.host.fileExists(path));
  }

  /** Undefined closes the buffer. */
  setBuffer(path: string, text: string | undefined): void {
    if (text === undefined) this.openBuffers.delete(path);
    else this.openBuffers.set(path, text);
    this.host.setOverlay(path, text);
    this.fileChanged(path);
    if (text === undefined ? this.forget(path) : this.thawIfEdited(path, text)) this.extendProject();
  }

  saved(path: string): void {
    this.disk.report([path]);
    this.disk.sweep();
    this.check.start();
  }

  /** What builds write is passed over. */
  filesChanged(paths: readonly string[]): void {
    const { workspaces } = this.project;
    const relevant = paths.filter(
      (path) => this.host.isTracked(path) || !workspaces.some(({ targetDirectory }) => isWithin(path, targetDirectory)),
    );
    this.disk.report(relevant);
  }

  /** Saves the cache and ends the tools. */
  close(): void {
    this.loader.stop();
    this.check.stop();
    this.saver.close();
    this.host.dispose();
  }

  private takeChanges(paths: readonly string[]): void {
    const read = paths.filter((path) => this.host.isTracked(path) && !this.openBuffers.has(path));
    for (const path of read) this.fileChanged(path);
    this.loader.filesChanged(paths);
    if (read.length > 0) this.events.emit("changed");
  }

  private fileChanged(path: string): void {
    this.startedAnalysis?.fileChanged(path);
    this.findings.fileChanged(path);
  }

  private findCrateFor(path: string): void {
    if (this.loneFiles.includes(path) || crateOfFile(this.db, path)) return;
    const placement = placeFile(path, this.project);
    switch (placement.kind) {
      case "lone":
        this.addLoneFile(path);
        break;
      case "unlinked":
        // It may be a new target, of which no watcher has told yet. Asking each time could reload without end.
        if (!this.unlinkedFiles.has(path)) this.loader.filesChanged([path]);
        this.unlinkedFiles.add(path);
        break;
      case "package":
        if (this.mayLoad(placement.manifest)) this.loader.addManifest(placement.manifest);
    }
  }

  private addLoneFile(path: string): void {
    this.loneFiles = [path, ...this.loneFiles];
    this.extendProject();
  }

  /** Loading runs a package's code, so it must be in a folder that the user opened, if there are any. */
  private mayLoad(manifest: string): boolean {
    const { roots, settings } = this;
    return (
      settings.linkedProjects.length === 0 && (roots.length === 0 || roots.some((root) => isWithin(manifest, root)))
    );
  }

  private thawIfEdited(path: string, text: string): boolean {
    if (this.roots.some((root) => isWithin(path, root)) && !this.host.isInLibrary(path)) return false;
    if (thawProject(this.project, path) === this.project || text === textOf(path)) return false;
    this.thawedFiles.add(path);
    return true;
  }

  private forget(path: string): boolean {
    const { length } = this.loneFiles;
    this.loneFiles = this.loneFiles.filter((file) => file !== path);
    return this.loneFiles.length < length;
  }

  private takeLoaded(): void {
    const graphName = JSON.stringify([this.roots, this.settings.cfg.setTest]);
    this.extended = this.loader.project;
    for (const [path, text] of this.openBuffers) this.thawIfEdited(path, text);
    // A lone file may have become part of a package.
    this.loneFiles = this.loneFiles.filter((path) => placeFile(path, this.project).kind === "lone");
    this.extendProject();
    const isCancelled = () =>
      (this.saver.isSaving ? this.options.hasOtherWork?.() : this.options.isCancelled?.()) ?? false;
    this.startedAnalysis ??= new Analysis(this.host, { isCancelled, store: this.store, graphName });
    // Build scripts may have written their files again, where no watcher looks.
    this.disk.sweep();
    for (const path of this.project.watched) this.host.track(path);
    this.saver.loaded();
    this.events.emit("loaded");
    this.events.emit("changed");
  }

  private extendProject(): void {
    const thawed = [...this.thawedFiles].reduce(thawProject, this.loader.project);
    this.extended = this.loneFiles.reduce(withLoneFile, thawed);
    this.host.setGraph(this.extended.graph);
    this.startedAnalysis?.graphChanged();
  }

  private save(): void {
    this.host.save();
    this.startedAnalysis?.save();
  }
}
