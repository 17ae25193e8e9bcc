// Format strings capture names.
#![allow(unused)]
const LIMIT: u8 = 0;
fn f(name: &str, width: usize, r#type: u8) {
    println!("{name} {name:?} {LIMIT:width$} {:.width$} {type} {{escaped}}", 1.0);
    println!("{given} {0} {name:>given$}", 1, given = 2);
    println!("{nmae}"); //~ ERROR cannot find value `nmae` in this scope [E0425]
    println!("a\tb\u{e9}\x41 {after_escapes:?}"); //~ ERROR cannot find value `after_escapes` in this scope [E0425]
    println!("é🦉 {after_wide}"); //~ ERROR cannot find value `after_wide` in this scope [E0425]
    println!("first \
              {continued}"); //~ ERROR cannot find value `continued` in this scope [E0425]
    println!(r#"raw "{in_raw}" \n"#); //~ ERROR cannot find value `in_raw` in this scope [E0425]
    println!("{name:wdith$} {:.precision$}", 1.0);
    //~^ ERROR cannot find value `wdith` in this scope [E0425]
    //~| ERROR cannot find value `precision` in this scope [E0425]
    println!("{twice} {twice}"); //~ ERROR cannot find value `twice` in this scope [E0425]
    println!("{} {named}", positional, named = value);
    //~^ ERROR cannot find value `positional` in this scope [E0425]
    //~| ERROR cannot find value `value` in this scope [E0425]
    let _ = format!("{{{braced}}}"); //~ ERROR cannot find value `braced` in this scope [E0425]
    assert!(condition, "{message}");
    //~^ ERROR cannot find value `condition` in this scope [E0425]
    //~| ERROR cannot find value `message` in this scope [E0425]
    assert_eq!(left, 1, "{reason}");
    //~^ ERROR cannot find value `left` in this scope [E0425]
    //~| ERROR cannot find value `reason` in this scope [E0425]
    let _ = format_args!("{direct}"); //~ ERROR cannot find value `direct` in this scope [E0425]
    unreachable!("{why}"); //~ ERROR cannot find value `why` in this scope [E0425]
}
