// One running proc-macro server, and the requests that it takes.
import type { ProcMacroAnswer, ProcMacroRequest, ProcToken } from "../../model/host.ts";
import { parseJsonLine } from "../cargo/messages.ts";
import { Connection } from "./connection.ts";
import { decodeTree, encodeTree, type FlatTree, globalSpans } from "./flat-tree.ts";

export interface ServerOptions {
  /** Called while waiting for a macro. What it throws abandons the expansion and reaches the caller. */
  readonly checkCancelled?: () => void;
  readonly timeLimitMilliseconds?: number;
}

/** There is no answer, through no error of the macro's caller. */
export class ServerFault extends Error {
  constructor(
    message: string,
    readonly timedOut = false,
  ) {
    super(message);
  }
}

interface Response {
  readonly ApiVersionCheck?: number;
  readonly ExpandMacro?: { readonly Ok?: FlatTree; readonly Err?: string };
  readonly ListMacros?: { readonly Ok?: readonly (readonly [string, string])[]; readonly Err?: string };
}

type Library = ProcMacroRequest["library"];

const defaultTimeLimitMilliseconds = 10_000;

/** Before this version of the protocol, literals had no kinds. */
const oldestProtocol = 5;

export class ProcMacroServer {
  private readonly connection: Connection;
  /** By path. */
  private readonly libraries = new Map<string, { readonly stamp: string; readonly macros: ReadonlySet<string> }>();

  constructor(
    path: string,
    private readonly options: ServerOptions,
  ) {
    this.connection = new Connection(path);
    // The start is short and is not cancelled, so that fast typing cannot keep a server from ever getting up.
    const version = this.exchange({ ApiVersionCheck: {} }, {}).ApiVersionCheck ?? 0;
    if (version >= oldestProtocol) return;
    this.close();
    throw new ServerFault(`the proc-macro server is too old (protocol ${version})`);
  }

  /** A process cannot be relied on to load a library anew once that has been rebuilt. */
  canServe({ path, stamp }: Library): boolean {
    return (this.libraries.get(path)?.stamp ?? stamp) === stamp && this.connection.isOpen();
  }

  expand({ library, name, input, attribute, env }: ProcMacroRequest): ProcMacroAnswer {
    if (!this.macrosOf(library).has(name)) {
      throw new ServerFault("its library was built without it; save its source to build it again");
    }
    const result = this.exchange({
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
    if (result?.Ok) {
      const tokens = decodeTree(result.Ok);
      return includesFile(tokens) ? { kind: "tokens", tokens, transient: true } : { kind: "tokens", tokens };
    }
    if (result?.Err === undefined) throw new ServerFault("the proc-macro server's answer was not understood");
    return { kind: "panicked", message: result.Err };
  }

  close(): void {
    this.connection.close();
  }

  /** The server reports a missing library or macro just as it reports a panic, so these are asked apart. */
  private macrosOf({ path, stamp }: Library): ReadonlySet<string> {
    const known = this.libraries.get(path)?.macros;
    if (known) return known;
    const listed = this.exchange({ ListMacros: { dylib_path: path } }).ListMacros;
    if (listed?.Ok === undefined) throw new ServerFault(`its library cannot be loaded: ${listed?.Err}`);
    const macros = new Set(listed.Ok.map(([name]) => name));
    this.libraries.set(path, { stamp, macros });
    return macros;
  }

  private exchange(message: object, options = this.options): Response {
    const limit = options.timeLimitMilliseconds ?? defaultTimeLimitMilliseconds;
    const reply = this.connection.request(JSON.stringify(message), limit, options.checkCancelled);
    if (reply.kind === "timed-out") throw new ServerFault(`it did not finish within ${limit / 1000} s`, true);
    if (reply.kind === "ended") throw new ServerFault(`the proc-macro server ${reply.reason}`);
    return parseJsonLine<Response>(reply.line) ?? {};
  }
}

/** A macro that reads a file also emits an inclusion of it, as only that makes cargo notice a change. */
function includesFile(tokens: readonly ProcToken[]): boolean {
  return tokens.some(({ kind, text }) => kind === "ident" && (text === "include_str" || text === "include_bytes"));
}
