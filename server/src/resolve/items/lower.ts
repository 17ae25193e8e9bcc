// Turns one unit's tree into its summary, and notes where each definition stands.
import {
  type Attribute,
  attributeString,
  attributesOf,
  disablingAttribute,
  entriesOf,
} from "../../expand/attributes.ts";
import { isInert } from "../../expand/builtin-attributes.ts";
import { isCall } from "../../expand/builtin-macros.ts";
import { type CfgOptions, keepsAll } from "../../expand/cfg.ts";
import { itemName, plainName } from "../../expand/hygiene.ts";
import type { Crate } from "../../model/crate-graph.ts";
import { isItem, Kind } from "../../syntax/node-kind.ts";
import type { Entry } from "../../syntax/parse.ts";
import type { TokenRange } from "../../syntax/tokens.ts";
import { type Node, none, type Tree } from "../../syntax/tree.ts";
import { type DefId, IdSource, isBlockId, isCallId } from "../ids.ts";
import { cfgOf } from "../inputs.ts";
import type { CallDefinition, Definition, DisabledItem, SimplePath, Summary } from "./definition.ts";
import {
  bareRange,
  conditionalPaths,
  docFlag,
  has,
  headerOf,
  itemDetails,
  lifetimeCount,
  macroDetails,
  macroUseOf,
  mayDeclareModuleOrExport,
  procMacroDetails,
  shapeOf,
} from "./item-details.ts";
import { pathOfRange, useLeaves, writtenVisibility } from "./simple-paths.ts";

/** Where a definition stands in its unit. The range is that of its own tokens. */
export interface Place extends TokenRange {
  readonly node: Node;
  /** The token that names it, or -1. */
  readonly name: number;
}

export interface Lowered {
  readonly summary: Summary;
  readonly places: ReadonlyMap<DefId, Place>;
  /** The definition of each item, block, import and call with `!`. An attribute macro stands for its item. */
  readonly ids: ReadonlyMap<Node, DefId>;
  /** The nodes that `cfg` removed, each with the attribute that did. */
  readonly inactive: ReadonlyMap<Node, Attribute>;
}

export interface LoweringJob {
  readonly crate: Crate;
  readonly unit: DefId;
  /** The parent of the outermost definitions. */
  readonly container: DefId;
  /** The tree is the item that `unit` names: what matters is inside it. */
  readonly isItem?: boolean;
  /** For an attribute macro's output: the call, and how many of the first item's attributes are dealt with. */
  readonly attribute?: { readonly call: CallDefinition; readonly handled: number };
  readonly incomplete?: boolean;
}

export function lower(tree: Tree, job: LoweringJob): Lowered {
  return new Lowering(tree, job).run();
}

const positions: Partial<Record<Kind, Entry>> = {
  [Kind.MacroExpression]: "expression",
  [Kind.MacroType]: "type",
  [Kind.MacroPattern]: "pattern",
};

const derivable: ReadonlySet<Kind> = new Set([Kind.Struct, Kind.Enum, Kind.Union]);

type Unplaced<D = Definition> = D extends Definition ? Omit<D, "id" | "parent" | "after"> : never;

class Lowering {
  private readonly definitions: Definition[] = [];
  private readonly disabled: DisabledItem[] = [];
  private readonly places = new Map<DefId, Place>();
  private readonly ids = new Map<Node, DefId>();
  private readonly inactive = new Map<Node, Attribute>();
  private readonly source: IdSource;
  private readonly options: CfgOptions;
  private readonly inExpansion: boolean;
  private after: DefId | undefined;

  constructor(
    private readonly tree: Tree,
    private readonly job: LoweringJob,
  ) {
    this.source = new IdSource(job.unit);
    this.options = cfgOf(job.crate);
    this.inExpansion = isCallId(job.unit);
  }

  run(): Lowered {
    const { tree, job, definitions, disabled, places, ids, inactive } = this;
    const attributes = this.activeAttributes(tree.root, job.container);
    if (attributes) this.children(job.isItem ? tree.first(tree.root) : tree.root, job.container);
    const header = attributes ? headerOf(tree.tokens, attributes) : { disabled: true as const };
    const summary = { definitions, disabled, last: this.after, header, incomplete: job.incomplete || undefined };
    return { summary, places, ids, inactive };
  }

