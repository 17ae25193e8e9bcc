// The errors that a path can have wherever it stands: a missing module, a private segment, an ambiguous name.

import { plainName } from "../../expand/hygiene.ts";
import type { Label, Note } from "../../model/diagnostic.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { spellTokens } from "../../syntax/print.ts";
import { Token } from "../../syntax/token-kind.ts";
import { type DefId, isRoot, rootOf, sameCrate, unitOf } from "../ids.ts";
import { crateOf, type Db } from "../inputs.ts";
import { contentsOf } from "../items/contents.ts";
import type { SimplePath } from "../items/definition.ts";
import { definitionOf, placeOf, unitSyntax } from "../items/units.ts";
import { type Binding, isDefined, isVague, type Namespace } from "../names/binding.ts";
import { describeTarget, spellSegment, withArticle } from "../names/describe.ts";
import { failedImportOf } from "../names/imports.ts";
import { lookUpItem, scopeChain } from "../names/lexical.ts";
import { namesIn, similarName } from "../names/listing.ts";
import { memberSeenFrom } from "../names/members.ts";
import type { PathWalk } from "../names/paths.ts";
import { isVisibleFrom, visibilityOf } from "../names/visibility.ts";
import { headOf, type Span, spanIn, tokenSpan } from "../spans.ts";
import { finalStage } from "../stage.ts";
import { error, type Finding, help, note } from "./findings.ts";
import { lintFinding } from "./lint-levels.ts";

/** A path that has been followed, and where it is written. */
export interface WalkedPath {
  readonly path: SimplePath;
  readonly walk: PathWalk;
  readonly scope: DefId;
  readonly segmentSpan: (index: number) => Span;
  /** The last segment names a macro. */
  readonly ofMacro?: boolean;
}

/** The failed import that the path's missing segment would have come from: it has had its error. */
export function failedImportBehind(db: Db, { path, walk, scope }: WalkedPath, except?: DefId): Binding | undefined {
  const name = path.segments[walk.steps.length];
  if (walk.failure !== "missing" || walk.searched === "extern-prelude") return undefined;
  const links =
    walk.searched === undefined ? scopeChain(db, scope, name) : [{ scope: walk.searched, name: plainName(name) }];
  for (const link of links) {
    const failed = failedImportOf(db, link.scope, link.name, except);
    if (failed) return failed;
  }
  return undefined;
}

export interface SegmentFailure {
  readonly index: number;
  readonly message: string;
  readonly label: string;
  readonly notes: readonly Note<Span>[];
}

/** Why a segment that should name a module does not. */
export function segmentFailure(db: Db, walked: WalkedPath): SegmentFailure {
  const { path, walk, scope } = walked;
  const index = walk.failure ? walk.steps.length : walk.steps.length - 1;
  const name = spellSegment(path.segments[index]);
  const failure = (message: string, label: string, notes: readonly Note<Span>[] = []) => ({
    index,
    message,
    label,
    notes,
  });
  if (walk.failure === "too-many-supers")
    return failure("too many leading `super` keywords", "there are too many leading `super` keywords");
  if (walk.failure === "misplaced-keyword") {
    if (index === 0) return failure(`global paths cannot start with \`${name}\``, "cannot start with this");
    return failure(
      `\`${name}\` in paths can only be used in start position`,
      "can only be used in path start position",
    );
  }
  const previous = index > 0 ? `\`${spellSegment(path.segments[index - 1])}\`` : undefined;
  const place = previous ?? (walk.searched === undefined && !path.global ? "this scope" : "the crate root");
  if (walk.failure === undefined) {
    const found = withArticle(describeTarget(db, walk.steps[index], scope));
    return failure(`cannot find module \`${name}\` in ${place}`, `\`${name}\` is ${found}, not a module`);
  }
  const notes = configuredOut(db, walked);
  const { searched } = walk;
  if (searched === "extern-prelude")
    return failure(`cannot find \`${name}\` in ${place}`, `could not find \`${name}\` in the list of imported crates`);
  const crate = crateOf(db, scope);
  const inRoot = searched === rootOf(scope);
  if (inRoot && crate.edition === 2015) {
    const message = `cannot find \`${name}\` in ${place}`;
    if (declaresModule(db, searched, name, scope)) return failure(message, "unresolved import", notes);
    if (name === "core") return failure(message, "you might be missing crate `core`", notes);
  } else if (searched !== undefined) {
    const isMacro = walked.ofMacro && index === path.segments.length - 1;
    const value =
      inRoot || isMacro
        ? undefined
        : memberSeenFrom(db, scope, searched, plainName(path.segments[index]), "value", finalStage);
    const parent = previous === undefined || inRoot ? "the crate root" : previous;
    const label =
      value && !isVague(value)
        ? `expected type, found ${describeTarget(db, value, scope)} \`${name}\` in ${parent}`
        : `could not find \`${name}\` in ${parent}`;
    return failure(`cannot find \`${name}\` in ${place}`, label, notes);
  }
  if (name === "Self")
    return failure(
      "cannot find `Self` in this scope",
      "`Self` is only available in impls, traits, and type definitions",
    );
  if (searched === undefined && /^[A-Z]/.test(name))
    return failure(`cannot find type \`${name}\` in this scope`, `use of undeclared type \`${name}\``, notes);
  const message = `cannot find module or crate \`${name}\` in ${place}`;
  const value = searched === undefined ? lookUpItem(db, scope, path.segments[index], "value") : undefined;
  if (value && !isVague(value))
    return failure(message, `${describeTarget(db, value, scope)} \`${name}\` is not a crate or module`, notes);
  const advice = crate.sysroot.some((dependency) => dependency.name === name && name === "alloc")
    ? "add `extern crate alloc` to use the `alloc` crate"
    : crate.package
      ? `if you wanted to use a crate named \`${name}\`, use \`cargo add ${name}\` to add it to your \`Cargo.toml\``
      : `you might be missing a crate named \`${name}\``;
  return failure(message, `use of unresolved module or unlinked crate \`${name}\``, [...notes, help(advice)]);
}

