//! The value in `qty!`: a literal, which is converted here, or an expression, which is converted where it runs.

use dimwire_notation::{Decimal, Meaning};
use proc_macro::{Delimiter, Span, TokenStream, TokenTree};

use crate::emit::{Emitter, measure};
use crate::{Error, Source};

const USAGE: &str =
    "expected a value and a unit, as in `qty!(9.81 m/s^2)`, `qty!(x mm)` or `qty!((a + b) mm)`";

fn is_punct(token: &TokenTree, any_of: &str) -> bool {
    matches!(token, TokenTree::Punct(sign) if any_of.contains(sign.as_char()))
}

/// How many tokens the value takes: an operand with its paths, fields, indices and calls.
fn value_len(tokens: &[TokenTree]) -> usize {
    let mut len = tokens.iter().take_while(|token| is_punct(token, "-*")).count() + 1;
    loop {
        len += match tokens.get(len - 1..).unwrap_or_default() {
            [_, dot, _, ..] if is_punct(dot, ".") => 2,
            [_, first, second, _, ..] if is_punct(first, ":") && is_punct(second, ":") => 3,
            [_, question, ..] if is_punct(question, "?") => 1,
            [_, TokenTree::Group(index), ..] if index.delimiter() == Delimiter::Bracket => 1,
            // Brackets that end the unit or that an operator follows are part of it, as in `x (m/s)^2`.
            [TokenTree::Ident(_), TokenTree::Group(call), rest @ ..]
                if call.stream().is_empty() || rest.first().is_some_and(|next| !is_punct(next, "*/^")) =>
            {
                1
            }
            _ => return len,
        };
    }
}

pub(crate) fn quantity(emit: &Emitter, input: TokenStream) -> Result<TokenStream, Error> {
    let tokens = Vec::from_iter(input);
    let split = tokens.split_at_checked(value_len(&tokens));
    let (value, unit) = split.ok_or_else(|| Error(Span::call_site(), USAGE.into()))?;
    if let Some(next) =
        unit.first().filter(|next| matches!(next, TokenTree::Punct(_)) && !is_punct(next, "%/"))
    {
        return Err(Error(next.span(), USAGE.into()));
    }
    let mut source = Source::default();
    let literal = match value {
        [number] => literal(number, false, &mut source),
        [minus, number] if is_punct(minus, "-") => literal(number, true, &mut source),
        _ => None,
    };
    source.extend(unit.iter().cloned());
    let unit = source.parse_after_number()?;
    let measure = measure(&unit.meaning);

    if let Some((number, storage)) = literal {
        let span = value[value.len() - 1].span();
        let converted = convert(number, &storage, &unit.meaning).map_err(|message| Error(span, message))?;
        return Ok(emit.code(&format!("crate::Quantity::<{storage}, {measure}>::new({converted})"), &[]));
    }
    let expression = match value {
        [TokenTree::Group(group)] if group.delimiter() == Delimiter::Parenthesis => group.stream(),
        _ => value.iter().cloned().collect(),
    };
    if unit.meaning.is_coherent() {
        return Ok(emit.code(&format!("crate::Quantity::<_, {measure}>::new(__0)"), &[expression]));
    }
    let template = "{ use crate::__private::OtherStorage as _; crate::__private::Number(__0).in_unit(&__1) }";
    Ok(emit.code(template, &[expression, emit.unit(&unit)]))
}

/// A decimal literal and its storage type. A suffix that is no type, as in `3kg`, starts the unit.
fn literal(token: &TokenTree, negative: bool, unit: &mut Source) -> Option<(Decimal, String)> {
    let invisible = matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::None);
    let text = token.to_string();
    if !(invisible || matches!(token, TokenTree::Literal(_)))
        || ["0x", "0o", "0b"].iter().any(|radix| text.starts_with(radix))
    {
        return None;
    }
    let (digits, rest) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let text = digits.replace(['_', ' '], "") + rest;
    let (mut number, end) = Decimal::scan(text.as_bytes(), 0)?;
    number.negative ^= negative;
    let suffix = text[end..].trim_start_matches('_');
    if matches!(suffix, "f32" | "f64") || integer_limits(suffix).is_some() {
        return Some((number, suffix.into()));
    }
    if !suffix.is_empty() {
        // An expression from another macro, such as `2.0 * x`, only starts like a literal.
        (!invisible).then_some(())?;
        unit.push(suffix, token.span());
    }
    Some((number, "f64".into()))
}

/// The largest magnitudes of an integer type, below and above zero. Sizes are held to 32 bits, to suit any target.
fn integer_limits(storage: &str) -> Option<(u128, u128)> {
    let (sign, width) = storage.split_at_checked(1)?;
    let bits = [("8", 8), ("16", 16), ("32", 32), ("size", 32), ("64", 64), ("128", 128)]
        .iter()
        .find(|bits| bits.0 == width)?
        .1;
    let all = u128::MAX >> (128 - bits);
    match sign {
        "u" => Some((0, all)),
        "i" => Some((all / 2 + 1, all / 2)),
        _ => None,
    }
}

/// The literal in coherent SI, rounded once.
fn convert(number: Decimal, storage: &str, unit: &Meaning) -> Result<String, String> {
    let out_of_range = || format!("in SI units, this value is outside the range of `{storage}`");
    let Some((below, above)) = integer_limits(storage) else {
        let bits = match storage {
            "f32" => unit.to_si_f32(number).map(|value| value.to_bits().into()),
            _ => unit.to_si(number).map(f64::to_bits),
        };
        // As digits, `qty!(90 deg)` would set off clippy's `approx_constant` in users' code.
        return bits
            .map(|bits| format!("::core::primitive::{storage}::from_bits({bits})"))
            .ok_or_else(out_of_range);
    };
    match unit.to_si_whole(number) {
        Some((true, magnitude)) if magnitude <= below && magnitude != 0 => Ok(format!("-{magnitude}")),
        Some((false, magnitude)) if magnitude <= above => Ok(magnitude.to_string()),
        Some(_) => Err(out_of_range()),
        None => Err(format!(
            "in SI units, this value is not a whole number that `{storage}` can hold; \
             use a float, or `dimwire::Scaled` to keep the scale in the type"
        )),
    }
}
