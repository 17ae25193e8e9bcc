// Whether a type, as rustc prints it in MIR, is free of interior mutability.
import type { CrateId } from "../model/crate-graph.ts";
import { type DefId, rootOf } from "../resolve/ids.ts";
import { crateOf, type Db } from "../resolve/inputs.ts";
import { contentsOf } from "../resolve/items/contents.ts";
import { pathOfNode } from "../resolve/items/simple-paths.ts";
import { definitionOf } from "../resolve/items/units.ts";
import { primitives } from "../resolve/names/binding.ts";
import { lex } from "../syntax/lexer.ts";
import { isExpression, isType, Kind } from "../syntax/node-kind.ts";
import { parse } from "../syntax/parse.ts";
import { Depth } from "../syntax/parser.ts";
import type { Node, Tree } from "../syntax/tree.ts";
import { sameType, substitute } from "./fold.ts";
import { dataTypesNamed } from "./impls/declared-names.ts";
import { resolveTypePath } from "./impls/impl-index.ts";
import { cratesBelow } from "./impls/impl-search.ts";
import { langItem } from "./lang-items.ts";
import { genericsOf } from "./signatures/generics.ts";
import { nameOfItem } from "./signatures/members.ts";
import { defaultArgument, fieldsOf } from "./signatures/signatures.ts";
import { Solver } from "./solve/solver.ts";
import { adt, anyConstant, array, primitive, reference, slice, type Type, tuple, unknownType } from "./type.ts";

/**
 * True only if no `UnsafeCell` is in the type itself; one behind a pointer does not count. `shadowing` are the names
 * of the generic parameters and local types around the body, which are printed like the crate's own types.
 */
export function isSurelyFreeze(db: Db, crate: CrateId, text: string, shadowing: readonly string[] = []): boolean {
  const tree = parse(lex(text, 2021).tokens, "type", Depth.Full);
  if (tree.errors.length > 0) return false;
  return isFreeze(db, printedType({ db, root: rootOf(crate), tree, shadowing }, tree.first(tree.root)), []);
}

const nestingLimit = 64;

function isFreeze(db: Db, type: Type, enclosing: readonly Type[]): boolean {
  switch (type.kind) {
    case "primitive":
    case "never":
    case "reference":
    case "pointer":
    case "function-pointer":
      return true;
    case "tuple":
      return type.args.every((part) => isFreeze(db, part, enclosing));
    case "array":
    case "slice":
      return isFreeze(db, type.args[0], enclosing);
    case "adt": {
      const cell = langItem(db, type.id, "cell::UnsafeCell");
      if (cell === undefined || cell === type.id || enclosing.length > nestingLimit) return false;
      if (enclosing.some((outer) => sameType(outer, type))) return false;
      const solver = new Solver(db, type.id);
      return fieldOwners(db, type.id).every((owner) =>
        fieldsOf(db, owner).every((field) =>
          isFreeze(db, solver.normalizeAlone(substitute(field.type, type.args)), [...enclosing, type]),
        ),
      );
    }
    default:
      return false;
  }
}

const fieldOwners = (db: Db, id: DefId): DefId[] =>
  definitionOf(db, id).kind === "enum" ? contentsOf(db, id).definitions.map((variant) => variant.id) : [id];

interface Printed {
  readonly db: Db;
  readonly root: DefId;
  readonly tree: Tree;
  readonly shadowing: readonly string[];
}

function printedType(printed: Printed, node: Node): Type {
  const { tree } = printed;
  const inner = () => tree.children(node, isType).map((child) => printedType(printed, child));
  switch (tree.kind(node)) {
    case Kind.ReferenceType:
    case Kind.PointerType:
    case Kind.FunctionType:
    case Kind.NeverType:
      // What a pointer points to makes no difference.
      return reference(unknownType);
    case Kind.TupleType:
    case Kind.GroupType:
      return tuple(inner());
    case Kind.ArrayType:
      return array(inner()[0] ?? unknownType, anyConstant);
    case Kind.SliceType:
      return slice(inner()[0] ?? unknownType);
    case Kind.PathType:
      return printedPath(printed, tree.first(node));
    default:
      return unknownType;
  }
}

function printedPath(printed: Printed, path: Node): Type {
  const { db, tree, shadowing } = printed;
  const { segments } = pathOfNode(tree, path);
  if (tree.child(path, Kind.QualifiedSelf) || shadowing.includes(segments[0])) return unknownType;
  const id = dataTypeAt(printed, segments);
  if (id === undefined)
    return segments.length === 1 && primitives.has(segments[0]) ? primitive(segments[0]) : unknownType;
  const written = tree.children(
    tree.child(tree.last(path), Kind.GenericArguments),
    (kind) => isType(kind) || isExpression(kind),
  );
  const args: Type[] = [];
  for (const [index, { hasDefault }] of genericsOf(db, id).parameters.entries()) {
    if (index < written.length) args.push(printedType(printed, written[index]));
    else args.push(hasDefault ? substitute(defaultArgument(db, `${id} ${index}`), args) : unknownType);
  }
  return adt(id, args);
}

/** rustc prints a path from a crate's root, or a name alone if no other item that can be named has it. */
function dataTypeAt({ db, root }: Printed, segments: readonly string[]): DefId | undefined {
  const found = resolveTypePath(db, root, { segments });
  if (found?.kind === "struct" || found?.kind === "enum" || found?.kind === "union") {
    if (segments.length > 1 || nameOfItem(db, found.id) === segments[0]) return found.id;
  }
  if (segments.length > 1 || primitives.has(segments[0])) return undefined;
  const own = dataTypesNamed(db, root, segments[0]);
  if (own.length > 0) return own.length === 1 ? own[0] : undefined;
  // A name that short is far more likely a generic parameter than a library's type.
  if (/^[A-Z]\d*$/.test(segments[0])) return undefined;
  const others = [...cratesBelow(db, root)]
    .filter((crate) => crateOf(db, crate).kind !== "proc-macro")
    .flatMap((crate) => dataTypesNamed(db, crate, segments[0]))
    .filter((id) => definitionOf(db, id).visibility === "pub");
  return others.length === 1 ? others[0] : undefined;
}
