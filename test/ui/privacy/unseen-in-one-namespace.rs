// A path takes the name of its namespace even if only another namespace has it in public.
#![allow(unused)]
mod source {
    mod parse { pub fn inner() {} }
    pub fn parse() {}
    pub mod render {}
    fn render() {}
}
use source::{parse, render};
fn f() {
    parse();
    parse::inner(); //~ ERROR cannot find module or crate `parse` in this scope [E0433]
    source::parse::inner(); //~ ERROR module `parse` is private [E0603]
    render(); //~ ERROR expected function, found module `render` [E0423]
    source::render(); //~ ERROR function `render` is private [E0603]
}
