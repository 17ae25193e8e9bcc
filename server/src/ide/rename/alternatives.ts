// The definitions that take one another's place under different `cfg`s. Code that uses one uses them all, so they keep
// one name. They are found in the unconfigured crate, where they stand side by side.
import { plainName } from "../../expand/hygiene.ts";
import { type DefId, isRoot, rootOf } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { scopeAround } from "../../resolve/items/ancestry.ts";
import { contentsOf } from "../../resolve/items/contents.ts";
import type { Definition } from "../../resolve/items/definition.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import { isDefined, type Namespace, namespaces } from "../../resolve/names/binding.ts";
import { globSource, importedBinding, walkImport } from "../../resolve/names/imports.ts";
import { ownBinding } from "../../resolve/names/members.ts";
import { isVisibleFrom, visibilityOf } from "../../resolve/names/visibility.ts";
import { isUnconfigured } from "../../resolve/unconfigured.ts";
import { isPattern, Kind } from "../../syntax/node-kind.ts";
import type { Node } from "../../syntax/tree.ts";
import { displayType } from "../../types/display.ts";
import { implsFor } from "../../types/impls/impl-search.ts";
import { declaredType, fieldsOf } from "../../types/signatures/signatures.ts";
import { adt } from "../../types/type.ts";
import type { Mention } from "../search/mentions.ts";
import { definitionSymbol, type RustSymbol } from "../symbols/symbol.ts";
import { namespaceOf } from "./roles.ts";

export class Alternatives {
  private readonly claims = new Map<string, readonly DefId[]>();
  private readonly known = new Map<DefId, readonly DefId[]>();

  constructor(private readonly db: Db) {}

  /** For a declaration or an import in an unconfigured crate. */
  of(mention: Mention): RustSymbol[] {
    const { db } = this;
    const { symbol, declares, binding, occurrence } = mention;
    if (!isUnconfigured(occurrence.unit.id)) return [];
    const import_ = mention.import && definitionOf(db, mention.import);
    const name = occurrence.unit.tree.tokens.text(occurrence.token);
    if (import_ && binding && plainName(import_.name) === name)
      return this.claimants(import_.parent, import_.name, namespaceOf(binding)).map((id) => this.symbolOf(id));
    if (!declares) return [];
    if (symbol.kind === "local") return earlierVariables(mention, name);
    if (symbol.kind === "field") {
      const owners = this.ofDefinition(symbol.owner).filter((id) => this.hasField(id, name));
      return owners.map((owner) => ({ kind: "field", owner, name }));
    }
    return "id" in symbol ? this.ofDefinition(symbol.id).map((id) => this.symbolOf(id)) : [];
  }

  private symbolOf(id: DefId): RustSymbol {
    const { kind } = definitionOf(this.db, id);
    return kind === "import" || kind === "extern-crate" ? { kind: "rename", id } : definitionSymbol(id);
  }

  private hasField(id: DefId, name: string): boolean {
    const hasFields = ["struct", "union", "variant"].includes(definitionOf(this.db, id).kind);
    return hasFields && fieldsOf(this.db, id).some((field) => field.name === name);
  }

  /** The definition is among them. */
  private ofDefinition(id: DefId): readonly DefId[] {
    let found = this.known.get(id);
    if (found === undefined) {
      found = isRoot(id) ? [id] : [...new Set([id, ...this.search(definitionOf(this.db, id))])];
      this.known.set(id, found);
    }
    return found;
  }

  private search(definition: Definition): DefId[] {
    const { db } = this;
    const { id, name, parent } = definition;
    const container = definitionOf(db, parent);
    const namesakes = (within: DefId) =>
      contentsOf(db, within).definitions.flatMap((other) =>
        other.name === name && other.kind === definition.kind ? other.id : [],
      );
    if (definition.kind === "macro" && definition.form === "rules") return namesakes(parent);
    if (container.kind === "impl") return container.trait ? [] : this.sameImpls(parent).flatMap(namesakes);
    if (container.kind === "enum" || container.kind === "trait") return this.ofDefinition(parent).flatMap(namesakes);
    const inside = (namespace: Namespace) =>
      definition.kind === "import" ? importedBinding(db, id, namespace) : ownBinding(db, definition, namespace);
    const isShown = container.kind === "module" && visibilityOf(db, definition) !== parent;
    const modules = isShown ? this.sameModules(container).filter((module) => module !== parent) : [];
    return namespaces
      .filter(inside)
      .flatMap((namespace) => [
        ...modules.flatMap((module) => this.claimants(module, name, namespace, container.parent)),
        ...this.rivalsAbove(definition, namespace),
      ]);
  }

