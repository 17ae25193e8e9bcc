// Turns packages into crates, one for each time that cargo would start rustc.
import { dirname, join } from "node:path";
import type { Crate, CrateId, Dependency, TargetKind } from "../../model/crate-graph.ts";
import { crateId } from "../crate-id.ts";
import { shareGeneratedFiles } from "../generated-files.ts";
import type { Toolchain } from "../locate.ts";
import { type Spelling, userPath } from "../spelling.ts";
import type { Sysroot } from "../sysroot.ts";
import type { Build } from "./build.ts";
import { procMacroPath, scriptOutput } from "./build-products.ts";
import type { CompileTargets } from "./compile-targets.ts";
import type { CargoConfig } from "./config.ts";
import type { FeatureResolution } from "./features.ts";
import { manifestLints } from "./lints.ts";
import type { Manifests } from "./manifests.ts";
import {
  crateName,
  hasTarget,
  isLibrary,
  libraryOf,
  type Package,
  type PackageDependency,
  type Target,
} from "./package.ts";
import { applyProfile } from "./profile.ts";
import { usesHarness } from "./targets.ts";
import { memberVariables, packageVariables } from "./variables.ts";

/** How to name a crate to cargo. */
export interface Unit {
  readonly packageId: string;
  readonly targetName: string;
  readonly kind: TargetKind;
  /** Built with `cfg(test)`. */
  readonly isTest: boolean;
  /** Built for the machine that runs the build, as build scripts, proc macros and their dependencies are. */
  readonly forHost: boolean;
  /** The target's `required-features`. */
  readonly requiredFeatures: readonly string[];
  /** Some of those are off, so cargo passes over the target. */
  readonly lacksFeatures: boolean;
}

/** One run of cargo: the features that it picks, and what it built. */
export interface Plan {
  readonly features: FeatureResolution;
  readonly build: Build;
}

export interface CrateSources {
  /** For libraries, binaries and build scripts. */
  readonly main: Plan;
  /** For tests, examples and benchmarks; often the same. */
  readonly dev: Plan;
  readonly unitTests: boolean;
  readonly procMacros: boolean;
  readonly manifests: Manifests;
  readonly rootManifest: string;
  readonly config: CargoConfig;
  readonly targets: CompileTargets;
  readonly sysroots: { readonly host: () => Sysroot; readonly target: Sysroot };
  readonly toolchain?: Toolchain;
  /** Variables for every crate. */
  readonly variables: Readonly<Record<string, string>>;
  readonly allowsFeatures: (crateName: string) => boolean;
  readonly ownTargetDirectory: string;
  /** The subdirectory for the target's products, if `--target` is given. */
  readonly triple?: string;
  readonly sharedDirectory?: string;
  readonly spelling: Spelling;
}

export interface Crates {
  /** Those that should answer for a file come first. */
  readonly crates: readonly Crate[];
  readonly units: Readonly<Record<CrateId, Unit>>;
}

interface Request {
  readonly plan: Plan;
  readonly owner: Package;
  readonly target: Target;
  readonly forHost: boolean;
  readonly isTest: boolean;
}

export function buildCrates(sources: CrateSources): Crates {
  const { main, dev, unitTests } = sources;
  const builder = new CrateBuilder(sources);
  const requests = main.features.set.members.flatMap((owner) =>
    owner.targets.flatMap((target): Request[] => {
      const { kind } = target;
      const forHost = kind === "proc-macro";
      if (kind === "test" || kind === "bench") return [{ plan: dev, owner, target, forHost, isTest: true }];
      const plain = { plan: kind === "example" ? dev : main, owner, target, forHost, isTest: false };
      return unitTests && target.test ? [{ ...plain, plan: dev, isTest: true }, plain] : [plain];
    }),
  );
  const rank = (request: Request) => (isBuilt(request) ? kindOrder.indexOf(request.target.kind) : kindOrder.length);
  // A package's own library is made first, so that it keeps the plain id where there are several builds of it.
  for (const request of requests) if (isLibrary(request.target) && !request.isTest) builder.crateOf(request);
  const members = requests.sort((a, b) => rank(a) - rank(b)).flatMap((request) => builder.crateOf(request) ?? []);
  for (const owner of dev.features.packages()) {
    const target = owner.source === "path" && owner.targets.find(({ kind }) => kind === "build-script");
    if (!target || main.features.set.members.includes(owner)) continue;
    builder.crateOf({ plan: dev, owner, target, forHost: hasTarget(owner, "proc-macro"), isTest: false });
  }
  // A build for the target answers before one for the host.
  const isForHost = ({ id }: Crate) => Number(builder.units[id].forHost);
  const rest = [...builder.crates.values()].sort((left, right) => isForHost(left) - isForHost(right));
  return { crates: [...new Set([...members, ...rest])], units: builder.units };
}

