// The kinds that lists of symbols tell apart.
import type { Definition } from "../../resolve/items/definition.ts";

export type ItemKind =
  | "module"
  | "struct"
  | "union"
  | "enum"
  | "variant"
  | "field"
  | "trait"
  | "impl"
  | "type-alias"
  | "function"
  | "method"
  | "const"
  | "static"
  | "macro";

/** Nothing for an import, a call or a block. A `method` takes `self`. */
export function itemKindOf(definition: Definition): ItemKind | undefined {
  switch (definition.kind) {
    case "function":
      return definition.hasSelf ? "method" : "function";
    case "trait-alias":
      return "trait";
    case "attribute-macro":
    case "derive-macro":
      return "macro";
    case "block":
    case "call":
    case "use":
    case "import":
    case "extern-crate":
      return undefined;
    default:
      return definition.kind;
  }
}
