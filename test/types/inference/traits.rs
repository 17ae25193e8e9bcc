use std::collections::BTreeMap;
use std::future::Future;
use std::ops::Deref;
use std::pin::Pin;
use std::rc::Rc;
use std::sync::{Arc, Mutex};

fn iterators(words: &[String]) {
    let lengths = words.iter().map(|word| word.len()).collect::<Vec<_>>(); //: Vec<usize>
    let pairs = words.iter().cloned().zip(0u8..).collect::<BTreeMap<_, _>>(); //: BTreeMap<String, u8>
    let all = words.iter().map(|word| word.parse::<i8>()).collect::<Result<Vec<_>, _>>().ok(); //: Option<Vec<i8>>
    let letter = words.iter().flat_map(|word| word.chars()).rev().next(); //: Option<char>
    let total = lengths.iter().fold(0, |sum, length| sum + length); //: usize
    let wrapped = lengths.into_iter().map(Some).last(); //: Option<Option<usize>>
}

fn bounds<I, F>(mut items: I, make: F, text: impl AsRef<str>)
where
    I: Iterator,
    I::Item: Deref<Target = str>,
    F: Fn(I::Item) -> u8,
{
    let item = items.next().unwrap(); //: I::Item
    let length = item.len(); //: usize
    let made = make(item); //: u8
    let borrowed = text.as_ref(); //: &str
}

trait Lender {
    type Loan<'a, T>: Into<Option<T>> where Self: 'a;
    const LIMIT: u16;
    fn lend<T>(&self) -> Self::Loan<'_, T>;
    fn provided(&self) {
        let limit = Self::LIMIT; //: u16
        let loan = self.lend::<u8>().into(); //: Option<u8>
    }
}

fn evens() -> impl Iterator<Item = impl Into<u64>> {
    let numbers = Vec::new(); //: Vec<u32>
    let _: &Vec<u32> = &numbers;
    numbers.into_iter()
}

fn adder() -> impl Fn(u8) -> u8 {
    |given| {
        let seen = given; //: u8
        seen
    }
}

fn opaque_and_dyn(boxed: Box<dyn Iterator<Item = char>>, call: &dyn Fn(u8) -> String) {
    let even = evens().next().unwrap().into(); //: u64
    let added = adder()(1); //: u8
    let letter = boxed.last(); //: Option<char>
    let text = call(1); //: String
}

async fn fetch() -> std::io::Result<u8> {
    Ok(1)
}

async fn futures(pinned: Pin<Box<dyn Future<Output = char>>>, ask: impl AsyncFn(u8) -> i8) -> std::io::Result<()> {
    let fetched = fetch().await?; //: u8
    let block = async { 1u16 }.await; //: u16
    let letter = pinned.await; //: char
    let asked = ask(1).await; //: i8
    let closure = (async |given: u8| given)(1).await; //: u8
    Ok(())
}

#[derive(Clone, Default)]
struct Holder<T>(T);
struct Plain;

fn method_order(shared: Arc<Mutex<Vec<u8>>>, held: &Holder<u8>, unclonable: &Holder<Plain>, counted: Rc<str>) {
    let popped = shared.lock().unwrap().pop(); //: Option<u8>
    let derived = held.clone(); //: Holder<u8>
    let reference = unclonable.clone(); //: &Holder<Plain>
    let pointer = counted.clone(); //: Rc<str>
    let tuple = (&(1u8, 'a')).clone(); //: (u8, char)
    let by_value = [1u8].into_iter().next(); //: Option<u8>
    let default = Holder::<u8>::default().0; //: u8
}

fn impls_in_a_body() {
    struct Local;
    impl Deref for Local {
        type Target = str;
        fn deref(&self) -> &str {
            ""
        }
    }
    impl Plain {
        fn elsewhere(&self) -> i8 {
            0
        }
    }
    let length = Local.len(); //: usize
    let number = Plain.elsewhere(); //: i8
}

const _: () = {
    impl Iterator for Plain {
        type Item = f32;
        fn next(&mut self) -> Option<f32> {
            None
        }
    }
};

fn impls_in_a_constant() {
    let item = Plain.next(); //: Option<f32>
}
