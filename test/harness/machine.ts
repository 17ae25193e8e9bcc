// What this machine has, for `test.runIf`. In CI it has everything, or the run fails before any test.

/** The `library` folder that Ferrule finds in the tests' environment. */
export const stdSource: string | undefined = process.env.FERRULE_TEST_STD_SOURCE || undefined;

export const hasStdSource = stdSource !== undefined;

/** The `rustc` and `cargo` on the tests' `PATH` are the reference release, and the std source is there. */
export const hasReference = Boolean(process.env.FERRULE_TEST_REFERENCE);
