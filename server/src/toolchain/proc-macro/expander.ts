// Expands proc macros: from the cache if it can, and else through the server of the toolchain that built them.
import type { CrateGraph } from "../../model/crate-graph.ts";
import type { ProcMacroAnswer, ProcMacroRequest } from "../../model/host.ts";
import type { Store } from "../../query/store.ts";
import { parseJsonLine } from "../cargo/messages.ts";
import { AnswerCache, requestKey } from "./answer-cache.ts";
import { Connection, type Reply } from "./connection.ts";
import { decodeTree, encodeTree, type FlatTree, globalSpans, isSupportedVersion } from "./flat-tree.ts";

export interface ExpanderOptions {
  readonly store?: Store;
  /** Called while waiting for a macro. What it throws abandons the expansion and reaches the caller. */
  readonly checkCancelled?: () => void;
  readonly timeLimitMilliseconds?: number;
}

interface Response {
  readonly ApiVersionCheck?: number;
  readonly ExpandMacro?: { readonly Ok?: FlatTree; readonly Err?: string };
  readonly ListMacros?: { readonly Ok?: readonly (readonly [string, string])[]; readonly Err?: string };
}

interface Server {
  readonly connection: Connection;
  /** By the path of each library that it has loaded. */
  readonly libraries: Map<string, { readonly stamp: string; readonly macros: Response["ListMacros"] }>;
}

const defaultTimeLimitMilliseconds = 10_000;

/** A macro that has hung this often is given up until its library changes, as each try costs the whole time limit. */
const hangLimit = 2;

export class ProcMacroExpander {
  private serverPaths = new Map<string, string | undefined>();
  private readonly servers = new Map<string, Server>();
  private readonly cache: AnswerCache;
  private readonly hangs = new Map<string, Set<string>>();

  constructor(private readonly options: ExpanderOptions) {
    this.cache = new AnswerCache(options.store);
  }

  setGraph({ crates }: CrateGraph): void {
    const libraries = crates.flatMap((crate) => crate.procMacroLibrary ?? []);
    this.serverPaths = new Map(libraries.map(({ path, server }) => [path, server]));
  }

  expand(request: ProcMacroRequest): ProcMacroAnswer {
    const key = requestKey(request);
    const cached = this.cache.get(request, key);
    if (cached) return cached;
    const macro = `${request.library.stamp} ${request.name}`;
    const hung = this.hangs.get(macro) ?? new Set<string>();
    if (hung.has(key) || hung.size >= hangLimit) return unavailable(request, this.tooSlow());
    try {
      const answer = this.ask(request);
      this.cache.set(request, key, answer);
      return answer;
    } catch (error) {
      if (!(error instanceof ServerFault)) throw error;
      if (error.timedOut) this.hangs.set(macro, hung.add(key));
      return unavailable(request, error.message);
    }
  }

  save(): void {
    this.cache.save();
  }

  dispose(): void {
    for (const { connection } of this.servers.values()) connection.close();
    this.servers.clear();
  }

  private ask({ library, name, input, attribute, env }: ProcMacroRequest): ProcMacroAnswer {
    const { connection, libraries } = this.serverFor(library);
    // The server reports a library that it cannot load as it reports a panic, so that is asked apart.
    if (!libraries.has(library.path)) {
      const macros = this.exchange(connection, { ListMacros: { dylib_path: library.path } }).ListMacros;
      if (macros?.Ok === undefined) throw new ServerFault(`its library cannot be loaded: ${macros?.Err}`);
      libraries.set(library.path, { stamp: library.stamp, macros });
    }
    if (!libraries.get(library.path)?.macros?.Ok?.some(([macro]) => macro === name)) {
      throw new ServerFault("its library was built without it; save its source to build it again");
    }
    const result = this.exchange(connection, {
      ExpandMacro: {
        lib: library.path,
        env: Object.entries(env),
        current_dir: env.CARGO_MANIFEST_DIR ?? null,
        macro_name: name,
        macro_body: encodeTree(input),
        attributes: attribute ? encodeTree(attribute) : null,
        has_global_spans: globalSpans,
      },
    }).ExpandMacro;
    if (result?.Ok) return { kind: "tokens", tokens: decodeTree(result.Ok) };
    if (result?.Err === undefined) throw new ServerFault("the proc-macro server's answer was not understood");
    return { kind: "panicked", message: result.Err };
  }

  private serverFor(library: ProcMacroRequest["library"]): Server {
    const path = this.serverPaths.get(library.path);
    if (path === undefined) throw new ServerFault("the toolchain has no proc-macro server");
    const running = this.servers.get(path);
    // A process cannot be relied on to load a library anew.
    const isOutdated = (running?.libraries.get(library.path)?.stamp ?? library.stamp) !== library.stamp;
    if (running?.connection.isOpen && !isOutdated) return running;
    running?.connection.close();
    this.servers.delete(path);
    const server = { connection: new Connection(path), libraries: new Map() };
    try {
      const version = this.exchange(server.connection, { ApiVersionCheck: {} }).ApiVersionCheck;
      if (!isSupportedVersion(version)) throw new ServerFault(`the proc-macro server speaks protocol ${version}`);
    } catch (error) {
      server.connection.close();
      throw error;
    }
    this.servers.set(path, server);
    return server;
  }

  private exchange(connection: Connection, message: object): Response {
    const reply: Reply = connection.request(JSON.stringify(message), this.timeLimit(), this.options.checkCancelled);
    if (reply.kind === "timed-out") throw new ServerFault(this.tooSlow(), true);
    if (reply.kind === "ended") throw new ServerFault(`the proc-macro server ${reply.reason}`);
    return parseJsonLine<Response>(reply.line) ?? {};
  }

  private timeLimit(): number {
    return this.options.timeLimitMilliseconds ?? defaultTimeLimitMilliseconds;
  }

  private tooSlow(): string {
    return `it did not finish within ${this.timeLimit() / 1000} s`;
  }
}

class ServerFault extends Error {
  constructor(
    message: string,
    readonly timedOut = false,
  ) {
    super(message);
  }
}

function unavailable({ name }: ProcMacroRequest, cause: string): ProcMacroAnswer {
  return { kind: "unavailable", reason: `proc macro \`${name}\` was not expanded: ${cause}` };
}
