// The ways in which a build for MIR fails.

/** The message is what rustc or cargo printed. */
export class CompileFailure extends Error {}

/** Cargo failed before any code was found wrong, as with a dependency that cannot be fetched. */
export class CargoFailure extends CompileFailure {}
