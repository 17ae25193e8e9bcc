// Makes crate ids: a readable name, then a fingerprint of what tells the crate apart.
import type { CrateId } from "../model/crate-graph.ts";
import { fingerprintHex } from "../query/fingerprint.ts";

const digits = 20;

export function crateId(name: string, identity: unknown): CrateId {
  const fingerprint = fingerprintHex(JSON.stringify(identity)).slice(0, digits);
  return `${name.replace(/[^A-Za-z0-9_]/g, "_")}-${fingerprint}` as CrateId;
}
