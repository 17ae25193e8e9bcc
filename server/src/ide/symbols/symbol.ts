// What a name in the source can stand for.
import type { DefId } from "../../resolve/ids.ts";
import { type Binding, type BuiltinKind, isVague, type LocalKind, type Target } from "../../resolve/names/binding.ts";
import type { TokenRange } from "../../syntax/tokens.ts";

export type RustSymbol =
  /** A module, a crate's root, an item, a variant or a macro. */
  | { readonly kind: "definition"; readonly id: DefId }
  /** `owner` is a struct, a union or a variant. A tuple field's name is its index. */
  | { readonly kind: "field"; readonly owner: DefId; readonly name: string }
  | LocalSymbol
  /** `Self`, as a type or a constructor. `id` is the impl, trait or data type that gives it. */
  | { readonly kind: "self-type"; readonly id: DefId }
  /** The name after `as`. `id` is the import or the `extern crate`. */
  | { readonly kind: "rename"; readonly id: DefId }
  | BuiltinSymbol;

/** Declared at a token of a unit. The `self` parameter is a local. */
export interface LocalSymbol {
  readonly kind: LocalKind;
  readonly unit: DefId;
  readonly token: number;
}

interface BuiltinSymbol {
  readonly kind: BuiltinKind;
  readonly name: string;
  /** For a derive's helper attribute: that derive. */
  readonly derive?: DefId;
}

/** One meaning of one token. */
export interface Naming {
  readonly symbol: RustSymbol;
  readonly declares?: boolean;
  /** The token is `name` in `Struct { name }`. It has two namings: the value or the binding, then the field. */
  readonly shorthand?: boolean;
  /** For a path segment: what its lookup found, and the module that the segments before it name. */
  readonly binding?: Binding;
  readonly searched?: DefId;
  /** For the last segment of an import, and for the name after its `as`: that import. */
  readonly import?: DefId;
}

/** `part` is given where a token holds two names, as `0.1` does in `pair.0.1`. */
export type TokenNaming = Naming & { readonly part?: TokenRange };

export const definitionSymbol = (id: DefId): RustSymbol => ({ kind: "definition", id });

export function symbolOfTarget(target: Target): RustSymbol | undefined {
  const { kind, id, token = 0 } = target;
  switch (kind) {
    case "local":
    case "type-parameter":
    case "const-parameter":
    case "lifetime":
    case "label":
      return { kind, unit: id, token };
    case "self-type":
    case "self-constructor":
      return { kind: "self-type", id };
    case "primitive":
    case "builtin-attribute":
    case "builtin-macro":
    case "tool":
    case "derive-helper":
      return { kind, name: id };
    default:
      return isVague(target) ? undefined : definitionSymbol(id);
  }
}

/** The naming of a segment that resolved to `binding` after the segment that resolved to `previous`. */
export function segmentNaming(binding: Binding | undefined, previous?: Target): Naming[] {
  const symbol = binding && symbolOfTarget(binding);
  return symbol ? [{ symbol, binding, searched: previous?.kind === "module" ? previous.id : undefined }] : [];
}

/** Equal for equal symbols. A library and its unit tests are two crates, so one declaration may have two keys. */
export function symbolKey(symbol: RustSymbol): string {
  if (symbol.kind === "field") return `field ${symbol.owner} ${symbol.name}`;
  if ("id" in symbol) return `${symbol.kind} ${symbol.id}`;
  return "unit" in symbol ? `${symbol.kind} ${symbol.unit} ${symbol.token}` : `${symbol.kind} ${symbol.name}`;
}
