struct Point<T> { x: T, y: T }
enum Shape { Dot(Point<u8>), Line { from: Point<u8>, length: f32 }, Empty }
type Alias = Shape;

fn binding_modes(shape: &Shape, pair: &mut (u8, Option<String>)) {
    if let Shape::Dot(Point { x, y: renamed }) = shape {
        let both = (x, renamed); //: (&u8, &u8)
    }
    if let &Alias::Line { length, ref from } = shape {
        let both = (length, from); //: (f32, &Point<u8>)
    }
    let (number, Some(text)) = pair else { return };
    let both = (number, text); //: (&mut u8, &mut String)
}

fn slices(all: &[char], fixed: [u8; 4]) {
    if let [first, rest @ ..] = all {
        let both = (first, rest); //: (&char, &[char])
    }
    let [_, middle @ .., _] = fixed;
    let seen = middle; //: [u8; 2]
}

fn alternatives(value: Result<u8, u8>) {
    let (Ok(number @ 0..=9) | Err(number) | Ok(number)) = value;
    let seen = number; //: u8
}

fn from_patterns() {
    let open = Default::default(); //: Option<u8>
    match open {
        Some(1u8) => {}
        _ => {}
    }
}

impl Shape {
    fn through_self(&self) {
        if let Self::Line { from, .. } = self {
            let x = from.x; //: u8
        }
        let empty = Self::Empty; //: Shape
    }
}
