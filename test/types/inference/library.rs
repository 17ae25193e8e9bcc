use std::error::Error;

fn anything<E>() -> Result<u8, E> {
    loop {}
}

fn error_of_a_question_mark<Own>() -> Result<u8, Own> {
    let attempt = anything(); //: Result<u8, Own>
    Ok(attempt?)
}

fn impls_in_another_crate(text: &std::ffi::CStr, error: Box<dyn Error>) {
    let lossy = text.to_string_lossy().len(); //: usize
    let downcast = error.downcast::<std::fmt::Error>().is_ok(); //: bool
}

fn impls_by_auto_traits(plain: Box<dyn Error>, shared: Box<dyn Error + Send + Sync>) {
    let kept = plain.downcast::<std::fmt::Error>().unwrap_err(); //: Box<dyn Error>
    let both = shared.downcast::<std::fmt::Error>().unwrap_err(); //: Box<dyn Error + Send + Sync>
    let fewer: Box<dyn Error> = both; //: Box<dyn Error>
}
