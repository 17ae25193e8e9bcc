// The ways in which the tests come by a std source, on machines made of stand-in programs.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { provideStdSource } from "./std-source.ts";

const library = "lib/rustlib/src/rust/library";

test("takes the reference toolchain from further along PATH", () => {
  const machine = makeMachine();
  machine.rustc("first", "1.95.0");
  machine.rustc("second", "1.96.0");
  machine.write(`second/${library}/core/src/lib.rs`, "");
  const source = machine.provide();
  expect(source.library).toBe(join(machine.root, "second", library));
  expect(source.env.PATH.startsWith(join(machine.root, "second"))).toBe(true);
});

test("unpacks Debian's source once", () => {
  const machine = makeMachine();
  machine.rustc("first", "1.95.0");
  machine.program("first/apt-get", `fs.writeFileSync("source.deb", ""); fs.appendFileSync(root + "/log", "x")`);
  machine.program("first/dpkg-deb", `library("usr/src/rustc-1.96.0/library")`);
  expect(machine.provide().env).toEqual({ RUST_SRC_PATH: join(machine.root, "rust-src") });
  expect(machine.provide().origin).toContain("rust-web-src");
  expect(readFileSync(join(machine.root, "log"), "utf8")).toBe("x");
});

test("asks rustup where apt-get fails", () => {
  const machine = makeMachine();
  machine.rustc("first", "1.95.0");
  machine.program("first/apt-get", "process.exit(100)");
  machine.program("first/rustup", `library(root + "/first/${library}")`);
  expect(machine.provide()).toMatchObject({ library: join(machine.root, "first", library), env: {} });
});

test("goes on without a source, and says so", () => {
  const machine = makeMachine();
  machine.rustc("first", "1.95.0");
  expect(machine.provide()).toEqual({ env: {}, origin: expect.stringContaining("Going on without it") });
});

function makeMachine() {
  const root = mkdtempSync(join(tmpdir(), "ferrule-machine-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const write = (path: string, text: string) => {
    mkdirSync(join(root, path, ".."), { recursive: true });
    writeFileSync(join(root, path), text, { mode: 0o755 });
  };
  const prologue = `#!${process.execPath}
    const fs = require("node:fs"), root = ${JSON.stringify(root)};
    const library = (path) => { fs.mkdirSync(path + "/core/src", { recursive: true }); fs.writeFileSync(path + "/core/src/lib.rs", ""); };`;
  const program = (path: string, script: string) => write(path, `${prologue}\n${script}`);
  const rustc = (folder: string, version: string) =>
    program(`${folder}/rustc`, `console.log(process.argv[2] === "--version" ? "rustc ${version}" : __dirname)`);
  const provide = () => provideStdSource({ PATH: `${root}/first:${root}/second` }, root);
  return { root, write, program, rustc, provide };
}
