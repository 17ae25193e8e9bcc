// Declares queries and inputs. Each is a module-level constant, called as `query(db, key)`.
import type { Database } from "./database.ts";
import type { InputDefinition, Query, QueryDefinition } from "./definition.ts";
import { encodeData, type Kind, registerKind } from "./kind.ts";

export function defineQuery<C, K extends string, V>(definition: QueryDefinition<C, K, V>): Query<C, K, V> {
  const { name, compute, result, onCycle, retain } = definition as unknown as QueryDefinition<unknown, string, unknown>;
  const digest = result === "data" ? encodeData : result === "derived" ? undefined : result;
  return callable(registerKind({ name, isInput: false, isData: result === "data", compute, digest, onCycle, retain }));
}

export function defineInput<C, K extends string, V>(definition: InputDefinition<C, K, V>): Query<C, K, V> {
  const { name, read, digest, retain } = definition as unknown as InputDefinition<unknown, string, unknown>;
  const compute: Kind["compute"] = (db, key) => read(db.context, key);
  const kind = registerKind({ name, isInput: true, isData: false, compute, digest, onCycle: undefined, retain });
  const input = callable<C, K, V>(kind);
  inputKinds.set(input, kind);
  return input;
}

const inputKinds = new WeakMap<object, Kind>();

export function kindOfInput(input: object): Kind {
  const kind = inputKinds.get(input);
  if (kind === undefined) throw new Error("only an input can be invalidated");
  return kind;
}

function callable<C, K extends string, V>(kind: Kind): Query<C, K, V> {
  return (db, key) => (db as Database<C>).fetch(kind, key) as V;
}
