// The world as analysis sees it: the crate graph, open buffers over the files on disk, and proc macros.
import type { CrateGraph } from "../model/crate-graph.ts";
import type { FileContent, Host, ProcMacroAnswer, ProcMacroRequest } from "../model/host.ts";
import { readTextFile, statusOf } from "./files.ts";
import { type ExpanderOptions, ProcMacroExpander } from "./proc-macro/expander.ts";

export class ToolchainHost implements Host {
  private graph: CrateGraph = { crates: [] };
  private readonly overlays = new Map<string, string>();
  private readonly expander: ProcMacroExpander;

  constructor(options: ExpanderOptions = {}) {
    this.expander = new ProcMacroExpander(options);
  }

  setGraph(graph: CrateGraph): void {
    this.graph = graph;
    this.expander.setGraph(graph);
  }

  /** `text` is taken as it is, so that offsets are the editor's. Undefined gives the file back to the disk. */
  setOverlay(path: string, text: string | undefined): void {
    if (text === undefined) this.overlays.delete(path);
    else this.overlays.set(path, text);
  }

  crateGraph(): CrateGraph {
    return this.graph;
  }

  readFile(path: string): FileContent {
    const text = this.overlays.get(path);
    return text === undefined ? readTextFile(path) : { kind: "text", text };
  }

  fileExists(path: string): boolean {
    return this.overlays.has(path) || statusOf(path) !== undefined;
  }

  expandProcMacro(request: ProcMacroRequest): ProcMacroAnswer {
    return this.expander.expand(request);
  }

  /** Writes new proc-macro answers to the store. */
  save(): void {
    this.expander.save();
  }

  /** Ends the proc-macro servers. A later expansion starts them again. */
  dispose(): void {
    this.expander.dispose();
  }
}
