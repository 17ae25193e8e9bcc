// Only modules, enums and traits can stand before the last segment of an import.
#![allow(unused)]
struct Kiln;
impl Kiln { const HEAT: u8 = 0; fn fire() {} }
enum Glaze { Matt, Gloss { depth: u8 } }
type Finish = Glaze;
union Clay { wet: u8 }
fn wheel() {}
const TURNS: u8 = 0;

mod a { use crate::Kiln::fire; } //~ ERROR unresolved import `crate::Kiln` [E0432]
mod b { use crate::Kiln::*; } //~ ERROR unresolved import `crate::Kiln` [E0432]
mod c { use crate::Finish::Matt; } //~ ERROR unresolved import `crate::Finish` [E0432]
mod d { use crate::Glaze::Gloss::depth; } //~ ERROR unresolved import `crate::Glaze::Gloss` [E0432]
mod e { use crate::Glaze::Satin; } //~ ERROR unresolved import `crate::Glaze::Satin` [E0432]
mod f { use crate::wheel::spin; } //~ ERROR unresolved import `crate::wheel` [E0432]
mod g { use crate::Clay::wet; } //~ ERROR unresolved import `crate::Clay` [E0432]
mod h { use crate::Kiln::fire::hot; } //~ ERROR cannot find module `Kiln` in `crate` [E0433]
mod i { use crate::TURNS::*; } //~ ERROR unresolved import `crate::TURNS` [E0432]
mod j { use u8::MAX; } //~ ERROR unresolved import `u8` [E0432]
mod k { use Vec::new; } //~ ERROR unresolved import `Vec` [E0432]
mod l { use crate::Kiln::{self}; } //~ ERROR unresolved import `crate::Kiln` [E0432]
mod m { use crate::wheel::{self}; } //~ ERROR unresolved import `crate::wheel` [E0432]
mod n { use Option::Sone; } //~ ERROR unresolved import `Option::Sone` [E0432]
