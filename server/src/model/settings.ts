// The user's settings. Where rust-analyzer has the same setting, it has the same name, shape and default.
import type { Edition } from "./crate-graph.ts";
import { isRecord } from "./json.ts";

export interface Settings {
  /** When false, nothing of the project runs: no cargo, build script, proc macro or tool that it names. */
  readonly trusted: boolean;
  /** Manifests or lone `.rs` files to load in place of those found in the open folders. */
  readonly linkedProjects: readonly string[];
  readonly checkOnSave: boolean;
  readonly check: {
    /** `check` or `clippy`. */
    readonly command: string;
    readonly extraArgs: readonly string[];
  };
  readonly cfg: { readonly setTest: boolean };
  readonly cargo: {
    readonly features: "all" | readonly string[];
    readonly noDefaultFeatures: boolean;
    /** Whether the check on save covers tests, examples and benchmarks. */
    readonly allTargets: boolean;
    readonly target: string | null;
    readonly sysrootSrc: string | null;
    /** Variables for every tool that Ferrule starts; `null` unsets one. */
    readonly extraEnv: Readonly<Record<string, string | null>>;
    readonly buildScripts: { readonly enable: boolean };
  };
  readonly procMacro: { readonly enable: boolean };
  readonly rustfmt: { readonly extraArgs: readonly string[] };
  readonly inlayHints: {
    readonly typeHints: { readonly enable: boolean };
    readonly chainingHints: { readonly enable: boolean };
    readonly parameterHints: { readonly enable: boolean };
  };
  readonly loneFiles: { readonly edition: Edition };
}

/** The name under which editors keep the settings. */
export const SETTINGS_SECTION = "ferrule";

type Report = (message: string) => void;

/**
 * Reads nested objects and dotted keys alike, with or without the section's name in front. Unknown keys are ignored. A
 * value of the wrong type gives way to the default and is passed to `report`.
 */
export function parseSettings(source: unknown, report?: Report): Settings {
  return parseLayeredSettings([source], report);
}

/** Each setting comes from the first layer that has it. */
export function parseLayeredSettings(layers: readonly unknown[], report: Report = () => {}): Settings {
  function read<T>(name: string, shape: Shape<T>, fallback: T, whenWrong = fallback): T {
    const value = layers
      .map((layer) => lookUp(layer, `${SETTINGS_SECTION}.${name}`) ?? lookUp(layer, name))
      .find((found) => found !== undefined && found !== null);
    if (value === undefined) return fallback;
    if (shape.accepts(value)) return value;
    const [found, used] = [JSON.stringify(value), JSON.stringify(whenWrong)];
    report(`The setting \`${name}\` must be ${shape.description}, but is ${found}. Using ${used}.`);
    return whenWrong;
  }
  return {
    trusted: read("trusted", flag, true, false),
    linkedProjects: read("linkedProjects", list, []),
    checkOnSave: read("checkOnSave", flag, true),
    check: { command: read("check.command", text, "check"), extraArgs: read("check.extraArgs", list, []) },
    cfg: { setTest: read("cfg.setTest", flag, true) },
    cargo: {
      features: read("cargo.features", features, []),
      noDefaultFeatures: read("cargo.noDefaultFeatures", flag, false),
      allTargets: read("cargo.allTargets", flag, true),
      target: read("cargo.target", text, "") || null,
      sysrootSrc: read("cargo.sysrootSrc", text, "") || null,
      extraEnv: read("cargo.extraEnv", variables, {}),
      buildScripts: { enable: read("cargo.buildScripts.enable", flag, true) },
    },
    procMacro: { enable: read("procMacro.enable", flag, true) },
    rustfmt: { extraArgs: read("rustfmt.extraArgs", list, []) },
    inlayHints: {
      typeHints: { enable: read("inlayHints.typeHints.enable", flag, true) },
      chainingHints: { enable: read("inlayHints.chainingHints.enable", flag, true) },
      parameterHints: { enable: read("inlayHints.parameterHints.enable", flag, true) },
    },
    loneFiles: { edition: read("loneFiles.edition", edition, 2021) },
  };
}

function lookUp(source: unknown, name: string): unknown {
  if (!isRecord(source)) return undefined;
  if (Object.hasOwn(source, name)) return source[name];
  for (const [key, value] of Object.entries(source)) {
    const found = name.startsWith(`${key}.`) ? lookUp(value, name.slice(key.length + 1)) : undefined;
    if (found !== undefined) return found;
  }
  return undefined;
}

interface Shape<T> {
  readonly description: string;
  readonly accepts: (value: unknown) => value is T;
}

const flag: Shape<boolean> = { description: "true or false", accepts: (value) => typeof value === "boolean" };

const text: Shape<string> = { description: "a string", accepts: (value) => typeof value === "string" };

const list: Shape<readonly string[]> = {
  description: "a list of strings",
  accepts: (value): value is readonly string[] => Array.isArray(value) && value.every(text.accepts),
};

const features: Shape<Settings["cargo"]["features"]> = {
  description: '"all" or a list of strings',
  accepts: (value): value is Settings["cargo"]["features"] => value === "all" || list.accepts(value),
};

const variables: Shape<Settings["cargo"]["extraEnv"]> = {
  description: "an object whose values are strings or null",
  accepts: (value): value is Settings["cargo"]["extraEnv"] =>
    isRecord(value) && Object.values(value).every((entry) => entry === null || text.accepts(entry)),
};

const edition: Shape<Edition> = {
  description: "2015, 2018, 2021 or 2024",
  accepts: (value): value is Edition => value === 2015 || value === 2018 || value === 2021 || value === 2024,
};

export const defaultSettings: Settings = parseSettings(undefined);
