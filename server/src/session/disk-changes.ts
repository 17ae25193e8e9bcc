// Gathers changes on disk: those that watchers report, and those that a look at the files finds.
import type { TrackingHost } from "./tracking-host.ts";

/** A branch switch may come as a thousand reports, and each batch costs a look at every file. */
const BATCH_MS = 30;

/** Watchers lag and miss things, so the disk is looked at before an answer: always if that is cheap, else after a pause. */
const CHEAP_SWEEP_FILES = 100;
const SWEEP_AFTER_MS = 1000;

export class DiskChanges {
  private readonly reported = new Set<string>();
  private lastCaughtUp = performance.now();

  constructor(
    private readonly host: TrackingHost,
    private readonly take: (paths: readonly string[]) => void,
  ) {}

  report(paths: readonly string[]): void {
    if (this.reported.size === 0 && paths.length > 0) {
      setTimeout(() => this.reported.size > 0 && this.sweep(), BATCH_MS);
    }
    for (const path of paths) this.reported.add(path);
  }

  /** To be called before each answer. */
  catchUp(): void {
    const now = performance.now();
    const isDue = this.reported.size > 0 || now - this.lastCaughtUp > SWEEP_AFTER_MS;
    this.lastCaughtUp = now;
    if (isDue || this.host.trackedCount <= CHEAP_SWEEP_FILES) this.sweep();
  }

  /** A report may name a folder, or a file by another of its names, so all files are looked at with it. */
  sweep(): void {
    const paths = [...new Set([...this.reported, ...this.host.sweep()])];
    this.reported.clear();
    if (paths.length > 0) this.take(paths);
  }
}
