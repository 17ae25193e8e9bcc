use proc_macro::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};

fn name_of(item: TokenStream) -> String {
    let words: Vec<String> = item.into_iter().map(|token| token.to_string()).collect();
    let keyword = words.iter().position(|word| word == "struct" || word == "enum").unwrap();
    words[keyword + 1].clone()
}

fn at_mixed_site(tokens: TokenStream) -> TokenStream {
    tokens
        .into_iter()
        .map(|token| match token {
            TokenTree::Ident(name) => Ident::new(&name.to_string(), Span::mixed_site()).into(),
            TokenTree::Group(group) => Group::new(group.delimiter(), at_mixed_site(group.stream())).into(),
            other => other,
        })
        .collect()
}

#[proc_macro_derive(Builder, attributes(builder))]
pub fn derive_builder(item: TokenStream) -> TokenStream {
    format!("pub struct {}Builder;", name_of(item)).parse().unwrap()
}

#[proc_macro_derive(Needy)]
pub fn derive_needy(item: TokenStream) -> TokenStream {
    format!("impl Needed for {} {{}}", name_of(item)).parse().unwrap()
}

/// Names a constant after the number of the struct's tokens, to show what `cfg` left of them.
#[proc_macro_derive(Count)]
pub fn derive_count(item: TokenStream) -> TokenStream {
    let count = item.into_iter().find_map(|token| match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => Some(group.stream().into_iter().count()),
        _ => None,
    });
    format!("const TOKENS_{}: () = ();", count.unwrap()).parse().unwrap()
}

#[proc_macro_derive(Panics)]
pub fn derive_panics(_: TokenStream) -> TokenStream {
    panic!("no derive today")
}

#[proc_macro_attribute]
pub fn keep(_: TokenStream, item: TokenStream) -> TokenStream {
    item
}

#[proc_macro_attribute]
pub fn replace(arguments: TokenStream, _: TokenStream) -> TokenStream {
    arguments
}

#[proc_macro_attribute]
pub fn attribute_panics(_: TokenStream, _: TokenStream) -> TokenStream {
    panic!("no attribute today")
}

#[proc_macro]
pub fn same(input: TokenStream) -> TokenStream {
    input
}

#[proc_macro]
pub fn call_site(input: TokenStream) -> TokenStream {
    input.to_string().parse().unwrap()
}

#[proc_macro]
pub fn mixed_site(input: TokenStream) -> TokenStream {
    at_mixed_site(input)
}

#[proc_macro]
pub fn refuse(input: TokenStream) -> TokenStream {
    let span = input.into_iter().next().unwrap().span();
    let error: TokenStream = "compile_error! { \"refused\" }".parse().unwrap();
    error.into_iter().map(|mut token| { token.set_span(span); token }).collect()
}

#[proc_macro]
pub fn panics(_: TokenStream) -> TokenStream {
    panic!("no macro today")
}

/// Binds the given name, and uses it with its own hygiene but at another place.
#[proc_macro]
pub fn relocated(input: TokenStream) -> TokenStream {
    let name = input.into_iter().next().unwrap();
    let mut moved = name.clone();
    moved.set_span(Span::call_site().resolved_at(name.span()));
    let code = |text: &str| text.parse::<TokenStream>().unwrap();
    TokenStream::from_iter([code("let"), name.into(), code("= 1; let _ ="), moved.into(), code(";")])
}
