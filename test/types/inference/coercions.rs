use std::fmt::Debug;
use std::rc::Rc;

fn first<T: Copy>(all: &[T]) -> T {
    all[0]
}

fn one(_: u8) {}
fn other(_: u8) {}

fn coercions(list: Vec<u16>, flag: bool) {
    let dereferenced = first(&list); //: u16
    let unsized_array = first(&['a']); //: char
    let pointer = if flag { one } else { other }; //: fn(u8)
    let objects: Vec<Box<dyn Debug>> = vec![Box::new(1u8), Box::new("a")];
    let object = &objects[0]; //: &Box<dyn Debug>
    let shared: Rc<[_]> = Rc::new([1u8]);
    let element = shared[0]; //: u8
    let raw = &list as *const _; //: *const Vec<u16>
    let _: Box<dyn Fn(&str) -> usize> = Box::new(|text| {
        let seen = text; //: &str
        seen.len()
    });
}

fn divergence() -> u8 {
    let never: String = return 1;
    let result = std::thread::spawn(|| loop {}).join().ok(); //: Option<()>
    let block: char = { panic!(); };
    let seen = block; //: char
    0
}
