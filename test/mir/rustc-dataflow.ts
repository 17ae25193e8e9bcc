// Compares Ferrule's analyses with the graphs that `-Zdump-mir-dataflow` writes.
import { solve } from "../../server/src/mir/dataflow/analyses.ts";
import type { DataflowName } from "../../server/src/mir/options.ts";
import { splitOutside } from "../../server/src/mir/parse/brackets.ts";
import { bodiesOf, parseMir } from "../../server/src/mir/parse/file.ts";
import { parsePlace } from "../../server/src/mir/parse/operands.ts";
import { projectionKey } from "../../server/src/mir/places.ts";

/** A place in rustc that runs one of the analyses. */
export interface Source {
  readonly analysis: DataflowName;
  readonly user: string;
  /** The ends of the names of the graph's file, and of the dump of the body that was analysed. */
  readonly graph: string;
  readonly body: string;
  /** Where rustc leaves places out: the graphs whose states on entry together name all those that it keeps. */
  readonly tracked?: readonly string[];
}

const DROP_GRAPHS = [".maybe_init.elaborate_drops.dot", ".maybe_uninit.elaborate_drops.dot"];
const inDrops = { user: "drop elaboration", body: ".ElaborateDrops.before.mir", tracked: DROP_GRAPHS };

export const SOURCES: readonly Source[] = [
  {
    analysis: "liveness",
    user: "destination propagation",
    graph: ".liveness.MaybeLiveLocals-DestProp.dot",
    body: ".DestinationPropagation.before.mir",
  },
  { analysis: "maybe-init", user: "borrow checking", graph: ".maybe_init.borrowck.dot", body: ".nll.0.mir" },
  { analysis: "maybe-uninit", user: "borrow checking", graph: ".maybe_uninit.borrowck.dot", body: ".nll.0.mir" },
  { analysis: "maybe-init", graph: DROP_GRAPHS[0], ...inDrops },
  { analysis: "maybe-uninit", graph: DROP_GRAPHS[1], ...inDrops },
];

export const DATAFLOW_ARGUMENTS = [
  "-Zdump-mir=liveness|maybe_init|maybe_uninit|nll|ElaborateDrops|DestinationPropagation",
  ...[
    "-Zdump-mir-dataflow",
    "-Zmir-include-spans=no",
    "-Zmir-opt-level=0",
    "-Zmir-enable-passes=+DestinationPropagation",
  ],
];

export interface Comparison {
  readonly blocks: number;
  /** One entry for each block whose entry state differs. */
  readonly differences: readonly string[];
}

/** `file` is one of the source's graphs, among `files`. */
export function compareDataflow(
  source: Source,
  file: string,
  files: readonly string[],
  read: (file: string) => string,
): Comparison {
  const stem = file.replace(/[\d-]{7}\..*/, "");
  const readOwn = (end: string) =>
    read(files.find((name) => name.startsWith(stem) && name.endsWith(end)) ?? stem + end);
  const solution = solve(bodiesOf(parseMir(readOwn(source.body)))[0], source.analysis, source.user === inDrops.user);
  const tracked =
    source.tracked && new Set(source.tracked.flatMap((end) => [...(entryStates(readOwn(end)).get(0) ?? [])]));
  const states = entryStates(read(file));
  const differences = [...states].flatMap(([block, theirs]) => {
    const names = solution.names(solution.entries[block]).map(withoutTypes);
    const ours = new Set(names.filter((name) => tracked?.has(name) ?? true));
    const only = (one: Set<string>, other: Set<string>) => [...one].filter((name) => !other.has(name));
    const marks = [...only(ours, theirs).map((name) => `+${name}`), ...only(theirs, ours).map((name) => `-${name}`)];
    return marks.length > 0 ? [`${file} bb${block}: ${marks.join(", ")}`] : [];
  });
  return { blocks: states.size, differences };
}

function entryStates(dot: string): Map<number, Set<string>> {
  const blocks = dot.matchAll(/^ +bb_(\d+)\[label=.*?\(on start\)<\/td><td[^>]*>\{(.*?)\}<\/td>/gm);
  const entities: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"' };
  return new Map(
    [...blocks].map(([, block, markup]) => {
      const text = markup.replace(/<br[^>]*>/g, " ").replace(/&(lt|gt|amp|quot);/g, (_, name) => entities[name]);
      return [Number(block), new Set(splitOutside(text, ",").map((name) => withoutTypes(name.trim())))];
    }),
  );
}

/** The graphs spell paths in types in full. */
function withoutTypes(text: string): string {
  const place = parsePlace(text);
  return place ? [`_${place.local}`, ...place.projection.map(projectionKey)].join(" ") : text;
}
