// Some fragments may be followed only by tokens that can never continue them.
#![allow(unused)]
macro_rules! a { ($e:expr $t:tt) => {}; }
//~^ ERROR `$e:expr` is followed by `$t:tt`, which is not allowed for `expr` fragments
macro_rules! b { ($e:expr + 1) => {}; }
//~^ ERROR `$e:expr` is followed by `+`, which is not allowed for `expr` fragments
macro_rules! c { ($t:ty < 1) => {}; } //~ ERROR `$t:ty` is followed by `<`, which is not allowed for `ty` fragments
macro_rules! d { ($p:pat | $q:pat) => {}; }
//~^ ERROR `$p:pat` is followed by `|`, which is not allowed for `pat` fragments
macro_rules! e { ($e:expr $(;)? !) => {}; }
//~^ ERROR `$e:expr` may be followed by `!`, which is not allowed for `expr` fragments
macro_rules! fine { ($e:expr => $p:pat_param | $t:ty as $q:path where $s:stmt; $v:vis struct) => {}; }
