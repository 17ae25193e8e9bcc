// A stable compiler takes no `feature` attribute.
#![feature(decl_macro)] //~ ERROR `#![feature]` may not be used on the stable release channel [E0554]
