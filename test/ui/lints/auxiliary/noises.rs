#[macro_export]
macro_rules! bang { () => {}; }
#[macro_export]
macro_rules! imports { () => { use std::mem::swap; }; }
#[macro_export]
macro_rules! defines { () => { macro_rules! idle { () => {}; } }; }
#[macro_export]
macro_rules! same { ($($item:item)*) => { $($item)* }; }
