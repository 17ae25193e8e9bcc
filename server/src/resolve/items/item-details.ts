// Reads what a summary keeps of each kind of item from its syntax and attributes.
import { type Attribute, attributeString, entriesOf, findAttribute, isActive } from "../../expand/attributes.ts";
import { builtinAttributeMacros, builtinDerives } from "../../expand/builtin-macros.ts";
import type { CfgOptions } from "../../expand/cfg.ts";
import { stringValue } from "../../syntax/literals.ts";
import { isType, Kind } from "../../syntax/node-kind.ts";
import { isDoc, Token } from "../../syntax/token-kind.ts";
import type { TokenRange, Tokens } from "../../syntax/tokens.ts";
import type { Node, Tree } from "../../syntax/tree.ts";
import type {
  Definition,
  ExternCrateDefinition,
  Header,
  ItemDefinition,
  MacroDefinition,
  Shape,
  SimplePath,
} from "./definition.ts";
import { pathOfNode, writtenVisibility } from "./simple-paths.ts";

type Details<D> = Omit<D, "id" | "parent" | "name">;

export const has = (attributes: readonly Attribute[], name: string): true | undefined =>
  findAttribute(attributes, name) ? true : undefined;

const entryNames = (tokens: Tokens, attributes: readonly Attribute[], name: string): string[] =>
  attributes.flatMap((attribute) =>
    attribute.name === name ? entriesOf(tokens, attribute).map((entry) => entry.name) : [],
  );

export function docFlag(tokens: Tokens, attributes: readonly Attribute[]): Definition["doc"] {
  if (attributes.length === 0) return undefined;
  const flags = entryNames(tokens, attributes, "doc");
  return (["hidden", "no_inline", "inline"] as const).find((flag) => flags.includes(flag));
}

export function headerOf(tokens: Tokens, attributes: readonly Attribute[]): Header | undefined {
  if (attributes.length === 0) return undefined;
  return {
    macroUse: has(attributes, "macro_use"),
    noImplicitPrelude: has(attributes, "no_implicit_prelude"),
    noStd: has(attributes, "no_std"),
    noCore: has(attributes, "no_core"),
    hidden: docFlag(tokens, attributes) === "hidden" || undefined,
    unstable: has(attributes, "unstable"),
    deprecated: has(attributes, "deprecated"),
    recursionLimit: Number(attributeString(tokens, attributes, "recursion_limit")) || undefined,
    features: entryNames(tokens, attributes, "feature"),
    tools: entryNames(tokens, attributes, "register_tool"),
  };
}

export function shapeOf(tree: Tree, node: Node): Shape {
  return tree.child(node, Kind.RecordFields) ? "record" : tree.child(node, Kind.TupleFields) ? "tuple" : "unit";
}

const plainKinds: Partial<Record<Kind, ItemDefinition["kind"]>> = {
  [Kind.Union]: "union",
  [Kind.Enum]: "enum",
  [Kind.Const]: "const",
  [Kind.Static]: "static",
  [Kind.TypeAlias]: "type-alias",
};

export function itemDetails(
  tree: Tree,
  node: Node,
  attributes: readonly Attribute[],
  options: CfgOptions,
): Details<ItemDefinition> {
  switch (tree.kind(node)) {
    case Kind.Struct: {
      const fields = tree.children(tree.child(node, Kind.TupleFields), Kind.Field);
      const limits = fields
        .filter((field) => isActive(tree, field, options))
        .map((field) => writtenVisibility(tree, field) ?? "private");
      if (has(attributes, "non_exhaustive")) limits.push({ segments: ["crate"] });
      return { kind: "struct", shape: shapeOf(tree, node), constructorLimits: limits.length > 0 ? limits : undefined };
    }
    case Kind.Trait:
      return { kind: tree.hasToken(node, Token.Equals) ? "trait-alias" : "trait" };
    case Kind.Impl: {
      const trait = tree.first(tree.child(node, Kind.ImplementedTrait));
      return {
        kind: "impl",
        trait: trait ? pathOfNode(tree, trait) : undefined,
        selfType: typePath(tree, tree.find(node, isType)),
        selfForm: selfForm(tree, node, tree.find(node, isType)),
      };
    }
    case Kind.Function:
      return {
        kind: "function",
        hasSelf: tree.child(tree.child(node, Kind.Parameters), Kind.SelfParameter) ? true : undefined,
      };
    default:
      return { kind: plainKinds[tree.kind(node)] ?? "const" };
  }
}

const typeForms: Partial<Record<Kind, ItemDefinition["selfForm"]>> = {
  [Kind.ReferenceType]: "reference",
  [Kind.PointerType]: "pointer",
  [Kind.TupleType]: "tuple",
  [Kind.SliceType]: "slice",
  [Kind.ArrayType]: "array",
  [Kind.FunctionType]: "function-pointer",
};

