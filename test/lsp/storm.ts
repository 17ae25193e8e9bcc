// Sends a server random requests of every kind, mixed with edits and cancellations, and says what went wrong.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import {
  CancellationTokenSource,
  ErrorCodes,
  type LogMessageParams,
  LSPErrorCodes,
  MessageType,
} from "vscode-languageserver";
import { routes } from "../../server/src/lsp/routes.ts";
import { type ClientOptions, LspClient, positionIn, uriOf } from "../harness/lsp-client.ts";

/** A copy of this project is stormed. */
export const STORMED_PROJECT = "examples/pantry";
const FILES = ["src/lib.rs", "src/main.rs", "src/shelf.rs"];
const PIECES = [
  "",
  "\n",
  " ",
  ".",
  "::",
  "(",
  ")",
  "{",
  "}",
  "<",
  ";",
  '"',
  "'",
  "é🦀",
  "\r\n",
  "use ",
  "mod a;",
  "Jar",
  "fn f",
  "#[cfg(a)]",
  "vec![",
  "/*",
  "macro_rules! m { () => { m!(); } } m!();",
];
const MOST_IN_FLIGHT = 8;
const FAIR_ERRORS: readonly number[] = [
  LSPErrorCodes.RequestCancelled,
  LSPErrorCodes.ContentModified,
  LSPErrorCodes.RequestFailed,
];

/** These start a tool, which takes a thousand times as long as the rest, so most are cancelled. */
const STARTS_TOOL = /mir|formatting|reloadWorkspace/i;

export interface StormResult {
  /** How many requests of each method got a result. */
  readonly answered: ReadonlyMap<string, number>;
  readonly faults: readonly string[];
}

const steps = fc.record({
  action: fc.integer({ min: 0, max: 99 }),
  file: fc.nat(FILES.length - 1),
  place: fc.noBias(fc.nat(1_000_000)),
  length: fc.nat(12),
  piece: fc.constantFrom(...PIECES),
  cancelRoll: fc.noBias(fc.nat(9)),
});

export async function storm(options: ClientOptions, requests: number, seed: number): Promise<StormResult> {
  const client = await LspClient.start(options);
  const paths = FILES.map((name) => join(options.roots[0], name));
  const originals = paths.map((path) => readFileSync(path, "utf8"));
  const texts = [...originals];
  for (const path of paths) client.open(path);
  await client.status();

  const answered = new Map(routes.map(({ type }) => [type.method, 0]));
  const faults: string[] = [];
  const inFlight = new Set<Promise<unknown>>();
  let sent = 0;
  for (const { action, file, place, length, piece, cancelRoll } of fc.sample(fc.noBias(steps), {
    seed,
    numRuns: requests * 3,
  })) {
    if (sent === requests) break;
    const text = texts[file];
    const start = boundary(text, place % (text.length + 1));
    const end = boundary(text, Math.min(start + length, text.length));
    const range = { start: positionIn(text, start), end: positionIn(text, end) };
    if (action < 3) {
      texts[file] = originals[file];
      client.close(paths[file]);
      client.open(paths[file]);
    } else if (action < 25) {
      texts[file] = text.slice(0, start) + piece + text.slice(end);
      client.change(paths[file], piece, range);
    } else {
      // In turn, so that even a short run covers the table.
      const { method } = routes[sent++ % routes.length].type;
      const isMalformed = action >= 96;
      const params = isMalformed ? malformed(paths[file], action) : parameters(paths[file], range, piece);
      const source = new CancellationTokenSource();
      const request: Promise<unknown> = client
        .request(method, params, source.token)
        .then(() => answered.set(method, (answered.get(method) ?? 0) + 1))
        .catch(({ code, message }) => {
          if (FAIR_ERRORS.includes(code) || code === ErrorCodes.InvalidParams) return;
          faults.push(`${method} at ${JSON.stringify(range)}: ${message}\n${text}`);
        })
        .finally(() => inFlight.delete(request));
      inFlight.add(request);
      if (cancelRoll < (STARTS_TOOL.test(method) ? 8 : 1)) setImmediate(() => source.cancel());
      // An edit spoils all that is in flight for its file, so half of the requests are waited for.
      if (action % 2 === 0) await request;
      while (inFlight.size >= MOST_IN_FLIGHT) await Promise.race(inFlight);
    }
  }
  await Promise.all(inFlight);
  faults.push(...(await differencesFromFreshServer(client, options, paths, texts)));
  const logged = client.all<LogMessageParams>("window/logMessage").filter(({ type }) => type === MessageType.Error);
  faults.push(...new Set(logged.map(({ message }) => message)));
  if ((await client.stop()) !== 0) faults.push(`the server did not exit well\n${client.stderr}`);
  return { answered, faults };
}

/** Never inside a surrogate pair or a line end, where no editor puts a cursor. */
function boundary(text: string, offset: number): number {
  return /[\udc00-\udfff]/.test(text.charAt(offset)) || text[offset - 1] === "\r" ? offset - 1 : offset;
}

/** One object with the parameters of every request. */
function parameters(path: string, range: { start: object; end: object }, text: string): object {
  return {
    textDocument: { uri: uriOf(path) },
    position: range.start,
    positions: [range.start, range.end],
    range,
    context: { diagnostics: [], includeDeclaration: true, triggerKind: 1, isRetrigger: false },
    options: { tabSize: 4, insertSpaces: true },
    newName: text,
    query: text,
    label: text,
  };
}

function malformed(path: string, kind: number): object {
  const wrong = { line: -1, character: "x" };
  const far = { line: 1e6, character: 1e9 };
  return [
    { ...parameters(path, { start: far, end: far }, ""), textDocument: null },
    parameters(path, { start: wrong, end: wrong }, ""),
    parameters(path, { start: far, end: { line: 0, character: 0 } }, ""),
    parameters(`${path}/missing.rs`, { start: far, end: far }, ""),
  ][kind % 4];
}

async function differencesFromFreshServer(
  client: LspClient,
  options: ClientOptions,
  paths: readonly string[],
  texts: readonly string[],
): Promise<string[]> {
  const FERRULE_CACHE_DIR = join(options.roots[0], "target/fresh-cache");
  const fresh = await LspClient.start({ ...options, env: { ...options.env, FERRULE_CACHE_DIR } });
  for (const [index, path] of paths.entries()) fresh.open(path, texts[index]);
  const differences: string[] = [];
  for (const path of paths) {
    const [stormed, expected] = [await client.diagnostics(path), await fresh.diagnostics(path)];
    if (!isDeepStrictEqual(stormed, expected)) differences.push(`${path}: ${JSON.stringify({ stormed, expected })}`);
  }
  await fresh.stop();
  return differences;
}
