// The code that a method call really runs, where the method that it names only hands the work on.
import { type DefId, isCallId } from "../../resolve/ids.ts";
import { crateOf, type Db } from "../../resolve/inputs.ts";
import { namesFromRoot } from "../../resolve/items/ancestry.ts";
import { hasBody } from "../../rustdoc/declared-syntax.ts";
import { langItem } from "../../types/lang-items.ts";
import type { Callee } from "../../types/results.ts";
import { implHeader } from "../../types/signatures/impl-header.ts";
import { associatedItem } from "../../types/signatures/members.ts";
import { select } from "../../types/solve/select.ts";
import { Solver } from "../../types/solve/solver.ts";
import { type Type, withoutReferences } from "../../types/type.ts";
import { itemAround, type Occurrence } from "./occurrences.ts";
import { typesIn } from "./unit-results.ts";

/** The method of `core` that a call comes down to, and the arguments of that method's trait. */
type Forwarding = (callee: Callee) => readonly [path: string, ...args: Type[]];

/** By the path of a method in its crate of the standard library. */
const forwardings: Readonly<Record<string, Forwarding | undefined>> = {
  "convert::Into::into": ({ parameters, result }) => ["convert::From::from", result, parameters[0]],
  "convert::TryInto::try_into": ({ parameters, result }) => [
    "convert::TryFrom::try_from",
    result.args[0],
    parameters[0],
  ],
  "string::ToString::to_string": ({ parameters }) => ["fmt::Display::fmt", withoutReferences(parameters[0])],
  "str::parse": ({ result }) => ["str::FromStr::from_str", result.args[0]],
};

/** The derive that writes the method at a token, or the member of the impl behind `into`, `to_string` and their like. */
export function callTarget(db: Db, { unit, token, node }: Occurrence): DefId | undefined {
  const item = itemAround(db, unit.id);
  const types = typesIn(db, unit.id);
  const member = types?.members.get(token);
  if (!item || member?.kind !== "item") return undefined;
  if (member.impl && isCallId(member.impl)) return hasBody(db, member.id) ? undefined : member.impl;
  const callee = types?.calls.get(unit.tree.parent(node));
  const isBlanket = member.impl !== undefined && implHeader(db, member.impl).selfType.kind === "parameter";
  if (!callee || (member.trait && !isBlanket) || crateOf(db, member.id).origin !== "sysroot") return undefined;
  const [path, ...args] = forwardings[namesFromRoot(db, member.declaration ?? member.id).join("::")]?.(callee) ?? [];
  const [, traitPath, name] = /^(.*)::(\w+)$/.exec(path ?? "") ?? [];
  const trait = traitPath && args.every((type) => type !== undefined) ? langItem(db, item.id, traitPath) : undefined;
  const selected = trait && select(new Solver(db, item.id), { id: trait, args }, 0);
  return typeof selected === "object" && selected.kind === "impl"
    ? associatedItem(db, selected.id, name, false)?.id
    : undefined;
}
