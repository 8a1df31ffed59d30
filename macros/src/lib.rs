//! The procedural macros behind `dimwire`'s `qty!`, `unit!` and `dim!`. They are documented there.
//!
//! Each takes the path of `dimwire` as its first token, so that the crate can be renamed.

#![forbid(unsafe_code)]

mod base;
mod braces;
mod emit;
mod source;
mod value;

use proc_macro::{Span, TokenStream};

use emit::Emitter;
use source::Source;
use value::Float;

/// A message, and the tokens that it is about.
struct Error(Span, String);

/// Expands `qty!`.
#[proc_macro]
pub fn qty(input: TokenStream) -> TokenStream {
    expand(input, |emit, tokens| value::quantity(emit, tokens, Float::Double))
}

/// Expands the `qty!` of `si::f32`.
#[proc_macro]
pub fn qty_f32(input: TokenStream) -> TokenStream {
    expand(input, |emit, tokens| value::quantity(emit, tokens, Float::Single))
}

/// Expands `scaled!`.
#[proc_macro]
pub fn scaled(input: TokenStream) -> TokenStream {
    expand(input, value::scaled)
}

/// Expands `unit!`.
#[proc_macro]
pub fn unit(input: TokenStream) -> TokenStream {
    expand(input, |emit, tokens| {
        let unit = Source::from_iter(tokens).parse()?;
        Ok(unit.plain().map_or_else(|| unit.unit(emit), |plain| emit.unit_in_context(plain)))
    })
}

/// Expands `dim!`.
#[proc_macro]
pub fn dim(input: TokenStream) -> TokenStream {
    expand(input, |emit, tokens| Ok(Source::from_iter(tokens).parse()?.measure(emit)))
}

/// The type that orders a base among others, for `base!`.
#[proc_macro]
pub fn base_key(input: TokenStream) -> TokenStream {
    expand(input, base::key)
}

/// Checks the symbol of a base, and gives the form that is stored, for `base!`.
#[proc_macro]
pub fn stored_symbol(input: TokenStream) -> TokenStream {
    expand(input, base::stored_symbol)
}

fn expand(input: TokenStream, body: fn(&Emitter, TokenStream) -> Result<TokenStream, Error>) -> TokenStream {
    let mut tokens = input.into_iter();
    let emitter = Emitter { root: tokens.next().into_iter().collect() };
    body(&emitter, tokens.collect()).unwrap_or_else(|Error(span, message)| emit::error(span, &message))
}
