// The page and the anchor of any definition or field.
import { plainName } from "../expand/hygiene.ts";
import { type DefId, rootOf } from "../resolve/ids.ts";
import { crateOf, type Db } from "../resolve/inputs.ts";
import { docFlag } from "../resolve/items/item-details.ts";
import { writtenVisibility } from "../resolve/items/simple-paths.ts";
import { definitionOf } from "../resolve/items/units.ts";
import { Kind } from "../syntax/node-kind.ts";
import { declaredAttributes, fieldsSyntax, hasBody } from "./declared-syntax.ts";
import { syntaxDocs } from "./doc-text.ts";
import { anchorPrefixes, implMemberPlace } from "./impl-anchors.ts";
import { firstOf, itemPage, pageInModule } from "./item-pages.ts";
import type { Page } from "./page.ts";
import { isHidden } from "./visibility.ts";

/** How the user came to an item, which chooses among the several pages that it may have. */
export interface Route {
  /** The crates to prefer to the one that defines it, if they show it. */
  readonly facades: readonly DefId[];
  /** Crates that may show it although the user did not go through them, and which are not worth a search. */
  readonly neighbours: readonly DefId[];
  /** The root of `std`, which has the pages of the primitive types. */
  readonly std?: DefId;
  /** The modules that export it, each with the name that it has there. */
  readonly exports: readonly { readonly module: DefId; readonly name: string }[];
}

export function definitionPage(db: Db, id: DefId, route: Route): Page | undefined {
  const definition = definitionOf(db, id);
  const parent = definitionOf(db, definition.parent);
  const name = plainName(definition.name);
  if (parent.kind !== "enum" && parent.kind !== "trait" && parent.kind !== "impl") return ownPage(db, id, route);
  if (isHidden(db, definition)) return undefined;
  if (parent.kind === "impl") return implMemberPage(db, id, route);
  const isRequired = definition.kind === "function" && !hasBody(db, id);
  const prefix = parent.kind === "enum" ? "variant" : isRequired ? "tymethod" : anchorPrefixes[definition.kind];
  return anchored(ownPage(db, parent.id, route), `${prefix}.${name}`);
}

export function fieldPage(db: Db, owner: DefId, name: string, route: Route): Page | undefined {
  const fields = fieldsSyntax(db, owner);
  const field = fields.get(name);
  const page = field && definitionPage(db, owner, route);
  if (!field || !page || docFlag(field.unit.tree.tokens, declaredAttributes(db, field)) === "hidden") return undefined;
  const { tree } = field.unit;
  if (definitionOf(db, owner).kind !== "variant")
    return page.isPrivate || writtenVisibility(tree, field.node) === "pub"
      ? anchored(page, `structfield.${name}`)
      : undefined;
  // A tuple variant lists its fields only if one of them is documented.
  const isListed =
    tree.child(field.node, Kind.Name) || [...fields.values()].some((other) => syntaxDocs(db, owner, other) !== "");
  return isListed ? anchored(page, `${page.anchor}.field.${name}`) : page;
}

function ownPage(db: Db, id: DefId, { facades, neighbours, exports }: Route): Page | undefined {
  const home = rootOf(id);
  const asWritten = (root: DefId) => firstOf(exports, ({ module, name }) => pageInModule(db, root, module, name, id));
  // The standard library's facade shows nearly everything, though not always where its own crates do.
  const reach = (root: DefId) => (crateOf(db, root).origin === "sysroot" ? "same-name" : "nearby");
  return (
    firstOf(facades, (root) => asWritten(root) ?? itemPage(db, root, id, root === home ? "everywhere" : reach(root))) ??
    firstOf(neighbours, (root) => itemPage(db, root, id, "nearby")) ??
    asWritten(home) ??
    firstOf([home, ...facades], (root) => itemPage(db, root, id))
  );
}

function implMemberPage(db: Db, id: DefId, route: Route): Page | undefined {
  const place = implMemberPlace(db, id, route.std, (owner, crate) =>
    crate ? itemPage(db, crate, owner) : ownPage(db, owner, route),
  );
  return typeof place === "string" ? definitionPage(db, place, route) : place;
}

const anchored = (page: Page | undefined, anchor: string): Page | undefined => page && { ...page, anchor };
