// The entry to analysis: one database over one host. Each feature is a function of `Analysis.db`, in a file of its own.
import type { Host } from "../model/host.ts";
import { Database, type DatabaseOptions } from "../query/database.ts";
import { crateInput, crateList, fileExistsInput, fileInput } from "../resolve/inputs.ts";

export type { Db } from "../resolve/inputs.ts";

export type AnalysisOptions = Omit<DatabaseOptions, "shardOf">;

const leadingCrateId = /^[\w-]*/;

export class Analysis {
  readonly db: Database<Host>;
  /** Every frozen crate seen so far. Such an id covers the crate's content, so it never comes to mean another. */
  private readonly frozen = new Set<string>();

  constructor(
    private readonly host: Host,
    options: AnalysisOptions = {},
  ) {
    this.db = new Database(host, { ...options, shardOf: (key) => this.shardOf(key) });
    this.noteFrozenCrates();
  }

  /** To be called whenever the host's crate graph is replaced. */
  graphChanged(): void {
    this.noteFrozenCrates();
    this.db.invalidateAll(crateInput);
    this.db.invalidateAll(crateList);
  }

  /** A file was edited, created or deleted. */
  fileChanged(path: string): void {
    this.db.invalidate(fileInput, path);
    this.db.invalidate(fileExistsInput, path);
  }

  /** Any file may have changed, as when a folder is moved. */
  filesChanged(): void {
    this.db.invalidateAll(fileInput);
    this.db.invalidateAll(fileExistsInput);
  }

  save(): void {
    this.db.save();
  }

  private noteFrozenCrates(): void {
    for (const { id, frozen } of this.host.crateGraph().crates) if (frozen) this.frozen.add(id);
  }

  private shardOf(key: string): string | undefined {
    const id = leadingCrateId.exec(key)?.[0] ?? "";
    return this.frozen.has(id) ? id : undefined;
  }
}
