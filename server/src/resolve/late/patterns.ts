// Resolves patterns, and brings their bindings into scope.
import { isPattern, Kind } from "../../syntax/node-kind.ts";
import { Token } from "../../syntax/token-kind.ts";
import type { Node } from "../../syntax/tree.ts";
import { accessErrors } from "../check/path-errors.ts";
import { isDefined, type Target } from "../names/binding.ts";
import { describeTarget, spellSegment, withArticle } from "../names/describe.ts";
import { headOf, type Span } from "../spans.ts";
import { lookUp } from "./lookup.ts";
import { pathSources } from "./path-sources.ts";
import { resolvePath } from "./paths.ts";
import { checkAttributes, inExpansion, walk } from "./walk.ts";
import { declarationSpan, type Walker } from "./walker.ts";

/** rustc's word for the bindings of each kind of pattern. */
export type PatternSource = "let binding" | "match binding" | "for binding" | "function parameter";

interface Bound {
  readonly name: string;
  readonly key: string;
  readonly target: Target;
  readonly span: Span;
  readonly mode: string;
  /** It may be a constant that could not be found, rather than a binding. */
  readonly doubtful: boolean;
}

const constants: ReadonlySet<Target["kind"]> = new Set([
  "unit-struct",
  "unit-variant",
  "const",
  "associated-const",
  "const-parameter",
]);
const unshadowable: ReadonlySet<Target["kind"]> = new Set([...constants, "tuple-struct", "tuple-variant", "static"]);

/** Resolves patterns that bind together, as a function's parameters do. */
export function bindPatterns(walker: Walker, patterns: readonly Node[], source: PatternSource): void {
  const binder = new Binder(walker, source);
  for (const pattern of patterns) binder.pattern(pattern);
  for (const { name, key, target, doubtful } of binder.bound.values())
    if (!doubtful) walker.push({ kind: "name", space: "value", name, key, target });
  if (binder.incomplete) walker.push({ kind: "unknown" });
}

class Binder {
  /** The bindings so far, in the alternatives that are being walked. */
  bound = new Map<string, Bound>();
  incomplete = false;
  /** A name is one variable in all alternatives. */
  private readonly variables = new Map<string, Target>();

  constructor(
    private readonly walker: Walker,
    private readonly source: PatternSource,
  ) {}

  pattern(node: Node): void {
    const { walker } = this;
    const { tree } = walker;
    const kind = tree.kind(node);
    if (!node || walker.current.unit.inactive.has(node)) return;
    if (kind === Kind.OrPattern) this.alternatives(tree.children(node, isPattern));
    else if (kind === Kind.LiteralPattern) walk(walker, tree.first(node));
    else if (kind === Kind.MacroPattern) {
      const known = inExpansion(walker, node, (root) => this.pattern(walker.tree.first(root)));
      this.incomplete ||= !known;
    } else {
      if (kind === Kind.Binding) this.binding(node);
      else if (kind === Kind.FieldPattern) checkAttributes(walker, node);
      else this.path(node, kind);
      for (let child = tree.first(node); child; child = tree.next(child)) {
        if (isPattern(tree.kind(child)) || tree.kind(child) === Kind.FieldPattern) this.pattern(child);
      }
    }
  }

  private path(node: Node, kind: Kind): void {
    const { tree } = this.walker;
    const isBound = tree.kind(tree.parent(node)) === Kind.RangePattern;
    const plain = isBound ? pathSources.value : pathSources.pattern;
    const source =
      kind === Kind.StructPattern
        ? pathSources.struct
        : kind === Kind.TupleStructPattern
          ? pathSources.tuplePattern
          : plain;
    resolvePath(this.walker, tree.child(node, Kind.Path), source);
  }

  private binding(node: Node): void {
    const { walker, source } = this;
    const { tree, db } = walker;
    const nameNode = tree.child(node, Kind.Name);
    if (!nameNode) return;
    const token = tree.start(nameNode);
    const name = tree.text(nameNode);
    const span = walker.tokenSpan(token);
    const { scope } = walker.rib;
    walker.noteRib(token);
    const existing = lookUp(walker, token, "value", true);
    if (existing && unshadowable.has(existing.kind)) {
      walker.findings.use([existing]);
      if (constants.has(existing.kind) && tree.end(node) - tree.start(node) === 1) {
        walker.current.targets.set(token, existing);
        walker.findings.count(existing);
        const walked = {
          path: { segments: [name] },
          walk: { steps: [existing], hidden: [] },
          scope,
          segmentSpan: () => span,
        };
        for (const finding of accessErrors(db, walked)) walker.findings.add(finding);
        return;
      }
      const what = describeTarget(db, existing, scope);
      const origin = existing.via
        ? headOf(existing.via[0])
        : isDefined(existing)
          ? headOf(existing.id)
          : declarationSpan(existing);
      walker.report("E0530", `${source}s cannot shadow ${what}s`, span, {
        label: `cannot be named the same as ${withArticle(what)}`,
        secondary: [
          {
            span: origin,
            text: `the ${what} \`${spellSegment(name)}\` is ${existing.via ? "imported" : "defined"} here`,
          },
        ],
      });
    } else if (existing?.kind === "unknown") walker.findings.use([existing]);
    const { key } = tree.tokens.context(token);
    const id = name + key;
    const doubtful = existing?.kind === "unknown" && /^\p{Lu}/u.test(name);
    if (this.bound.has(id) && !doubtful) {
      const [code, place] =
        source === "function parameter" ? ["E0415", "this parameter list"] : ["E0416", "the same pattern"];
      const label = code === "E0415" ? "used as parameter more than once" : "used in a pattern more than once";
      walker.report(code, `identifier \`${spellSegment(name)}\` is bound more than once in ${place}`, span, { label });
    }
    const target = this.variables.get(id) ?? walker.declared("local", token);
    walker.current.targets.set(token, target);
    this.variables.set(id, target);
    const mode = `${tree.hasToken(node, Token.Ref)}${tree.hasToken(node, Token.Mut)}`;
    this.bound.set(id, { name, key, target, span, mode, doubtful });
  }

  private alternatives(nodes: readonly Node[]): void {
    const { walker } = this;
    const before = this.bound;
    const all = new Map(before);
    const arms = nodes.map((node) => {
      this.bound = new Map(before);
      this.pattern(node);
      for (const [id, bound] of this.bound) if (!all.has(id)) all.set(id, bound);
      return { span: walker.span(node), bound: this.bound };
    });
    this.bound = all;
    for (const [id, first] of all) {
      if (before.has(id) || first.doubtful || this.incomplete) continue;
      const name = spellSegment(first.name);
      const lacking = arms.filter(({ bound }) => !bound.has(id));
      const bindings = arms.flatMap(({ bound }) => bound.get(id) ?? []);
      const differing = bindings.find(({ mode }) => mode !== first.mode);
      if (differing) {
        walker.report(
          "E0409",
          `variable \`${name}\` is bound inconsistently across alternatives separated by \`|\``,
          differing.span,
          {
            label: "bound in different ways",
            secondary: [{ span: first.span, text: "first binding" }],
          },
        );
      }
      if (lacking.length === 0) continue;
      walker.findings.add({
        phase: "late",
        level: "error",
        code: "E0408",
        message: `variable \`${name}\` is not bound in all patterns`,
        primary: lacking.map(({ span }) => ({ span, text: `pattern doesn't bind \`${name}\`` })),
        secondary: bindings.map(({ span }) => ({ span, text: "variable not in all patterns" })),
      });
    }
  }
}
