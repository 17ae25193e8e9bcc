mod shapes {
    pub struct Sized<'a, T> { value: &'a T, len: usize, pub shown: u8, pub(crate) in_crate: u8 }
    pub struct Pair(u8, pub u8);
    pub union Bits { raw: u8 }
    impl<T> Sized<'_, T> {
        const LIMIT: u8 = 0;
        fn make() {}
        fn hidden(&self) {}
        pub fn len(&self) -> usize { self.hidden(); self.len }
    }
    pub struct Counter { count: u8, pub all: Vec<Counter> }
    impl Counter {
        pub fn open() -> Result<Self, ()> { Err(()) }
        fn reset(&mut self) {}
    }
}

use shapes::{Bits, Counter, Pair};

fn fields(sized: &shapes::Sized<u8>, pair: Box<Pair>, bits: Bits) {
    sized.shown;
    sized.in_crate;
    pair.1;
    pair.0; //~ ERROR field `0` of struct `Pair` is private [E0616]
    unsafe { bits.raw }; //~ ERROR field `raw` of union `Bits` is private [E0616]
}

fn items(mut counter: Counter) {
    counter.reset(); //~ ERROR method `reset` is private [E0624]
    Counter::reset(&mut counter); //~ ERROR method `reset` is private [E0624]
    shapes::Sized::<u8>::make(); //~ ERROR associated function `make` is private [E0624]
    shapes::Sized::<u8>::LIMIT; //~ ERROR associated constant `LIMIT` is private [E0624]
}

fn after_a_call() -> Result<u8, ()> {
    let counter = Counter::open()?;
    Ok(counter.count) //~ ERROR field `count` of struct `Counter` is private [E0616]
}

fn in_a_loop(counter: Counter) {
    for inner in &counter.all {
        inner.count; //~ ERROR field `count` of struct `Counter` is private [E0616]
    }
}

fn in_a_closure(counter: Counter) {
    counter.all.iter().map(|inner| inner.count); //~ ERROR field `count` of struct `Counter` is private [E0616]
}

fn in_a_macro(counter: Option<Counter>) {
    if let Some(inner) = counter {
        println!("{}", inner.count); //~ ERROR field `count` of struct `Counter` is private [E0616]
    }
}

fn of_the_library(list: Vec<u8>) -> usize {
    list.len //~ ERROR field `len` of struct `Vec` is private [E0616]
}
