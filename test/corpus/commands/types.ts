// `types`: inference knows nearly every expression's type, and finds the members that rust-analyzer finds.
import { Command } from "commander";
import type { Crate } from "../../../server/src/model/crate-graph.ts";
import type { FileRange } from "../../../server/src/model/diagnostic.ts";
import { type DefId, rootOf } from "../../../server/src/resolve/ids.ts";
import type { Db } from "../../../server/src/resolve/inputs.ts";
import { contentsOf } from "../../../server/src/resolve/items/contents.ts";
import { isItemDefinition } from "../../../server/src/resolve/items/definition.ts";
import { groupBy } from "../../../server/src/resolve/items/units.ts";
import { resolveItem } from "../../../server/src/resolve/late/resolve-item.ts";
import { isDefined, type Target } from "../../../server/src/resolve/names/binding.ts";
import { fileRange, nameOf, type Span, tokenSpan, unitRange } from "../../../server/src/resolve/spans.ts";
import { isExpression } from "../../../server/src/syntax/node-kind.ts";
import { displayType } from "../../../server/src/types/display.ts";
import { hasUnknown } from "../../../server/src/types/fold.ts";
import { blocksOf } from "../../../server/src/types/impls/impl-index.ts";
import { inferItem } from "../../../server/src/types/infer/infer-item.ts";
import type { Member } from "../../../server/src/types/results.ts";
import { placeOfField } from "../../../server/src/types/signatures/signatures.ts";
import type { World } from "../../harness/world.ts";
import { openCorpus } from "../corpus.ts";
import { nameSample, type SampledName } from "../name-sample.ts";
import { analyseGraph, loadCorpusProject, measuredCrates } from "../project.ts";
import { print, printRate, writeReport } from "../report.ts";

export const typesCommand = new Command("types")
  .description("count the expressions of unknown type, and compare methods and fields with rust-analyzer's")
  .argument("[crates...]", "only these packages; core, alloc and std are measured only if named")
  .action(async (names: string[]) => {
    const corpus = openCorpus();
    const { graph } = await loadCorpusProject(corpus);
    const crates = measuredCrates(graph, names).filter(({ origin }) => origin !== "sysroot" || names.length > 0);
    const sample = groupBy((await nameSample(corpus)).member, ({ crate }) => crate);
    const world = analyseGraph(graph);
    const census = new Census(world);
    for (const crate of crates) census.take(crate, sample.get(crate.package?.name ?? "") ?? []);
    world.host.dispose();
    printRate("Expressions whose type is wholly known", census.expressions - census.unknown, census.expressions, 98);
    printRate("Items without a type mismatch", census.items - census.mismatched, census.items);
    printRate("Members that agree with rust-analyzer", census.agreed, census.sampled, 95);
    writeReport("types", census.report);
  });

class Census {
  expressions = 0;
  unknown = 0;
  items = 0;
  mismatched = 0;
  sampled = 0;
  agreed = 0;
  readonly report: string[] = [];
  private readonly db: Db;

  constructor(private readonly world: World) {
    this.db = world.analysis.db;
  }

  take(crate: Crate, sample: readonly SampledName[]): void {
    const [expressions, unknown, start] = [this.expressions, this.unknown, performance.now()];
    const wanted = new Set(sample.map(({ name }) => name));
    const answers = new Map<string, FileRange[]>();
    for (const item of itemsBelow(this.db, rootOf(crate.id))) {
      this.count(item);
      this.collectAnswers(item, wanted, answers);
    }
    for (const name of sample) this.compare(name, answers.get(placeKey(name)) ?? []);
    const time = Math.round(performance.now() - start);
    print(`${crate.name}: ${this.unknown - unknown} of ${this.expressions - expressions} unknown, ${time} ms`);
  }

  private count(item: DefId): void {
    const { db, report } = this;
    const { units, mismatches } = inferItem(db, item);
    let first: string | undefined;
    const before = this.unknown;
    for (const { unit, types, failures } of units.values()) {
      for (const [node, type] of types) {
        if (!isExpression(unit.tree.kind(node))) continue;
        this.expressions++;
        if (!hasUnknown(type)) continue;
        this.unknown++;
        first ??= `${this.show(unitRange(db, unit, unit.tree.range(node)))}: ${displayType(db, type)}`;
      }
      for (const [token, { receiver, certain }] of failures) {
        if (certain)
          report.push(`not found: ${this.showSpan(tokenSpan(unit.id, token))} on ${displayType(db, receiver)}`);
      }
    }
    this.items++;
    if (first) report.push(`unknown: ${this.unknown - before} from ${first}`);
    if (mismatches.length > 0) this.mismatched++;
    for (const { span, types } of mismatches.slice(0, 1))
      report.push(`mismatch: ${this.showSpan(span)}: ${types.map((type) => displayType(db, type)).join(" with ")}`);
  }

  /** A name in a macro has an answer for each expansion. */
  private collectAnswers(item: DefId, wanted: ReadonlySet<string>, answers: Map<string, FileRange[]>): void {
    const { db } = this;
    for (const { unit, targets } of resolveItem(db, item).units.values()) {
      const members = inferItem(db, item).units.get(unit.id)?.members ?? [];
      for (const [token, found] of [...members, ...targets]) {
        const definition = wanted.has(unit.tree.tokens.text(token)) && definitionSpan(db, found);
        if (!definition) continue;
        const key = placeKey(unitRange(db, unit, { start: token, end: token + 1 }));
        answers.set(key, [...(answers.get(key) ?? []), fileRange(db, definition)]);
      }
    }
  }

  private compare(name: SampledName, answers: readonly FileRange[]): void {
    this.sampled++;
    if (answers.some((answer) => name.definitions.some((expected) => placeKey(expected) === placeKey(answer))))
      this.agreed++;
    else {
      const ours = answers.length > 0 ? this.show(answers[0]) : "nothing";
      this.report.push(`disagrees: ${this.show(name)} is ${ours}, not ${this.show(name.definitions[0])}`);
    }
  }

  private showSpan(span: Span): string {
    return this.show(fileRange(this.db, span));
  }

  private show({ file, start, end }: FileRange): string {
    const text = this.world.text(file);
    const line = text.slice(0, start).split("\n").length;
    return `${file}:${line} \`${text.slice(start, Math.min(end, start + 70)).replace(/\s+/g, " ")}\``;
  }
}

const placeKey = ({ file, start }: FileRange): string => `${file}:${start}`;

function definitionSpan(db: Db, found: Member | Target): Span | undefined {
  if (found.kind === "field") return placeOfField(db, found.owner, found.index).span;
  if (found.kind === "item" || isDefined(found)) return nameOf(found.id);
  return "token" in found && found.token !== undefined ? tokenSpan(found.id, found.token) : undefined;
}

function* itemsBelow(db: Db, container: DefId): Generator<DefId> {
  for (const definition of contentsOf(db, container).definitions) {
    const { id, kind } = definition;
    if (isItemDefinition(definition)) yield id;
    if (kind === "module" || kind === "impl" || kind === "trait") yield* itemsBelow(db, id);
    else if (isItemDefinition(definition)) for (const block of blocksOf(db, id)) yield* itemsBelow(db, block);
  }
}
