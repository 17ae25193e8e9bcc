// The names that signatures and bodies declare, as a chain of ribs from the innermost outwards.
import type { DefId } from "../ids.ts";
import type { Target } from "../names/binding.ts";

export type RibSpace = "type" | "value" | "lifetime" | "label";

export type RibContents =
  /** `key` is the hygiene that a use must share: a context's `key` for locals and labels, else its `itemKey`. */
  | {
      readonly kind: "name";
      readonly space: RibSpace;
      readonly name: string;
      readonly key: string;
      readonly target: Target;
    }
  /** A block that is a module. */
  | { readonly kind: "block" }
  /** A macro's definition. Beyond it, that macro's own tokens see what the definition sees. */
  | { readonly kind: "macro"; readonly macro: DefId }
  /** Labels do not reach into a closure or an async block. */
  | { readonly kind: "closure" }
  /** A constant sees no locals. Some kinds see no generic parameters either. */
  | { readonly kind: "constant"; readonly withoutGenerics?: "const operations" | "enum discriminant values" }
  /** A generic parameter's default or type, in which the parameters from the token `from` on may not be used. */
  | { readonly kind: "parameter"; readonly part: "default" | "type"; readonly owner: DefId; readonly from: number }
  /** A pattern macro that could not be expanded may have bound anything. */
  | { readonly kind: "unknown" };

export interface Rib {
  readonly contents: RibContents;
  /** The innermost module or block at this point. */
  readonly scope: DefId;
  readonly outer?: Rib;
  /** The nearest outer rib that is not a name. */
  readonly boundary?: Rib;
}

/** The names that a rib and those around it declare, innermost first. */
export function* declaredNames(rib: Rib | undefined): Generator<RibContents & { kind: "name" }> {
  for (let at = rib; at; at = at.outer) if (at.contents.kind === "name") yield at.contents;
}