const kindOrder: readonly TargetKind[] = ["lib", "proc-macro", "bin", "test", "example", "bench", "build-script"];

/** Cargo passes over a target whose required features are off. */
function isBuilt({ plan: { features }, owner, target, forHost }: Request): boolean {
  return target.requiredFeatures.every((value) => {
    const [head, feature] = value.split("/");
    if (feature === undefined) return features.featuresOf(owner, forHost).includes(head);
    return features.dependenciesOf(owner, forHost).some((dependency) => {
      const provider = dependency.key === head && features.packageOf(dependency);
      return provider && features.featuresOf(provider, features.isForHost(dependency, forHost)).includes(feature);
    });
  });
}

class CrateBuilder {
  readonly crates = new Map<CrateId, Crate>();
  readonly units: Record<CrateId, Unit> = {};
  private readonly made = new Map<string, Crate | undefined>();
  private readonly lints = new Map<Package, Crate["lints"]>();

  constructor(private readonly sources: CrateSources) {}

  /** Undefined for a crate that is still being made: manifests that cargo has not checked may form a cycle. */
  crateOf(request: Request): Crate | undefined {
    const { plan, owner, target, forHost, isTest } = request;
    const key = [plan === this.sources.main, owner.id, target.kind, target.name, forHost, isTest].join("\0");
    if (this.made.has(key)) return this.made.get(key);
    this.made.set(key, undefined);
    const crate = this.make(request);
    this.made.set(key, this.crates.get(crate.id) ?? crate);
    if (!this.crates.has(crate.id)) {
      const { name: targetName, kind, requiredFeatures } = target;
      this.crates.set(crate.id, crate);
      this.units[crate.id] = {
        packageId: owner.id,
        targetName,
        kind,
        isTest,
        forHost: runsOnHost(request),
        requiredFeatures,
        lacksFeatures: !isBuilt(request),
      };
    }
    return this.made.get(key);
  }

  private make(request: Request): Crate {
    const { plan, owner, target, forHost, isTest } = request;
    const { sources } = this;
    const { manifests, spelling } = sources;
    const onHost = runsOnHost(request);
    const platform = onHost ? sources.targets.host : sources.targets.target;
    const sysroot = (onHost ? sources.sysroots.host() : sources.sysroots.target).exports;
    const isMember = plan.features.set.members.includes(owner);
    const built = isBuilt(request);
    const dependencies = built ? this.dependenciesOf(request) : unknownDependencies(request);
    const frozen =
      owner.source !== "path" && dependencies.every(({ crate }) => !crate || this.crates.get(crate)?.frozen);
    const features = plan.features.featuresOf(owner, forHost);
    const hasScript = target.kind !== "build-script" && hasTarget(owner, "build-script");
    const crossDirectory = sources.triple && join(sources.ownTargetDirectory, sources.triple);
    const script = hasScript ? scriptOutput(plan.build, owner, features, forHost, crossDirectory) : undefined;
    const generated =
      script && frozen && shareGeneratedFiles(script.out_dir, sources.sharedDirectory, manifests.inputs);
    if (script && !frozen) manifests.inputs.librarySources(script.out_dir);
    const isMacro = target.kind === "proc-macro";
    const profiled = applyProfile(platform.cfg, manifests.read(sources.rootManifest), sources.config, {
      owner,
      isMember,
      forHost: onHost,
      isTest,
    });
    const env = {
      ...sources.variables,
      ...packageVariables({ ...owner, manifest: userPath(spelling, owner.manifest) }, target),
      ...(isMember && memberVariables(owner, target, crossDirectory || sources.ownTargetDirectory)),
      ...(script && { OUT_DIR: generated ? generated.directory : userPath(spelling, script.out_dir) }),
      ...Object.fromEntries(script?.env ?? []),
    };
    const content: Omit<Crate, "id"> = {
      name: crateName(target.name),
      root: userPath(spelling, target.root),
      edition: target.edition,
      kind: target.kind,
      origin: isMember ? "member" : owner.source,
      frozen,
      isTest: isTest && usesHarness(manifests.read(owner.manifest), target),
      cfg: [
        ...profiled,
        ...[...new Set([...features, ...(built ? [] : target.requiredFeatures)])].map((name) => `feature="${name}"`),
        ...(script?.cfgs.map((option) => option.replace(/\s*=\s*/, "=")) ?? []),
        ...(isTest ? ["test"] : []),
        ...(isMacro ? ["proc_macro"] : []),
      ],
      env,
      dependencies: [...dependencies, ...sysroot.filter(({ name }) => isMacro && name === "proc_macro")],
      sysroot,
      buildScriptUnknown: hasScript && (script === undefined || !built),
      lints: [...this.lintsOf(owner), ...platform.lints],
      allowsFeatures: sources.allowsFeatures(crateName(target.name)),
      package: { name: owner.name, version: owner.version, manifest: userPath(spelling, owner.manifest) },
    };
    return this.identify(request, content, generated ? generated.stamp : undefined);
  }

