// Spells types as Rust source, with short names, and without the arguments that equal their defaults.
import type { DefId } from "../resolve/ids.ts";
import type { Db } from "../resolve/inputs.ts";
import { sameType, substitute, substituteAll } from "./fold.ts";
import { genericsOf } from "./signatures/generics.ts";
import { containerOf, nameOfItem } from "./signatures/members.ts";
import { declaredBounds } from "./signatures/predicates.ts";
import { defaultArgument, signatureOf } from "./signatures/signatures.ts";
import { isUnit, type Predicate, type Signature, signatureIn, type TraitRef, type Type, tuple } from "./type.ts";

export interface DisplayOptions {
  /** Types nested deeper than this are shown as `…`. */
  readonly depth?: number;
  /** The text for a type that is not known. `{unknown}` if absent. */
  readonly unknown?: string;
  /** The text for a data type or a trait. Its name if absent. */
  readonly nameOf?: (id: DefId) => string;
  /** The lifetime arguments to show for a data type. Each is `'_` if absent. */
  readonly lifetimesOf?: (id: DefId) => readonly string[] | undefined;
}

export function displayType(db: Db, type: Type, options: DisplayOptions = {}): string {
  return new Printer(db, options).type(type);
}

class Printer {
  private depth = 0;

  constructor(
    private readonly db: Db,
    private readonly options: DisplayOptions,
  ) {}

  type(type: Type): string {
    if (this.depth > (this.options.depth ?? 32)) return "…";
    this.depth++;
    const text = this.spell(type);
    this.depth--;
    return text;
  }

  private spell(type: Type): string {
    const { db } = this;
    const { args } = type;
    switch (type.kind) {
      case "unknown":
        return this.options.unknown ?? "{unknown}";
      case "never":
        return "!";
      case "primitive":
      case "parameter":
        return type.name;
      case "constant":
        return type.value;
      case "variable":
        return type.sort === "any" ? "_" : `{${type.sort}}`;
      case "adt": {
        const given = this.options.lifetimesOf?.(type.id);
        const lifetimes = genericsOf(db, type.id).lifetimes.map((_, index) => given?.[index] ?? "'_");
        return this.name(type.id) + angled([...lifetimes, ...this.written(type.id, args, 0)]);
      }
      case "reference":
        return `&${type.mutable ? "mut " : ""}${this.pointee(args[0])}`;
      case "pointer":
        return `*${type.mutable ? "mut" : "const"} ${this.pointee(args[0])}`;
      case "tuple":
        return `(${this.list(args)}${args.length === 1 ? "," : ""})`;
      case "slice":
        return `[${this.type(args[0])}]`;
      case "array":
        return `[${this.type(args[0])}; ${this.spell(args[1])}]`;
      case "function-pointer":
        return `fn${this.signature(signatureIn(type))}`;
      case "closure":
        return `impl Fn${this.signature(signatureIn(type))}`;
      case "function": {
        const { parameters, result } = signatureOf(db, type.id);
        const signature = { parameters: substituteAll(parameters, args), result: substitute(result, args) };
        return `fn ${nameOfItem(db, type.id)}${this.signature(signature)}`;
      }
      case "future":
        return `impl Future<Output = ${this.type(args[0])}>`;
      case "dyn": {
        const count = args.length - type.associated.length;
        const trait = { id: type.id, args: [type, ...args.slice(0, count)] };
        const bindings = type.associated.map((id, index) => ({ id, args: trait.args, equals: args[count + index] }));
        return `dyn ${[this.bound(trait, bindings), ...type.markers.map((id) => this.name(id))].join(" + ")}`;
      }
      case "opaque":
        return `impl ${this.bounds(type, declaredBounds(db, type)) || "Sized"}`;
      case "projection": {
        const trait = containerOf(db, type.id);
        const count = genericsOf(db, trait).parameters.length;
        const name = nameOfItem(db, type.id) + angled(args.slice(count).map((argument) => this.type(argument)));
        if (args[0].kind === "parameter" && !args[0].name.startsWith("impl ")) return `${args[0].name}::${name}`;
        return `<${this.type(args[0])} as ${this.bound({ id: trait, args: args.slice(0, count) }, [])}>::${name}`;
      }
    }
  }

  /** Each trait is followed by the predicates that its own arguments gave. */
  private bounds(subject: Type, predicates: readonly Predicate[]): string {
    const groups: Predicate[][] = [];
    for (const predicate of predicates.filter(({ args }) => sameType(args[0], subject))) {
      if (predicate.equals) groups.at(-1)?.push(predicate);
      else groups.push([predicate]);
    }
    return groups.map(([trait, ...bindings]) => this.bound(trait, bindings)).join(" + ");
  }

  private bound({ id, args }: TraitRef, bindings: readonly Predicate[]): string {
    if (/^(Async)?Fn(Mut|Once)?$/.test(nameOfItem(this.db, id)) && args[1]?.kind === "tuple")
      return this.name(id) + this.signature({ parameters: args[1].args, result: bindings[0]?.equals ?? tuple([]) });
    const constraints = bindings.flatMap(({ id: associated, equals }) =>
      equals ? [`${nameOfItem(this.db, associated)} = ${this.type(equals)}`] : [],
    );
    return this.name(id) + angled([...this.written(id, args, 1), ...constraints]);
  }

  private written(id: DefId, args: readonly Type[], start: number): string[] {
    const { parameters } = genericsOf(this.db, id);
    const isDefault = (index: number) =>
      parameters[index]?.hasDefault &&
      sameType(args[index], substitute(defaultArgument(this.db, `${id} ${index}`), args));
    let end = args.length;
    while (end > start && isDefault(end - 1)) end--;
    return args.slice(start, end).map((argument) => this.type(argument));
  }

  private pointee(type: Type): string {
    const text = this.type(type);
    const isSum = type.kind === "dyn" ? type.markers.length > 0 : type.kind === "opaque" && text.includes(" + ");
    return isSum ? `(${text})` : text;
  }

  private signature({ parameters, result }: Signature): string {
    return `(${this.list(parameters)})${isUnit(result) ? "" : ` -> ${this.type(result)}`}`;
  }

  private list(types: readonly Type[]): string {
    return types.map((type) => this.type(type)).join(", ");
  }

  private name(id: DefId): string {
    return this.options.nameOf?.(id) ?? nameOfItem(this.db, id);
  }
}

const angled = (parts: readonly string[]): string => (parts.length === 0 ? "" : `<${parts.join(", ")}>`);
