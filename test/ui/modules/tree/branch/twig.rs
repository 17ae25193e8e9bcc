pub fn twig() { super::super::leaf::leaf(); wither() }
