// A store that gives back what was just written to it, since a compile's result is read from there in pieces.
import type { Store } from "../../query/store.ts";
import type { Session } from "../session.ts";

const stores = new WeakMap<Session, Store>();

export function dependableStore(session: Session): Store {
  const store = stores.get(session) ?? backedByMemory(session.store);
  stores.set(session, store);
  return store;
}

/** Where the cache folder cannot be written, memory stands in for it. */
function backedByMemory(disk: Store): Store {
  const memory = new Map<string, Uint8Array>();
  return {
    read: (name) => memory.get(name) ?? disk.read(name),
    write(name, bytes) {
      disk.write(name, bytes);
      if (Buffer.compare(disk.read(name) ?? new Uint8Array(), bytes) === 0) memory.delete(name);
      else memory.set(name, bytes);
    },
  };
}
