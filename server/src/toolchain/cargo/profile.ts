// What the dev profile does to a crate's cfg options.
import { asBoolean, asString, type Table, tableAt } from "../toml.ts";
import type { CargoConfig } from "./config.ts";
import type { Package } from "./package.ts";

export interface ProfileUse {
  readonly owner: Package;
  readonly isMember: boolean;
  readonly forHost: boolean;
  readonly isTest: boolean;
}

/** `cfg` is rustc's default. A package's override beats the build override, which beats the profile itself. */
export function applyProfile(cfg: readonly string[], root: Table, config: CargoConfig, use: ProfileUse): string[] {
  const scopes = [
    ["package", use.owner.name],
    ...(use.isMember ? [] : [["package", "*"]]),
    ...(use.forHost ? [["build-override"]] : []),
    [],
  ];
  const setting = (key: string) =>
    scopes
      .map((scope) => config.value("profile", "dev", ...scope, key) ?? tableAt(root, "profile", "dev", ...scope)[key])
      .find((value) => value !== undefined);
  const assertions = setting("debug-assertions");
  const checked = (asBoolean(assertions) ?? assertions !== "false") ? cfg : withoutDebugChecks(cfg);
  // Tests, build scripts and proc macros always unwind.
  const aborts = asString(setting("panic")) === "abort" && !use.forHost && !use.isTest;
  return checked.map((option) => (aborts && option === 'panic="unwind"' ? 'panic="abort"' : option));
}

export function withoutDebugChecks(cfg: readonly string[]): string[] {
  return cfg.filter((option) => option !== "debug_assertions" && option !== "ub_checks");
}
