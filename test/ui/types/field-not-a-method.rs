mod m {
    pub struct Closed { secret: u8 }
}

struct Parser<'a, T> { text: &'a str, len: usize, hook: fn(), boxed: Box<dyn Fn()>, value: T }

impl<'a, T> Parser<'a, T> {
    fn on_self(&self) -> usize {
        self.len() //~ ERROR no method named `len` found for reference `&Parser<'a, T>` in the current scope [E0599]
    }
}

fn by_value(parser: Parser<u8>) {
    parser.hook(); //~ ERROR no method named `hook` found for struct `Parser<'a, T>` in the current scope [E0599]
}

fn by_reference<'x>(parser: &'x mut Parser<'x, u8>) {
    parser.value(1);
    //~^ ERROR no method named `value` found for mutable reference `&'x mut Parser<'x, u8>` in the current scope [E0599]
}

fn through_a_box(parser: Box<Parser<u8>>) {
    parser.boxed();
    //~^ ERROR no method named `boxed` found for struct `Box<Parser<'_, u8>>` in the current scope [E0599]
}

fn private(closed: m::Closed) {
    closed.secret(); //~ ERROR no method named `secret` found for struct `Closed` in the current scope [E0599]
}
