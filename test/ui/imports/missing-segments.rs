// The last segment and the one before it give E0432; an earlier one gives E0433.
//@ revisions: e2015 e2018 e2021 e2024
//@[e2015] edition: 2015
//@[e2018] edition: 2018
//@[e2024] edition: 2024
#![allow(unused)]
mod orchard {
    pub mod rows {
        pub struct Pear;
    }
}

mod last { use crate::orchard::rows::Peer; } //~ ERROR unresolved import `crate::orchard::rows::Peer` [E0432]
mod before_last { use crate::orchard::roes::Pear; } //~ ERROR unresolved import `crate::orchard::roes` [E0432]
mod earlier { use crate::orchid::rows::Pear; }
//[e2015]~^ ERROR cannot find module or crate `orchid` in `crate` [E0433]
//[e2018,e2021,e2024]~| ERROR cannot find `orchid` in `crate` [E0433]
mod first_of_one { use nowhere; } //~ ERROR unresolved import `nowhere` [E0432]
mod first_of_two { use nowhere::Pear; } //~ ERROR unresolved import `nowhere` [E0432]
mod first_of_three { use nowhere::rows::Pear; }
//[e2015]~^ ERROR cannot find module or crate `nowhere` in the crate root [E0433]
//[e2018,e2021,e2024]~| ERROR cannot find module or crate `nowhere` in this scope [E0433]
mod through_self { use self::gone::Pear; } //~ ERROR unresolved import `self::gone` [E0432]
mod through_self_deep { use self::gone::rows::Pear; } //~ ERROR cannot find `gone` in `self` [E0433]
mod through_super { use super::gone::Pear; } //~ ERROR unresolved import `super::gone` [E0432]
mod through_super_deep { use super::gone::rows::Pear; }
//[e2015]~^ ERROR cannot find module or crate `gone` in `super` [E0433]
//[e2018,e2021,e2024]~| ERROR cannot find `gone` in `super` [E0433]
mod in_crate_root { use crate::Gone; } //~ ERROR unresolved import `crate::Gone` [E0432]
mod in_self { use self::Gone; } //~ ERROR unresolved import `self::Gone` [E0432]
mod in_super { use super::Gone; } //~ ERROR unresolved import `super::Gone` [E0432]
mod global { use ::nowhere::Pear; } //~ ERROR unresolved import `nowhere` [E0432]
mod global_deep { use ::nowhere::rows::Pear; }
//[e2015]~^ ERROR cannot find module or crate `nowhere` in the crate root [E0433]
//[e2018,e2021,e2024]~| ERROR cannot find `nowhere` in the crate root [E0433]
mod global_alone { use ::nowhere; } //~ ERROR unresolved import `nowhere` [E0432]
mod in_std { use std::colections::hash_map::Entry; } //~ ERROR cannot find `colections` in `std` [E0433]
mod capital_first { use Nowhere::Pear; } //~ ERROR unresolved import `Nowhere` [E0432]
mod capital_first_deep { use Nowhere::rows::Pear; }
//[e2015]~^ ERROR cannot find module or crate `Nowhere` in the crate root [E0433]
//[e2018,e2021,e2024]~| ERROR cannot find type `Nowhere` in this scope [E0433]
mod renamed { use crate::orchard::rows::Plum as Fruit; }
//~^ ERROR unresolved import `crate::orchard::rows::Plum` [E0432]
mod unnamed { use crate::orchard::rows::Plum as _; } //~ ERROR unresolved import `crate::orchard::rows::Plum` [E0432]
