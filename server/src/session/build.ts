// Which build of Ferrule this is.

/** Defined by scripts/build.js. Tools that bundle the sources themselves go without. */
declare const FERRULE_BUILD: { readonly version: string; readonly id: string } | undefined;

export const build = typeof FERRULE_BUILD === "undefined" ? { version: "0.0.0", id: "unbuilt" } : FERRULE_BUILD;
