pub fn bud() {}
