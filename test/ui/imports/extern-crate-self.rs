// `extern crate self` needs a name.
extern crate self; //~ ERROR `extern crate self;` requires renaming
