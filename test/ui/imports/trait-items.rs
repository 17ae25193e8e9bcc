// A trait's items cannot be imported on stable Rust.
#![allow(unused)]
trait Loom {
    type Thread;
    const WIDTH: u8;
    fn weave();
}

mod a { use crate::Loom::weave; } //~ ERROR `use` associated items of traits is unstable [E0658]
mod b { use crate::Loom::WIDTH; } //~ ERROR `use` associated items of traits is unstable [E0658]
mod c { use crate::Loom::Thread; } //~ ERROR `use` associated items of traits is unstable [E0658]
mod d { use crate::Loom::*; } //~ ERROR `use` associated items of traits is unstable [E0658]
mod e { use crate::Loom::spin; } //~ ERROR unresolved import `crate::Loom::spin` [E0432]
mod f { use Default::default; } //~ ERROR `use` associated items of traits is unstable [E0658]
