//! What `base!` needs to know about its symbol.

use dimwire_notation::{Code, Kind, Own, Parsed, Reading, Source as Factor, Spelled, Words};
use proc_macro::{Literal, Span, TokenStream, TokenTree};

use crate::emit::Emitter;
use crate::{Error, Source};

/// The key holds so many bytes of the symbol, which is all of it.
const MAX_BYTES: usize = 16;

struct Only<'a>(&'a str);

impl Own for Only<'_> {
    fn find(&self, words: &[&str]) -> Option<u16> {
        (words == [self.0]).then_some(0)
    }

    fn unit(&self, _: u16) -> Spelled {
        Spelled::coherent(Code::ONE, Kind::Any)
    }
}

fn is_one_word(symbol: &str) -> bool {
    let (only, mut parsed) = (Only(symbol), Parsed::EMPTY);
    let words = Words { own: Some(&only), ..Words::TRUSTING };
    let is_read = Reading::unit(symbol).and_then(|unit| unit.parse(&words, &mut parsed)).is_ok();
    is_read && matches!(parsed.factors(), Some([(Factor::Own(_), 2)]))
}

/// The symbol as serde stores it. One that is also a unit of ours gets a `_`, so that no other type loads it.
pub(crate) fn stored_symbol(_: &Emitter, input: TokenStream) -> Result<TokenStream, Error> {
    let span = input.clone().into_iter().next().map_or_else(Span::call_site, |token| token.span());
    let source = Source::from_iter(input);
    let (symbol, ours) = (source.text(), source.parse().ok().map(|unit| unit.table.meaning));
    if symbol.len() > MAX_BYTES || symbol.starts_with('_') || !is_one_word(symbol) || symbol == "per" {
        return Err(Error(
            span,
            format!("the symbol of a base is one word of up to {MAX_BYTES} bytes, with no digits"),
        ));
    }
    if ours.is_some_and(|unit| unit.is_coherent() && unit.code != Code::ONE) {
        return Err(Error(
            span,
            format!("`{symbol}` is a coherent SI unit, and text could not tell the base from it"),
        ));
    }
    let stored = if ours.is_some() { format!("_{symbol}") } else { symbol.into() };
    Ok(TokenTree::from(Literal::string(&stored)).into())
}

/// A tree of the bits of the symbol, beside one of the bits of the constant `__PLACE`.
pub(crate) fn key(emit: &Emitter, input: TokenStream) -> Result<TokenStream, Error> {
    let source = Source::from_iter(input);
    let bytes = source.text().bytes().chain([0; MAX_BYTES]).take(MAX_BYTES);
    let symbol = bytes.flat_map(|byte| (0..8).rev().map(move |bit| (byte >> bit & 1 == 1).to_string()));
    let place = (0..u32::BITS).map(|bit| format!("{{ __PLACE & 1 << {bit} != 0 }}"));
    let [symbol, place] = [Vec::from_iter(symbol), Vec::from_iter(place)].map(|bits| tree(&bits));
    Ok(emit.code(&format!("crate::__private::Pair<{symbol}, {place}>"), &[]))
}

fn tree(bits: &[String]) -> String {
    match bits.split_at(bits.len() / 2) {
        _ if bits.iter().all(|bit| bit == "false") => "crate::__private::Bit<false>".into(),
        _ if bits.len() == 4 => format!("crate::__private::Nibble<{}>", bits.join(", ")),
        (high, low) => format!("crate::__private::Pair<{}, {}>", tree(high), tree(low)),
    }
}