/** Whether a module of this name, which `from` can reach, lies anywhere in `module`. */
function declaresModule(db: Db, module: DefId, name: string, from: DefId): boolean {
  return contentsOf(db, module).definitions.some(
    (inner) =>
      inner.kind === "module" &&
      isVisibleFrom(visibilityOf(db, inner), from) &&
      (inner.name === name || declaresModule(db, inner.id, name, from)),
  );
}

export function segmentError(db: Db, phase: Finding["phase"], walked: WalkedPath): Finding {
  const { index, message, label, notes } = segmentFailure(db, walked);
  return error(phase, "E0433", message, walked.segmentSpan(index), { label, notes });
}

/** Points out the items of the missing segment's name that `cfg` removed. */
export function configuredOut(db: Db, { path, walk, scope }: WalkedPath): Note<Span>[] {
  const name = plainName(path.segments[walk.steps.length] ?? "");
  if (walk.searched === "extern-prelude") return [];
  const scopes = walk.searched === undefined ? scopeChain(db, scope, "").map((link) => link.scope) : [walk.searched];
  return scopes
    .flatMap((at) => contentsOf(db, at).disabled)
    .filter((item) => item.name === name)
    .map(({ id }) => {
      const { unit, place } = placeOf(db, id);
      const { tokens } = unit.tree;
      const predicate = unit.inactive.get(place.node)?.arguments ?? place;
      const { start, end } = tokens.unwrap(predicate);
      const feature =
        tokens.text(start) === "feature" && tokens.kind(start + 1) === Token.Equals
          ? spellTokens(tokens, { start: start + 2, end }).slice(1, -1)
          : undefined;
      const gate = {
        span: spanIn(unitOf(id), { start, end }),
        text: feature ? `the item is gated behind the \`${feature}\` feature` : "the item is gated here",
      };
      return {
        level: "note",
        message: "found an item that was configured out",
        labels: [{ span: tokenSpan(unitOf(id), place.name) }, gate],
      };
    });
}

/** The name in the searched module that is closest to the missing segment. */
export function similarMember(
  db: Db,
  { path, walk, scope }: WalkedPath,
  wanted: readonly Namespace[],
  accepts: (binding: Binding) => boolean = () => true,
): { name: string; binding: Binding } | undefined {
  const { searched } = walk;
  if (searched === undefined || searched === "extern-prelude") return undefined;
  const bindingOf = (name: string) =>
    wanted
      .map((namespace) => memberSeenFrom(db, scope, searched, name, namespace, finalStage))
      .find((found) => found && !isVague(found) && isVisibleFrom(found.visibility, scope) && accepts(found));
  const name = similarName(
    plainName(path.segments[walk.steps.length]),
    namesIn(db, searched, wanted[0]),
    (candidate) => bindingOf(candidate) !== undefined,
  );
  const binding = name === undefined ? undefined : bindingOf(name);
  return name !== undefined && binding ? { name, binding } : undefined;
}

