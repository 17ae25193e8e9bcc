// A host that remembers which of the user's files analysis has looked at, and can tell which have changed since.
import { dirname } from "node:path";
import { type CrateGraph, directoryOf } from "../model/crate-graph.ts";
import type { FileContent } from "../model/host.ts";
import { ToolchainHost } from "../toolchain/host.ts";
import { stampOf } from "../toolchain/inputs.ts";
import { ancestorsOf } from "../toolchain/paths.ts";

export class TrackingHost extends ToolchainHost {
  private readonly stamps = new Map<string, string>();
  private libraryDirectories = new Set<string>();

  get trackedCount(): number {
    return this.stamps.size;
  }

  override setGraph(graph: CrateGraph): void {
    super.setGraph(graph);
    const frozen = graph.crates.filter((crate) => crate.frozen);
    this.libraryDirectories = new Set(frozen.map(directoryOf));
  }

  override readFile(path: string): FileContent {
    this.track(path);
    return super.readFile(path);
  }

  override fileExists(path: string): boolean {
    this.track(path);
    return super.fileExists(path);
  }

  isTracked(path: string): boolean {
    return this.stamps.has(path);
  }

  isInLibrary(path: string): boolean {
    return ancestorsOf(dirname(path)).some((directory) => this.libraryDirectories.has(directory));
  }

  track(path: string): void {
    if (!this.stamps.has(path) && !this.isInLibrary(path)) this.stamps.set(path, stampOf(path));
  }

  /** The tracked files that are not as they were at the last call. */
  sweep(): string[] {
    const changed: string[] = [];
    for (const [path, before] of this.stamps) {
      const stamp = stampOf(path);
      if (stamp === before) continue;
      this.stamps.set(path, stamp);
      changed.push(path);
    }
    return changed;
  }
}
