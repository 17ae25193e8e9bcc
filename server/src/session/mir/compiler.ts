// Gets a crate's MIR: from the cache while nothing that went into it has changed, and else from rustc.
import { dirname } from "node:path";
import { crateFiles, cratesOfFile } from "../../ide/diagnostics.ts";
import { PEEK_STAGE } from "../../mir/dataflow/peek.ts";
import { MirRefusal } from "../../mir/options.ts";
import type { Crate } from "../../model/crate-graph.ts";
import { fingerprintHex } from "../../query/fingerprint.ts";
import type { Store } from "../../query/store.ts";
import { environmentOf } from "../../toolchain/locate.ts";
import { type CompileRequest, compileMir } from "../../toolchain/mir/compile.ts";
import type { Profile } from "../../toolchain/mir/rustc-command.ts";
import { realFile, sourcesAreCurrent, type Unsaved, unsavedAmong } from "../../toolchain/mir/sources.ts";
import type { Project } from "../../toolchain/project-types.ts";
import type { Session } from "../session.ts";
import { toolsOf } from "./builds.ts";
import { CompiledCrate } from "./compiled-crate.ts";
import { dependableStore } from "./dependable-store.ts";

export interface Activity {
  readonly signal?: AbortSignal;
  /** Wraps each compile, and no answer from the cache. */
  progress<T>(title: string, work: (report: (message: string) => void) => Promise<T>): Promise<T>;
}

export class CrateCompiler {
  private readonly request: Omit<CompileRequest, "directories" | "hasUnsavedDependency">;
  private readonly dependencies: readonly Crate[];
  private readonly store: Store;
  private readonly name: string;
  private readonly key: string;

  constructor(
    private readonly session: Session,
    crate: Crate,
    profile: Profile,
    leavesPeeks: boolean,
    private readonly activity: Activity,
  ) {
    const { project, settings } = session;
    const { workspace, toolchain } = toolsOf(project, crate);
    if (!settings.trusted)
      throw new MirRefusal("MIR comes from compiling the code, and nothing runs in an untrusted workspace");
    if (crate.origin === "sysroot")
      throw new MirRefusal(
        "the standard library is not compiled here; with the release profile its functions show up inlined in yours",
      );
    if (!toolchain) throw new MirRefusal("MIR comes from rustc, which was not found; see `ferrule doctor`");
    if (workspace && !toolchain.cargo)
      throw new MirRefusal("the MIR of a package needs cargo, which was not found; see `ferrule doctor`");

    this.request = { crate, profile, toolchain, workspace, leavesPeeks, unsaved: unsavedAmong(session.buffers) };
    this.dependencies = dependenciesOf(crate, project.graph.crates);
    this.store = dependableStore(session);
    this.name = `mir ${crate.id} ${profile}`;
    const variables = Object.entries(environmentOf(toolchain)).filter(([name]) => /^(?:CARGO|RUST)/.test(name));
    const inputs = workspace && [inputsFingerprint(project), workspace.root, workspace.target];
    this.key = fingerprintHex(
      JSON.stringify([toolchain, crate, this.dependencies, leavesPeeks, inputs, variables.sort()]),
    );
  }

  /** `dumpFilter` names the bodies whose passes are dumped on the way, if rustc has to run. */
  async compiled(dumpFilter: () => string | undefined, trustCache: boolean): Promise<CompiledCrate> {
    const cached = () => (trustCache ? this.cached() : undefined);
    return cached() ?? inTurn(this.session, async () => cached() ?? this.compile(dumpFilter()));
  }

  /** Runs rustc again to add the dumps for a filter, unless they are there. */
  async withDumps(compiled: CompiledCrate, filter: string): Promise<CompiledCrate> {
    if (compiled.index.dumpFilters.includes(filter)) return compiled;
    return inTurn(this.session, async () => {
      const latest = this.cached();
      return latest?.index.dumpFilters.includes(filter) ? latest : this.compile(filter, latest);
    });
  }

  private cached(): CompiledCrate | undefined {
    const compiled = CompiledCrate.read(this.store, this.name);
    const isCurrent =
      compiled?.index.key === this.key && sourcesAreCurrent(compiled.index.sources, this.request.unsaved);
    return isCurrent ? compiled : undefined;
  }

  private compile(dumpFilter: string | undefined, earlier?: CompiledCrate): Promise<CompiledCrate> {
    const { signal } = this.activity;
    signal?.throwIfAborted();
    const filter = [dumpFilter, this.request.leavesPeeks && PEEK_STAGE].filter(Boolean).join("|");
    const request = { ...this.request, ...this.unsavedReach(this.request.unsaved), dumpFilter: filter, signal };
    return this.activity.progress("Building MIR", (onProgress) =>
      compileMir({ ...request, onProgress }, (compilation) => {
        const isSame = earlier && sourcesAreCurrent(earlier.index.sources, request.unsaved);
        const compiled = isSame ? earlier : CompiledCrate.create(this.store, this.name, this.key, compilation);
        compiled.addDumps(compilation, dumpFilter);
        return compiled;
      }),
    );
  }

  private unsavedReach(unsaved: Unsaved): Pick<CompileRequest, "directories" | "hasUnsavedDependency"> {
    if (unsaved.size === 0) return { directories: [], hasUnsavedDependency: false };
    const { db, buffers } = this.session;
    const { crate } = this.request;
    const isDependency = (other: Crate) =>
      this.dependencies.some(({ id }) => id === other.id) ||
      (other.kind === "build-script" &&
        [crate, ...this.dependencies].some((each) => each.package?.manifest === other.package?.manifest));
    const paths = [...buffers.keys()].filter((path) => unsaved.has(realFile(path)));
    return {
      directories: [...new Set(crateFiles(db, crate.id).map(dirname))],
      hasUnsavedDependency: paths.some((path) => cratesOfFile(db, path).some(isDependency)),
    };
  }
}

const inputsFingerprints = new WeakMap<Project["inputs"], string>();

/** Covers the manifests, cargo's configuration and what build scripts read. */
function inputsFingerprint({ inputs }: Project): string {
  const fingerprint = inputsFingerprints.get(inputs) ?? fingerprintHex(JSON.stringify(inputs));
  inputsFingerprints.set(inputs, fingerprint);
  return fingerprint;
}

function dependenciesOf(crate: Crate, crates: readonly Crate[]): Crate[] {
  const byId = new Map(crates.map((each) => [each.id, each]));
  const reached = new Set([crate]);
  for (const { dependencies } of reached) {
    for (const { crate: id } of dependencies) {
      const dependency = id && byId.get(id);
      if (dependency) reached.add(dependency);
    }
  }
  return [...reached].slice(1);
}

const turns = new WeakMap<Session, Promise<unknown>>();

/** One compile at a time, so that a question asked meanwhile is served by its result. */
function inTurn<T>(session: Session, work: () => Promise<T>): Promise<T> {
  const result = (turns.get(session) ?? Promise.resolve()).then(work);
  turns.set(
    session,
    result.catch(() => undefined),
  );
  return result;
}