/** The errors of a path whose segments were found: the first private one, and each that globs leave ambiguous. */
export function accessErrors(db: Db, walked: WalkedPath): Finding[] {
  const { walk } = walked;
  if (walk.hidden.length === 0 && !walk.steps.some(({ rivals }) => rivals)) return [];
  const ambiguous = walk.steps.flatMap(
    ({ rivals }, index) => (rivals && globAmbiguity(db, walked, index, rivals)) ?? [],
  );
  const index = walk.hidden.find((hidden) => !isVague(walk.steps[hidden]));
  return index === undefined ? ambiguous : [...ambiguous, privacyError(db, walked, index)];
}

/** Where the first meaning is from another crate, rustc has only a lint, so that a library's new name breaks no build. */
function globAmbiguity(db: Db, walked: WalkedPath, index: number, rivals: readonly Binding[]): Finding | undefined {
  const finding = ambiguity(db, walked, index, rivals, "multiple glob imports of a name in the same module");
  const [{ id, via }] = rivals;
  if (via === undefined || sameCrate(id, walked.scope)) return finding;
  const lint = lintFinding(db, via[0], "ambiguous_glob_imports", finding.message, [], finding.notes);
  return lint && { ...lint, primary: finding.primary };
}

function privacyError(db: Db, { path, walk, scope, segmentSpan }: WalkedPath, index: number): Finding {
  const binding = walk.steps[index];
  const name = spellSegment(path.segments[index]);
  const import_ = binding.via?.[0];
  const isCrate = import_ !== undefined && definitionOf(db, import_).kind === "extern-crate";
  const plain = isCrate ? "crate" : describeTarget(db, binding, scope);
  const what = `${plain}${binding.kind === "tuple-struct" ? " constructor" : ""}${import_ ? " import" : ""}`;
  const defined = isDefined(binding) && !isRoot(binding.id) ? headOf(binding.id) : undefined;
  const notes = import_
    ? [
        note(`the ${what} \`${name}\` is defined here...`, headOf(import_)),
        note(`...and refers to the ${plain} \`${name}\` which is defined here`, defined),
      ]
    : [note(`the ${what} \`${name}\` is defined here`, defined)];
  return error("import", "E0603", `${what} \`${name}\` is private`, segmentSpan(index), {
    label: `private ${what}`,
    secondary: binding.kind === "tuple-struct" && !import_ ? fieldsLabel(db, binding.id) : undefined,
    notes,
  });
}

function fieldsLabel(db: Db, struct: DefId): Label<Span>[] {
  const { tree } = unitSyntax(db, struct);
  const fields = tree.child(tree.first(tree.root), Kind.TupleFields);
  if (!tree.first(fields)) return [];
  const span = spanIn(struct, { start: tree.start(tree.first(fields)), end: tree.end(tree.last(fields)) });
  return [{ span, text: "a constructor is private if any of the fields is private" }];
}

export function ambiguity(
  db: Db,
  { path, scope, segmentSpan }: WalkedPath,
  index: number,
  rivals: readonly Binding[],
  cause: string,
): Finding {
  const name = spellSegment(path.segments[index]);
  const meanings = rivals.flatMap((rival, rank) => {
    const source =
      rival.via?.[0] ?? (isDefined(rival) && !isRoot(rival.id) && sameCrate(rival.id, scope) ? rival.id : undefined);
    const what = describeTarget(db, rival, scope);
    const isBuiltIn = what === "crate" || !isDefined(rival);
    const where =
      source || !isBuiltIn
        ? `the ${what} ${rival.via ? "imported" : "defined"} here`
        : `a built-in ${what.replace("built-in ", "")}`;
    const span = source ? headOf(source) : isBuiltIn ? undefined : headOf(rival.id);
    const explicit = rival.fromGlob ? [help(`consider adding an explicit import of \`${name}\` to disambiguate`)] : [];
    return [note(`\`${name}\` could${rank > 0 ? " also" : ""} refer to ${where}`, span), ...explicit];
  });
  return error("import", "E0659", `\`${name}\` is ambiguous`, segmentSpan(index), {
    label: "ambiguous name",
    notes: [note(`ambiguous because of ${cause}`), ...meanings],
  });
}
