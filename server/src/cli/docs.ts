// `ferrule docs`: prints the links to the documentation of the name at a place, and may open one.
import { fileURLToPath } from "node:url";
import { type DocLinks, externalDocs } from "../ide/external-docs.ts";
import { statusOf } from "../toolchain/files.ts";
import { openInBrowser } from "./browser.ts";
import { parseLocation, SourceLines } from "./location.ts";
import { openSession, type ProjectOptions } from "./open-session.ts";
import { CannotRun, print, printError } from "./terminal.ts";

export async function docs(place: string, options: ProjectOptions & { readonly open?: boolean }): Promise<void> {
  const { path, line, column } = parseLocation(place);
  if (line === undefined || column === undefined || !path.endsWith(".rs"))
    throw new CannotRun(`\`${place}\` is not a place in a Rust file: write FILE:LINE:COLUMN, as in src/lib.rs:3:10`);
  const session = await openSession(path, options);
  const content = session.host.readFile(path);
  if (content.kind !== "text")
    throw new CannotRun(content.kind === "missing" ? `\`${path}\` is not a file` : content.reason);
  const links = externalDocs(
    session.db,
    path,
    new SourceLines(content.text).offsetAt(line, column),
    session.project.docRoots,
  );
  if (!links.web && !links.local) {
    printError(`no documentation page for what is at ${place}: it is local, private or hidden, or no known name\n`);
    process.exitCode = 1;
    return;
  }
  if (links.web) print(`web: ${links.web}\n`);
  if (links.local) print(`local: ${links.local}\n`);
  if (options.open) await open(links);
}

async function open({ web, local }: DocLinks): Promise<void> {
  const url = local && statusOf(fileURLToPath(local)) ? local : web;
  if (url === undefined)
    throw new CannotRun("the local page has not been built, and there is no web page: run `cargo doc`");
  const problem = await openInBrowser(url);
  if (problem) throw new CannotRun(problem);
}
