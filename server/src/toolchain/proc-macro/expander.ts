// Expands proc macros: from the cache if it can, and else through the server of the toolchain that built them.
import type { CrateGraph } from "../../model/crate-graph.ts";
import type { ProcMacroAnswer, ProcMacroRequest } from "../../model/host.ts";
import type { Store } from "../../query/store.ts";
import { AnswerCache, requestKey } from "./answer-cache.ts";
import { ProcMacroServer, ServerFault, type ServerOptions } from "./server.ts";

export interface ExpanderOptions extends ServerOptions {
  readonly store?: Store;
}

/** A macro that has hung on this many inputs is given up until it is rebuilt, as each try costs the time limit. */
const hangLimit = 3;

export class ProcMacroExpander {
  private serverPaths = new Map<string, string | undefined>();
  private readonly servers = new Map<string, ProcMacroServer>();
  private readonly cache: AnswerCache;
  /** By macro, then by request. */
  private readonly hangs = new Map<string, Map<string, ProcMacroAnswer>>();

  constructor(private readonly options: ExpanderOptions) {
    this.cache = new AnswerCache(options.store);
  }

  setGraph({ crates }: CrateGraph): void {
    const libraries = crates.flatMap((crate) => crate.procMacroLibrary ?? []);
    this.serverPaths = new Map(libraries.map(({ path, server }) => [path, server]));
  }

  expand(request: ProcMacroRequest): ProcMacroAnswer {
    const key = requestKey(request);
    const macro = `${request.library.stamp} ${request.name}`;
    const hung = this.hangs.get(macro) ?? new Map<string, ProcMacroAnswer>();
    const known = this.cache.get(request, key) ?? (hung.size >= hangLimit ? [...hung.values()][0] : hung.get(key));
    if (known) return known;
    try {
      const answer = this.serverFor(request.library).expand(request);
      this.cache.set(request, key, answer);
      return answer;
    } catch (error) {
      if (!(error instanceof ServerFault)) throw error;
      const reason = `proc macro \`${request.name}\` was not expanded: ${error.message}`;
      if (error.timedOut) this.hangs.set(macro, hung.set(key, { kind: "unavailable", reason }));
      return { kind: "unavailable", reason };
    }
  }

  save(): void {
    this.cache.save();
  }

  dispose(): void {
    for (const server of this.servers.values()) server.close();
    this.servers.clear();
  }

  private serverFor(library: ProcMacroRequest["library"]): ProcMacroServer {
    const path = this.serverPaths.get(library.path);
    if (path === undefined) throw new ServerFault("the toolchain has no proc-macro server");
    const running = this.servers.get(path);
    if (running?.canServe(library)) return running;
    running?.close();
    const server = new ProcMacroServer(path, this.options);
    this.servers.set(path, server);
    return server;
  }
}
