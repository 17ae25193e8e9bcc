// A name that may be a constant of the prelude is not bound twice, even where the prelude is not known.
//@ check-pass
pub fn nested(a: Option<u8>) { if let None = a { if let (None, None) = (a, a) {} } }
pub fn f(pair: (Option<u8>, Option<u8>)) -> bool { if let (None, None) = pair { true } else { false } }
