// A module cannot hold its own file.
#[path = "cycle/first.rs"]
mod first;
//~? ERROR circular modules: cycle/first.rs -> cycle/first.rs
