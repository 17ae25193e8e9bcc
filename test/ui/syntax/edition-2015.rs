// Syntax that only 2015 allows.
//@ check-pass
//@ edition: 2015
#![allow(warnings)]
trait Skill { fn act(u8, &str, Vec<u8>, named: u8) where Self: Sized; }
fn async(dyn: &Skill, await: Box<Skill + Send>, try: &dyn Skill, gen: &(Fn() + Send)) -> Result<u8, ()> {
    let value = try!(Ok(1));
    match value { 0...9 => Ok(0), _ => Err(()) }
}
mod dyn { pub struct Thing; }
type Through = dyn::Thing;
