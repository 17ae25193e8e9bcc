// Finds ui tests, and reads their `//@` directives.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Crate, Edition, LintLevel } from "../../../server/src/model/crate-graph.ts";

/** One revision of a test file, or an auxiliary crate. */
export interface UiCrate {
  readonly path: string;
  readonly text: string;
  readonly revision?: string;
  readonly name: string;
  edition: Edition;
  kind: "lib" | "bin" | "proc-macro";
  isTest: boolean;
  checkPass: boolean;
  readonly cfg: string[];
  readonly env: Record<string, string>;
  readonly lints: Crate["lints"][number][];
  readonly errorPatterns: string[];
  /** Without `extern`, only `extern crate` finds the auxiliary. */
  readonly auxiliaries: { readonly extern?: string; readonly crate: UiCrate }[];
}

/** A test is a file in `path` or in one of its topic folders. Deeper files are modules and auxiliaries. */
export function findTestFiles(path: string): string[] {
  if (!statSync(path).isDirectory()) return [resolve(path)];
  const entries = readdirSync(path, { withFileTypes: true });
  const files = entries.filter(({ name }) => name.endsWith(".rs")).map(({ name }) => resolve(path, name));
  const topics = entries.filter((entry) => entry.isDirectory());
  return (files.length > 0 ? files : topics.flatMap(({ name }) => findTestFiles(join(path, name)))).sort();
}

export function readRevisions(path: string): UiCrate[] {
  const revisions = /^\/\/@\s*revisions:(.*)/m.exec(readFileSync(path, "utf8"))?.[1];
  return (revisions?.trim().split(/\s+/) ?? [undefined]).map((revision) => readCrate(path, "lib", revision));
}

export function titleOf({ path, revision }: UiCrate): string {
  return `${basename(dirname(path))}/${basename(path)}${revision ? `#${revision}` : ""}`;
}

function readCrate(path: string, kind: UiCrate["kind"], revision?: string): UiCrate {
  const text = readFileSync(path, "utf8");
  const crate: UiCrate = {
    path,
    text,
    revision,
    name: basename(path, ".rs").replaceAll("-", "_"),
    edition: 2021,
    kind,
    isTest: false,
    checkPass: false,
    cfg: revision ? [revision] : [],
    env: {},
    lints: [],
    errorPatterns: [],
    auxiliaries: [],
  };
  for (const [, revisions, name, value] of text.matchAll(/^\/\/@\s*(?:\[(.*?)\])?\s*([^:\r\n]*):?(.*)/gm)) {
    if (appliesTo(revisions, revision)) applyDirective(crate, name.trim(), value.trim());
  }
  return crate;
}

/** `list` is what stands between the brackets of `//@[a,b]` or `//[a,b]~`. */
export function appliesTo(list: string | undefined, revision: string | undefined): boolean {
  return list === undefined || list.split(",").some((name) => name.trim() === revision);
}

const editions: readonly Edition[] = [2015, 2018, 2021, 2024];

function applyDirective(crate: UiCrate, name: string, value: string): void {
  const [key, ...rest] = value.split("=");
  const folder = dirname(crate.path);
  const auxiliary = (file: string, kind: UiCrate["kind"]) =>
    readCrate(join(folder, basename(folder) === "auxiliary" ? "" : "auxiliary", file), kind);
  switch (name) {
    case "revisions":
      break;
    case "edition":
      crate.edition = editions.find((edition) => `${edition}` === value) ?? reject(crate, `edition ${value}`);
      break;
    case "check-pass":
      crate.checkPass = true;
      break;
    case "error-pattern":
      crate.errorPatterns.push(value);
      break;
    case "rustc-env":
      crate.env[key] = rest.join("=");
      break;
    case "compile-flags":
      applyFlags(crate, value.split(/\s+/));
      break;
    case "aux-build":
      crate.auxiliaries.push({ crate: auxiliary(value, "lib") });
      break;
    case "aux-crate":
      crate.auxiliaries.push({ extern: key, crate: auxiliary(rest.join("="), "lib") });
      break;
    case "proc-macro": {
      const macros = auxiliary(value, "proc-macro");
      crate.auxiliaries.push({ extern: macros.name, crate: macros });
      break;
    }
    default:
      reject(crate, `directive \`${name}\``);
  }
}

const lintFlags: Readonly<Record<string, LintLevel>> = { "-A": "allow", "-W": "warn", "-D": "deny", "-F": "forbid" };

function applyFlags(crate: UiCrate, flags: readonly string[]): void {
  for (let index = 0; index < flags.length; index++) {
    const flag = flags[index];
    if (flag === "--test") crate.isTest = true;
    else if (flag === "--cfg") crate.cfg.push(flags[++index]);
    else if (flag === "--crate-type=bin") crate.kind = "bin";
    else if (flag === "--crate-type=proc-macro") crate.kind = "proc-macro";
    else if (flag in lintFlags) crate.lints.push({ name: flags[++index], level: lintFlags[flag] });
    else reject(crate, `flag \`${flag}\``);
  }
}

function reject({ path }: UiCrate, what: string): never {
  throw new Error(`${path}: unknown ${what}`);
}
