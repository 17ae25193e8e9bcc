// Where results outlive the process.

/** Named blobs. It is only a cache: neither call throws, and a write may be lost. */
export interface Store {
  /** Exactly the bytes of some earlier `write` under this name by this build, or nothing. */
  read(name: string): Uint8Array | undefined;
  write(name: string, bytes: Uint8Array): void;
}
