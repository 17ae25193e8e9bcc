// E0599, where the mistake is one of names: a field called as a method, a trait not imported, or a mistyped path.
import type { Label, Note } from "../../model/diagnostic.ts";
import { error, type Finding, help, note } from "../../resolve/check/findings.ts";
import type { DefId } from "../../resolve/ids.ts";
import { crateOf, type Db } from "../../resolve/inputs.ts";
import { contentsOf } from "../../resolve/items/contents.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import { spellSegment } from "../../resolve/names/describe.ts";
import { similarName } from "../../resolve/names/listing.ts";
import { headOf, type Span, spanIn, tokenSpan } from "../../resolve/spans.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { langItem } from "../../types/lang-items.ts";
import { hasNearMiss } from "../../types/lookup/absence.ts";
import type { FoundField } from "../../types/lookup/fields.ts";
import { fieldsOfReceiver, implementsTrait, itemsOfType } from "../../types/lookup/receivers.ts";
import { nameOfItem } from "../../types/signatures/members.ts";
import type { Type } from "../../types/type.ts";
import { type FailedUse, suppliers } from "./failed-use.ts";
import { describeReceiver, printedName, printedType } from "./printed-types.ts";

export function missingMember(db: Db, use: FailedUse): Finding | undefined {
  const { item, unit, token, name, failure } = use;
  const { syntax, steps, scope } = failure;
  const [receiver] = steps;
  if (syntax === "field") return undefined;
  if (syntax === "variant") return missingVariant(db, use);
  if (hasNearMiss(db, item, failure, name)) return undefined;
  const isMethod = syntax === "method";
  const field = isMethod ? fieldsOfReceiver(db, { item, scope }, receiver).find((one) => one.name === name) : undefined;
  const traits = suppliers(db, use);
  // Any other missing method is likely a mistake in the receiver's type, and is left to rustc.
  if (traits.length === 0 && (isMethod ? !field : receiver.kind !== "adt")) return undefined;
  if (isWrite(db, use)) return missingWriter(db, use, traits);
  const noun = isMethod
    ? "method"
    : isEnum(db, receiver)
      ? "variant, associated function, or constant"
      : "associated function or constant";
  const message = `no ${noun} named \`${spellSegment(name)}\` found for ${describeReceiver(db, use)} in the current scope`;
  const label = field
    ? `${field.visible ? "" : "private "}field, not a method`
    : `${noun} not found in \`${printedType(db, use)}\``;
  return error("late", "E0599", message, tokenSpan(unit.id, token), {
    label,
    secondary: definitionLabel(db, receiver, (kind) => `${noun} \`${name}\` not found for this ${kind}`),
    notes: [
      ...(field?.visible ? fieldHelp(db, use, field) : []),
      ...importHelp(db, use, traits),
      ...similarHelp(db, use),
    ],
  });
}

const isEnum = (db: Db, type: Type): boolean => type.kind === "adt" && definitionOf(db, type.id).kind === "enum";

function missingVariant(db: Db, use: FailedUse): Finding {
  const { unit, token, name, failure } = use;
  const message = `no variant named \`${spellSegment(name)}\` found for enum \`${printedType(db, use)}\``;
  return error("late", "E0599", message, tokenSpan(unit.id, token), {
    secondary: definitionLabel(db, failure.steps[0], () => `variant \`${name}\` not found here`),
    notes: similarHelp(db, use),
  });
}

function definitionLabel(db: Db, type: Type, text: (kind: string) => string): Label<Span>[] {
  if (type.kind !== "adt" || crateOf(db, type.id).frozen) return [];
  return [{ span: headOf(type.id), text: text(definitionOf(db, type.id).kind) }];
}

/** The call that `write!` and `writeln!` expand to. */
function isWrite(db: Db, { unit, token, name }: FailedUse): boolean {
  const macro = unit.tree.tokens.context(token).mark?.macro as DefId | undefined;
  return name === "write_fmt" && macro?.includes(">") === true && crateOf(db, macro).origin === "sysroot";
}

function missingWriter(db: Db, use: FailedUse, traits: readonly DefId[]): Finding {
  const { tree, id } = use.unit;
  const span = spanIn(id, tree.tokens.unwrap(tree.range(tree.first(tree.parent(tree.nodeAt(use.token))))));
  return error("late", "E0599", `cannot write into \`${printedType(db, use)}\``, span, {
    notes: [
      note("must implement `io::Write`, `fmt::Write`, or have a `write_fmt` method", span),
      ...importHelp(db, use, traits),
    ],
  });
}

function fieldHelp(db: Db, { item, unit, token, name, failure }: FailedUse, { type }: FoundField): Note<Span>[] {
  const { tree } = unit;
  const call = tree.parent(tree.nodeAt(token));
  const trait = langItem(db, item, "ops::FnOnce");
  if (type.kind !== "function-pointer" && !(trait && implementsTrait(db, { item, scope: failure.scope }, type, trait)))
    return [help("remove the arguments", spanIn(unit.id, tree.range(tree.child(call, Kind.Arguments))), "")];
  const noun =
    type.kind === "function-pointer"
      ? "function pointer"
      : type.kind === "parameter"
        ? "type parameter"
        : "trait object";
  const access = { start: tree.start(call), end: token + 1 };
  const message = `to call the ${noun} stored in \`${name}\`, surround the field access with parentheses`;
  return [help(message, spanIn(unit.id, access))];
}

function importHelp(db: Db, { name, failure }: FailedUse, traits: readonly DefId[]): Note<Span>[] {
  if (traits.length === 0) return [];
  const which =
    traits.length === 1
      ? `trait \`${nameOfItem(db, traits[0])}\` which provides \`${name}\` is implemented but not in scope; perhaps you want to import it`
      : `the following traits which provide \`${name}\` are implemented but not in scope; perhaps you want to import one of them: ${traits.map((trait) => `\`${printedName(db, failure.scope, trait)}\``).join(", ")}`;
  return [help("items from traits can only be used if the trait is in scope"), help(which)];
}

function similarHelp(db: Db, { item, unit, token, name, failure: { syntax, steps, scope } }: FailedUse): Note<Span>[] {
  const [type] = steps;
  if (syntax === "method" || type.kind !== "adt") return [];
  const span = tokenSpan(unit.id, token);
  const variant = isEnum(db, type) ? similarName(name, contentsOf(db, type.id).named.keys()) : undefined;
  if (variant) return [help("there is a variant with a similar name", span, variant)];
  const items = syntax === "path" ? itemsOfType(db, { item, scope }, type).filter(({ visible }) => visible) : [];
  const similar = similarName(
    name,
    items.map((offered) => offered.item.name),
  );
  const kind = items.find((offered) => offered.item.name === similar)?.item.kind;
  const noun = kind === "method" ? "a method" : kind === "const" ? "an associated constant" : "an associated function";
  return similar ? [help(`there is ${noun} \`${similar}\` with a similar name`, span, similar)] : [];
}
