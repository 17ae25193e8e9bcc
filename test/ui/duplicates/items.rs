// Two items may share a name only in different namespaces.
#![allow(unused, non_camel_case_types, non_snake_case, non_upper_case_globals)]
fn twice() {}
fn twice() {} //~ ERROR the name `twice` is defined multiple times [E0428]
struct Braced {}
enum Braced {} //~ ERROR the name `Braced` is defined multiple times [E0428]
struct Unit;
struct Unit; //~ ERROR the name `Unit` is defined multiple times [E0428]
struct Tuple(u8);
fn Tuple() {} //~ ERROR the name `Tuple` is defined multiple times [E0428]
mod place {}
mod place {} //~ ERROR the name `place` is defined multiple times [E0428]
trait Skill {}
type Skill = u8; //~ ERROR the name `Skill` is defined multiple times [E0428]
const LIMIT: u8 = 0;
static LIMIT: u8 = 0; //~ ERROR the name `LIMIT` is defined multiple times [E0428]
mod kind {}
struct kind {} //~ ERROR the name `kind` is defined multiple times [E0428]
union Either { a: u8 }
trait Either {} //~ ERROR the name `Either` is defined multiple times [E0428]
extern "C" { fn outside(); static OUTSIDE: u8; }
fn outside() {} //~ ERROR the name `outside` is defined multiple times [E0428]
const OUTSIDE: u8 = 0; //~ ERROR the name `OUTSIDE` is defined multiple times [E0428]
pub(crate) unsafe fn with_header<T>(first: T) -> T where T: Copy { first }
pub(crate) unsafe fn with_header<T>(first: T) -> T where T: Copy { first }
//~^ ERROR the name `with_header` is defined multiple times [E0428]
pub struct Generic<T> where T: Copy { field: T }
pub struct Generic<T> where T: Copy { field: T } //~ ERROR the name `Generic` is defined multiple times [E0428]
fn thrice() {}
fn thrice() {} //~ ERROR the name `thrice` is defined multiple times [E0428]
fn thrice() {} //~ ERROR the name `thrice` is defined multiple times [E0428]

struct Apart {}
fn Apart() {}
macro_rules! Apart { () => {}; }
macro_rules! Apart { () => {}; }
