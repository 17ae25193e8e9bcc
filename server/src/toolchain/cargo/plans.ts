// Gets a workspace's packages, from cargo if it can, resolves their features and builds what analysis needs.
import { dirname, join } from "node:path";
import type { Settings } from "../../model/settings.ts";
import { isDirectory } from "../files.ts";
import { ancestorsOf } from "../paths.ts";
import { asWarnings, procMacroServerRemedy } from "../problems.ts";
import type { Problem } from "../project-types.ts";
import { asString, tableAt } from "../toml.ts";
import { type Build, buildCompileTimeDependencies } from "./build.ts";
import { recordBuildInputs } from "./build-inputs.ts";
import type { CompileTargets } from "./compile-targets.ts";
import type { CargoConfig } from "./config.ts";
import type { Plan } from "./crates.ts";
import { FeatureResolution } from "./features.ts";
import { type CargoContext, failureIn, runCargo } from "./invocation.ts";
import { LockedSources } from "./locked-sources.ts";
import type { Manifests } from "./manifests.ts";
import { parseMetadata } from "./metadata.ts";
import { hasTarget, type PackageSet, parseEdition } from "./package.ts";
import { appliesTo } from "./platform.ts";
import { identityOf, memberManifests, readPackages } from "./read-packages.ts";
import { findTargets } from "./targets.ts";

export interface PlanRequest {
  readonly settings: Settings;
  readonly context: CargoContext;
  readonly manifests: Manifests;
  readonly rootManifest: string;
  readonly config: CargoConfig;
  readonly targets: CompileTargets;
  readonly signal?: AbortSignal;
  readonly onProgress?: (message: string) => void;
}

export interface Plans {
  readonly main: Plan;
  readonly dev: Plan;
  readonly loadedByCargo: boolean;
  readonly problems: readonly Problem[];
  readonly failure?: string;
  readonly provisional: boolean;
}

const nothingBuilt: Build = { artifacts: [], scripts: [] };

/** Cargo is running by the time that this returns its promise. */
export async function startPlans(request: PlanRequest): Promise<Plans> {
  const needless = new AbortController();
  try {
    const signal = AbortSignal.any([needless.signal, ...(request.signal ? [request.signal] : [])]);
    return await makePlans({ ...request, signal });
  } finally {
    needless.abort();
  }
}

async function makePlans(request: PlanRequest): Promise<Plans> {
  const { settings, context, manifests, rootManifest } = request;
  const { inputs } = manifests;
  const hasCargo = context.toolchain?.cargo !== undefined;
  const build = (allTargets: boolean) => buildCompileTimeDependencies(context, { ...request, allTargets });
  const asked = hasCargo ? askCargo(request) : undefined;
  // A workspace that needed a build before will need it again, so there is no waiting for the metadata to tell.
  const builtBefore =
    hasCargo && settings.cargo.buildScripts.enable && isDirectory(join(context.ownTargetDirectory, "debug", "build"));
  const early = builtBefore ? build(true) : undefined;
  early?.catch(() => {});
  const members = recordLayout(request);

  const answer = await asked;
  inputs.sharedFile(join(dirname(rootManifest), "Cargo.lock"));
  const set = answer?.set ?? readWithoutCargo(request, members);
  const resolve = (dev: boolean) =>
    new FeatureResolution(set, { ...settings.cargo, ...request.targets, unified: usesFirstResolver(request), dev });
  const dev = resolve(true);
  // With `cfg.setTest` the editor shows test builds, so dev-dependencies have their say in all features.
  const plain = settings.cfg.setTest ? dev : resolve(false);
  const packages = dev.packages();
  for (const owner of packages) {
    if (owner.source === "path") recordPackage(request, owner.manifest, set.members.includes(owner));
  }

  const hasScripts = packages.some((owner) => hasTarget(owner, "build-script"));
  const hasMacros = settings.procMacro.enable && packages.some((owner) => hasTarget(owner, "proc-macro"));
  const isForbidden = hasScripts && !settings.cargo.buildScripts.enable;
  const builds = answer?.set !== undefined && (hasScripts || hasMacros) && !isForbidden;
  const devPlan = { features: dev, build: builds ? await (early ?? build(true)) : nothingBuilt };
  const main = plain.agreesWith(dev) ? devPlan : { features: plain, build: builds ? await build(false) : nothingBuilt };
  for (const plan of new Set([main, devPlan])) recordBuildInputs(inputs, plan.build, packages, dirname(rootManifest));

  const buildFailure = devPlan.build.failure ?? main.build.failure;
  const failure = failureOf(request, answer?.failure);
  const warnings = [
    !settings.trusted &&
      "This workspace is not trusted, so cargo, build scripts and proc macros do not run. Trust it to analyse what they generate.",
    settings.trusted &&
      context.toolchain !== undefined &&
      !hasCargo &&
      "cargo was not found, so build scripts and proc macros do not run. Install Rust from https://rustup.rs, or set CARGO.",
    hasMacros &&
      hasCargo &&
      isForbidden &&
      "Proc macros are not built, since that would run build scripts. Turn `cargo.buildScripts.enable` on, or `procMacro.enable` off.",
    hasMacros &&
      builds &&
      context.toolchain?.procMacroServer === undefined &&
      `The toolchain has no proc-macro server, so proc macros are not expanded. ${procMacroServerRemedy}`,
    buildFailure !== undefined &&
      `A build script or proc macro failed, so what it generates is not checked. Mend it, then reload the workspace.\n${buildFailure}`,
  ];
  return {
    main,
    dev: devPlan,
    loadedByCargo: answer?.set !== undefined,
    problems: asWarnings(warnings),
    failure,
    provisional: failure !== undefined || buildFailure !== undefined,
  };
}

