// The path that a resolution error is about.
import type { Finding } from "../../resolve/check/findings.ts";
import { type DefId, isCallId } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { scopeAround } from "../../resolve/items/ancestry.ts";
import type { ImportDefinition, SimplePath } from "../../resolve/items/definition.ts";
import { pathOfNode, segmentTokens, useLeaves, wordsIn } from "../../resolve/items/simple-paths.ts";
import { definitionOf, tokensOf, type Unit, unitSyntax } from "../../resolve/items/units.ts";
import { pathRange } from "../../resolve/macros/attribute-calls.ts";
import { callDefinition, walkMacroPath } from "../../resolve/macros/call-state.ts";
import { namespaces } from "../../resolve/names/binding.ts";
import { importDefinition, walkImport } from "../../resolve/names/imports.ts";
import { lookUpItem } from "../../resolve/names/lexical.ts";
import { type PathWalk, walkPath } from "../../resolve/names/paths.ts";
import { type Span, tokenSpan } from "../../resolve/spans.ts";
import { finalStage } from "../../resolve/stage.ts";
import { Kind } from "../../syntax/node-kind.ts";
import type { Node } from "../../syntax/tree.ts";
import { type Expectation, expectationOf, macroExpectation, scopeAt } from "../imports/path-place.ts";

export interface FaultyPath {
  readonly scope: DefId;
  readonly path: SimplePath;
  readonly walk: PathWalk;
  readonly segments: readonly Span[];
  /** Absent for an import, which may name anything. */
  readonly expected?: Expectation;
  readonly import?: ImportDefinition;
  /** The path resolves as it is, so only an item that suits the syntax around it is any better. */
  readonly mustSuit?: boolean;
  /** The Path of a signature or a body, or an import's own UseTree. */
  readonly syntax?: { readonly unit: Unit; readonly node: Node };
}

/** The errors for a name that is absent, private, or of the wrong kind. Those of macros have no code. */
const pathCodes: ReadonlySet<string> = new Set(
  "E0364 E0365 E0404 E0405 E0422 E0423 E0425 E0432 E0433 E0531 E0532 E0573 E0574 E0603".split(" "),
);

export function faultyPath(db: Db, { code, message }: Finding, span: Span): FaultyPath | undefined {
  if (code === undefined ? !/^(cannot find|expected .*, found)/.test(message) : !pathCodes.has(code)) return undefined;
  if ("own" in span) return isCallId(span.own) ? callPath(db, span.own) : undefined;
  if (!("unit" in span) || code === undefined) return undefined;
  return definitionOf(db, span.unit).kind === "use"
    ? importPath(db, span.unit, span.start)
    : writtenPath(db, span.unit, span.start);
}

function callPath(db: Db, id: DefId): FaultyPath {
  const call = callDefinition(db, id);
  const tokens = tokensOf(db, id);
  return {
    scope: scopeAround(db, call.parent),
    path: call.path,
    walk: walkMacroPath(db, call, call.path, call.wants),
    segments: wordsIn(tokens, pathRange(db, call, tokens)).map((start) => ({ own: id, start, end: start + 1 })),
    expected: macroExpectation(call.wants),
  };
}

function importPath(db: Db, id: DefId, token: number): FaultyPath | undefined {
  const use = definitionOf(db, id);
  const unit = unitSyntax(db, id);
  const { tree } = unit;
  const leaves = useLeaves(tree, tree.child(tree.root, Kind.Use));
  const index = leaves.findIndex(({ node, segments }) => segments.includes(token) || tree.start(node) === token);
  if (use.kind !== "use" || index < 0) return undefined;
  const import_ = importDefinition(db, use.imports[index]);
  const walks = namespaces.map((namespace) => walkImport(db, import_, namespace));
  return {
    scope: scopeAround(db, import_.parent),
    path: import_.path,
    walk: walks.find(({ target }) => target) ?? walks[0],
    segments: leaves[index].segments.map((segment) => tokenSpan(id, segment)),
    import: import_,
    syntax: { unit, node: leaves[index].node },
  };
}

/** The path of a signature or a body that has the token. */
export function writtenPath(db: Db, id: DefId, token: number): FaultyPath | undefined {
  const unit = unitSyntax(db, id);
  const { tree } = unit;
  const node = tree.enclosing(tree.nodeAt(token), (kind) => kind === Kind.Path);
  const expected = expectationOf(tree, node);
  if (expected === undefined || tree.child(node, Kind.QualifiedSelf)) return undefined;
  const scope = scopeAt(db, unit, node);
  const path = pathOfNode(tree, node);
  const walk = walkPath(db, path, {
    scope,
    namespace: expected.namespace,
    stage: finalStage,
    first: (name, namespace) => lookUpItem(db, scope, name, namespace),
  });
  const segments = segmentTokens(tree, node).map((segment) => tokenSpan(id, segment));
  return { scope, path, walk, segments, expected, syntax: { unit, node } };
}
