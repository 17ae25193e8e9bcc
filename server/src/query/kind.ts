// Every declared query and input, in the one shape that the engine works with.
import type { Reader } from "./definition.ts";
import { fingerprintHex } from "./fingerprint.ts";
import { KIND_LIMIT } from "./graph-layout.ts";
import { ABSENT } from "./node.ts";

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
  if (kinds.size === KIND_LIMIT) throw new Error(`a stored graph cannot tell more than ${KIND_LIMIT} queries apart`);
  const registered = { id: kinds.size, name, isInput, isData, compute, digest, onCycle, retain };
  kinds.set(name, registered);
  return registered;
}

export function kindNamed(name: string): Kind | undefined {
  return kinds.get(name);
}

/** In the order of their ids. */
export function kindNames(): string[] {
  return [...kinds.keys()];
}

export function fingerprintOf(kind: Kind, value: unknown): string | undefined {
  return kind.digest === undefined ? undefined : fingerprintHex(kind.digest(value));
}

/** JSON has no text for `undefined`, and no value whose text is empty. */
export function encodeData(value: unknown): string {
  return JSON.stringify(value) ?? "";
}

/** `ABSENT` if there is no text, or it is not what `encodeData` writes. */
export function decodeData(text: string | undefined): unknown {
  if (text === undefined) return ABSENT;
  try {
    return text === "" ? undefined : JSON.parse(text);
  } catch {
    return ABSENT;
  }
}
