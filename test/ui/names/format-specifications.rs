// Only names in the right places of a format string are captured.
#![allow(unused)]
fn f(value: f64, width: usize, é: u8, _under: u8) {
    println!("{value:>+#010.3e} {value:#?} {0:1$} {:.*} {value:e} {width:#x?} {width:x$}", 1, 2, x = 3);
    println!("{value:}<5} {value:{<5} {value:$<5} {value:a^width$} {value:w>5} {value:0width$.width$}");
    println!("{value } {value:5 } {é} {_under} {{not}} {{{value}}} \u{e9} \\{value} \"{value}\"");
    println!("{value:0gone$} {value:é<lost$} {value:#absent$?}");
    //~^ ERROR cannot find value `gone` in this scope [E0425]
    //~| ERROR cannot find value `lost` in this scope [E0425]
    //~| ERROR cannot find value `absent` in this scope [E0425]
    println!("\x7b\x7bescaped\x7d\x7d {{\
              continued}}");
}
