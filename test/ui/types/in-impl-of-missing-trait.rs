// An impl whose trait is not found gets no errors for calling that trait's methods.
pub struct Jar(std::collections::BTreeMap<u8, u8>);
impl Debug for Jar { //~ ERROR expected trait, found derive macro `Debug` [E0404]
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result { self.0.fmt(f) }
}
