// The disk cache: one checksummed file for each blob, replaced by renaming. Every fault is a miss.
import * as fs from "node:fs";
import { join } from "node:path";
import { FINGERPRINT_BYTES, fingerprintBytes, fingerprintHex } from "../query/fingerprint.ts";
import type { Store } from "../query/store.ts";
import { cacheDirectory } from "./cache-dir.ts";
import { replaceFile } from "./replace-file.ts";

export interface CacheStoreOptions {
  /** Names this build of Ferrule. No other build's entries are ever read. */
  readonly buildId: string;
  readonly directory?: string;
  readonly limitBytes?: number;
}

export interface CacheStore extends Store {
  readonly directory: string;
  /** Looks at the folder and tries a write, for `ferrule doctor`. */
  status(): CacheStatus;
}

export interface CacheStatus {
  readonly directory: string;
  readonly entries: number;
  readonly bytes: number;
  readonly limitBytes: number;
  /** Why nothing can be written, if so. */
  readonly problem?: string;
}

const DEFAULT_LIMIT_BYTES = 1024 ** 3;

/** The folder may be one that the user shares with other things, so only files with such names are ever deleted. */
const OWN_FILE = /^[0-9a-f]{32}\.ferrule(\.[0-9a-z-]+\.tmp)?$/;

/** The folder is measured at the first write, and again each time this share of the limit has been written. */
const SHARE_BETWEEN_SWEEPS = 1 / 16;

/** A temporary file of this age belongs to a writer that was killed. */
const ABANDONED_AFTER_MS = 10 * 60 * 1000;

export function openCacheStore(options: CacheStoreOptions): CacheStore {
  const { buildId, directory = cacheDirectory(), limitBytes = DEFAULT_LIMIT_BYTES } = options;
  const fileOf = (name: string) => `${fingerprintHex(`${buildId}\0${name}`)}.ferrule`;
  let writtenSinceSweep = Number.POSITIVE_INFINITY;
  return {
    directory,
    read: (name) => attempt(() => readEntry(directory, fileOf(name))),
    write(name, bytes) {
      if (bytes.length + FINGERPRINT_BYTES > limitBytes) return;
      attempt(() => writeEntry(directory, fileOf(name), bytes));
      writtenSinceSweep += bytes.length + FINGERPRINT_BYTES;
      if (writtenSinceSweep < limitBytes * SHARE_BETWEEN_SWEEPS) return;
      writtenSinceSweep = 0;
      evictOldest(directory, limitBytes);
    },
    status() {
      const problem = writeProblem(directory, fileOf(`probe ${process.pid}`));
      const files = ownFiles(directory);
      return { directory, entries: files.length, bytes: totalSize(files), limitBytes, problem };
    },
  };
}

/** A file is the blob, then a checksum of the file's name and the blob. */
function readEntry(directory: string, file: string): Uint8Array | undefined {
  const path = join(directory, file);
  const content = fs.readFileSync(path);
  if (content.length < FINGERPRINT_BYTES) return undefined;
  const bytes = content.subarray(0, content.length - FINGERPRINT_BYTES);
  if (!content.subarray(bytes.length).equals(fingerprintBytes(file, bytes))) return undefined;
  // Age counts from the last use, so that what every start reads is evicted last.
  attempt(() => fs.utimesSync(path, new Date(), new Date()));
  return bytes;
}

/** What a power cut tears fails its checksum. */
function writeEntry(directory: string, file: string, bytes: Uint8Array): void {
  replaceFile(join(directory, file), bytes, fingerprintBytes(file, bytes));
}

function writeProblem(directory: string, file: string): string | undefined {
  try {
    writeEntry(directory, file, new Uint8Array(1));
    fs.rmSync(join(directory, file));
    return undefined;
  } catch (error) {
    return error instanceof Error ? error.message : String(error);
  }
}

interface OwnFile {
  readonly path: string;
  readonly size: number;
  readonly usedAt: number;
}

function evictOldest(directory: string, limitBytes: number): void {
  const files = ownFiles(directory).sort((left, right) => left.usedAt - right.usedAt);
  let total = totalSize(files);
  for (const { path, size, usedAt } of files) {
    const isAbandoned = path.endsWith(".tmp") && Date.now() - usedAt > ABANDONED_AFTER_MS;
    if (total <= limitBytes && !isAbandoned) continue;
    attempt(() => fs.unlinkSync(path));
    total -= size;
  }
}

function ownFiles(directory: string): OwnFile[] {
  const names = attempt(() => fs.readdirSync(directory)) ?? [];
  return names.flatMap((name) => {
    const path = join(directory, name);
    const stats = OWN_FILE.test(name) ? attempt(() => fs.lstatSync(path)) : undefined;
    return stats?.isFile() ? [{ path, size: stats.size, usedAt: stats.mtimeMs }] : [];
  });
}

function totalSize(files: readonly OwnFile[]): number {
  return files.reduce((total, file) => total + file.size, 0);
}

/** Another server may remove a file at any moment, and the disk may be full or read-only. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
