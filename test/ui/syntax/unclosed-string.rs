// A string that never ends.
//@ error-pattern: unterminated double quote string
//~v ERROR unterminated double quote string [E0765]
const TEXT: &str = "never ends;