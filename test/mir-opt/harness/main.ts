// `npm run mir-opt -- [--bless] [FILE...]`: runs mir-opt tests, by default all of them.
import { resolve } from "node:path";
import { Command } from "commander";
import { print } from "../../corpus/report.ts";
import { findReferenceToolchain } from "../../harness/reference-toolchain.ts";
import { runTest, testsIn } from "./run.ts";

new Command("npm run mir-opt --")
  .argument("[files...]", "all of test/mir-opt by default")
  .option("--bless", "write the files that EMIT_MIR names")
  .action((files: string[], { bless }: { bless?: boolean }) => {
    Object.assign(process.env, findReferenceToolchain()?.env);
    const tests = files.length > 0 ? files.map((file) => resolve(file)) : testsIn("test/mir-opt");
    const failures = tests.filter((path) => {
      try {
        runTest(path, bless);
        return false;
      } catch (error) {
        print(`${path}: ${error instanceof Error ? error.message : error}`);
        return true;
      }
    });
    print(`${tests.length - failures.length} passed, ${failures.length} failed`);
    if (failures.length > 0) process.exitCode = 1;
  })
  .parse();
