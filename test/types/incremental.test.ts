// Which queries run: diagnostics infer only what may be wrong, and an edit in a body redoes that body.
import { expect, test } from "vitest";
import { fileDiagnostics } from "../../server/src/ide/diagnostics.ts";
import { loadFixture } from "../harness/fixture.ts";
import { miniatureSysroot } from "../harness/sysroots.ts";
import { World } from "../harness/world.ts";
import { inferAll } from "./inferred.ts";

const source = `
  mod m {
    pub struct S { pub list: Vec<u8>, secret: u8 }
    impl S { pub fn new() -> S { loop {} } pub fn secret(&self) -> u8 { self.secret } }
    pub trait Extra { fn extra(&self) {} }
    impl Extra for S {}
  }
  use m::{Extra, S};
  fn first() { let mut s = S::new(); s.list.push(1); s.list.iter().map(|x| x); s.secret(); }
  fn second(s: Option<S>) { s.unwrap().extra(); "a".len(); }
`;

function watched() {
  const runs: string[] = [];
  const world = new World(miniatureSysroot(), { onExecute: (query, key) => runs.push(`${query} ${key}`) });
  const fixture = loadFixture(world, source);
  const edit = (from: string, to: string) => {
    world.write(fixture.path, fixture.text().replace(from, to));
    runs.length = 0;
  };
  return { fixture, edit, ran: (...queries: string[]) => runs.filter((run) => queries.includes(run.split(" ")[0])) };
}

test("diagnostics of right code infer nothing and index no impls", () => {
  const { fixture, edit, ran } = watched();
  expect(fileDiagnostics(fixture.db, fixture.path)).toEqual([]);
  expect(ran("inferItem", "implIndex")).toEqual([]);
  edit("s.secret();", "s.secret;");
  expect(fileDiagnostics(fixture.db, fixture.path).map(({ code }) => code)).toEqual(["E0616"]);
  expect(ran("inferItem", "screenItem")).toEqual(["screenItem main>function:first", "inferItem main>function:first"]);
});

test("an edit in a body infers that body alone", () => {
  const { fixture, edit, ran } = watched();
  inferAll(fixture);
  edit("{ loop {} }", "{ let mut list = Vec::new(); list.push(1); S { list, secret: 0 } }");
  inferAll(fixture);
  expect(ran("inferItem", "implIndex")).toEqual(
    ["inferItem", "implIndex"].map((query) => `${query} main>m/impl::S/function:new`),
  );
});
