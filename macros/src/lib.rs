//! The procedural macros behind `dimwire`'s `qty!`, `unit!` and `dim!`. They are documented there.
//!
//! Each takes the path of `dimwire` as its first token, so that the crate can be renamed.

#![forbid(unsafe_code)]

mod emit;
mod source;
mod value;

use proc_macro::{Span, TokenStream};

use emit::Emitter;
use source::Source;

/// A message, and the tokens that it is about.
struct Error(Span, String);

/// Expands `qty!`.
#[proc_macro]
pub fn qty(input: TokenStream) -> TokenStream {
    expand(input, value::quantity)
}

/// Expands `scaled!`.
#[proc_macro]
pub fn scaled(input: TokenStream) -> TokenStream {
    expand(input, value::scaled)
}

/// Expands `unit!`.
#[proc_macro]
pub fn unit(input: TokenStream) -> TokenStream {
    expand(input, |emit, tokens| Ok(emit.unit_in_context(&Source::from_iter(tokens).parse()?)))
}

/// Expands `dim!`.
#[proc_macro]
pub fn dim(input: TokenStream) -> TokenStream {
    expand(input, |emit, tokens| {
        Ok(emit.code(&emit::measure(&Source::from_iter(tokens).parse()?.meaning), &[]))
    })
}

fn expand(input: TokenStream, body: fn(&Emitter, TokenStream) -> Result<TokenStream, Error>) -> TokenStream {
    let mut tokens = input.into_iter();
    let emitter = Emitter { root: tokens.next().into_iter().collect() };
    body(&emitter, tokens.collect()).unwrap_or_else(|Error(span, message)| emit::error(span, &message))
}
