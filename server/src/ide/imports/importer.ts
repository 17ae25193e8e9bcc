// Adds imports to a module or a block: spells each path as it must be written there, and makes the edits.
import type { TextEdit } from "../../model/diagnostic.ts";
import { type DefId, isBlockId, isWithin, rootOf } from "../../resolve/ids.ts";
import { crateOf, type Db } from "../../resolve/inputs.ts";
import { hasOwnFile, moduleAround } from "../../resolve/items/ancestry.ts";
import { contentsOf } from "../../resolve/items/contents.ts";
import { definitionOf, placeOf, unitSyntax } from "../../resolve/items/units.ts";
import { walkImport } from "../../resolve/names/imports.ts";
import { lookUpItem, scopeChain } from "../../resolve/names/lexical.ts";
import { memberOf } from "../../resolve/names/members.ts";
import { walkPath } from "../../resolve/names/paths.ts";
import { injectedCrate } from "../../resolve/names/preludes.ts";
import { unitRange } from "../../resolve/spans.ts";
import { finalStage } from "../../resolve/stage.ts";
import { lex, tokenBefore } from "../../syntax/lexer.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { Token } from "../../syntax/token-kind.ts";
import { fileSyntax } from "../file-syntax.ts";
import type { Importable } from "./importables.ts";
import { difference, spliced } from "./source-layout.ts";
import { type NewImport, spellImport, UseBlock } from "./use-block.ts";

export interface PlannedImport extends NewImport {
  /** The module or block that gets it. */
  readonly scope: DefId;
  /** The crate that must be declared in the root first. */
  readonly externCrate?: string;
}

interface WrittenScope {
  readonly file: string;
  readonly block: UseBlock;
}

export class Importer {
  private readonly module: DefId;
  private readonly written = new Map<DefId, WrittenScope | undefined>();

  /** `scope` is where the names are needed. */
  constructor(
    private readonly db: Db,
    private readonly scope: DefId,
  ) {
    this.module = moduleAround(db, scope);
  }

  /** An import goes to the module, unless its path starts in a block. */
  plan(importable: Importable, alias?: string): PlannedImport {
    const { db, module } = this;
    const { path, library, parent } = importable;
    if (library === undefined) {
      const blocks = scopeChain(db, this.scope, "").map((link) => link.scope);
      const block = path[0] === "crate" ? undefined : blocks.find((at) => isWithin(parent ?? "", at));
      return { scope: block ?? module, path: block ? path : this.likeItsSiblings(importable), alias };
    }
    const { name, root, undeclared } = library;
    const legacy = crateOf(db, module).edition === 2015;
    const first = legacy
      ? (memberOf(db, rootOf(module), name, "type") ?? injectedCrate(db, rootOf(module), name, "type"))
      : lookUpItem(db, module, name, "type");
    if (legacy || undeclared) return { scope: module, path, alias, externCrate: first ? undefined : name };
    return { scope: module, path: first?.id === root ? path : ["", ...path], alias };
  }

  /** For a trait that is needed for its methods: as `_` if its name means something else already. */
  planTrait(importable: Importable): PlannedImport {
    return this.plan(importable, lookUpItem(this.db, this.scope, importable.member.name, "type") ? "_" : undefined);
  }

  spell(import_: NewImport): string {
    return spellImport(import_, crateOf(this.db, this.module).edition);
  }

  /** Nothing if a macro made the scope up, so that it has no text. */
  edits(imports: readonly PlannedImport[]): TextEdit[] | undefined {
    const edits: TextEdit[] = [];
    const crates = [...new Set(imports.flatMap(({ externCrate }) => externCrate ?? []))];
    const root = crates.length > 0 ? this.textOf(rootOf(this.module)) : undefined;
    if (root) edits.push({ file: root.file, ...root.block.addFirst(crates.map(declaration).join("\n")) });
    for (const scope of new Set(imports.map((import_) => import_.scope))) {
      const written = this.textOf(scope);
      if (written === undefined) return undefined;
      edits.push(
        this.addAll(
          scope,
          written,
          imports.filter((import_) => import_.scope === scope),
        ),
      );
    }
    return edits;
  }

  /** Each import is added to the text that the ones before it have left, so that they merge with each other too. */
  private addAll(scope: DefId, { file, block }: WrittenScope, imports: readonly NewImport[]): TextEdit {
    if (imports.length === 1) return { file, ...block.add(imports[0]) };
    const { edition } = crateOf(this.db, scope);
    let current = block;
    for (const import_ of imports) {
      this.db.checkCancelled();
      current = this.blockIn(scope, lex(spliced(current.lexed.text, current.add(import_)), edition), block.open);
    }
    return { file, ...difference(block.lexed.text, current.lexed.text) };
  }

  /** Where the module already imports from the same place by another path, such as `super`, that path is used. */
  private likeItsSiblings({ path, parent, member }: Importable): readonly string[] {
    const siblings = contentsOf(this.db, this.module, 0).definitions.flatMap((definition) => {
      if (definition.kind !== "import" || definition.form !== "single" || definition.visibility) return [];
      const { segments, global } = definition.path;
      const from = walkImport(this.db, definition, "type").steps[segments.length - 2];
      return from?.id === parent && !global ? [[...segments.slice(0, -1), member.name]] : [];
    });
    return siblings.find((sibling) => sibling.length <= path.length) ?? path;
  }

  private textOf(scope: DefId): WrittenScope | undefined {
    if (!this.written.has(scope)) this.written.set(scope, this.findText(scope));
    return this.written.get(scope);
  }

  private findText(scope: DefId): WrittenScope | undefined {
    const { db } = this;
    if (hasOwnFile(definitionOf(db, scope))) {
      const { file } = unitSyntax(db, scope);
      return file && { file: file.path, block: this.blockIn(scope, file.lexed, -1) };
    }
    const { unit, place } = placeOf(db, scope);
    const brace = unit.tree.start(unit.tree.child(place.node, Kind.ItemList) || place.node);
    const { file, start } = unitRange(db, unit, { start: brace, end: brace + 1 });
    const macro = unit.tree.tokens.context(brace).mark?.macro as DefId | undefined;
    if (macro !== undefined && crateOf(db, macro).id !== crateOf(db, scope).id) return undefined;
    const { lexed } = fileSyntax(db, file);
    const open = tokenBefore(lexed, start);
    return lexed.tokens.kind(open) === Token.OpenBrace ? { file, block: this.blockIn(scope, lexed, open) } : undefined;
  }

  private blockIn(scope: DefId, lexed: UseBlock["lexed"], open: number): UseBlock {
    const { db } = this;
    const legacy = crateOf(db, scope).edition === 2015 || undefined;
    const namesOnlyAType = (written: readonly string[]) => {
      const rooted = written[0] === "" || (legacy && !["crate", "self", "super"].includes(written[0]));
      const path = { segments: written.filter((segment) => segment !== ""), global: rooted || undefined, legacy };
      const first = (name: string) => lookUpItem(db, scope, name, "type");
      return (
        path.segments.length > 1 &&
        (["value", "macro"] as const).every(
          (namespace) => !walkPath(db, path, { scope, namespace, stage: finalStage, first }).target,
        )
      );
    };
    return new UseBlock(lexed, open, isBlockId(scope) ? "statements" : "items", namesOnlyAType);
  }
}

const declaration = (crate: string): string => `extern crate ${crate};`;
