use std::collections::HashMap;

fn literals() {
    let integer = 1; //: i32
    let float = 1.0; //: f64
    let suffixed = 0xffu8; //: u8
    let hex = 0x1f32; //: i32
    let later = 1; //: u64
    let _: u64 = later;
    let text = "a"; //: &str
    let bytes = b"a\x00\n"; //: &[u8; 3]
    let c_text = c"a"; //: &CStr
    let cast = 65 as char; //: char
    let range = 0..=3usize; //: RangeInclusive<usize>
    let open = ..2u8; //: RangeTo<u8>
}

const SIZE: usize = 2 * 4;

fn arrays<const N: usize>(given: [u8; N]) {
    let repeated = [0u8; SIZE + 1]; //: [u8; 9]
    let listed = [1, 2u16]; //: [u16; 2]
    let mapped = given.map(|byte| byte as char); //: [char; N]
    let length = N; //: usize
    let part = &listed[1..]; //: &[u16]
    let element = listed[0]; //: u16
}

fn from_later_use() {
    let mut list = Vec::new(); //: Vec<String>
    list.push(String::new());
    let mut map = HashMap::new(); //: HashMap<&str, Vec<u8>>
    map.entry("a").or_insert_with(Vec::new).push(1u8);
    let found = &map["a"]; //: &Vec<u8>
    let parsed = "1".parse().unwrap(); //: u16
    let _: u16 = parsed;
    let made = vec![1.5f32; 2]; //: Vec<f32>
    let formatted = format!("{parsed}"); //: String
}

fn operators(a: &u8, text: String, time: std::time::Instant) {
    let sum = a + 1; //: u8
    let shifted = 1u64 << 2u8; //: u64
    let joined = text + &String::new(); //: String
    let elapsed = time - time; //: Duration
    let later = time + elapsed; //: Instant
    let negated = -&1i8; //: i8
    let wrapped = !std::num::Wrapping(1u8); //: Wrapping<u8>
    let unboxed = *Box::new('a'); //: char
    let compared = Default::default(); //: u8
    let _ = *a == compared;
}

fn control_flow(flag: bool) -> Option<u8> {
    let branch = if flag { return None } else { 1u8 }; //: u8
    let looped = loop { break 'a' }; //: char
    let labelled = 'block: { if flag { break 'block 1 } 2i8 }; //: i8
    let matched = match flag { true => panic!(), false => "a" }; //: &str
    let tried = Some(1u16)?; //: u16
    for (index, letter) in "a".chars().enumerate() {
        let pair = (index, letter); //: (usize, char)
    }
    let (first, second);
    (first, .., second) = (1u8, 'a', "b");
    let assigned = (first, second); //: (u8, &str)
    None
}

macro_rules! bind {
    ($name:ident = $value:expr) => {
        let hidden = $value;
        let $name = (hidden, hidden);
    };
}

fn macros() {
    bind!(twice = 1u8);
    let seen = twice; //: (u8, u8)
    let nested = ((1, 'a'), 2).0.1; //: char
}

use std::ffi::CStr;
use std::num::Wrapping;
use std::ops::{RangeInclusive, RangeTo};
use std::time::{Duration, Instant};
