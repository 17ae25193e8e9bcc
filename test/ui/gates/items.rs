// Unstable items.
#![allow(unused)]
macro modern() {} //~ ERROR `macro` is experimental [E0658]
trait Alias = Send; //~ ERROR trait aliases are experimental [E0658]
auto trait Automatic {} //~ ERROR auto traits are experimental and possibly buggy [E0658]
struct Thing;
impl !Send for Thing {} //~ ERROR negative impls are experimental [E0658]
trait Defaults { type Out = u8; } //~ ERROR associated type defaults are unstable [E0658]
extern "C" { type Opaque; } //~ ERROR extern types are experimental [E0658]
const GENERIC<T>: u8 = 0; //~ ERROR generic const items are experimental [E0658]