function selfForm(tree: Tree, impl: Node, type: Node): ItemDefinition["selfForm"] {
  if (tree.kind(type) === Kind.GroupType) return selfForm(tree, impl, tree.first(type));
  if (tree.kind(type) !== Kind.PathType) return typeForms[tree.kind(type)];
  const name = tree.text(tree.child(tree.first(type), Kind.Segment));
  const parameters = tree.children(tree.child(impl, Kind.Generics), Kind.TypeParameter);
  return parameters.some((parameter) => tree.name(parameter) === name) ? "parameter" : undefined;
}

export function lifetimeCount(tree: Tree, node: Node, options: CfgOptions): number | undefined {
  const parameters = tree.children(tree.child(node, Kind.Generics), Kind.LifetimeParameter);
  return parameters.filter((parameter) => isActive(tree, parameter, options)).length || undefined;
}

function typePath(tree: Tree, type: Node): SimplePath | undefined {
  if (tree.kind(type) === Kind.GroupType) return typePath(tree, tree.first(type));
  const path = tree.first(type);
  return tree.kind(type) === Kind.PathType && !tree.child(path, Kind.QualifiedSelf)
    ? pathOfNode(tree, path)
    : undefined;
}

export function macroDetails(tree: Tree, node: Node, attributes: readonly Attribute[]): Details<MacroDefinition> {
  const { tokens } = tree;
  const form = tree.kind(node) === Kind.MacroRules ? "rules" : "item";
  const marker = findAttribute(attributes, "rustc_builtin_macro");
  const [renamed, helpers] = entriesOf(tokens, marker);
  const builtin = marker && (renamed?.name ?? tree.name(node));
  const written =
    attributeString(tokens, attributes, "rustc_macro_transparency") ?? (form === "rules" ? "semi" : "opaque");
  const kind = builtinDerives.has(builtin ?? "")
    ? "derive-macro"
    : builtinAttributeMacros.has(builtin ?? "")
      ? "attribute-macro"
      : "macro";
  return {
    kind,
    form,
    builtin,
    transparency: written === "opaque" || written === "transparent" ? written : "semi-transparent",
    exported: form === "rules" ? has(attributes, "macro_export") : undefined,
    localInnerMacros: entryNames(tokens, attributes, "macro_export").includes("local_inner_macros") || undefined,
    helpers: helpers && entriesOf(tokens, helpers).map(({ name }) => name),
  };
}

/** The macro that a function of a proc-macro crate exports, and the token that names it if that is not the function's. */
export function procMacroDetails(
  tokens: Tokens,
  attributes: readonly Attribute[],
): (Details<MacroDefinition> & { nameToken?: number }) | undefined {
  if (has(attributes, "proc_macro")) return { kind: "macro", form: "procedural" };
  if (has(attributes, "proc_macro_attribute")) return { kind: "attribute-macro", form: "procedural" };
  const [derive, helpers] = entriesOf(tokens, findAttribute(attributes, "proc_macro_derive"));
  if (derive === undefined) return undefined;
  return {
    kind: "derive-macro",
    form: "procedural",
    nameToken: derive.start,
    helpers: entriesOf(tokens, helpers).map(({ name }) => name),
  };
}

export function macroUseOf(tokens: Tokens, attributes: readonly Attribute[]): ExternCrateDefinition["macroUse"] {
  const written = attributes.filter(({ name }) => name === "macro_use");
  if (written.length === 0) return undefined;
  return written.some((attribute) => !attribute.arguments) ? "all" : entryNames(tokens, attributes, "macro_use");
}

/** An item's tokens without its outer attributes, its docs and the invisible delimiters around it. */
export function bareRange(tree: Tree, node: Node): TokenRange {
  const { tokens } = tree;
  let { start, end } = tree.range(node);
  for (;;) {
    const kind = tokens.kind(start);
    const wraps = kind === Token.OpenInvisible && (tokens.text(start) === "item" || tokens.text(start) === "stmt");
    if (wraps) end = tokens.mate(start);
    if (wraps || isDoc(kind)) start++;
    else if (kind === Token.Pound && start < end)
      start = tokens.afterTree(start + (tokens.kind(start + 1) === Token.Bang ? 2 : 1));
    else return { start, end: Math.max(start, end) };
  }
}

export function mayDeclareModuleOrExport(tokens: Tokens, { start, end }: TokenRange): true | undefined {
  const { kinds, texts } = tokens;
  for (let at = start; at < end; at++) {
    const kind = kinds[at];
    if (kind === Token.Mod) return true;
    if (
      kind === Token.OpenBracket ? texts[at + 1] === "macro_export" : kind === Token.Bang && texts[at - 1] === "include"
    )
      return true;
  }
  return undefined;
}

/** Each `path = "..."` among a module's attributes, whichever `cfg_attr` it stands in. */
export function conditionalPaths(tree: Tree, module: Node): string[] {
  const { tokens } = tree;
  const paths: string[] = [];
  for (let at = tree.start(module), { start } = bareRange(tree, module); at < start; at++) {
    const isPath = tokens.text(at) === "path" && tokens.kind(at + 1) === Token.Equals;
    const path = isPath ? stringValue(tokens, { start: at + 2, end: at + 3 }) : undefined;
    if (path !== undefined) paths.push(path);
  }
  return paths;
}
