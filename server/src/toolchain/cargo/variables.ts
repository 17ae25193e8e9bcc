// The environment variables that cargo gives rustc for a target.
import { dirname, join } from "node:path";
import { executableName } from "../locate.ts";
import { crateName, type Package, type Target } from "./package.ts";

export function packageVariables(owner: Package, target: Target): Record<string, string> {
  const [, major = "", minor = "", patch = "", pre = ""] =
    /^(\d+)\.(\d+)\.(\d+)(?:-([^+]*))?/.exec(owner.version) ?? [];
  const fields = {
    ...owner.description,
    name: owner.name,
    version: owner.version,
    "version-major": major,
    "version-minor": minor,
    "version-patch": patch,
    "version-pre": pre,
  };
  const named = Object.entries(fields).map(([key, value]) => [`CARGO_PKG_${crateName(key).toUpperCase()}`, value]);
  return {
    ...Object.fromEntries(named),
    CARGO_MANIFEST_DIR: dirname(owner.manifest),
    CARGO_MANIFEST_PATH: owner.manifest,
    CARGO_CRATE_NAME: crateName(target.name),
    ...(target.kind === "bin" || target.kind === "example" ? { CARGO_BIN_NAME: target.name } : {}),
  };
}

/** What only members get. `outputDirectory` is `<target dir>[/<triple>]`. */
export function memberVariables(owner: Package, target: Target, outputDirectory: string): Record<string, string> {
  const variables: Record<string, string> = { CARGO_PRIMARY_PACKAGE: "1" };
  if (target.kind !== "test" && target.kind !== "bench") return variables;
  variables.CARGO_TARGET_TMPDIR = join(outputDirectory, "tmp");
  for (const { kind, name } of owner.targets) {
    if (kind === "bin") variables[`CARGO_BIN_EXE_${name}`] = executableName(join(outputDirectory, "debug", name));
  }
  return variables;
}
