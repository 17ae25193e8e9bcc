// What a compilation read, by rustc's dep-info files, and whether all of that is still the same.
import { readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { fingerprintBytes } from "../../query/fingerprint.ts";
import type { ArtifactMessage } from "../cargo/messages.ts";
import { entriesOf, isFile, realPathOf, statusOf, textOf } from "../files.ts";
import { stampOf } from "../inputs.ts";

/** The text of each file whose buffer differs from the disk, by its real path. */
export type Unsaved = ReadonlyMap<string, string>;

export interface Sources {
  /** By path. A file whose stamp has not changed need not be read again; a buffer has none. */
  readonly files: Readonly<Record<string, { readonly fingerprint: string; readonly stamp?: string }>>;
  /** Our own value of each variable that `env!` looked up. */
  readonly variables: Readonly<Record<string, string | null>>;
}

interface DepInfo {
  readonly files: readonly string[];
  readonly variables: readonly string[];
}

export function unsavedAmong(buffers: ReadonlyMap<string, string>): Unsaved {
  return new Map(
    [...buffers].filter(([path, text]) => textOf(path) !== text).map(([path, text]) => [realFile(path), text]),
  );
}

/** Also for a file that has not been saved yet. */
export function realFile(path: string): string {
  const parent = dirname(path);
  return statusOf(path) || parent === path ? realPathOf(path) : join(realFile(parent), basename(path));
}

/** Each file that was read has an empty rule. */
export function readDepInfo(path: string, cwd: string): DepInfo {
  const lines = (textOf(path) ?? "").split(/\r?\n/);
  const rules = lines.filter((line) => line.endsWith(":") && !line.startsWith("#"));
  return {
    files: rules.map((line) => resolve(cwd, line.slice(0, -1).replaceAll("\\ ", " "))),
    variables: lines.flatMap((line) => /^# env-dep:([^=]+)/.exec(line)?.[1] ?? []),
  };
}

/** Packages from a registry or from git never change. */
export function localDepInfo(artifacts: readonly ArtifactMessage[], workspaceRoot: string): DepInfo[] {
  return artifacts
    .filter(({ package_id, filenames }) => package_id.includes("path+file:") && filenames.length > 0)
    .flatMap(({ filenames: [file], target }) => {
      const directory = dirname(file);
      const names = target.kind.includes("custom-build")
        ? entriesOf(directory)
            .map(({ name }) => name)
            .filter((name) => name.endsWith(".d"))
        : [basename(file).replace(/^lib/, ""), basename(file)].map((name) => name.replace(/(\.\w+)?$/, ".d"));
      return names.map((name) => readDepInfo(join(directory, name), workspaceRoot));
    });
}

/** A file that changed after `started` may have been read either way, and is recorded as matching nothing. */
export function recordSources({ files, variables }: DepInfo, unsaved: Unsaved, started: number): Sources {
  const fingerprints = files.map((file) => {
    const buffer = bufferOf(file, unsaved);
    if (buffer !== undefined) return [file, { fingerprint: fingerprintOf(file, buffer) }];
    const record = { stamp: stampOf(file), fingerprint: fingerprintOf(file, undefined) };
    const changed = Math.floor(statusOf(file)?.ctimeMs ?? 0);
    return [file, changed > started && changed <= Date.now() ? { fingerprint: "unsettled" } : record];
  });
  return {
    files: Object.fromEntries(fingerprints),
    variables: Object.fromEntries(variables.map((name) => [name, process.env[name] ?? null])),
  };
}

export function sourcesAreCurrent({ files, variables }: Sources, unsaved: Unsaved): boolean {
  return (
    Object.entries(variables).every(([name, value]) => (process.env[name] ?? null) === value) &&
    Object.entries(files).every(([file, { fingerprint, stamp }]) => {
      const buffer = bufferOf(file, unsaved);
      return (buffer === undefined && stampOf(file) === stamp) || fingerprintOf(file, buffer) === fingerprint;
    })
  );
}

function bufferOf(file: string, unsaved: Unsaved): string | undefined {
  return unsaved.size > 0 ? unsaved.get(realFile(file)) : undefined;
}

function fingerprintOf(file: string, buffer: string | undefined): string {
  const content = buffer ?? (isFile(file) ? readFileSync(file) : undefined);
  return content === undefined ? "missing" : Buffer.from(fingerprintBytes(content)).toString("hex");
}
