mod traits {
    pub trait Shout { const LEVEL: u8 = 1; fn shout(&self) {} fn make() {} }
    pub struct Crowd;
    pub struct Error;
    impl Shout for Crowd {}
    impl Shout for Error {}
    impl Shout for str {}
    impl Shout for u8 {}
    impl<T> Shout for [T] {}
    pub trait Twice { fn twice(&self) {} }
    impl<T: Clone> Twice for T {}
}

use std::fs::File;
use traits::Crowd;

fn methods(crowd: &Crowd, list: Vec<u8>, error: traits::Error) {
    crowd.shout(); //~ ERROR no method named `shout` found for reference `&Crowd` in the current scope [E0599]
    list.shout(); //~ ERROR no method named `shout` found for struct `Vec<u8>` in the current scope [E0599]
    error.shout(); //~ ERROR no method named `shout` found for struct `traits::Error` in the current scope [E0599]
    "text".shout(); //~ ERROR no method named `shout` found for reference `&'static str` in the current scope [E0599]
}

fn paths() {
    Crowd::make();
    //~^ ERROR no associated function or constant named `make` found for struct `Crowd` in the current scope [E0599]
    u8::LEVEL;
    //~^ ERROR no associated function or constant named `LEVEL` found for type `u8` in the current scope [E0599]
    u32::from_str("1");
    //~^ ERROR no associated function or constant named `from_str` found for type `u32` in the current scope [E0599]
}

fn blanket<T: Clone>(value: T) {
    value.twice(); //~ ERROR no method named `twice` found for type parameter `T` in the current scope [E0599]
}

fn library() -> std::io::Result<()> {
    let mut file = File::create("a")?;
    file.write_all(b"")?; //~ ERROR no method named `write_all` found for struct `File` in the current scope [E0599]
    std::io::BufReader::new(file).lines();
    //~^ ERROR no method named `lines` found for struct `BufReader<R>` in the current scope [E0599]
    Ok(())
}

fn writer(mut text: String) {
    write!(text, "a"); //~ ERROR cannot write into `String` [E0599]
}

fn bounded<T: traits::Shout>(value: T, object: &mut dyn std::io::Write) {
    value.shout();
    object.flush();
}
