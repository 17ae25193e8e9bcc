// The paths that are resolved before any body is: those of imports, visibilities, macro calls and attributes.
import { type Attribute, attributesOf, entriesOf, readAttribute } from "../../expand/attributes.ts";
import { isBuiltinAttribute } from "../../expand/builtin-attributes.ts";
import { plainName } from "../../expand/hygiene.ts";
import { cfgOf, crateOf, type Db } from "../../resolve/inputs.ts";
import { moduleAround } from "../../resolve/items/ancestry.ts";
import type { ImportDefinition, MacroKind, SimplePath } from "../../resolve/items/definition.ts";
import { pathOfNode, pathOfRange, wordsIn } from "../../resolve/items/simple-paths.ts";
import { definitionOf, type Unit } from "../../resolve/items/units.ts";
import { effectivePath, macroDefinition, resolveCall, walkMacroPath } from "../../resolve/macros/call-state.ts";
import { namespaces } from "../../resolve/names/binding.ts";
import { importDefinition, importedBinding, walkImport } from "../../resolve/names/imports.ts";
import type { Site } from "../../resolve/names/lexical.ts";
import { externCrateBinding, memberOf } from "../../resolve/names/members.ts";
import { ancestorNamed } from "../../resolve/names/visibility.ts";
import { Kind } from "../../syntax/node-kind.ts";
import type { TokenRange } from "../../syntax/tokens.ts";
import type { Node } from "../../syntax/tree.ts";
import { itemAround, type Occurrence } from "./occurrences.ts";
import { definitionSymbol, type Naming, segmentNaming } from "./symbol.ts";

/** A segment of a `use` tree. The last one of an import has a naming in each namespace that it imports. */
export function importNamings(db: Db, { unit, node }: Occurrence): Naming[] {
  const { tree } = unit;
  const segments = (useTree: Node) => tree.children(tree.child(useTree, Kind.Path), Kind.Segment);
  const own = tree.parent(tree.parent(node));
  let index = segments(own).indexOf(node);
  for (let at = tree.parent(own); tree.kind(at) === Kind.UseList; at = tree.parent(tree.parent(at)))
    index += segments(tree.parent(at)).length;
  let leaf = own;
  while (leaf && !unit.ids.has(leaf)) leaf = tree.child(tree.child(leaf, Kind.UseList), Kind.UseTree);
  const id = unit.ids.get(leaf);
  if (id === undefined) return [];
  const import_ = importDefinition(db, id);
  const { length } = import_.path.segments;
  if (index === (import_.form === "single" ? length - 1 : length)) return importedNamings(db, import_);
  const { steps } = walkImport(db, import_, "type");
  return segmentNaming(steps[index], steps[index - 1]);
}

/** The name after `as` declares itself, and stands for what is imported. */
export function renameNamings(db: Db, { unit, node }: Occurrence): Naming[] {
  const id = unit.ids.get(unit.tree.parent(node));
  if (id === undefined) return [];
  return [{ symbol: { kind: "rename", id }, declares: true }, ...importedNamings(db, importDefinition(db, id))];
}

function importedNamings(db: Db, import_: ImportDefinition): Naming[] {
  return namespaces.flatMap((namespace) => {
    if (importedBinding(db, import_.id, namespace) === undefined) return [];
    const { target, steps } = walkImport(db, import_, namespace);
    return segmentNaming(target, steps.at(-2)).map((naming) => ({ ...naming, import: import_.id }));
  });
}

export function visibilityNamings(db: Db, { unit, node }: Occurrence): Naming[] {
  const { tree } = unit;
  const written = tree.parent(node);
  const { segments } = pathOfNode(tree, written);
  const prefix = segments.slice(0, tree.children(written, Kind.Segment).indexOf(node) + 1);
  const module = ancestorNamed(db, moduleAround(db, siteOf(db, unit, node).parent), { segments: prefix });
  return module ? [{ symbol: definitionSymbol(module) }] : [];
}

