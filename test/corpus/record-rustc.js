#!/usr/bin/env node
// A RUSTC_WRAPPER that writes down how Cargo checks each package, so that the check can be repeated without Cargo.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";

const [rustc, ...args] = process.argv.slice(2);
const { FERRULE_RECORD_DIR: directory, CARGO_PKG_NAME: name } = process.env;
if (directory && name && args.includes("--emit=dep-info,metadata")) {
  const inherited = new Set(JSON.parse(process.env.FERRULE_INHERITED_NAMES ?? "[]"));
  const isCargos = (/** @type {string} */ key) => !inherited.has(key) && !/^(FERRULE_|CARGO_MAKEFLAGS$)/.test(key);
  const env = Object.fromEntries(Object.entries(process.env).filter(([key]) => isCargos(key)));
  writeFileSync(join(directory, `${name}.json`), JSON.stringify({ args, env }));
}
// Cargo's jobserver is a pair of descriptors that this process does not pass on.
const env = { ...process.env, CARGO_MAKEFLAGS: undefined };
process.exitCode = spawnSync(rustc, args, { stdio: "inherit", env }).status ?? 1;
