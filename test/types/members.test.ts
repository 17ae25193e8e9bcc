// What methods, fields and type-relative paths resolve to, and what a type offers.
import { expect, test } from "vitest";
import { isCallId, rootOf } from "../../server/src/resolve/ids.ts";
import { definitionOf } from "../../server/src/resolve/items/units.ts";
import { displayType } from "../../server/src/types/display.ts";
import { implsFor, implsOf } from "../../server/src/types/impls/impl-search.ts";
import {
  fieldsOfReceiver,
  itemsOfType,
  methodsOfReceiver,
  traitsSupplying,
} from "../../server/src/types/lookup/receivers.ts";
import { implHeader } from "../../server/src/types/signatures/impl-header.ts";
import { containerOf, nameOfItem } from "../../server/src/types/signatures/members.ts";
import { fieldsOf, signatureOf } from "../../server/src/types/signatures/signatures.ts";
import { type Fixture, fixture } from "../harness/fixture.ts";
import { itemsOf, membersOf } from "./inferred.ts";

/** Where each marked name leads, and the type that it was found on. */
function resolved(source: string): string[] {
  const marked = fixture(source);
  const { db } = marked;
  const members = membersOf(marked);
  return marked.marked.map(({ start }) => {
    const member = members.get(start);
    if (member === undefined) return "nothing";
    if (member.kind === "variant") return `variant ${nameOfItem(db, member.id)}`;
    const self = displayType(db, member.selfType);
    if (member.kind === "field") return `field ${fieldsOf(db, member.owner)[member.index].name} of ${self}`;
    const place = definitionOf(db, containerOf(db, member.id)).kind;
    const trait = member.trait ? nameOfItem(db, member.trait) : "inherent";
    return `${trait} for ${self}, in the ${place}${member.impl && isCallId(member.impl) ? ", derived" : ""}`;
  });
}

test("methods are tried by value, then by reference, and inherent ones before a trait's", () => {
  expect(
    resolved(`
      struct S;
      trait T { fn same(&self) {} fn by_value(self) where Self: Sized {} }
      impl T for S { fn same(&self) {} }
      impl S { fn same(&self) {} fn by_value(&self) {} }
      fn f(boxed: Box<S>) { S.«same»(); S.«by_value»(); T::«same»(&S); boxed.«same»(); S.«absent»(); }
    `),
  ).toEqual([
    "inherent for S, in the impl",
    "T for S, in the trait",
    "T for S, in the impl",
    "inherent for S, in the impl",
    "nothing",
  ]);
});

test("a trait's methods need it in scope, unless a bound or a dyn type brings them", () => {
  expect(
    resolved(`
      mod m { pub trait T { fn go(&self) {} } impl T for u8 {} }
      fn f<P: m::T>(bounded: P, object: &dyn m::T) { bounded.«go»(); object.«go»(); 1u8.«go»(); }
    `),
  ).toEqual(["T for P, in the trait", "T for dyn T, in the trait", "nothing"]);
});

test("the impl is chosen by all that the body says, also later", () => {
  const source = `
    #[derive(Clone)] struct S;
    impl From<u8> for S { fn from(_: u8) -> S { S } }
    impl Default for S { fn default() -> S { S } }
    fn f() -> S { S.«clone»(); S::«from»(1u8); let made = Default::«default»(); made }
  `;
  expect(resolved(source)).toEqual([
    "Clone for S, in the trait, derived",
    "From for S, in the impl",
    "Default for S, in the impl",
  ]);
});

test("a private member gives way to a visible one further on", () => {
  expect(
    resolved(`
      mod m {
        pub struct Outer { value: u8 }
        pub struct Inner { pub value: u8 }
        impl Outer { fn get(&self) {} }
        impl Inner { pub fn get(&self) {} }
        impl core::ops::Deref for Outer { type Target = Inner; fn deref(&self) -> &Inner { loop {} } }
      }
      fn f(outer: m::Outer) { outer.«value»; outer.«get»(); }
    `),
  ).toEqual(["field value of Inner", "inherent for Inner, in the impl"]);
});

test("fields in expressions and patterns, variants through aliases, and associated types in signatures", () => {
  expect(
    resolved(`
      enum E { V { x: u8 } }
      type A = E;
      fn f<I: Iterator<«Item» = u8>>(x: I::«Item») { let A::«V» { «x»: _ } = E::V { «x» }; }
    `),
  ).toEqual([
    "Iterator for I, in the trait",
    "Iterator for I, in the trait",
    "variant V",
    "field x of E",
    "field x of E",
  ]);
});

const offering = `
  mod m {
    pub struct S<T> { pub shown: T, hidden: u8 }
    impl<T> S<T> { pub fn new() {} pub fn any(&self) {} fn private(&self) {} }
    impl S<u32> { pub fn other_argument(&self) {} }
    pub trait Away { fn away(&self) {} }
    impl<T> Away for S<T> {}
    pub trait Unrelated { fn away(&self) {} }
  }
  fn f(given: Box<m::S<u8>>) {}
`;

function receiverIn(made: Fixture) {
  const item = itemsOf(made).at(-1) ?? rootOf(made.crates[0].id);
  return { site: { item, scope: rootOf(item) }, type: signatureOf(made.db, item).parameters[0] };
}

test("a receiver offers the fields and methods that apply to it", () => {
  const made = fixture(offering);
  const { db } = made;
  const { site, type } = receiverIn(made);
  const fields = fieldsOfReceiver(db, site, type).filter(({ visible }) => visible);
  expect(fields.map((field) => `${field.name}: ${displayType(db, field.type)}`)).toEqual(["shown: u8"]);
  const own = methodsOfReceiver(db, site, type).filter(({ trait }) => !trait);
  expect(own.map(({ item, visible }) => [item.name, visible])).toEqual([
    ["any", true],
    ["private", false],
  ]);
  expect(itemsOfType(db, site, type.args[0]).map(({ item }) => item.name)).toContain("new");
  expect(traitsSupplying(db, site, type, "away", "method").map((id) => nameOfItem(db, id))).toEqual(["Away"]);
});

test("impls are listed by trait and by type", () => {
  const made = fixture(offering);
  const { db } = made;
  const { site, type } = receiverIn(made);
  const [away] = traitsSupplying(db, site, type, "away", "method");
  const selfTypes = (impls: (typeof away)[]) => impls.map((impl) => displayType(db, implHeader(db, impl).selfType));
  expect(selfTypes(implsOf(db, away, []))).toEqual(["S<T>"]);
  expect(selfTypes(implsFor(db, type.args[0], []))).toEqual(["S<T>", "S<u32>", "S<T>"]);
});
