// Keeps loaded workspaces on disk, so that a start at which nothing has changed runs no tool.
import { fingerprintHex } from "../query/fingerprint.ts";
import type { Store } from "../query/store.ts";
import { realPathOf } from "./files.ts";
import { filesAreCurrent, treesAreCurrent } from "./inputs.ts";
import type { WorkspaceRequest } from "./load-workspace.ts";
import { findTools } from "./locate.ts";
import type { Project } from "./project-types.ts";

/** The variables that steer cargo, rustc or rustup. Those that a build script names are among a project's inputs. */
const steeringVariable = /^(CARGO|RUST(?!_BACKTRACE$|_LOG$))|^HOME$/;

export function readCachedProject(store: Store, request: WorkspaceRequest): Project | undefined {
  const bytes = store.read(entryName(request));
  if (bytes === undefined) return undefined;
  const project: Project = JSON.parse(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString());
  return project.inputs.every(filesAreCurrent) && project.inputs.every(treesAreCurrent) ? project : undefined;
}

export function writeCachedProject(store: Store, request: WorkspaceRequest, project: Project): void {
  store.write(entryName(request), Buffer.from(JSON.stringify(project)));
}

function entryName({ directory, hasManifest, folders, settings, sharedDirectory }: WorkspaceRequest): string {
  const { trusted, cfg, cargo, procMacro, loneFiles } = settings;
  const variables = Object.entries(process.env).filter(([name]) => steeringVariable.test(name));
  const real = realPathOf(directory);
  const place = [directory, real, hasManifest, sharedDirectory];
  const key = [place, findTools(real, settings, folders), variables.sort(), trusted, cfg, cargo, procMacro, loneFiles];
  return `project ${fingerprintHex(JSON.stringify(key))}`;
}
