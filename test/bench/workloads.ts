// The real workspaces that the servers are measured on.
import { cpSync, existsSync, renameSync } from "node:fs";
import { dirname, join } from "node:path";
import { cargo } from "../corpus/cargo.ts";
import { applicationDirectory } from "../corpus/workspace.ts";
import type { Bench } from "./servers.ts";

export interface Workload {
  readonly title: string;
  readonly root: string;
  /** The file that is opened and edited. */
  readonly file: string;
  /** Text in the first line of the function whose body is edited. */
  readonly function: string;
  readonly features: readonly string[];
}

/** The release that the corpus locks, as published, tests and all, over the corpus's versions of its dependencies. */
export function tokioWorkload({ directory, toolchain }: Bench): Workload {
  const root = join(directory, "tokio");
  setUpOnce(root, (staging) => {
    const { packages } = JSON.parse(
      cargo(["metadata", "--locked", "--format-version=1"], applicationDirectory, toolchain.env),
    ) as { packages: { name: string; manifest_path: string }[] };
    const tokio = packages.find(({ name }) => name === "tokio");
    if (tokio === undefined) throw new Error("the corpus does not hold tokio");
    cpSync(dirname(tokio.manifest_path), staging, { recursive: true });
    cpSync(join(applicationDirectory, "Cargo.lock"), join(staging, "Cargo.lock"));
    cargo(["fetch"], staging, toolchain.env);
  });
  return { title: "tokio", root, file: join(root, "src/sync/mpsc/chan.rs"), function: "fn recv(", features: ["full"] };
}

export function applicationWorkload({ directory, toolchain }: Bench): Workload {
  const root = join(directory, "application");
  setUpOnce(root, (staging) => {
    for (const entry of ["Cargo.toml", "Cargo.lock", "src"]) {
      cpSync(join(applicationDirectory, entry), join(staging, entry), { recursive: true });
    }
    cargo(["fetch", "--locked"], staging, toolchain.env);
  });
  return { title: "application", root, file: join(root, "src/main.rs"), function: "fn evaluate(", features: [] };
}

/** A set-up that is interrupted does not pass for a finished one. */
export function setUpOnce(root: string, fill: (staging: string) => void): void {
  if (existsSync(root)) return;
  fill(`${root}.partial`);
  renameSync(`${root}.partial`, root);
}
