// Works out the features of each package in a build of the whole workspace, by the rules of cargo's feature resolver.
import type { Settings } from "../../model/settings.ts";
import { hasTarget, type Package, type PackageDependency, type PackageSet } from "./package.ts";
import { appliesTo, type Platform } from "./platform.ts";

export interface FeatureRequest extends Pick<Settings["cargo"], "features" | "noDefaultFeatures"> {
  /** Resolver 1 gives a package one set of features, whatever uses it and on whichever platform. */
  readonly unified: boolean;
  /** Whether tests, examples and benchmarks are built, so that dev-dependencies count. */
  readonly dev: boolean;
  readonly host: Platform;
  readonly target: Platform;
}

interface Activation {
  readonly features: Set<string>;
  readonly optional: Set<string>;
  /** The `dependency?/feature` values that wait for their dependency. */
  readonly waiting: { readonly key: string; readonly feature: string }[];
}

/** A package is built for the host where a build script or a proc macro uses it, and for the target otherwise. */
export class FeatureResolution {
  private readonly activations = new Map<string, Activation>();
  private readonly reached = new Set<string>();

  constructor(
    readonly set: PackageSet,
    private readonly request: FeatureRequest,
  ) {
    for (const member of set.members) {
      for (const forHost of hasTarget(member, "proc-macro") ? [false, true] : [false]) {
        this.enablePackage(member, forHost, this.requestedOf(member));
      }
    }
  }

  /** Sorted. */
  featuresOf(owner: Package, forHost: boolean): string[] {
    return [...(this.activations.get(this.keyOf(owner, forHost))?.features ?? [])].sort();
  }

  /** Those that are enabled and apply to the platform. */
  dependenciesOf(owner: Package, forHost: boolean): PackageDependency[] {
    const enabled = this.activations.get(this.keyOf(owner, forHost))?.optional;
    return owner.dependencies.filter(
      (dependency) => (!dependency.optional || enabled?.has(dependency.key)) && this.applies(dependency, forHost),
    );
  }

  packageOf(dependency: PackageDependency): Package | undefined {
    return dependency.package === undefined ? undefined : this.set.packages.get(dependency.package);
  }

  isForHost(dependency: PackageDependency, dependentIsForHost: boolean): boolean {
    const provider = this.packageOf(dependency);
    return dependentIsForHost || dependency.kind === "build" || (!!provider && hasTarget(provider, "proc-macro"));
  }

  /** The packages that take part in the build. */
  packages(): Package[] {
    return [...this.set.packages.values()].filter((owner) =>
      [false, true].some((forHost) => this.activations.has(this.keyOf(owner, forHost))),
    );
  }

  /** Whether `other` gives each package of this build the same features and optional dependencies. */
  agreesWith(other: FeatureResolution): boolean {
    const summary = (activation?: Activation) =>
      activation && JSON.stringify([[...activation.features].sort(), [...activation.optional].sort()]);
    return [...this.activations].every(([key, own]) => summary(own) === summary(other.activations.get(key)));
  }

  private requestedOf(member: Package): string[] {
    const { features, noDefaultFeatures } = this.request;
    if (features === "all") return Object.keys(member.features);
    const named = features
      .flatMap((value) => value.split(/[\s,]+/))
      .map((value) => (value.startsWith(`${member.name}/`) ? value.slice(member.name.length + 1) : value));
    return noDefaultFeatures ? named : ["default", ...named];
  }

  private enablePackage(owner: Package, forHost: boolean, values: readonly string[]): void {
    this.activationOf(owner, forHost);
    for (const value of values) this.enableValue(owner, forHost, value);
    const key = `${forHost} ${owner.id}`;
    if (this.reached.has(key)) return;
    this.reached.add(key);
    if (this.request.unified) this.enablePackage(owner, forHost, owner.unifiedFeatures ?? []);
    for (const dependency of this.counted(owner, forHost)) {
      if (!dependency.optional) this.enableDependency(dependency, forHost, declaredValues(dependency));
    }
  }

  private enableValue(owner: Package, forHost: boolean, value: string): void {
    const activation = this.activationOf(owner, forHost);
    const [head, feature] = value.split("/");
    if (value.startsWith("dep:")) {
      this.enableOptional(owner, forHost, value.slice("dep:".length));
    } else if (feature !== undefined) {
      const isWeak = head.endsWith("?");
      const key = isWeak ? head.slice(0, -1) : head;
      for (const dependency of this.counted(owner, forHost).filter((candidate) => candidate.key === key)) {
        if (dependency.optional && isWeak && !activation.optional.has(key)) {
          activation.waiting.push({ key, feature });
          continue;
        }
        if (dependency.optional) this.enableOptional(owner, forHost, key);
        if (dependency.optional && !isWeak) this.enableValue(owner, forHost, key);
        this.enableDependency(dependency, forHost, [feature]);
      }
    } else if (Object.hasOwn(owner.features, value) && !activation.features.has(value)) {
      activation.features.add(value);
      for (const implied of owner.features[value]) this.enableValue(owner, forHost, implied);
    }
  }

  private enableOptional(owner: Package, forHost: boolean, key: string): void {
    const { optional, waiting } = this.activationOf(owner, forHost);
    if (optional.has(key)) return;
    optional.add(key);
    const deferred = waiting.filter((entry) => entry.key === key).map((entry) => entry.feature);
    for (const dependency of this.counted(owner, forHost).filter((candidate) => candidate.key === key)) {
      this.enableDependency(dependency, forHost, [...declaredValues(dependency), ...deferred]);
    }
  }

  private enableDependency(dependency: PackageDependency, forHost: boolean, values: readonly string[]): void {
    const provider = this.packageOf(dependency);
    if (provider) this.enablePackage(provider, this.isForHost(dependency, forHost), values);
  }

  /** The dependencies that have a say in features. */
  private counted(owner: Package, forHost: boolean): PackageDependency[] {
    const { unified, dev } = this.request;
    const withDev = (unified || dev) && this.set.members.includes(owner);
    return owner.dependencies.filter(
      (dependency) => (withDev || dependency.kind !== "dev") && (unified || this.applies(dependency, forHost)),
    );
  }

  private applies({ platform, kind }: PackageDependency, forHost: boolean): boolean {
    return appliesTo(platform, forHost || kind === "build" ? this.request.host : this.request.target);
  }

  private activationOf(owner: Package, forHost: boolean): Activation {
    const key = this.keyOf(owner, forHost);
    const activation = this.activations.get(key) ?? { features: new Set(), optional: new Set(), waiting: [] };
    this.activations.set(key, activation);
    return activation;
  }

  private keyOf(owner: Package, forHost: boolean): string {
    return forHost && !this.request.unified ? `host ${owner.id}` : owner.id;
  }
}

function declaredValues(dependency: PackageDependency): readonly string[] {
  return dependency.defaultFeatures ? ["default", ...dependency.features] : dependency.features;
}