  private children(node: Node, parent: DefId): void {
    const { tree } = this;
    for (let child = tree.first(node); child; child = tree.next(child)) {
      const kind = tree.kind(child);
      if (isItem(kind)) this.item(child, parent);
      else if (!tree.first(child)) continue;
      else if (tree.kind(tree.first(child)) === Kind.Attribute && !this.activeAttributes(child, parent)) continue;
      else if (kind === Kind.Block && tree.find(child, isItem)) this.block(child, parent);
      else if (positions[kind]) this.bangCall(child, parent, positions[kind]);
      else this.children(child, parent);
    }
  }

  /** A node's attributes, or nothing if `cfg` removes it. Calls in their values, as in `#[doc = text!()]`, are lowered. */
  private activeAttributes(node: Node, parent: DefId): readonly Attribute[] | undefined {
    const { tree } = this;
    const attributes = attributesOf(tree, node, this.options);
    const disabling = disablingAttribute(tree.tokens, attributes, this.options);
    if (disabling) {
      this.inactive.set(node, disabling);
      return undefined;
    }
    for (const { value } of this.job.crate.frozen ? [] : attributes) {
      const range = value && tree.tokens.unwrap(value);
      if (range && isCall(tree.tokens, range)) this.call(none, range, parent, "expression");
    }
    return attributes;
  }

  private add(label: string, parent: DefId, place: Place, details: Unplaced): DefId {
    const id = this.source.next(parent, label);
    this.definitions.push({ id, parent, after: this.after, ...details });
    this.places.set(id, place);
    if (place.node) this.ids.set(place.node, id);
    return id;
  }

  private place(node: Node, range: TokenRange, name = this.tree.child(node, Kind.Name)): Place {
    return { node, start: range.start, end: range.end, name: name ? this.tree.start(name) : -1 };
  }

  private block(node: Node, parent: DefId): void {
    const { after } = this;
    this.children(node, this.add("{}", parent, this.place(node, this.tree.range(node)), { kind: "block", name: "" }));
    this.after = after;
  }

  private bangCall(node: Node, parent: DefId, position: Entry): DefId {
    const { tree } = this;
    return this.call(
      node,
      { start: tree.start(tree.child(node, Kind.Path)), end: tree.end(tree.last(node)) },
      parent,
      position,
    );
  }

  private call(node: Node, range: TokenRange, parent: DefId, position: Entry): DefId {
    const path = pathOfRange(this.tree.tokens, { start: range.start, end: this.tree.tokens.mate(range.end - 1) });
    return this.add(this.callLabel(path), parent, this.place(node, range), {
      kind: "call",
      name: "",
      wants: "macro",
      path,
      position,
    });
  }

  /** In an expansion a number is enough, and keeps the ids of deep recursion short. */
  private callLabel(path: SimplePath): string {
    return this.inExpansion ? "!" : `!${lastName(path)}`;
  }

  private item(node: Node, parent: DefId): void {
    const { tree } = this;
    const attributes = this.activeAttributes(node, parent);
    if (!attributes) {
      this.noteDisabled(node, parent);
      return;
    }
    const derives = this.attributeCalls(node, parent, attributes);
    if (derives === undefined) return;
    const kind = tree.kind(node);
    if (kind === Kind.MacroCall) {
      this.after = this.bangCall(node, parent, isBlockId(parent) ? "statements" : "items");
    } else if (kind === Kind.ExternBlock) this.children(tree.child(node, Kind.ItemList), parent);
    else if (kind === Kind.Use) this.use(node, parent, attributes);
    else if (kind === Kind.Impl || tree.child(node, Kind.Name)) this.namedItem(node, parent, attributes, derives);
  }

