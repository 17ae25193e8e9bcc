// Go to type definition and go to implementations. Each fixture marks the places to go to.
import { describe, expect, test } from "vitest";
import { implementations } from "../../server/src/ide/implementations.ts";
import { typeDefinitions } from "../../server/src/ide/type-definition.ts";
import { fixture } from "../harness/fixture.ts";

describe("the type definition", () => {
  test.each(
    Object.entries({
      "of a variable, with its arguments": "struct «Box»<T>(T); struct «Jar»; fn f(jar: &Box<Jar>) { jar$0; }",
      "of a binding": "struct «Jar»; fn f() { let (jar$0, _) = (Jar, 1); }",
      "of a field where it is declared": "struct «Jar»; struct Shelf { top$0: Jar }",
      "of a generic field where it is used": "struct «Jar»; struct S<T> { top: T } fn f(s: S<Jar>) { s.top$0; }",
      "of a call's result": "struct «Jar»; fn same<T>(x: T) -> T { x } fn f() { same$0(Jar); }",
      "of a method's result": "struct «Lid»; struct Jar; impl Jar { fn lid(&self) -> Lid { self.lid$0() } }",
      "of `self`": "struct «Jar»; impl Jar { fn f(&self$0) {} }",
      "behind an alias": "struct «Jar»; type Pot = Jar; fn f(_: Pot$0) {}",
      "of a generic parameter's value": "fn f<«T»>(x: T) { x$0; }",
      "of an `impl Trait`": "trait «Open» {} fn f(x: impl Open) { x$0; }",
      "in a macro call": "struct «Jar»; macro_rules! m { ($e:expr) => { $e } } fn f(jar: Jar) { m!(jar$0); }",
    }),
  )("%s", (_, source) => {
    const { db, path, offset, marked } = fixture(source);
    expect(typeDefinitions(db, path, offset).map(({ name }) => name)).toEqual(marked);
  });
});

describe("the implementations", () => {
  test.each(
    Object.entries({
      "of a trait, in dependents too": `
        //- /shelf.rs crate:shelf
        pub trait Open$0 {}
        impl Open for «u8» {}
        //- /app.rs crate:app deps:shelf
        struct Jar;
        impl shelf::Open for «Jar» {}`,
      "for a type, with its derives": "#[derive(«Clone»)] struct Jar$0; impl «Jar» {} struct Tin; impl Tin {}",
      "of a trait's method, from a call": `
        trait Open { fn open(&self) {} }
        impl Open for u8 { fn «open»(&self) {} }
        impl Open for u16 {}
        fn f(x: impl Open) { x.open$0() }`,
      "in unit tests": `
        //- /lib.rs
        trait Open$0 {} #[cfg(test)] impl Open for «u8» {}
        //- /lib.rs crate:tests cfg:test
        trait Open {} #[cfg(test)] impl Open for u8 {}`,
    }),
  )("%s", (_, source) => {
    const { db, path, offset, marked } = fixture(source);
    expect(new Set(implementations(db, path, offset).map(({ name }) => name))).toEqual(new Set(marked));
  });
});
