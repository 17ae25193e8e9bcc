// Formats a buffer through rustfmt, with the edition and the config that `cargo fmt` would use for its file.
import { dirname, isAbsolute, join } from "node:path";
import type { Crate } from "../model/crate-graph.ts";
import type { Settings } from "../model/settings.ts";
import { BYTE_ORDER_MARK, isFile } from "./files.ts";
import { environmentOf, executableName, findProgram, type Toolchain } from "./locate.ts";
import { ancestorsOf, isWithin } from "./paths.ts";
import { run } from "./process.ts";
import type { Project } from "./project-types.ts";
import { readToml } from "./toml.ts";

export type Formatting =
  | { readonly kind: "formatted"; readonly text: string }
  /** The text does not parse. The editor shows that already. */
  | { readonly kind: "syntax-error" }
  /** `reason` names the cause and the remedy. */
  | { readonly kind: "failed"; readonly reason: string };

export const rustfmtRemedy = "Run `rustup component add rustfmt`, or install your system's rustfmt package.";

export async function formatText(
  project: Project,
  settings: Settings,
  path: string,
  text: string,
  signal?: AbortSignal,
): Promise<Formatting> {
  const toolchain = project.workspaces.find(({ root }) => isWithin(path, root))?.toolchain ?? project.toolchain;
  const rustfmt = toolchain && findRustfmt(toolchain);
  if (!toolchain || !rustfmt) return { kind: "failed", reason: `rustfmt was not found. ${rustfmtRemedy}` };
  const config = isAbsolute(path) ? configFor(path) : undefined;
  const configured = (config && readToml(config)?.table) || {};
  const crate = crateNear(project.graph.crates, path);
  const extraArgs = settings.trusted ? settings.rustfmt.extraArgs : [];
  const hasEdition =
    extraArgs.some((arg) => arg.startsWith("--edition")) || (!crate?.package && "edition" in configured);
  const args = [
    ...(hasEdition ? [] : [`--edition=${crate?.edition ?? settings.loneFiles.edition}`]),
    ...(config && !extraArgs.some((arg) => arg.startsWith("--config-path")) ? ["--config-path", config] : []),
    ...extraArgs,
  ];
  const mark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
  const options = { cwd: toolchain.directory, env: environmentOf(toolchain), input: text.slice(mark.length), signal };
  const { status, stdout, stderr } = await run(rustfmt, args, options);
  if (status !== 0) {
    if (/^error.*\n\s*--> <stdin>:/m.test(stderr)) return { kind: "syntax-error" };
    return { kind: "failed", reason: `rustfmt failed: ${stderr.trim()}` };
  }
  // For a file that it is told to skip, rustfmt may print nothing.
  if (stdout === "") return { kind: "formatted", text };
  // From standard input, rustfmt's `Auto` style does not see the buffer's line ends.
  const keepsCarriageReturns = (configured.newline_style ?? "Auto") === "Auto" && /^[^\n]*\r\n/.test(text);
  return { kind: "formatted", text: mark + (keepsCarriageReturns ? stdout.replace(/\r?\n/g, "\r\n") : stdout) };
}

/** `RUSTFMT`, else the toolchain's own, else one beside rustc or on `PATH`. */
export function findRustfmt(toolchain: Toolchain): string | undefined {
  const named = environmentOf(toolchain).RUSTFMT;
  if (named) return findProgram(named, toolchain);
  const own = [join(toolchain.sysroot, "bin"), dirname(toolchain.rustc)].map((bin) =>
    executableName(join(bin, "rustfmt")),
  );
  return own.find(isFile) ?? findProgram("rustfmt", toolchain);
}

function configFor(path: string): string | undefined {
  return ancestorsOf(dirname(path))
    .flatMap((above) => [join(above, ".rustfmt.toml"), join(above, "rustfmt.toml")])
    .find(isFile);
}

/** Editions rarely differ within a package, so the crate whose root is nearest above the file will do. */
function crateNear(crates: readonly Crate[], path: string): Crate | undefined {
  const reach = (crate: Crate) => {
    if (crate.root === path) return Number.MAX_SAFE_INTEGER;
    const directories = crate.package ? [dirname(crate.root), dirname(crate.package.manifest)] : [];
    return directories.find((directory) => isWithin(path, directory))?.length ?? 0;
  };
  return crates.filter((crate) => reach(crate) > 0).sort((left, right) => reach(right) - reach(left))[0];
}
