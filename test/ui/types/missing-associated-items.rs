enum Light { Red, Amber(u8), Green { seconds: u8 } }
enum Maybe<T> { Just(T) }
struct Lamp;

impl Lamp {
    fn create() -> Lamp { Lamp }
}

impl Light {
    fn first() -> Self { Self::Rad }
    //~^ ERROR no variant, associated function, or constant named `Rad` found for enum `Light` in the current scope [E0599]
}

fn expressions() {
    Light::Ambre(1);
    //~^ ERROR no variant, associated function, or constant named `Ambre` found for enum `Light` in the current scope [E0599]
    Light::Grean { seconds: 1 }; //~ ERROR no variant named `Grean` found for enum `Light` [E0599]
    Maybe::Jest(1);
    //~^ ERROR no variant, associated function, or constant named `Jest` found for enum `Maybe<T>` in the current scope [E0599]
    Lamp::craete();
    //~^ ERROR no associated function or constant named `craete` found for struct `Lamp` in the current scope [E0599]
    String::form("a");
    //~^ ERROR no associated function or constant named `form` found for struct `String` in the current scope [E0599]
}

fn patterns(light: Light) {
    match light {
        Light::Rde => {}
        //~^ ERROR no variant, associated function, or constant named `Rde` found for enum `Light` in the current scope [E0599]
        Light::Ambr(_) => {}
        //~^ ERROR no variant, associated function, or constant named `Ambr` found for enum `Light` in the current scope [E0599]
        Light::Gren { .. } => {} //~ ERROR no variant named `Gren` found for enum `Light` [E0599]
    }
}

// An impl in a function holds everywhere.
struct Far;

fn declares() {
    impl Far {
        fn from_a_body() {}
    }
}

fn uses() {
    Far::from_a_body();
}