export function macroNamings(db: Db, { unit, node }: Occurrence): Naming[] {
  const { tree } = unit;
  const written = tree.parent(node);
  const id = unit.ids.get(tree.parent(written));
  const call = id && definitionOf(db, id);
  if (call?.kind !== "call" || call.wants !== "macro") return [];
  const path = effectivePath(db, call);
  const segments = tree.children(written, Kind.Segment);
  const index = path.segments.length - segments.length + segments.indexOf(node);
  const { steps } = walkMacroPath(db, call, path, "macro", resolveCall(db, call.id).stage);
  return segmentNaming(steps[index], steps[index - 1]);
}

/** A segment of an attribute's path or of a path in a derive list, or the name of a procedural derive. */
export function attributeNamings(db: Db, { unit, node, token }: Occurrence): Naming[] {
  const { tree } = unit;
  const { tokens } = tree;
  const covers = ({ start, end }: TokenRange) => start <= token && token < end;
  const owner = tree.parent(node);
  const site = siteOf(db, unit, node);
  const annotated = tree.kind(owner) === Kind.ItemList ? tree.parent(owner) : owner;
  const inForce = attributesOf(tree, annotated, cfgOf(crateOf(db, unit.id)));
  const outermost = readAttribute(tokens, tokens.inside(tokens.mate(tree.end(node) - 1)), node);
  const attribute = inForce.find(covers) ?? outermost;
  const follow = ({ path }: Attribute, wants: MacroKind): Naming[] => {
    const index = wordsIn(tokens, path).indexOf(token);
    const { steps } = walkMacroPath(db, site, pathOfRange(tokens, path), wants);
    if (steps[0]?.kind === "tool" && index > 0)
      return [{ symbol: { kind: "builtin-attribute", name: attribute.name } }];
    return segmentNaming(steps[index], steps[index - 1]);
  };
  if (covers(attribute.path)) {
    if (isBuiltinAttribute(attribute.name)) return [{ symbol: { kind: "builtin-attribute", name: attribute.name } }];
    const listed = inForce.flatMap((other) => (other.name === "derive" ? entriesOf(tokens, other) : []));
    const derives = [
      ...listed.map(({ path }) => pathOfRange(tokens, path)),
      ...(itemAround(db, unit.id)?.derives ?? []),
    ];
    return helperNaming(db, site, derives, attribute.name) ?? follow(attribute, "attribute-macro");
  }
  const entry = entriesOf(tokens, attribute).find(({ path }) => covers(path));
  if (entry && /(^|::)derive(_const)?$/.test(attribute.name)) return follow(entry, "derive-macro");
  const crate = entry && attribute.name === "macro_use" ? definitionOf(db, site.id) : undefined;
  if (entry && crate?.kind === "extern-crate") {
    const root = externCrateBinding(db, crate);
    return root.kind === "module" ? segmentNaming(memberOf(db, root.id, entry.name, "macro"), root) : [];
  }
  if (!entry || attribute.name !== "proc_macro_derive") return [];
  const declared = [...unit.places].find(([, place]) => place.name === token);
  return declared ? [{ symbol: definitionSymbol(declared[0]), declares: true }] : [];
}

function helperNaming(db: Db, site: Site, derives: readonly SimplePath[], name: string): Naming[] | undefined {
  for (const path of derives) {
    const { target } = walkMacroPath(db, site, path, "derive-macro");
    const macro = target && macroDefinition(db, target);
    if (macro?.helpers?.includes(plainName(name)))
      return [{ symbol: { kind: "derive-helper", name, derive: macro.id } }];
  }
  return undefined;
}

/** Where a node stands among the definitions, as a macro path or a visibility written in it sees them. */
export function siteOf(db: Db, unit: Unit, node: Node): Site {
  const { tree, ids } = unit;
  let around = node;
  while (around && !ids.has(around)) around = tree.parent(around);
  const definition = definitionOf(db, ids.get(around) ?? unit.id);
  // An item's own attributes and visibility are outside it, but a module's or a block's other contents are inside.
  const isHead = around && tree.parent(tree.enclosing(node, isHeadPart)) === around;
  const inside = !isHead && (definition.kind === "block" || definition.kind === "module");
  return inside ? { id: definition.id, parent: definition.id } : definition;
}

const isHeadPart = (kind: Kind): boolean => kind === Kind.Attribute || kind === Kind.Visibility;
