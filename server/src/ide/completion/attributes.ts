// Completes inside `#[...]`: attributes, derives, lints and configuration options.
import { attributesOf, entriesOf } from "../../expand/attributes.ts";
import { cfgOf, crateOf } from "../../resolve/inputs.ts";
import { pathOfRange } from "../../resolve/items/simple-paths.ts";
import { macroDefinition, walkMacroPath } from "../../resolve/macros/call-state.ts";
import { Token } from "../../syntax/token-kind.ts";
import { itemAround } from "../symbols/occurrences.ts";
import { openersAround, pathStart } from "../token-walks.ts";
import type { AutoImports } from "./auto-import.ts";
import { afterPrefix } from "./paths.ts";
import { type Place, siteAt } from "./place.ts";
import { positions } from "./positions.ts";
import { type Suggestion, type SuggestionKind, Tier } from "./suggestion.ts";

const anywhere = "allow cfg cfg_attr deny deprecated doc expect forbid warn";
const outer = `automatically_derived cold export_name ignore inline link link_name link_section macro_export macro_use must_use
no_mangle non_exhaustive panic_handler path proc_macro proc_macro_attribute proc_macro_derive repr should_panic
target_feature track_caller used`;
const inner = `crate_name crate_type feature no_implicit_prelude no_main no_std recursion_limit type_length_limit
windows_subsystem`;

/** The groups, and the lints whose level is most often set. */
const lints = `ambiguous_glob_reexports async_fn_in_trait dead_code deprecated elided_lifetimes_in_paths future_incompatible
improper_ctypes irrefutable_let_patterns missing_copy_implementations missing_debug_implementations missing_docs
non_camel_case_types non_snake_case non_upper_case_globals nonstandard_style private_bounds private_interfaces
rust_2018_idioms rust_2024_compatibility trivial_casts unexpected_cfgs unknown_lints unreachable_code unreachable_patterns
unreachable_pub unsafe_code unsafe_op_in_unsafe_fn unused unused_assignments unused_attributes unused_imports
unused_macros unused_must_use unused_mut unused_parens unused_qualifications unused_unsafe unused_variables warnings`;

const options: ReadonlyMap<string, string> = new Map([
  ...["allow", "warn", "deny", "forbid", "expect"].map((level) => [level, lints] as const),
  ["repr", "C align packed transparent u8 u16 u32 u64 usize i8 i16 i32 i64 isize"],
  ["inline", "always never"],
  ["doc", "alias hidden inline no_inline"],
  ["deprecated", "note since"],
  ["should_panic", "expected"],
]);

const predicates = "all any not debug_assertions doc feature test unix windows";

const listed = (words: Iterable<string>, kind: SuggestionKind, tier = Tier.Related): Suggestion[] =>
  [...words].map((name) => ({ name, kind, tier }));

const wordsOf = (text: string): string[] => text.split(/\s+/);

export function inAttribute(place: Place, imports: AutoImports): Suggestion[] {
  const { db, tree, token, node, scope } = place;
  const { tokens } = tree;
  const start = pathStart(tokens, token);
  const prefix = pathOfRange(tokens, { start, end: token });
  const [open] = openersAround(tokens, token);
  if (start - 1 !== open && tokens.kind(start - 1) !== Token.Comma) return [];
  const head = tokens.kind(open) === Token.OpenParen ? tokens.text(open - 1) : undefined;
  if (head === undefined || head === "unsafe" || (head === "cfg_attr" && start - 1 !== open)) {
    const macros = afterPrefix(place, prefix, positions.attribute, imports);
    if (start < token) return macros;
    const builtin = `${anywhere} ${tokens.kind(tree.start(node) + 1) === Token.Bang ? inner : outer}`;
    return [
      ...listed(helpers(place), "derive-helper", Tier.Own),
      ...listed(wordsOf(builtin), "builtin-attribute"),
      ...macros,
    ];
  }
  const siblings = tokens.split(tokens.inside(open)).filter((entry) => entry.start !== start);
  const written = new Set(siblings.map(({ end }) => tokens.text(end - 1)));
  const isNew = ({ name }: Suggestion) => !written.has(name);
  if (head === "derive") return afterPrefix(place, prefix, positions.derive, imports).filter(isNew);
  if (start < token) return [];
  if (!["cfg", "cfg_attr", "all", "any", "not"].includes(head))
    return listed(options.get(head)?.split(/\s+/) ?? [], "option").filter(isNew);
  const set = crateOf(db, scope).cfg.map((option) => option.split("=")[0]);
  return listed(new Set([...wordsOf(predicates), ...set]), "option");
}

/** The helper attributes of the derives on the item that the attribute is on or in. */
function helpers(place: Place): string[] {
  const { db, tree, node, unit, scope } = place;
  const derives = [...(itemAround(db, unit.id)?.derives ?? [])];
  for (let owner = tree.parent(node); owner; owner = tree.parent(owner)) {
    const lists = attributesOf(tree, owner, cfgOf(crateOf(db, scope))).filter(({ name }) => name === "derive");
    const entries = lists.flatMap((list) => entriesOf(tree.tokens, list));
    derives.push(...entries.map(({ path }) => pathOfRange(tree.tokens, path)));
  }
  return derives.flatMap((path) => {
    const { target } = walkMacroPath(db, siteAt(place), path, "derive-macro");
    return (target && macroDefinition(db, target)?.helpers) ?? [];
  });
}
