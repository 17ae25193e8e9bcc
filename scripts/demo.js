// Shows a diagnostic, a documentation link and MIR for the project in examples/pantry.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { root } from "./bundle-options.js";

const program = join(root, "bin/ferrule.js");
const cwd = join(root, "examples/pantry");

const doctor = spawnSync(process.execPath, [program, "doctor"], { cwd, encoding: "utf8" }).stdout;
const stdSource = /^ok +std source +(.*)$/m.exec(doctor)?.[1];
console.log(
  stdSource
    ? `Using the std source in ${stdSource}.`
    : "The toolchain has no std source (rust-src). Going on without it: names from std are neither checked nor linked.",
);

show("An import with a typo", ["check"], 1);
if (stdSource) show("The documentation of `BTreeMap`", ["docs", "src/lib.rs:3:23"], 0);
else show("The documentation of `u32`", ["docs", "src/lib.rs:10:48"], 0);
show("The MIR of `total`", ["mir", "src/lib.rs:10"], 0);

/**
 * @param {string} title
 * @param {string[]} args
 * @param {number} expectedStatus
 */
function show(title, args, expectedStatus) {
  console.log(`\n# ${title}\n$ ferrule ${args.join(" ")}`);
  if (spawnSync(process.execPath, [program, ...args], { cwd, stdio: "inherit" }).status === expectedStatus) return;
  console.log(`\nThat did not go as it should. This is what Ferrule found on this machine:\n${doctor}`);
  process.exit(1);
}
