// Which of a project's crates are built for a file's MIR, and with what.
import { cratesOfFile } from "../../ide/diagnostics.ts";
import { MirRefusal } from "../../mir/options.ts";
import type { Crate } from "../../model/crate-graph.ts";
import type { Project } from "../../toolchain/project-types.ts";
import type { Session } from "../session.ts";

/** The builds to look in, in order: a test build only serves code that the normal one lacks. */
export function buildsOf(session: Session, path: string, isTestOnly: boolean): Crate[] {
  const crates = cratesOfFile(session.db, path);
  if (crates.length === 0)
    throw new MirRefusal("no crate includes this file, so rustc builds nothing from it; add a `mod` for it");
  const { workspaces } = session.project;
  const isForHost = (crate: Crate) => workspaces.some(({ units }) => units[crate.id]?.forHost);
  const ordered = crates.toSorted((left, right) => Number(isForHost(left)) - Number(isForHost(right)));
  const builds = [ordered.find(({ isTest }) => !isTest), ordered.find(({ isTest }) => isTest)];
  return (isTestOnly ? builds.reverse() : builds).filter((crate) => crate !== undefined);
}

/** A lone file has no workspace. */
export function toolsOf(project: Project, crate: Crate) {
  const workspace = project.workspaces.find(({ units }) => crate.id in units);
  return { workspace, toolchain: workspace?.toolchain ?? project.toolchain };
}