  /** A module's alternatives, and those that share an alias with it: `use unix as sys;` beside `use windows as sys;`. */
  private sameModules({ id, name, parent }: Definition): DefId[] {
    const { db } = this;
    const behind = (other: DefId) =>
      definitionOf(db, other).kind === "import" ? importedBinding(db, other, "type")?.id : other;
    const aliases = contentsOf(db, parent).definitions.filter(
      (alias) => alias.kind === "import" && alias.path.segments.at(-1) === name && behind(alias.id) === id,
    );
    return [...this.ofDefinition(id), ...aliases.flatMap((alias) => this.claimants(parent, alias.name, "type"))]
      .flatMap((other) => behind(other) ?? [])
      .filter((other) => isUnconfigured(other) && definitionOf(db, other).kind === "module");
  }

  /** What claims the same name in a scope around the definition, into which it may come by a re-export. */
  private rivalsAbove({ id, name, parent }: Definition, namespace: Namespace): DefId[] {
    const { db } = this;
    const found: DefId[] = [];
    for (let scope = scopeAround(db, parent); ; scope = scopeAround(db, definitionOf(db, scope).parent)) {
      const claimants = this.claimants(scope, name, namespace);
      if (claimants.includes(id)) found.push(...claimants);
      if (isRoot(scope)) return found;
    }
  }

  /** The inherent impls for the type of one, and for that type's alternatives. */
  private sameImpls(impl: DefId): DefId[] {
    const { db } = this;
    const type = declaredType(db, impl);
    if (type.kind !== "adt") return [impl];
    const written = (id: DefId) =>
      declaredType(db, id)
        .args.map((argument) => displayType(db, argument))
        .join();
    return this.ofDefinition(type.id)
      .flatMap((id) => implsFor(db, adt(id), [rootOf(impl)]))
      .filter((other) => {
        const definition = definitionOf(db, other);
        return definition.kind === "impl" && !definition.trait && written(other) === written(impl);
      });
  }

  /**
   * All that has a name in a scope: the definitions, and the imports that spell it with `as`. With `viewer`, only what
   * can be seen from there.
   */
  private claimants(scope: DefId, name: string, namespace: Namespace, viewer = scope): readonly DefId[] {
    const { db } = this;
    const key = `${scope} ${name} ${namespace} ${viewer}`;
    const known = this.claims.get(key);
    if (known) return known;
    this.claims.set(key, []);
    db.checkCancelled();
    const { named, globs } = contentsOf(db, scope);
    const isSeen = (definition: Definition) => isVisibleFrom(visibilityOf(db, definition), viewer);
    const own = (named.get(name) ?? []).filter(isSeen).flatMap((definition): readonly DefId[] => {
      if (definition.kind !== "import") return ownBinding(db, definition, namespace) ? [definition.id] : [];
      const target = importedBinding(db, definition.id, namespace);
      if (target === undefined || !isDefined(target)) return [];
      if (definition.path.segments.at(-1) !== name) return [definition.id];
      const source = walkImport(db, definition, namespace).steps.at(-2);
      const behind =
        source?.kind === "module" && isUnconfigured(source.id) ? this.claimants(source.id, name, namespace, scope) : [];
      return behind.length > 0 ? behind : [target.id];
    });
    const throughGlobs = () =>
      globs.flatMap((glob) => {
        const source = isSeen(definitionOf(db, glob)) ? globSource(db, glob) : undefined;
        return source?.kind === "module" && isUnconfigured(source.id)
          ? this.claimants(source.id, name, namespace, scope)
          : [];
      });
    const found = [...new Set(own.length > 0 ? own : throughGlobs())];
    this.claims.set(key, found);
    return found;
  }
}

/** `#[cfg(a)] let x = 1; #[cfg(not(a))] let x = 2;` declares one variable, and so do two such parameters. */
function earlierVariables({ occurrence: { unit, node } }: Mention, name: string): RustSymbol[] {
  const { tree } = unit;
  const ownerOf = (inner: Node) => tree.enclosing(tree.parent(inner), (kind) => !isPattern(kind));
  const isConditional = (owner: Node) =>
    tree.children(owner, Kind.Attribute).some((attribute) => tree.tokens.text(tree.start(attribute) + 2) === "cfg");
  const owner = ownerOf(node);
  if (!isConditional(owner) || tree.kind(owner) === Kind.MatchArm) return [];
  const found: RustSymbol[] = [];
  for (const other of tree.nodes()) {
    if (tree.kind(other) !== Kind.Name || tree.kind(tree.parent(other)) !== Kind.Binding || tree.text(other) !== name)
      continue;
    if (tree.parent(ownerOf(other)) === tree.parent(owner) && isConditional(ownerOf(other)))
      found.push({ kind: "local", unit: unit.id, token: tree.start(other) });
  }
  return found;
}