  private noteDisabled(node: Node, parent: DefId): void {
    const { tree } = this;
    const names =
      tree.kind(node) === Kind.Use
        ? useLeaves(tree, node).map(({ name }) => name)
        : tree
            .children(node, Kind.Name)
            .slice(-1)
            .map((name) => tree.start(name));
    for (const token of names.filter((index) => index >= 0)) {
      const name = tree.tokens.text(token);
      const id = this.source.next(parent, `disabled:${name}`);
      this.disabled.push({ id, parent, name });
      this.places.set(id, { node, ...tree.range(node), name: token });
    }
  }

  /**
   * Lowers the item's derives, up to its first attribute that may be a macro. That one takes the item's place, and the
   * result is then nothing; otherwise it is all of the item's derives.
   */
  private attributeCalls(node: Node, parent: DefId, attributes: readonly Attribute[]): SimplePath[] | undefined {
    const { tree, job } = this;
    const { tokens } = tree;
    const outer = tree.parent(node) === tree.root ? job.attribute : undefined;
    const name = tree.name(node);
    const derives = [...(outer?.call.name === name ? (outer.call.derives ?? []) : [])];
    const derivesIn = (attribute: Attribute) =>
      (attribute.name === "derive" ? entriesOf(tokens, attribute) : []).map((entry) => pathOfRange(tokens, entry.path));
    const place = { ...this.place(node, tree.range(node)), node: none };
    const position = isBlockId(parent) ? "statements" : "items";
    for (let attribute = outer?.handled ?? 0; attribute < attributes.length; attribute++) {
      const written = attributes[attribute];
      if (written.name === "" || isInert(written.name)) continue;
      if (written.name === "derive") {
        for (const [entry, path] of derivesIn(written).entries()) {
          if (path.segments.length === 0) continue;
          const misplaced = !derivable.has(tree.kind(node)) || undefined;
          const call = {
            kind: "call",
            name,
            wants: "derive-macro",
            path,
            position,
            attribute,
            entry,
            misplaced,
          } as const;
          this.after = this.add(`!${name}:${lastName(path)}`, parent, place, call);
          derives.push(path);
        }
        continue;
      }
      const path = pathOfRange(tokens, written.path);
      const laterDerives = attributes.slice(attribute).flatMap(derivesIn);
      const call = {
        kind: "call",
        name,
        wants: "attribute-macro",
        path,
        position,
        attribute,
        derives,
        laterDerives,
      } as const;
      this.after = this.add(`!${name}@${lastName(path)}`, parent, { ...place, node }, call);
      return undefined;
    }
    return derives;
  }

  private use(node: Node, parent: DefId, attributes: readonly Attribute[]): void {
    const { tree } = this;
    const shared = {
      visibility: writtenVisibility(tree, node),
      doc: docFlag(tree.tokens, attributes),
      unstable: has(attributes, "unstable"),
    };
    const isPrelude = has(attributes, "prelude_import");
    const leaves = useLeaves(tree, node);
    const imports = leaves.map(({ node: leaf, form, path, name: token }) => {
      const name = token < 0 ? "" : itemName(tree.tokens, token);
      const label = `import:${name === "" || plainName(name) === "_" ? `${lastName(path)}*` : plainName(name)}`;
      return this.add(
        label,
        parent,
        { node: leaf, ...tree.range(leaf), name: token },
        { kind: "import", name, form, path, isPrelude, ...shared },
      );
    });
    const label = `use:${leaves.length > 0 ? lastName(leaves[0].path) : ""}`;
    this.add(label, parent, this.place(node, bareRange(tree, node)), {
      kind: "use",
      name: "",
      imports,
      visibility: shared.visibility,
    });
  }