async function askCargo(request: PlanRequest): Promise<{ set?: PackageSet; failure?: string }> {
  const { context, targets, signal, onProgress } = request;
  const platforms = new Set([targets.host.name, context.target ?? targets.host.name]);
  const args = ["--format-version=1", ...[...platforms].map((name) => `--filter-platform=${name}`)];
  onProgress?.("Reading the manifests");
  const { status, stdout, stderr } = await runCargo(context, "metadata", [...args, ...context.featureArgs], {
    signal,
    onProgress,
  });
  const set = status === 0 ? parseMetadata(stdout) : undefined;
  return set ? { set } : { failure: failureIn(stderr) || "it printed no metadata" };
}

/** Looks, before cargo answers, at all that decides which members and targets there are. */
function recordLayout(request: PlanRequest): string[] {
  const { manifests, rootManifest, context } = request;
  const members = memberManifests(manifests, rootManifest, context.realManifest);
  for (const manifest of [rootManifest, context.realManifest]) manifests.inputs.file(manifest);
  for (const manifest of members) recordPackage(request, manifest, true);
  return members;
}

/** Any manifest above a package may be, or become, that of its workspace. */
function recordPackage({ manifests }: PlanRequest, manifest: string, isMember: boolean): void {
  for (const above of ancestorsOf(dirname(manifest))) manifests.inputs.file(join(above, "Cargo.toml"));
  findTargets(manifests, manifest, identityOf(manifests, manifest).name, isMember);
}

function readWithoutCargo({ manifests, rootManifest, config, targets }: PlanRequest, members: string[]): PackageSet {
  const vendored = config.keysOf("source").flatMap((name) => config.path("source", name, "directory") ?? []);
  const sources = new LockedSources(manifests, rootManifest, config.home, vendored);
  const applies = (platform?: string) => appliesTo(platform, targets.target) || appliesTo(platform, targets.host);
  return readPackages(manifests, members, sources, ({ platform }) => applies(platform));
}

function usesFirstResolver({ manifests, rootManifest }: PlanRequest): boolean {
  const root = manifests.read(rootManifest);
  const named = asString(tableAt(root, "workspace").resolver ?? tableAt(root, "package").resolver);
  return named ? named === "1" : parseEdition(asString(manifests.packageField(rootManifest, "edition"))) < 2021;
}

/** Cargo does not name a wrong encoding, so Ferrule's own finding comes first for that. */
function failureOf({ manifests, context }: PlanRequest, fromCargo: string | undefined): string | undefined {
  const [own] = manifests.errors;
  if (context.toolchain?.cargo !== undefined && fromCargo === undefined) return undefined;
  if (own !== undefined) return `A manifest or the lock file cannot be read. Mend it and save.\n${own}`;
  if (fromCargo === undefined) return undefined;
  return `cargo cannot load \`${context.realManifest}\`. Mend the manifest, or run \`cargo fetch\` once you are online.\n${fromCargo}`;
}
