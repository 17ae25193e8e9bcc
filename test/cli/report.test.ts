// Ferrule's reports beside rustc's: given rustc's own diagnostics, they must come out as rustc prints them.
import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { parseLocation, SourceLines } from "../../server/src/cli/location.ts";
import { renderHuman, renderShort } from "../../server/src/cli/report/human.ts";
import { renderJson } from "../../server/src/cli/report/json.ts";
import { Sources } from "../../server/src/cli/report/sources.ts";
import { colored, plain } from "../../server/src/cli/report/style.ts";
import type { Diagnostic } from "../../server/src/model/diagnostic.ts";
import { readTextFile } from "../../server/src/toolchain/files.ts";
import { FindingReader } from "../../server/src/toolchain/rustc-findings.ts";
import { Workspace } from "../lsp/workspace.ts";

const programs: Record<string, string> = {
  "one label": "use crate::shelf::{Jar, Tin};\n",
  "several primary spans": "mod m {}\nuse m::{Jar, Tin, Pot};\n",
  "a mark, CRLF, a tab and wide characters": "\ufeff// é\r\n\t/* 🦀漢 */ use crate::gone::X;\r\n",
  "a footnote and a gap": `pub struct A;\n${"\n".repeat(10)}pub struct A;\n`,
  "labels on one line": "pub fn f(a: u8, a: u8) {}\npub fn g<T, T>() {}\n",
  "a note in another file": "mod other;\npub use other::hidden;\n",
  "a span over several lines":
    "mod m {\n    struct S {\n        a: u8,\n    }\n}\npub use m::S;\npub fn f() -> u8 { (\n    1,\n    2,\n) }\n",
  "a suggestion to insert": "pub fn f(_: HashMap<u8, u8>) {}\n",
  "a suggestion to replace": "pub fn f(count: u8) -> u8 { cout }\n",
  "the end of the file": "pub fn f() {",
};

describe.each(Object.keys(programs))("%s", (name) => {
  test("looks as in rustc", () => {
    const workspace = new Workspace({ "lib.rs": programs[name], "other.rs": "fn hidden() {}\n" });
    const rustc = (format: string) => {
      const args = [
        "lib.rs",
        "--edition=2021",
        "--crate-type=lib",
        "--emit=metadata",
        "-Awarnings",
        `--error-format=${format}`,
      ];
      return spawnSync("rustc", args, { cwd: workspace.root, encoding: "utf8" }).stderr;
    };
    const raws = rustc("json")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line))
      .filter(({ spans }) => spans.length > 0);
    const reader = new FindingReader({ pathOf: (file) => workspace.path(file), isOwn: () => true });
    const sources = new Sources({ readFile: readTextFile }, workspace.root);
    const short = rustc("short");
    const inOrder = (spans: object[]) => spans.map((span) => JSON.stringify(span)).sort();

    expect(raws).not.toEqual([]);
    for (const raw of raws) {
      const { diagnostic } = reader.read(raw, "lib.rs") ?? expect.unreachable();
      const json = JSON.parse(renderJson(diagnostic, sources, plain));
      expect(json.rendered).toBe(raw.rendered);
      expect(Object.keys(json)).toEqual(Object.keys(raw));
      expect(inOrder(json.spans)).toEqual(inOrder(raw.spans));
      expect(short).toContain(renderShort(diagnostic, sources, plain).trimEnd());
    }
  });
});

test("source text cannot steer the terminal, and a long line is cut around its mark", () => {
  const text = `${"(".repeat(100_000)}\x1b[2Jhere${")".repeat(100_000)}`;
  const span = { file: "/a.rs", start: text.indexOf("here"), end: text.indexOf(")") };
  const diagnostic: Diagnostic = { level: "error", message: "bad \x1b[2J", primary: [{ span }] };
  const report = renderHuman(diagnostic, new Sources({ readFile: () => ({ kind: "text", text }) }, "/"), colored);
  expect(report).not.toContain("\x1b[2J");
  expect(report).toContain("␛[2Jhere");
  expect(report.length).toBeLessThan(1000);
});

test("a location's column counts code points, and may be the end of the text", () => {
  expect(parseLocation("/a:b.rs:2:3")).toEqual({ path: "/a:b.rs", line: 2, column: 3 });
  expect(parseLocation("/a.rs")).toEqual({ path: "/a.rs" });
  const lines = new SourceLines("a\r\n🦀b");
  expect([lines.offsetAt(2, 2), lines.offsetAt(2, 3)]).toEqual([5, 6]);
  expect(lines.placeOf(6)).toEqual({ line: 2, column: 3 });
  expect(() => lines.offsetAt(3)).toThrow("no line 3");
  expect(() => lines.offsetAt(1, 3)).toThrow("no column 3");
});
