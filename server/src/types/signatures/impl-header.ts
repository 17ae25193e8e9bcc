// What an impl is for. A built-in derive is an impl too, which has the id of the derive's call.
import { plainName } from "../../expand/hygiene.ts";
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { type DefId, isCallId } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { contentsOf } from "../../resolve/items/contents.ts";
import type { CallDefinition, Definition } from "../../resolve/items/definition.ts";
import { builtinName, callDefinition, resolveCall } from "../../resolve/macros/call-state.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { Token } from "../../syntax/token-kind.ts";
import { compilerAttribute } from "../compiler-attributes.ts";
import { substitute } from "../fold.ts";
import { langItem } from "../lang-items.ts";
import { type Predicate, type TraitRef, type Type, unknownType } from "../type.ts";
import { lowerTraitRef } from "./bounds.ts";
import { type GenericParameter, genericsOf, parameterType } from "./generics.ts";
import { Lowering } from "./lowering.ts";
import { predicatesOf } from "./predicates.ts";
import { declaredType, defaultArgument } from "./signatures.ts";

export interface ImplHeader {
  readonly parameters: readonly GenericParameter[];
  readonly selfType: Type;
  /** Absent for an inherent impl, and where the trait is not known. */
  readonly trait?: TraitRef;
  readonly predicates: readonly Predicate[];
  /** `impl !Trait`, or an impl that only reserves its place. */
  readonly negative?: true;
}

export const implHeader = defineQuery<Host, DefId, ImplHeader>({
  name: "implHeader",
  result: "data",
  onCycle: () => unknownHeader,
  compute(db, id) {
    if (isCallId(id)) return derivedHeader(db, callDefinition(db, id));
    const lowering = new Lowering(db, id);
    const { tree, node, generics } = lowering;
    const selfType = declaredType(db, id);
    const written = tree.child(node, Kind.ImplementedTrait);
    const isReserved = compilerAttribute(db, id, "rustc_reservation_impl") !== undefined;
    return {
      parameters: generics.parameters,
      selfType,
      trait: lowerTraitRef(lowering, tree.first(written), selfType),
      predicates: predicatesOf(db, id),
      negative: tree.hasToken(node, Token.Bang) || tree.hasToken(written, Token.Bang) || isReserved || undefined,
    };
  },
});

const unknownHeader: ImplHeader = { parameters: [], selfType: unknownType, predicates: [] };

const derivableTraits: ReadonlyMap<string, string> = new Map(
  "clone::Clone marker::Copy fmt::Debug default::Default cmp::Eq cmp::PartialEq cmp::Ord cmp::PartialOrd hash::Hash"
    .split(" ")
    .map((path) => [path.split("::")[1], path]),
);

/** The trait and the data type of a derive that the compiler implements. */
export function builtinDerive(db: Db, call: CallDefinition): { trait: DefId; type: DefId } | undefined {
  if (call.wants !== "derive-macro") return undefined;
  const path = derivableTraits.get(builtinName(db, resolveCall(db, call.id).macro) ?? "");
  const trait = path && langItem(db, call.id, path);
  if (!trait) return undefined;
  const { named, definitions } = contentsOf(db, call.parent);
  const isSubject = ({ kind, name }: Definition): boolean =>
    (kind === "struct" || kind === "enum" || kind === "union") && plainName(name) === call.name;
  const type = named.get(call.name)?.find(isSubject) ?? definitions.find(isSubject);
  return type && { trait, type: type.id };
}

/** A derive requires its trait of each type parameter. */
function derivedHeader(db: Db, call: CallDefinition): ImplHeader {
  const derive = builtinDerive(db, call);
  if (derive === undefined) return unknownHeader;
  const { parameters } = genericsOf(db, derive.type);
  const selfType = declaredType(db, derive.type);
  const defaults = genericsOf(db, derive.trait)
    .parameters.slice(1)
    .map((_, index) => defaultArgument(db, `${derive.trait} ${index + 1}`));
  const traitFor = (type: Type): TraitRef => ({
    id: derive.trait,
    args: [type, ...defaults.map((argument) => substitute(argument, [type]))],
  });
  const bounds = parameters.flatMap((parameter, index) =>
    parameter.kind === "type" ? [traitFor(parameterType(parameter, index))] : [],
  );
  return { parameters, selfType, trait: traitFor(selfType), predicates: [...predicatesOf(db, derive.type), ...bounds] };
}
