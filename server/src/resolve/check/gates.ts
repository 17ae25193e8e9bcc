// Unstable syntax that the crate has not turned on.

import { attributeRange, attributesOf } from "../../expand/attributes.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { Token } from "../../syntax/token-kind.ts";
import type { GatedSyntax } from "../../syntax/tree.ts";
import type { DefId } from "../ids.ts";
import { cfgOf, crateOf, type Db } from "../inputs.ts";
import { crateHeader } from "../items/ancestry.ts";
import type { Definition } from "../items/definition.ts";
import { definitionOf, placeOf, type Unit, unitSyntax } from "../items/units.ts";
import { type Span, spanIn } from "../spans.ts";
import { error, type Finding, help, note } from "./findings.ts";

interface Gate {
  readonly message: string;
  readonly issue: number;
  /** An error only in code that `cfg` keeps. */
  readonly soft?: true;
  /** Other features that turn it on. */
  readonly also?: readonly string[];
}

const gates: Readonly<Record<string, Gate>> = {
  associated_type_defaults: { message: "associated type defaults are unstable", issue: 29661 },
  async_for_loop: { message: "`for await` loops are experimental", issue: 118898 },
  async_trait_bounds: { message: "`async` trait bounds are unstable", issue: 62290 },
  auto_traits: { message: "auto traits are experimental and possibly buggy", issue: 13231, soft: true },
  box_patterns: { message: "box pattern syntax is experimental", issue: 29641, soft: true },
  builtin_syntax: { message: "`builtin #` syntax is unstable", issue: 110680 },
  closure_lifetime_binder: { message: "`for<...>` binders for closures are experimental", issue: 97362 },
  const_closures: { message: "const closures are experimental", issue: 106003 },
  const_trait_impl: { message: "const trait impls are experimental", issue: 143874 },
  decl_macro: { message: "`macro` is experimental", issue: 39412, soft: true },
  default_field_values: { message: "default values on fields are experimental", issue: 132162 },
  explicit_tail_calls: { message: "`become` expression is experimental", issue: 112788 },
  extern_types: { message: "extern types are experimental", issue: 43467 },
  f128: { message: "the type `f128` is unstable", issue: 116909 },
  f16: { message: "the type `f16` is unstable", issue: 116909 },
  generic_const_items: { message: "generic const items are experimental", issue: 113521 },
  gen_blocks: { message: "gen blocks are experimental", issue: 117078 },
  import_trait_associated_functions: { message: "`use` associated items of traits is unstable", issue: 134691 },
  negative_impls: { message: "negative impls are experimental", issue: 68318, soft: true },
  never_patterns: { message: "`!` patterns are experimental", issue: 118155 },
  postfix_match: { message: "postfix match is experimental", issue: 121618 },
  return_type_notation: { message: "return type notation is experimental", issue: 109417 },
  super_let: { message: "`super let` is experimental", issue: 139076 },
  trait_alias: { message: "trait aliases are experimental", issue: 41517, soft: true },
  try_blocks: {
    message: "`try` expression is experimental",
    issue: 154391,
    soft: true,
    also: ["try_blocks_heterogeneous"],
  },
  unsafe_fields: { message: "`unsafe` fields are experimental", issue: 132922 },
  yeet_expr: { message: "`do yeet` expression is experimental", issue: 96373 },
  yield_expr: { message: "yield syntax is experimental", issue: 43122, also: ["coroutines", "gen_blocks"] },
};

export const isGated = (feature: string): boolean => Object.hasOwn(gates, feature);

export const isSoftGate = ({ feature }: GatedSyntax): boolean => gates[feature].soft === true;

/** Nothing if the crate of `id` has the feature. */
export function gateError(db: Db, id: DefId, feature: string, span: Span): Finding | undefined {
  const { message, issue, also = [] } = gates[feature];
  if (crateHeader(db, id).features?.some((enabled) => enabled === feature || also.includes(enabled))) return undefined;
  const notes = [note(`see issue #${issue} <https://github.com/rust-lang/rust/issues/${issue}> for more information`)];
  if (crateOf(db, id).allowsFeatures)
    notes.push(help(`add \`#![feature(${feature})]\` to the crate attributes to enable`));
  return error("expansion", "E0658", message, span, { notes });
}

/** The `#![feature]` attributes of a crate's root, where the compiler takes none. */
export function featureErrors(db: Db, { id, tree }: Unit): Finding[] {
  const crate = crateOf(db, id);
  const written = crate.allowsFeatures ? [] : attributesOf(tree, tree.root, cfgOf(crate));
  return written
    .filter(({ name }) => name === "feature")
    .map((attribute) => {
      const span = spanIn(id, attributeRange(tree, attribute));
      return error("expansion", "E0554", "`#![feature]` may not be used on the stable release channel", span);
    });
}

/** A type with a value in a trait, or with none in an `extern` block. */
export function typeAliasGate(db: Db, { id, parent }: Definition): Finding | undefined {
  const span: Span = { definition: id, show: "item" };
  const { tree } = unitSyntax(db, id);
  const hasValue = tree.hasToken(tree.first(tree.root), Token.Equals);
  const { kind } = definitionOf(db, parent);
  if (kind === "trait") return hasValue ? gateError(db, id, "associated_type_defaults", span) : undefined;
  if (hasValue || kind === "impl") return undefined;
  const { unit, place } = placeOf(db, id);
  const isForeign = unit.tree.kind(unit.tree.parent(unit.tree.parent(place.node))) === Kind.ExternBlock;
  return isForeign ? gateError(db, id, "extern_types", span) : undefined;
}