  private identify(request: Request, content: Omit<Crate, "id">, generatedStamp: string | undefined): Crate {
    const { plan, owner, target, isTest } = request;
    const { manifests, toolchain, procMacros } = this.sources;
    const path = procMacros && !isTest && target.kind === "proc-macro" ? procMacroPath(plan.build, owner) : undefined;
    const fileStamp = path && `${path} ${manifests.inputs.product(path)}`;
    const withLibrary = (id: CrateId, stamp: string): Crate =>
      path
        ? { id, ...content, procMacroLibrary: { path, stamp, server: toolchain?.procMacroServer } }
        : { id, ...content };
    if (content.frozen) {
      // The same source, features and compiler make the same macros, in whichever project they were built.
      const compiler = path && [toolchain?.version, toolchain?.commit];
      const stamp = manifests.inputs.librarySources(dirname(owner.manifest));
      const id = crateId(content.name, [content, stamp, generatedStamp, compiler]);
      return withLibrary(id, id);
    }
    for (let variant = 0; ; variant++) {
      const place = [this.sources.rootManifest, content.package?.manifest];
      const id = crateId(content.name, [place, target.kind, target.name, isTest, variant]);
      const crate = withLibrary(id, crateId(content.name, fileStamp ?? ""));
      const taken = this.crates.get(id);
      if (taken === undefined || JSON.stringify(taken) === JSON.stringify(crate)) return crate;
    }
  }

  private dependenciesOf({ plan, owner, target, forHost, isTest }: Request): Dependency[] {
    const kinds =
      target.kind === "build-script" ? ["build"] : isTest || target.kind === "example" ? ["normal", "dev"] : ["normal"];
    const byName = new Map<string, CrateId | undefined>();
    const add = (provider: Package | undefined, providerForHost: boolean, naming: Naming) => {
      const library = provider && libraryOf(provider);
      const crate =
        library && this.crateOf({ plan, owner: provider, target: library, forHost: providerForHost, isTest: false });
      byName.set(externName(naming, provider), crate?.id);
    };
    for (const dependency of plan.features.dependenciesOf(owner, forHost)) {
      if (!kinds.includes(dependency.kind)) continue;
      const providerForHost = plan.features.isForHost(dependency, forHost);
      add(plan.features.packageOf(dependency), providerForHost, dependency);
    }
    if (!isLibrary(target) && target.kind !== "build-script" && libraryOf(owner)) {
      add(owner, hasTarget(owner, "proc-macro"), { key: owner.name, renamed: false });
    }
    return [...byName].map(([name, crate]) => ({ name, crate })).sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  private lintsOf(owner: Package): Crate["lints"] {
    const lints = this.lints.get(owner) ?? manifestLints(this.sources.manifests, owner);
    this.lints.set(owner, lints);
    return lints;
  }
}

/** A build script runs on the host, but has the features of the build that it serves. */
function runsOnHost({ forHost, target }: Request): boolean {
  return forHost || target.kind === "build-script";
}

/** With its required features on, a target would see other builds of its dependencies: what they hold is unknown. */
function unknownDependencies({ owner, plan }: Request): Dependency[] {
  const declared = owner.dependencies.map((dependency) => externName(dependency, plan.features.packageOf(dependency)));
  const own = libraryOf(owner) ? [externName({ key: owner.name, renamed: false }, owner)] : [];
  return [...new Set([...own, ...declared])].sort().map((name) => ({ name }));
}

type Naming = Pick<PackageDependency, "key" | "renamed">;

/** The library's own name, unless the dependent renames it or the library is not at hand. */
function externName({ key, renamed }: Naming, provider: Package | undefined): string {
  return crateName((!renamed && provider && libraryOf(provider)?.name) || key);
}
