// References and highlights. Each fixture marks all that must be found.
import { describe, expect, test } from "vitest";
import { highlights, references } from "../../server/src/ide/references.ts";
import { Cancelled } from "../../server/src/query/cancelled.ts";
import { fixture, loadFixture } from "../harness/fixture.ts";
import { miniatureSysroot } from "../harness/sysroots.ts";
import { World } from "../harness/world.ts";

const cases: Record<string, string> = {
  "a variable, and not one that shadows it": `
    fn f(«si$0ze»: u8) -> u8 { let size = «size» + 1; size }
    fn g(size: u8) -> u8 { size }`,
  "a variable in macro calls and format strings": `
    macro_rules! twice { ($e:expr) => { { let size = 1; $e + $e + size } } }
    fn f(«size$0»: usize) { twice!(«size»); format_args!("size {«size»} {«size»:«size»$}"); }`,
  "a field, in shorthand too": `
    struct Jar { «size$0»: u8 }
    struct Tin { size: u8 }
    fn f(size: u8, tin: Tin) -> u8 { let jar = Jar { «size» }; let Jar { «size»: _ } = jar; jar.«size» + tin.size }`,
  "a tuple struct's field": `
    struct Pair(«u8», (u8, u8));
    fn f(pair: Pair) -> u8 { pair.«$00» + pair.1.0 + 0 }`,
  "across crates, re-exports and renames": `
    //- /app.rs crate:app deps:shelf
    use shelf::«Pot» as «Can»;
    fn f(_: «Can», _: shelf::inner::«Jar») {}
    //- /shelf.rs crate:shelf
    pub mod inner { pub struct «Jar$0»; }
    pub use inner::«Jar» as «Pot»;`,
  "in a macro's rules, through the macros that call it": `
    //- /lib.rs
    #[macro_use] mod macros;
    mod user;
    pub fn «weigh$0»() {}
    //- /macros.rs
    macro_rules! inner { () => { crate::«weigh»() } }
    macro_rules! outer { () => { inner!() } }
    //- /user.rs
    fn f() { outer!(); }`,
  "after `$crate` in a macro that nothing calls": `
    pub fn «weigh$0»() {}
    #[macro_export] macro_rules! call { () => { $crate::«weigh»() } }`,
  "from a macro's rules": `
    fn «weigh»() {}
    macro_rules! call { () => { «wei$0gh»() } }
    fn f() { call!(); «weigh»(); }`,
  "a trait's method with its implementations": `
    trait Open { fn «open$0»(&self); }
    struct Jar; struct Door;
    impl Open for Jar { fn «open»(&self) {} }
    impl Door { fn open(&self) {} }
    fn f(any: impl Open) { any.«open»(); Jar.«open»(); Door.open(); Open::«open»(&Jar); }`,
  "one implementation, without the others": `
    trait Open { fn open(&self); }
    struct Jar; struct Tin;
    impl Open for Jar { fn «open$0»(&self) {} }
    impl Open for Tin { fn open(&self) {} }
    fn f(any: impl Open) { any.«open»(); Jar.«open»(); Tin.open(); }`,
  "in a library and its unit tests": `
    //- /lib.rs
    fn «weigh$0»() {}
    #[cfg(not(test))] fn real() { «weigh»() }
    #[cfg(test)] mod tests { fn check() { super::«weigh»() } }
    //- /lib.rs crate:tests cfg:test
    fn weigh() {}
    #[cfg(not(test))] fn real() { weigh() }
    #[cfg(test)] mod tests { fn check() { super::weigh() } }`,
  "a lifetime of an impl": `
    struct Jar<'a>(&'a u8);
    impl<«'a$0»> Jar<«'a»> { fn get(&self) -> &«'a» u8 { self.0 } }`,
};

describe("references", () => {
  test.each(Object.entries(cases))("%s", (_, source) => {
    const { db, path, offset, marked } = fixture(source);
    expect(references(db, path, offset).map(({ range }) => range)).toEqual(marked);
  });

  test("of a library's item start with its declaration", () => {
    const { db, path, offset, marked } = fixture("fn f(_: «Option$0»<«Option»<u8>>) {}");
    const found = references(db, path, offset);
    expect(found.filter(({ access }) => access !== "declaration").map(({ range }) => range)).toEqual(marked);
    expect(found.filter(({ range }) => range.file !== path)).toMatchObject([{ access: "declaration" }]);
  });

  test("resolve only the items that spell the name, and stop when cancelled", () => {
    const resolved: string[] = [];
    let isCancelled = false;
    const world = new World(miniatureSysroot(), {
      onExecute: (query, key) => query === "resolveItem" && resolved.push(key),
      isCancelled: () => isCancelled,
    });
    const { db, path, offset } = loadFixture(world, "fn weigh$0() {} fn user() { weigh() } fn other() { user() }");
    references(db, path, offset);
    expect(resolved).toEqual(["main>function:user"]);
    isCancelled = true;
    expect(() => references(db, path, offset)).toThrow(Cancelled);
  });
});

describe("highlights", () => {
  test("tell writes from reads", () => {
    const { db, path, offset } = fixture("fn f() -> u8 { let mut n$0 = 0; n += 1; (n, _) = (n, 1); n }");
    const accesses = highlights(db, path, offset).map(({ access }) => access);
    expect(accesses).toEqual(["declaration", "write", "write", "read", "read"]);
  });

  test("stay in the file", () => {
    const { db, path, offset, marked } = fixture(`
      //- /lib.rs
      mod user;
      pub struct Jar;
      //- /user.rs
      use crate::«Jar»;
      fn f(_: «Jar$0») {}`);
    expect(highlights(db, path, offset).map(({ range }) => range)).toEqual(marked);
  });
});
