// The page that documents a symbol.
import { builtinAttributeMacros, builtinDerives } from "../../expand/builtin-macros.ts";
import { crateIdOf, type DefId, rootOf } from "../../resolve/ids.ts";
import { crateList, crateOf, type Db } from "../../resolve/inputs.ts";
import { builtinName } from "../../resolve/macros/call-state.ts";
import { attributePage, keywordPage, primitivePage } from "../../rustdoc/language-pages.ts";
import type { Page } from "../../rustdoc/page.ts";
import { definitionPage, fieldPage, type Route } from "../../rustdoc/pages.ts";
import { type NameUse, preludePage } from "../../rustdoc/std-without-source.ts";
import { definitionExists } from "../symbols/declaration.ts";
import type { RustSymbol } from "../symbols/symbol.ts";

/** `routeTo` tells how the user came to a definition. */
export function symbolPage(db: Db, symbol: RustSymbol, routeTo: (id: DefId) => Route): Page | undefined {
  const documented = (id: DefId | undefined, find: (id: DefId, route: Route) => Page | undefined) => {
    const twin = id && outsideTests(db, id);
    return twin && find(twin, routeTo(twin));
  };
  switch (symbol.kind) {
    case "definition":
      // The macro's own page moves from release to release, and only refers to the Reference.
      if (builtinName(db, { kind: "macro", id: symbol.id }) === "derive") return attributePage("derive");
      return documented(symbol.id, (id, route) => definitionPage(db, id, route));
    case "derive-helper":
      return documented(symbol.derive, (id, route) => definitionPage(db, id, route));
    case "field":
      return documented(symbol.owner, (id, route) => fieldPage(db, id, symbol.name, route));
    case "self-type":
      return keywordPage("Self");
    case "primitive":
      return primitivePage(symbol.name);
    case "builtin-attribute":
      return attributePage(symbol.name);
    case "tool":
      return attributePage(symbol.name, true);
    case "builtin-macro":
      return preludePage(db, [symbol.name], useOfBuiltin(symbol.name)) ?? attributePage(symbol.name);
    default:
      return undefined;
  }
}

function useOfBuiltin(name: string): NameUse {
  if (builtinDerives.has(name)) return "derive";
  return builtinAttributeMacros.has(name) ? "attribute" : "macro";
}

/** The same definition in the crate as rustdoc reads it, without `cfg(test)`; nothing if only tests have it. */
export function outsideTests(db: Db, id: DefId): DefId | undefined {
  const crate = crateOf(db, id);
  if (!crate.isTest) return id;
  const twin = crateList(db, "").find((other) => crateOf(db, other).root === crate.root && !crateOf(db, other).isTest);
  const moved = twin && ((rootOf(twin) + id.slice(crateIdOf(id).length)) as DefId);
  return moved && definitionExists(db, moved) ? moved : undefined;
}
