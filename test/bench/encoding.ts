// The stored graph's nodes and edges beside the same in plain LEB128, which must be decoded whole to be walked.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ByteWriter } from "../../server/src/query/bytes.ts";
import { FINGERPRINT_BYTES } from "../../server/src/query/fingerprint.ts";
import { PACKED_OFFSET } from "../../server/src/query/graph-layout.ts";
import { GraphReader } from "../../server/src/query/graph-reader.ts";
import { checkWholly } from "./check-command.ts";
import { format, median, printTable } from "./figures.ts";
import { type Bench, cacheOf } from "./servers.ts";
import type { Workload } from "./workloads.ts";

const REPEATS = 31;

export async function compareEncodings(bench: Bench, workload: Workload): Promise<void> {
  await checkWholly(bench, workload);
  const graph = storedGraph(cacheOf(bench));
  const { nodeCount, edgeCount } = graph;
  const plain = encodePlain(graph);
  const decoded = decodePlain(plain, nodeCount, edgeCount);
  if (sumOfEdges(graph) !== sumOfPlainEdges(decoded)) throw new Error("the two encodings hold different edges");

  const sizes = [graph.headerStart(nodeCount), plain.length];
  const loaded = [
    sizes[0] + 8 * nodeCount,
    sizes[1] + Object.values(decoded).reduce((sum, it) => sum + it.byteLength, 0),
  ];
  const row = (title: string, [ours, theirs]: number[]) => [title, format(ours), format(theirs), format(ours / theirs)];
  printTable(
    [`${workload.title}: ${nodeCount} nodes, ${edgeCount} edges`, "Ferrule", "Plain LEB128", "Share"],
    [
      row(
        "Nodes and edges on disk (kB)",
        sizes.map((size) => size / 1024),
      ),
      row(
        "The same without fingerprints (kB)",
        sizes.map((size) => (size - PACKED_OFFSET * nodeCount) / 1024),
      ),
      row(
        "In memory once loaded (kB)",
        loaded.map((size) => size / 1024),
      ),
      row("Load (ms)", [
        time(() => GraphReader.open(graph.bytes)),
        time(() => decodePlain(plain, nodeCount, edgeCount)),
      ]),
      row("Then reading every edge (ms)", [time(() => sumOfEdges(graph)), time(() => sumOfPlainEdges(decoded))]),
    ],
  );
}

/** The files' names are hashes, so the graph is the one that reads as a graph once its checksum is cut off. */
function storedGraph(directory: string): GraphReader {
  for (const entry of readdirSync(directory, { withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const graph = GraphReader.open(readFileSync(join(directory, entry.name)).subarray(0, -FINGERPRINT_BYTES));
    if (graph !== undefined) return graph;
  }
  throw new Error(`${directory} holds no graph`);
}

function encodePlain(graph: GraphReader): Uint8Array {
  const writer = new ByteWriter();
  for (let index = 0; index < graph.nodeCount; index++) {
    writer.bytes(graph.bytes, graph.headerStart(index), graph.headerStart(index) + PACKED_OFFSET);
    writer.leb128(graph.kind(index));
    writer.leb128(graph.degree(index));
    for (let position = 0; position < graph.degree(index); position++) writer.leb128(graph.edge(index, position));
  }
  return writer.written();
}

/** It too is told the counts, and leaves the fingerprints where they lie. */
function decodePlain(bytes: Uint8Array, nodeCount: number, edgeCount: number) {
  const headerStarts = new Uint32Array(nodeCount);
  const firstEdges = new Uint32Array(nodeCount + 1);
  const edges = new Uint32Array(edgeCount);
  let at = 0;
  const next = () => {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      value |= (bytes[at] & 0x7f) << shift;
      if (bytes[at++] < 0x80) return value;
    }
  };
  for (let index = 0, edge = 0; index < nodeCount; index++) {
    headerStarts[index] = at;
    at += PACKED_OFFSET;
    next();
    for (let left = next(); left > 0; left--) edges[edge++] = next();
    firstEdges[index + 1] = edge;
  }
  return { headerStarts, firstEdges, edges };
}

function sumOfEdges(graph: GraphReader): number {
  let sum = 0;
  for (let index = 0; index < graph.nodeCount; index++) {
    const degree = graph.degree(index);
    for (let position = 0; position < degree; position++) sum = (sum + graph.edge(index, position)) | 0;
  }
  return sum;
}

function sumOfPlainEdges({ firstEdges, edges }: ReturnType<typeof decodePlain>): number {
  let sum = 0;
  for (let index = 0; index + 1 < firstEdges.length; index++) {
    for (let edge = firstEdges[index]; edge < firstEdges[index + 1]; edge++) sum = (sum + edges[edge]) | 0;
  }
  return sum;
}

function time(work: () => unknown): number {
  const times = Array.from({ length: REPEATS }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return median(times);
}
