// The level of a lint at a definition, and rustc's notes on where that level comes from.
import { attributesOf, entriesOf } from "../../expand/attributes.ts";
import type { LintLevel } from "../../model/crate-graph.ts";
import type { Note } from "../../model/diagnostic.ts";
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { isItem, Kind } from "../../syntax/node-kind.ts";
import { type DefId, isCallId, isRoot, unitOf } from "../ids.ts";
import { cfgOf, crateOf, type Db } from "../inputs.ts";
import { placeOf, unitSyntax } from "../items/units.ts";
import { type Span, spanIn } from "../spans.ts";
import { error, type Finding, help, note } from "./findings.ts";

interface Setting {
  readonly name: string;
  readonly level: LintLevel;
  /** Absent for a flag or the manifest. */
  readonly span?: Span;
}

const levels: readonly LintLevel[] = ["allow", "expect", "warn", "deny", "forbid"];

const lints = {
  unused_imports: { level: "warn", group: "unused" },
  unused_macros: { level: "warn", group: "unused" },
  ambiguous_glob_imports: { level: "deny", group: "future_incompatible" },
  pub_use_of_private_extern_crate: { level: "deny", group: "future_incompatible" },
  macro_expanded_macro_exports_accessed_by_absolute_paths: { level: "deny", group: "future_incompatible" },
} as const;

export type Lint = keyof typeof lints;

/** Nothing if the lint is allowed or expected at the definition `id`. */
export function lintFinding(
  db: Db,
  id: DefId,
  lint: Lint,
  message: string,
  spans: readonly Span[],
  notes: readonly Note<Span>[] = [],
): Finding | undefined {
  const found = atLintLevel(db, id, lint);
  const primary = spans.map((span) => ({ span }));
  return (
    found && { phase: "lint", level: found.level, code: lint, message, primary, notes: [...notes, ...found.notes] }
  );
}

/** Nothing if the lint is allowed or expected there. */
export function atLintLevel(
  db: Db,
  id: DefId,
  lint: Lint,
): { level: "warning" | "error"; notes: Note<Span>[] } | undefined {
  const settings = settingsAround(db, id);
  const decisive = (names: readonly string[]) => {
    const relevant = settings.filter(({ name }) => names.includes(name));
    // Nothing further in can lower a `forbid` of the lint itself.
    return relevant.find(({ level, name }) => level === "forbid" && name === lint) ?? relevant.at(-1);
  };
  const { level: usual, group } = lints[lint];
  let setting = decisive([lint, group]);
  if ((setting?.level ?? usual) === "warn") {
    const warnings = decisive(["warnings"]);
    if (warnings && warnings.level !== "warn") setting = warnings;
  }
  const level = setting?.level ?? usual;
  if (level === "allow" || level === "expect") return undefined;
  const notes = setting
    ? originNotes(setting, lint)
    : [note(`\`#[${level}(${lint})]\` (part of \`#[${level}(${group})]\`) on by default`)];
  return { level: level === "warn" ? "warning" : "error", notes };
}

/** The attributes around a definition that try to lower a `forbid` of the lint. */
export function overruledLevels(db: Db, id: DefId, lint: Lint): Finding[] {
  const settings = settingsAround(db, id).filter(({ name }) => name === lint);
  const forbid = settings.findIndex(({ level }) => level === "forbid");
  if (forbid < 0) return [];
  const origin = settings[forbid].span;
  return settings.slice(forbid).flatMap(({ level, span }) => {
    if (span === undefined || level === "forbid" || level === "deny") return [];
    return error("lint", "E0453", `${level}(${lint}) incompatible with previous forbid`, span, {
      label: "overruled by previous forbid",
      secondary: origin && [{ span: origin, text: "`forbid` level set here" }],
      notes: origin ? [] : [note(`\`forbid\` lint level was set on command line (\`-F ${lint}\`)`)],
    });
  });
}

function originNotes({ name, level, span }: Setting, lint: string): Note<Span>[] {
  if (span) {
    const implied = name === lint ? [] : [note(`\`#[${level}(${lint})]\` implied by \`#[${level}(${name})]\``)];
    return [note("the lint level is defined here", span), ...implied];
  }
  const flag = (of: string) => `\`-${level[0].toUpperCase()} ${of.replaceAll("_", "-")}\``;
  if (name === lint) return [note(`requested on the command line with ${flag(lint)}`)];
  const override = level === "forbid" ? [] : [help(`to override ${flag(name)} add \`#[allow(${lint})]\``)];
  return [note(`${flag(lint)} implied by ${flag(name)}`), ...override];
}

/** Outermost first. */
function settingsAround(db: Db, id: DefId): readonly Setting[] {
  const crate = crateOf(db, id);
  if (isRoot(id)) return crate.lints.map(({ name, level }) => ({ name: name.replaceAll("-", "_"), level }));
  const groups: Setting[][] = [];
  // A file's inner attributes are on its root, which is above every place in it.
  const { place } = placeOf(db, id);
  const { tree } = unitSyntax(db, unitOf(id));
  // Attributes on a macro call reach its output only if the macro writes them again.
  const own = place.node || tree.enclosing(tree.nodeAt(place.start), (kind) => isItem(kind) || kind === Kind.Root);
  for (let node = isCallId(id) ? tree.parent(own) : own; node; node = tree.parent(node)) {
    if (tree.kind(node) === Kind.ItemList) continue;
    groups.push(
      attributesOf(tree, node, cfgOf(crate)).flatMap((attribute) => {
        const level = levels.find((known) => known === attribute.name);
        return level
          ? entriesOf(tree.tokens, attribute).map((entry) => ({
              name: entry.name,
              level,
              span: spanIn(unitOf(id), entry),
            }))
          : [];
      }),
    );
  }
  return [...settingsAroundUnit(db, unitOf(id)), ...groups.reverse().flat()];
}

/** Kept, so that an edit reads the attributes of no file above its own. */
const settingsAroundUnit = defineQuery<Host, DefId, readonly Setting[]>({
  name: "lintSettings",
  result: "data",
  compute: settingsAround,
});
