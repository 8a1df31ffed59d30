//! The value in `qty!`: a literal, which is converted here, or an expression, which is converted where it runs.

use dimwire_notation::{Decimal, Format, Spelled, whole_steps};
use proc_macro::{Delimiter, Span, TokenStream, TokenTree};

use crate::braces::Written;
use crate::emit::{Emitter, is_kelvins};
use crate::{Error, Source};

const USAGE: &str =
    "expected a value and a unit, as in `qty!(9.81 m/s^2)`, `qty!(x mm)` or `qty!((a + b) mm)`";

/// The expression, as an `f32` unless it has another type.
const PREFER_F32: &str = "{
    use crate::__private::OtherThanFloat as _;
    let __value = __0;
    crate::__private::TypeOf::new(&__value).prefer_f32();
    __value
}";

fn is_punct(token: &TokenTree, any_of: &str) -> bool {
    matches!(token, TokenTree::Punct(sign) if any_of.contains(sign.as_char()))
}

fn is_number_type(name: &str) -> bool {
    matches!(name, "f32" | "f64") || integer_limits(name).is_some()
}

/// How many tokens the value takes: an operand with its paths, fields, indices and calls.
fn value_len(tokens: &[TokenTree]) -> usize {
    let mut len = tokens.iter().take_while(|token| is_punct(token, "-*")).count() + 1;
    loop {
        len += match tokens.get(len - 1..).unwrap_or_default() {
            [_, dot, _, ..] if is_punct(dot, ".") => 2,
            [_, first, second, _, ..] if is_punct(first, ":") && is_punct(second, ":") => 3,
            [_, word, target, _, ..] if word.to_string() == "as" && is_number_type(&target.to_string()) => 2,
            [_, question, ..] if is_punct(question, "?") => 1,
            [_, TokenTree::Group(index), ..] if index.delimiter() == Delimiter::Bracket => 1,
            // Brackets that end the unit or that an operator follows are part of it, as in `x (m/s)^2`.
            [TokenTree::Ident(_), TokenTree::Group(call), rest @ ..]
                if call.delimiter() != Delimiter::Brace
                    && (call.stream().is_empty()
                        || rest.first().is_some_and(|next| !is_punct(next, "*/^"))) =>
            {
                1
            }
            _ => return len,
        };
    }
}

/// A decimal literal, and the storage type that its suffix names.
type Literal = (Decimal, Option<String>);

/// The type of a number that says none.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Float {
    Single,
    Double,
}

/// The tokens of the value, the literal that they are if they are one, and the unit.
fn split(tokens: &[TokenTree]) -> Result<(&[TokenTree], Option<Literal>, Written), Error> {
    let split = tokens.split_at_checked(value_len(tokens));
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
    Ok((value, literal, source.parse_after_number()?))
}

pub(crate) fn quantity(emit: &Emitter, input: TokenStream, float: Float) -> Result<TokenStream, Error> {
    let tokens = Vec::from_iter(input);
    let (value, literal, written) = split(&tokens)?;
    let usual = if float == Float::Single { "f32" } else { "f64" };
    let literal = literal.map(|(number, storage)| (number, storage.unwrap_or(usual.into())));
    let expression = |value| match float {
        Float::Single => emit.code(PREFER_F32, &[expression(value)]),
        Float::Double => expression(value),
    };
    let in_unit = |unit| {
        let template = "{ use crate::__private::storage::*; crate::__private::Number(__0).in_unit(&__1) }";
        emit.code(template, &[expression(value), unit])
    };
    let Some(unit) = written.plain() else {
        return Ok(match literal {
            Some((number, storage)) => written.literal(emit, number, &storage, integer_limits(&storage)),
            None => in_unit(written.unit(emit)),
        });
    };
    if let Some((number, storage)) = literal {
        let span = value[value.len() - 1].span();
        let converted = convert(number, &storage, unit).map_err(|message| Error(span, message))?;
        return Ok(emit.quantity(&unit.meaning, &storage, emit.code(&converted, &[])));
    }
    if unit.meaning.is_coherent() {
        return Ok(emit.quantity(&unit.meaning, "_", expression(value)));
    }
    let converted = in_unit(emit.unit(unit));
    Ok(if is_kelvins(&unit.meaning) {
        emit.in_context(&unit.meaning, "converted", converted)
    } else {
        converted
    })
}

/// The value, without the brackets that set it apart from the unit.
fn expression(value: &[TokenTree]) -> TokenStream {
    match value {
        [TokenTree::Group(group)] if group.delimiter() == Delimiter::Parenthesis => group.stream(),
        _ => value.iter().cloned().collect(),
    }
}

pub(crate) fn scaled(emit: &Emitter, input: TokenStream) -> Result<TokenStream, Error> {
    let tokens = Vec::from_iter(input);
    let (value, literal, written) = split(&tokens)?;
    let unit = written.table;
    let fail = |message: &str| Error(value[0].span(), message.into());
    let (number, _) = literal.ok_or_else(|| fail("expected a number and a unit, as in `scaled!(3.3 V)`"))?;
    // The coarsest steps of which the value is a whole number.
    let mut steps = (-340..=340)
        .rev()
        .filter_map(|tens| Some((whole_steps(&number, unit.factor(), unit.meaning.zero, tens)?, tens)));
    let ((negative, digits), tens) =
        steps.next().filter(|((_, digits), _)| i128::try_from(*digits).is_ok()).ok_or_else(|| {
            fail("in SI units, this value is no short decimal; `Scaled::from_count_in` can round it")
        })?;
    let sign = if negative { "-" } else { "" };
    let template = format!("crate::__private::Written::<__0, {{ {sign}{digits} }}, {{ {tens} }}>::scaled()");
    Ok(emit.code(&template, &[written.measure(emit)]))
}

/// A decimal literal and its storage type. A suffix that is no type, as in `3kg`, starts the unit.
fn literal(token: &TokenTree, negative: bool, unit: &mut Source) -> Option<Literal> {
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
    if is_number_type(suffix) {
        return Some((number, Some(suffix.into())));
    }
    if !suffix.is_empty() {
        // An expression from another macro, such as `2.0 * x`, only starts like a literal.
        (!invisible).then_some(())?;
        unit.push(suffix, token.span());
    }
    Some((number, None))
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
fn convert(number: Decimal, storage: &str, unit: &Spelled) -> Result<String, String> {
    let out_of_range = || format!("in SI units, this value is outside the range of `{storage}`");
    let Some((below, above)) = integer_limits(storage) else {
        let bits = unit
            .meaning
            .scale()
            .to_si(&number, if storage == "f32" { Format::Single } else { Format::Double });
        // As digits, `qty!(90 deg)` would set off clippy's `approx_constant` in users' code.
        return bits
            .map(|bits| format!("::core::primitive::{storage}::from_bits({bits})"))
            .ok_or_else(out_of_range);
    };
    match whole_steps(&number, unit.factor(), unit.meaning.zero, 0) {
        Some((true, magnitude)) if magnitude <= below && magnitude != 0 => Ok(format!("-{magnitude}")),
        Some((false, magnitude)) if magnitude <= above => Ok(magnitude.to_string()),
        Some(_) => Err(out_of_range()),
        None => Err(format!(
            "in SI units, this value is not a whole number that `{storage}` can hold; \
             use a float, or `dimwire::Scaled` to keep the scale in the type"
        )),
    }
}
