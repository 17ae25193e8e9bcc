// An item of a trait impl must be in the trait, and of the same kind.
#![allow(unused, non_snake_case, non_camel_case_types, non_upper_case_globals)]
trait Skill { type Out; const LEVEL: u8 = 0; fn act() {} }
impl Skill for u8 {
    type Out = u8;
    fn extra() {} //~ ERROR method `extra` is not a member of trait `Skill` [E0407]
    type Extra = u8; //~ ERROR type `Extra` is not a member of trait `Skill` [E0437]
    const EXTRA: u8 = 0; //~ ERROR const `EXTRA` is not a member of trait `Skill` [E0438]
}
impl Skill for u16 {
    type Out = u8;
    const act: u8 = 0; //~ ERROR item `act` is an associated const, which doesn't match its trait `Skill` [E0323]
    fn LEVEL() {} //~ ERROR item `LEVEL` is an associated method, which doesn't match its trait `Skill` [E0324]
}
impl Skill for u32 {
    type Out = u8;
    type act = u8; //~ ERROR item `act` is an associated type, which doesn't match its trait `Skill` [E0325]
}
struct Thing;
impl std::fmt::Write for Thing {
    fn write_str(&mut self, _: &str) -> std::fmt::Result { Ok(()) }
    fn write_line(&mut self) {} //~ ERROR method `write_line` is not a member of trait `std::fmt::Write` [E0407]
}
impl Iterator for Thing {
    type Item = u8;
    type Element = u8; //~ ERROR type `Element` is not a member of trait `Iterator` [E0437]
    fn next(&mut self) -> Option<u8> { None }
}
macro_rules! member { ($name:ident) => { fn $name() {} }; }
//~^ ERROR method `unmade` is not a member of trait `Generated` [E0407]
trait Generated { member!(made); #[cfg(any())] fn removed() {} }
impl Generated for Thing { member!(made); member!(unmade); fn removed() {} }
//~^ ERROR method `removed` is not a member of trait `Generated` [E0407]
