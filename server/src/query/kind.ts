// Every declared query and input, in the one shape that the engine works with.
import type { Reader } from "./definition.ts";
import { fingerprintHex } from "./fingerprint.ts";

export interface Kind {
  /** Dense, and good for this process only. */
  readonly id: number;
  readonly name: string;
  readonly isInput: boolean;
  /** Its results are JSON, and so can be stored. */
  readonly isData: boolean;
  readonly compute: (db: Reader<unknown>, key: string) => unknown;
  /** Absent for derived results, which cannot be compared. */
  readonly digest: ((value: unknown) => string) | undefined;
  readonly onCycle: ((key: string) => unknown) | undefined;
  readonly retain: number | undefined;
}

const kinds = new Map<string, Kind>();

export function registerKind(kind: Omit<Kind, "id">): Kind {
  const { name, isInput, isData, compute, digest, onCycle, retain } = kind;
  if (kinds.has(name)) throw new Error(`two queries are named \`${name}\``);
  const registered = { id: kinds.size, name, isInput, isData, compute, digest, onCycle, retain };
  kinds.set(name, registered);
  return registered;
}

export function kindNamed(name: string): Kind | undefined {
  return kinds.get(name);
}

export function fingerprintOf(kind: Kind, value: unknown): string | undefined {
  return kind.digest === undefined ? undefined : fingerprintHex(kind.digest(value));
}

/** JSON has no text for `undefined`, and no value whose text is empty. */
export function encodeData(value: unknown): string {
  return JSON.stringify(value) ?? "";
}
