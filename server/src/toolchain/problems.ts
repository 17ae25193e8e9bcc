// Says what a toolchain lacks for analysis, and how to get it.
import type { Settings } from "../model/settings.ts";
import type { CompileTargets } from "./cargo/compile-targets.ts";
import { type Located, namedStdSource } from "./locate.ts";
import { isWithin } from "./paths.ts";
import type { Problem } from "./project-types.ts";

export const stdSourceRemedy =
  "Run `rustup component add rust-src` or install your system's rust-src package, or set RUST_SRC_PATH.";

export const procMacroServerRemedy =
  "It comes with rustup's toolchains; elsewhere, install your system's rust-analyzer package.";

export function toolchainProblems(
  located: Located,
  targets: CompileTargets,
  stdSource: string | undefined,
  { directory, settings }: { readonly directory: string; readonly settings: Settings },
): Problem[] {
  const named = namedStdSource(directory, settings);
  const isMisnamed = named !== undefined && !(stdSource && isWithin(stdSource, named));
  const messages = [
    located.failure,
    targets.failure,
    isMisnamed &&
      `There is no standard library source in \`${named}\`. Point \`cargo.sysrootSrc\` or RUST_SRC_PATH at its \`library\` directory.`,
    stdSource === undefined &&
      located.toolchain !== undefined &&
      `The standard library's source is missing, so names from std are not checked. ${stdSourceRemedy}`,
  ];
  return asWarnings(messages);
}

/** A warning for each message that is there. */
export function asWarnings(messages: readonly (string | false | undefined)[]): Problem[] {
  return messages.flatMap((message) => (message ? [{ severity: "warning", message }] : []));
}
