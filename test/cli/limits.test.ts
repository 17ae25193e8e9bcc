// Code at and past the limits: an answer, or an error that names the limit.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { ferrule } from "./run.ts";

const folder = mkdtempSync(join(tmpdir(), "ferrule-limits-"));
afterAll(() => rmSync(folder, { recursive: true }));

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

/** The messages for a lone file, which ends with a mistake to show that checking reached its end. */
function messages(text) {
  writeFileSync(join(folder, "lib.rs"), `${text}\nuse self::last;\n`);
  const { status, stdout } = ferrule(["check", "lib.rs", "--message-format", "json"], folder);
  expect(status).toBe(1);
  const reports = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  return reports
    .map((report) => report.message?.message ?? report.message)
    .filter((message) => message && !message.startsWith("aborting"));
}

test.each([
  ["200,000 items", lines(200_000, (index) => `pub const C${index}: u32 = ${index > 0 ? `C${index - 1}` : 0};`)],
  ["5,000 terms", `pub fn sum(a: u32) -> u32 { ${Array(5_000).fill("a").join(" + ")} }`],
  ["2,000 branches", `pub fn pick(a: u32) -> u32 { ${lines(2_000, (index) => `if a == ${index} { 0 } else`)} { 1 } }`],
  [
    "a chain of 2,000 imports",
    `${lines(2_000, (index) => `pub mod m${index} { pub use super::m${index + 1}::X; }`)} mod m2000 { pub struct X; }`,
  ],
  [
    "a raised recursion limit",
    `#![recursion_limit = "600"] macro_rules! eat { () => {}; ($a:tt $($rest:tt)*) => { eat!($($rest)*); } } eat!(${"x ".repeat(500)});`,
  ],
])("%s are checked to the end", (_, text) => {
  expect(messages(text)).toEqual(["unresolved import `self::last`"]);
});

test.each([
  ["open brackets", `fn f() { ${"(".repeat(100_000)}`, "this file contains an unclosed delimiter"],
  [
    "nested brackets",
    `fn f() { ${"[".repeat(100_000)}${"]".repeat(100_000)}; }`,
    "this code is nested more than 4096 levels deep",
  ],
  ["an endless sum", `fn f() { ${"1 + ".repeat(60_000)}1; }`, "this expression chains more than 50000 operators"],
  [
    "a macro that doubles its input",
    "macro_rules! d { ($($t:tt)*) => { d! { $($t)* $($t)* } } } d! { x }",
    "this macro expands to more than 2000000 tokens",
  ],
  [
    "a macro that calls itself twice",
    "macro_rules! d { () => { d! {} d! {} } } d! {} fn f() { d! {} }",
    "recursion limit reached while expanding `d!`",
  ],
  [
    "a macro with 2^60 calls",
    `macro_rules! d { () => { 0 }; ($a:tt $($t:tt)*) => { d!($($t)*) + d!($($t)*) } } const N: u8 = d!(${"x ".repeat(60)});`,
    "this macro call leads to more than 200000 others",
  ],
  ["a module that is its own file", '#[path = "lib.rs"] mod again;', "circular modules: lib.rs -> lib.rs"],
])("%s give a clear error", (_, text, message) => {
  expect(messages(text)).toContain(message);
});
