// A Rust project that goes through revisions and restarts over one cache, and tells which queries each answer ran.
import { fileDiagnostics } from "../../server/src/ide/diagnostics.ts";
import type { Crate } from "../../server/src/model/crate-graph.ts";
import type { Diagnostic } from "../../server/src/model/diagnostic.ts";
import { loadFixture } from "../harness/fixture.ts";
import { miniatureSysroot } from "../harness/sysroots.ts";
import { World } from "../harness/world.ts";
import { MemoryStore } from "./memory-store.ts";

export interface Execution {
  readonly query: string;
  readonly key: string;
}

export class EvolvingProject {
  readonly files = new Map<string, string>();
  crates: readonly Crate[];
  /** What the last call of `diagnostics` ran. */
  executed: Execution[] = [];
  private world: World;

  /** `source` is a fixture. Projects that are given the same store share a cache. */
  constructor(
    source: string,
    readonly store = new MemoryStore(),
    private readonly graphName = "project",
  ) {
    const { crates, text } = loadFixture(new World(miniatureSysroot()), source);
    for (const [, path] of source.matchAll(/^\s*\/\/- (\S+)/gm)) this.files.set(path, text(path));
    this.crates = crates;
    this.world = this.start();
  }

  get db() {
    return this.world.analysis.db;
  }

  diagnostics(path: string): readonly Diagnostic[] {
    this.executed = [];
    return fileDiagnostics(this.db, path);
  }

  /** Undefined deletes the file. */
  write(path: string, text: string | undefined): void {
    if (text === undefined) this.files.delete(path);
    else this.files.set(path, text);
    this.world.write(path, text);
  }

  replace(path: string, old: string, text: string): void {
    const before = this.files.get(path);
    if (!before?.includes(old)) throw new Error(`${path} does not hold ${old}`);
    this.write(path, before.replace(old, text));
  }

  /** What a changed manifest comes to. */
  setCrates(crates: readonly Crate[]): void {
    this.crates = crates;
    this.world.host.setGraph({ crates: [...crates, ...this.world.sysroot.crates] });
    this.world.analysis.graphChanged();
  }

  save(): void {
    this.world.analysis.save();
  }

  /** Saves nothing, as when the server is killed. What was written since the last query happened while it was off. */
  restart(): void {
    this.world = this.start();
  }

  /** The same project in an analysis that has no past. */
  fresh(): World {
    return this.fill(new World(miniatureSysroot()));
  }

  private start(): World {
    const { store, graphName } = this;
    const onExecute = (query: string, key: string) => this.executed.push({ query, key });
    return this.fill(new World(miniatureSysroot(), { store, graphName, onExecute }));
  }

  private fill(world: World): World {
    world.load(this.crates);
    for (const [path, text] of this.files) world.write(path, text);
    return world;
  }
}
