// Runs once before the tests: picks the toolchain and the std source, and tells `machine.ts` what it found.
import { findReferenceToolchain, referenceRelease } from "./reference-toolchain.ts";
import { provideStdSource } from "./std-source.ts";

export function setup(): void {
  const { library, env, origin } = provideStdSource(process.env);
  const hasReference = library !== undefined && findReferenceToolchain() !== undefined;
  if (process.env.CI && !hasReference) {
    throw new Error(`CI leaves no test out, so it needs Rust ${referenceRelease} with its std source. ${origin}`);
  }
  console.log(origin);
  if (!library) console.log("Tests that need the std source are skipped.");
  if (!hasReference) console.log(`Tests that compare with rustc ${referenceRelease} are skipped.`);
  Object.assign(process.env, env, {
    FERRULE_TEST_STD_SOURCE: library ?? "",
    FERRULE_TEST_REFERENCE: hasReference ? "1" : "",
  });
}
