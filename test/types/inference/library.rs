fn anything<E>() -> Result<u8, E> {
    loop {}
}

fn error_of_a_question_mark<Own>() -> Result<u8, Own> {
    let attempt = anything(); //: Result<u8, Own>
    Ok(attempt?)
}

fn impls_in_another_crate(text: &std::ffi::CStr, error: Box<dyn std::error::Error>) {
    let lossy = text.to_string_lossy().len(); //: usize
    let downcast = error.downcast::<std::fmt::Error>().is_ok(); //: bool
}
