use pantry::shelves::Jar;

fn main() {
    let rice = Jar { label: "rice", grams: 500 };
    let salt = Jar { label: "salt", grams: 250 };
    println!("{} g", pantry::total(&rice, &salt, 1000));
}
