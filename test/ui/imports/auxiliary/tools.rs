pub struct Hammer;
pub fn strike() {}
#[macro_export]
macro_rules! bang { () => {}; }
#[macro_export]
macro_rules! tap { () => {}; }
