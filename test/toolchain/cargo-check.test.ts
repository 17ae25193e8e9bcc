// The compiler's own diagnostics, at the right offsets and with its suggestions as fixes.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import type { FileRange, Fix } from "../../server/src/model/diagnostic.ts";
import { parseSettings } from "../../server/src/model/settings.ts";
import { checkProject, type Finding } from "../../server/src/toolchain/cargo-check.ts";
import { folder, load, manifest, write } from "./sandbox.ts";

async function check(root: string, settings: object = {}) {
  return checkProject(await load(root, settings), parseSettings(settings), {});
}

const textAt = ({ texts }: Finding, { file, start, end }: FileRange) => texts[file].slice(start, end);
const marked = (finding: Finding) => [finding.diagnostic.code, textAt(finding, finding.diagnostic.primary[0].span)];

function applied({ texts }: Finding, { edits }: Fix): string {
  const lastFirst = edits.toSorted((left, right) => right.start - left.start);
  return lastFirst.reduce(
    (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end),
    texts[edits[0].file],
  );
}

const library = (source: string) => folder({ "Cargo.toml": manifest("app"), "src/lib.rs": source });

test("an error shows once, past a mark, CRLF and astral characters, under the user's spelling of the path", async () => {
  const link = join(folder(), "link");
  symlinkSync(library('\uFEFF// é\r\npub fn f() {\r\n\tlet _ = "😀😀"; let _: u8 = "wrong";\r\n}\r\n'), link);
  const { findings, problems } = await check(link);
  expect([findings.map(marked), problems]).toEqual([[["E0308", '"wrong"']], []]);
  const [{ diagnostic }] = findings;
  expect(diagnostic.primary[0]).toMatchObject({
    span: { file: join(link, "src/lib.rs") },
    text: "expected `u8`, found `&str`",
  });
  expect(diagnostic.secondary?.map(({ span }) => textAt(findings[0], span))).toEqual(["u8"]);
});

test("a certain suggestion is a preferred fix that mends the code, line end and all", async () => {
  const root = library("use std::fmt;\r\npub fn f() {}\r\n");
  const [finding] = (await check(root)).findings;
  expect(finding.diagnostic).toMatchObject({ level: "warning", code: "unused_imports", unnecessary: true });
  expect(finding.fixes).toMatchObject([{ title: "Remove the whole `use` item", preferred: true }]);
  expect(applied(finding, finding.fixes[0])).toBe("pub fn f() {}\r\n");
});

test("alternatives are fixes of their own, and the parts of one suggestion stay together", async () => {
  const choice = (await check(library("pub fn f(_: Ordering) {}"))).findings[0];
  expect(choice.fixes.map((fix) => applied(choice, fix).split("\n")[0])).toEqual([
    "use std::cmp::Ordering;",
    "use std::sync::atomic::Ordering;",
  ]);
  const wrap = (await check(library("pub fn f() -> Option<u8> { 1u8 }"))).findings[0];
  expect(wrap.fixes.map((fix) => applied(wrap, fix))).toEqual(["pub fn f() -> Option<u8> { Some(1u8) }"]);
});

test("an error inside std's macro shows at the call, and one inside the user's names the call", async () => {
  const source =
    'macro_rules! bad { () => { 1u8 + "x" } }\n#[derive(Debug)] pub struct S;\npub fn f() { assert_ne!(S, S); bad!(); }';
  const { findings } = await check(library(source));
  expect(findings.map(marked)).toEqual([
    ["E0369", "assert_ne!(S, S)"],
    ["E0277", "+"],
  ]);
  const [call] = findings[1].diagnostic.secondary ?? [];
  expect([call.text, textAt(findings[1], call.span)]).toEqual(["in this macro invocation", "bad!()"]);
});

test("test code is checked unless cargo.allTargets is off", async () => {
  const root = library("#[test] fn t() { missing(); }");
  expect((await check(root)).findings.map(marked)).toEqual([["E0425", "missing"]]);
  expect((await check(root, { cargo: { allTargets: false } })).findings).toEqual([]);
});

test("a command that cargo does not have is a problem", async () => {
  const { problems } = await check(library(""), { check: { command: "chekc" } });
  expect(problems).toMatchObject([
    { message: expect.stringMatching(/`cargo chekc` could not run[\s\S]*no such command/) },
  ]);
});

test("a lone file goes through rustc, as a program if it has a main", async () => {
  const root = folder({ "a-b.rs": "mod part;\nfn main() { part::f(); }", "part.rs": "pub fn f() -> u8 { true }" });
  expect((await check(join(root, "a-b.rs"))).findings.map(marked)).toEqual([["E0308", "true"]]);
  write(root, { "part.rs": "pub fn f() {}" });
  expect(await check(join(root, "a-b.rs"))).toEqual({ findings: [], problems: [] });
});

test("a check can be cancelled", async () => {
  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort(new Error("stop")) };
  await expect(checkProject(await load(library("")), parseSettings({}), options)).rejects.toThrow("stop");
});
