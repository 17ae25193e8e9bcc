// A store that lives as long as a test does.
import type { Store } from "../../server/src/query/store.ts";

export class MemoryStore implements Store {
  readonly blobs = new Map<string, Uint8Array>();
  writes = 0;

  read(name: string): Uint8Array | undefined {
    return this.blobs.get(name);
  }

  write(name: string, bytes: Uint8Array): void {
    this.writes++;
    this.blobs.set(name, Uint8Array.from(bytes));
  }
}
