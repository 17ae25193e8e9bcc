// One host and one analysis that serve test after test, so that the standard library is analysed once.
import { Analysis } from "../../server/src/ide/analysis.ts";
import type { Crate } from "../../server/src/model/crate-graph.ts";
import { ToolchainHost } from "../../server/src/toolchain/host.ts";
import type { TestSysroot } from "./sysroots.ts";

export class World {
  readonly host = new ToolchainHost();
  readonly analysis: Analysis;
  private readonly written = new Set<string>();

  constructor(
    readonly sysroot: TestSysroot,
    options?: ConstructorParameters<typeof Analysis>[1],
  ) {
    this.analysis = new Analysis(this.host, options);
  }

  /** Replaces the crates of the last test, and drops its files. */
  load(crates: readonly Crate[]): void {
    for (const path of [...this.written]) this.write(path, undefined);
    this.host.setGraph({ crates: [...crates, ...this.sysroot.crates] });
    this.analysis.graphChanged();
  }

  /** Creates, changes or deletes a file in memory. */
  write(path: string, text: string | undefined): void {
    if (text === undefined) this.written.delete(path);
    else this.written.add(path);
    this.host.setOverlay(path, text);
    this.analysis.fileChanged(path);
  }

  readonly text = (path: string): string => {
    const content = this.host.readFile(path);
    if (content.kind !== "text") throw new Error(`${path} cannot be read`);
    return content.text;
  };
}
