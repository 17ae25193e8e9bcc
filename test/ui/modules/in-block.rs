// A module in a block needs `#[path]` to have a file.
#![allow(unused)]
fn f() {
    mod plain; //~ ERROR cannot declare a file module inside a block unless it has a path attribute
    #[path = "tree/leaf.rs"]
    mod with_path;
    with_path::leaf();
}
