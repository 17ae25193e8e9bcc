// After any edits, moves, manifest changes and restarts, a Rust project's diagnostics are those of a fresh run.
import fc from "fast-check";
import { expect, test } from "vitest";
import { crateDiagnostics, fileDiagnostics, inactiveRanges } from "../../server/src/ide/diagnostics.ts";
import type { Crate } from "../../server/src/model/crate-graph.ts";
import { EvolvingProject } from "./evolving-project.ts";

const SOURCE = `
  //- /app/main.rs crate:app deps:library
  #[macro_use] mod a;
  mod b;
  pub mod c;
  //- /app/a.rs
  macro_rules! make { ($name:ident) => { pub struct $name; } }
  pub struct X;
  //- /app/b.rs
  pub use crate::a::*;
  //- /app/c.rs
  pub use library::*;
  //- /library/lib.rs crate:library
  pub mod a;
  //- /library/a.rs
  pub struct Y;
`;
const MODULES = ["/app/main", "/app/a", "/app/b", "/app/c", "/library/lib", "/library/a"];

const name = fc.constantFrom("X", "Y", "Z");
const parts = fc.record({
  one: name,
  other: name,
  from: fc.constantFrom("crate", "crate::a", "crate::b", "crate::c", "super", "self", "library", "library::a"),
  pub: fc.constantFrom("pub ", "pub ", "pub(crate) ", ""),
  gate: fc.constantFrom("", "", "", "", '#[cfg(feature = "on")] '),
});
const line = fc.tuple(parts, fc.noBias(fc.nat())).map(([{ one, other, from, pub, gate }, choice]) => {
  const forms = [
    `${pub}struct ${one};`,
    `${pub}enum ${one} { ${other} }`,
    `${pub}trait ${one} { fn method(&self) {} }`,
    `${pub}use ${from}::${one};`,
    `${pub}use ${from}::${one} as ${other};`,
    `${pub}use ${from}::*;`,
    `${pub}use ${from}::*;`,
    `${pub}mod inner { ${pub}use super::*; pub struct ${one}; }`,
    `${pub}fn f${one}(x: ${one}) { let _ = (${other}, x); x.method(); }`,
    `${pub}fn g${one}() { use ${from}::${one}; make!(${other}); let _ = vec![${one}, ${other}]; }`,
    `make!(${one});`,
    `${from}::make!(${one});`,
    `#[macro_export] macro_rules! make { ($name:ident) => { pub use ${from}::${one} as $name; } }`,
    `#[derive(Clone)] ${pub}struct S${one}(${from}::${other});`,
    `fn half_typed( { ${one}`,
  ];
  return gate + forms[choice % forms.length];
});

const module = fc.constantFrom(...MODULES);
const step = fc.oneof(
  { weight: 8, arbitrary: fc.record({ kind: fc.constant("insert"), module, place: fc.nat(9), line }) },
  { weight: 3, arbitrary: fc.record({ kind: fc.constant("remove"), module, place: fc.nat(9) }) },
  { weight: 8, arbitrary: fc.record({ kind: fc.constant("ask"), module }) },
  {
    weight: 1,
    arbitrary: fc.record({ kind: fc.constant("move"), module: fc.constantFrom("/app/a", "/app/b", "/library/a") }),
  },
  { weight: 2, arbitrary: fc.record({ kind: fc.constantFrom("feature", "edition", "dependency", "member") }) },
  { weight: 4, arbitrary: fc.record({ kind: fc.constantFrom("save", "restart") }) },
);

test("incremental answers equal those of a fresh run", () => {
  const property = fc.property(fc.array(step, { minLength: 30, maxLength: 60 }), (steps) => {
    const project = new EvolvingProject(SOURCE);
    const [app, library] = project.crates;
    const pathOf = (stem: string) => (project.files.has(`${stem}.rs`) ? `${stem}.rs` : `${stem}/mod.rs`);
    const linesOf = (stem: string) => (project.files.get(pathOf(stem)) ?? "").split("\n");
    for (const next of steps) {
      if (next.kind === "insert" || next.kind === "remove") {
        const lines = linesOf(next.module);
        const place = Math.min(next.place + (next.kind === "remove" ? 1 : 0), lines.length - 1);
        lines.splice(place, next.kind === "remove" ? 1 : 0, ...(next.kind === "insert" ? [next.line] : []));
        project.write(pathOf(next.module), lines.join("\n"));
      } else if (next.kind === "move") {
        const [from, text] = [pathOf(next.module), linesOf(next.module).join("\n")];
        project.write(from, undefined);
        project.write(from.endsWith("/mod.rs") ? `${next.module}.rs` : `${next.module}/mod.rs`, text);
      } else if (next.kind === "ask") {
        const [path, fresh] = [pathOf(next.module), project.fresh().analysis.db];
        expect(project.diagnostics(path)).toEqual(fileDiagnostics(fresh, path));
        expect(inactiveRanges(project.db, path)).toEqual(inactiveRanges(fresh, path));
      } else if (next.kind === "save") project.save();
      else if (next.kind === "restart") project.restart();
      else project.setCrates(withChangedManifest(project.crates, next.kind, library));
    }
    expect(crateDiagnostics(project.db, app.id)).toEqual(crateDiagnostics(project.fresh().analysis.db, app.id));
  });
  fc.assert(property, { seed: 4, numRuns: 60 });
});

function withChangedManifest([app, ...others]: readonly Crate[], change: string, library: Crate): Crate[] {
  const linked = [{ name: "library", crate: library.id }];
  if (change === "feature")
    return [app, ...others].map((crate) => ({ ...crate, cfg: app.cfg.length > 0 ? [] : ['feature="on"'] }));
  if (change === "edition") return [{ ...app, edition: app.edition === 2015 ? 2021 : 2015 }, ...others];
  if (app.dependencies.length === 0) return [{ ...app, dependencies: linked }, library];
  return [{ ...app, dependencies: [] }, ...(change === "member" ? [] : others)];
}
