// Wrong and endless programs give unknown types, never a hang or an exception.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fileDiagnostics } from "../../server/src/ide/diagnostics.ts";
import { displayType } from "../../server/src/types/display.ts";
import { fixture } from "../harness/fixture.ts";
import { inferAll, localsOf } from "./inferred.ts";

const doubling = Array.from({ length: 60 }, (_, index) => `let v${index + 1} = (v${index}, v${index});`).join(" ");
const aliases = Array.from({ length: 60 }, (_, index) => `type A${index + 1} = (A${index}, A${index});`).join(" ");

test.each([
  ["aliases in a cycle", "type A = B; type B = A; fn f(a: A) { a.x(); $ }"],
  ["supertraits in a cycle", "trait A: B<Self::X> {} trait B<T>: A { type X; } fn f<T: A>(t: T::X) { t.x(); $ }"],
  ["supertraits that grow", "trait A<T>: A<(T, T)> {} fn f<T: A<u8>>(t: T) { t.x(); $ }"],
  ["a bound that names itself", "fn f<T: Iterator<Item = T::Item>>(mut t: T) { t.next().x(); $ }"],
  [
    "endless dereferencing",
    "struct S<T>(T); impl<T> core::ops::Deref for S<T> { type Target = S<(T, T)>; } fn f(s: S<u8>) { s.x(); s.y; $ }",
  ],
  [
    "impls that need ever more",
    `trait T { type O; fn go(&self) -> Self::O; } struct W<A>(A);
     impl<A> T for A where W<A>: T, (A, A): T { type O = <W<A> as T>::O; } fn f() { 1u8.go().go(); $ }`,
  ],
  ["a type that holds itself", "fn f() { let mut a = None; a = Some(a); a.x(); $ }"],
  ["values that double", `fn f() { let v0 = 1; ${doubling} v60.x(); v60.clone(); $ }`],
  ["aliases that double", `type A0 = u8; ${aliases} fn f(a: A60) { a.x(); $ }`],
  ["constants in a cycle", "const A: usize = B; const B: usize = A; fn f(a: [u8; A]) { a.len(); $ }"],
])("the rest of a body is inferred after %s", (_, source) => {
  const made = fixture(
    source.replace("$", "let «after» = 'a'.clone_of(); trait C { fn clone_of(&self) -> u8 { 0 } } impl C for char {}"),
  );
  const type = localsOf(made).get(made.marked[0].start);
  expect(type && displayType(made.db, type)).toBe("u8");
  fileDiagnostics(made.db, made.path);
});

test("code with random pieces cut out or repeated is inferred without an exception", { timeout: 60_000 }, () => {
  const folder = join(import.meta.dirname, "inference");
  const sources = readdirSync(folder).map((file) => readFileSync(join(folder, file), "utf8").split(/\b/));
  const edit = fc.record({ at: fc.nat(), from: fc.nat(), removed: fc.nat(4), added: fc.nat(4) });
  const property = fc.property(fc.constantFrom(...sources), fc.array(edit, { minLength: 8 }), (source, edits) => {
    const words = [...source];
    for (const { at, from, removed, added } of edits)
      words.splice(at % words.length, removed, ...source.slice(from % source.length).slice(0, added));
    const made = fixture(words.join(""));
    for (const { units } of inferAll(made))
      for (const { types } of units.values()) for (const type of types.values()) displayType(made.db, type);
    fileDiagnostics(made.db, made.path);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