  private namedItem(node: Node, parent: DefId, attributes: readonly Attribute[], derives: readonly SimplePath[]): void {
    const { tree } = this;
    const { tokens } = tree;
    const kind = tree.kind(node);
    const names = tree.children(node, Kind.Name);
    const nameNode = names.at(-1) ?? none;
    const text = tree.text(nameNode);
    const range = bareRange(tree, node);
    const members = tree.child(node, Kind.ItemList);
    const shared = {
      name: nameNode ? itemName(tokens, tree.start(nameNode)) : "",
      visibility: writtenVisibility(tree, node),
      doc: docFlag(tokens, attributes),
      unstable: has(attributes, "unstable"),
      deprecated: has(attributes, "deprecated"),
    };
    const place = this.place(node, members ? { start: range.start, end: tree.start(members) } : range, nameNode);
    if (kind === Kind.Module) {
      const { after } = this;
      const macroUse = has(attributes, "macro_use") ?? has(attributes, "macro_escape");
      const details = {
        inline: members ? (true as const) : undefined,
        path: attributeString(tokens, attributes, "path"),
        macroUse,
        noImplicitPrelude: has(attributes, "no_implicit_prelude"),
      };
      const id = this.add(text, parent, place, { kind: "module", ...shared, ...details });
      for (const path of !members && this.options.has(keepsAll) ? conditionalPaths(tree, node) : []) {
        if (path !== details.path) this.add(text, parent, place, { kind: "module", ...shared, ...details, path });
        this.ids.set(node, id);
      }
      this.children(members, id);
      if (!members) this.after = id;
      else if (!macroUse) this.after = after;
    } else if (kind === Kind.ExternCrate) {
      const details = { crate: tree.text(names[0]), macroUse: macroUseOf(tokens, attributes) };
      this.add(`crate:${text}`, parent, place, { kind: "extern-crate", ...shared, ...details });
    } else if (kind === Kind.MacroRules || kind === Kind.MacroDefinition) {
      const rules = { ...place, start: place.name, end: tree.end(tree.last(node)) };
      const id = this.add(`macro:${text}`, parent, rules, { ...shared, ...macroDetails(tree, node, attributes) });
      if (kind === Kind.MacroRules) this.after = id;
    } else {
      if (this.job.crate.kind === "proc-macro") this.procMacro(parent, place, attributes);
      const details = itemDetails(tree, node, attributes, this.options);
      const label =
        kind === Kind.Impl
          ? `impl:${lastName(details.trait)}:${lastName(details.selfType)}`
          : `${details.kind}:${text}`;
      // V8 gives a literal that starts with a spread a shape of its own, at five times the cost.
      const id = this.add(label, parent, place, {
        lifetimes: kind === Kind.Function || kind === Kind.Impl ? undefined : lifetimeCount(tree, node, this.options),
        derives: derives.length > 0 ? derives : undefined,
        nests: mayDeclareModuleOrExport(tokens, range),
        ...shared,
        ...details,
      });
      const { after } = this;
      this.children(members, id);
      this.after = after;
      for (const variant of tree.children(tree.child(node, Kind.Variants), Kind.Variant)) this.variant(variant, id);
    }
  }

  private procMacro(parent: DefId, place: Place, attributes: readonly Attribute[]): void {
    const { tokens } = this.tree;
    const found = procMacroDetails(tokens, attributes);
    if (!found) return;
    const { nameToken = place.name, ...details } = found;
    const name = tokens.text(nameToken);
    this.add(
      `macro:${name}`,
      parent,
      { ...place, name: nameToken },
      { name, visibility: "pub", doc: docFlag(tokens, attributes), ...details },
    );
  }

  private variant(node: Node, parent: DefId): void {
    const { tree } = this;
    const attributes = attributesOf(tree, node, this.options);
    const place = this.place(node, bareRange(tree, node));
    if (disablingAttribute(tree.tokens, attributes, this.options)) this.noteDisabled(node, parent);
    else if (place.name >= 0) {
      const details = {
        shape: shapeOf(tree, node),
        doc: docFlag(tree.tokens, attributes),
        unstable: has(attributes, "unstable"),
        deprecated: has(attributes, "deprecated"),
        nonExhaustive: has(attributes, "non_exhaustive"),
      };
      this.add(tree.name(node), parent, place, {
        kind: "variant",
        name: itemName(tree.tokens, place.name),
        ...details,
      });
    }
  }
}

function lastName(path: SimplePath | undefined): string {
  return plainName(path?.segments.at(-1) ?? "");
}
