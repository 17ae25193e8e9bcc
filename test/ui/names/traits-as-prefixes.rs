// `Trait::name` for a name that the trait has not.
//@ revisions: e2018 e2021
//@[e2018] edition: 2018
#![allow(unused, bare_trait_objects)]
trait Skill { fn act(&self); }
impl dyn Skill { fn inherent(&self) {} }
fn f(skill: &(dyn Skill + 'static)) {
    Skill::act(skill);
    <dyn Skill>::inherent(skill);
    Skil::act(skill); //~ ERROR cannot find type `Skil` in this scope [E0433]
}
