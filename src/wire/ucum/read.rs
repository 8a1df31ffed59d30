//! UCUM's grammar.
//!
//! ```text
//! unit      = ["/"] term
//! term      = component {("." | "/") component}
//! component = (symbol [exponent] | digits | "2" exponent | "(" term ")") [annotation] | annotation
//! ```

use dimwire_notation::{Code, Decimal, Fault, Kind, MAX_DEPTH, MAX_LENGTH, Spelled, content};

use super::atoms;
use crate::any::AnyUnit;
use crate::error::Error;
use crate::text::ParseError;
use crate::text::ParseErrorKind::{Limit, Syntax, UnknownUnit};
use crate::text::parse_error::Refusal;

/// The unit that a case-sensitive UCUM code stands for.
///
/// # Errors
///
/// The text is not UCUM, or names an arbitrary unit or a scale that is no multiple of an SI unit.
pub fn parse(text: &str) -> Result<AnyUnit, ParseError> {
    let span = content(text);
    let mut parser = Parser { text, at: span.start, end: span.end };
    if text.len() > MAX_LENGTH {
        return Err(ParseError::refused(&(Limit, "starts a text of more than 1024 bytes"), text, span));
    }
    let unit = parser.term(0)?;
    if parser.at != span.end {
        return Err(parser.unexpected(&(Syntax, "stands where `.`, `/` or the end of the unit should")));
    }
    AnyUnit::checked(Ok(unit)).map_err(|error| ParseError::value(error, text, 0))
}

struct Parser<'a> {
    text: &'a str,
    at: usize,
    end: usize,
}

/// Whether a unit is a bare number, which only scales what it multiplies.
fn is_number(unit: &Spelled) -> bool {
    unit.meaning.code == Code::ONE
        && unit.meaning.kind == Kind::Any
        && unit.spelling.terms.as_slice().is_empty()
}

/// Whether a unit has a zero of its own or is logarithmic. UCUM lets only a number multiply those.
fn is_special(unit: &Spelled) -> bool {
    !unit.meaning.zero.is_none() || unit.meaning.code.interpretation != Code::PRODUCT
}

const SPECIAL: Refusal =
    &(Syntax, "multiplies or raises a special unit such as `Cel` or `dB`, which UCUM does not allow");

const RAISED_NUMBER: Refusal =
    &(Syntax, "gives a number an exponent, which UCUM does not allow; a power of ten is `10*3` or `10*-3`");

impl<'a> Parser<'a> {
    fn rest(&self) -> &'a str {
        self.text.get(self.at..self.end).unwrap_or_default()
    }

    fn skip(&mut self, c: char) -> bool {
        let found = self.rest().starts_with(c);
        self.at += usize::from(found);
        found
    }

    fn refuse(&self, refusal: Refusal, start: usize) -> ParseError {
        ParseError::refused(refusal, self.text, start..self.at)
    }

    fn unexpected(&self, refusal: Refusal) -> ParseError {
        ParseError::refused(
            refusal,
            self.text,
            self.at..self.at + self.rest().chars().next().map_or(0, char::len_utf8),
        )
    }

    fn checked(&self, unit: Result<Spelled, Fault>, start: usize) -> Result<Spelled, ParseError> {
        unit.map_err(|fault| {
            ParseError::value(Error::from_fault(fault), self.text.get(..self.at).unwrap_or_default(), start)
        })
    }

    /// `.` and `/` have one precedence and go from left to right, so `a/b.c` is `a.c/b`.
    fn term(&mut self, depth: usize) -> Result<Spelled, ParseError> {
        let start = self.at;
        let reciprocal = depth == 0 && self.rest().starts_with('/');
        let mut left =
            if reciprocal { Spelled::coherent(Code::ONE, Kind::Any) } else { self.component(depth)? };
        loop {
            let divide = self.skip('/');
            if !divide && !self.skip('.') {
                return Ok(left);
            }
            let right = self.component(depth)?;
            let product = if is_number(&right) {
                left.scaled(if divide { right.factor().recip() } else { right.factor() })
            } else if is_number(&left) && !divide {
                right.scaled(left.factor())
            } else if is_special(&left) || is_special(&right) {
                return Err(self.refuse(SPECIAL, start));
            } else {
                left.combine(&right, divide)
            };
            left = self.checked(product, start)?;
        }
    }

    fn component(&mut self, depth: usize) -> Result<Spelled, ParseError> {
        let start = self.at;
        let unit = if self.rest().starts_with('{') {
            Spelled::coherent(Code::ONE, Kind::Any)
        } else if self.skip('(') {
            if depth == MAX_DEPTH {
                return Err(self.refuse(&(Limit, "nests more than 16 deep"), start));
            }
            let inner = self.term(depth + 1)?;
            if !self.skip(')') {
                return Err(self.unexpected(&(Syntax, "stands where `)` should")));
            }
            inner
        } else {
            self.power()?
        };
        if self.skip('{') {
            self.at += self
                .rest()
                .bytes()
                .take_while(|byte| byte.is_ascii_graphic() && !b"{}".contains(byte))
                .count();
            if !self.skip('}') {
                return Err(self.unexpected(&(
                    Syntax,
                    "stands where `}` should: an annotation is ASCII without spaces",
                )));
            }
        }
        Ok(unit)
    }

    /// A symbol or a whole number, and any exponent.
    fn power(&mut self) -> Result<Spelled, ParseError> {
        let (start, rest, mut bracketed) = (self.at, self.rest(), false);
        let ends = |c: char| {
            bracketed = (bracketed || c == '[') && c != ']';
            c.is_whitespace() || (!bracketed && "./(){}".contains(c))
        };
        let word = rest.split(ends).next().unwrap_or_default();
        if word.is_empty() {
            return Err(self.unexpected(&(Syntax, "stands where a unit should")));
        }
        self.at += word.len();
        let stem = word.trim_end_matches(|c: char| c.is_ascii_digit());
        let (symbol, exponent) = match stem {
            "" => (word, ""),
            _ if stem == word => (word, ""),
            _ => word.split_at(stem.strip_suffix(['+', '-']).unwrap_or(stem).len()),
        };
        let unit = self.symbol(symbol, start)?;
        // UCUM's grammar gives a number no exponent, but its prose has `2+10` for 1024.
        if !exponent.is_empty() && symbol != "2" && symbol.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(self.refuse(RAISED_NUMBER, start));
        }
        match exponent.parse::<i16>() {
            _ if exponent.is_empty() => Ok(unit),
            Ok(1) => Ok(unit),
            Ok(_) if is_special(&unit) => Err(self.refuse(SPECIAL, start)),
            Ok(power) => self.checked(unit.power(2 * i32::from(power)), start),
            Err(_) => self.checked(Err(Fault::ExponentRange), start),
        }
    }

    fn symbol(&self, symbol: &str, start: usize) -> Result<Spelled, ParseError> {
        if !symbol.is_empty() && symbol.bytes().all(|byte| byte.is_ascii_digit()) {
            let factor = Decimal::scan(symbol.as_bytes(), 0)
                .and_then(|(number, _)| number.to_factor())
                .ok_or(Fault::ScaleRange);
            return self.checked(
                factor.and_then(|factor| Spelled::coherent(Code::ONE, Kind::Any).scaled(factor)),
                start,
            );
        }
        atoms::find(symbol).ok_or_else(|| {
            let refusal: Refusal = if atoms::is_arbitrary(symbol) {
                &(
                    UnknownUnit,
                    "is an arbitrary unit, which a procedure defines and which converts to no other",
                )
            } else if atoms::is_unsupported(symbol) {
                &(UnknownUnit, "is a scale that is no multiple of an SI unit, and is not one of our levels")
            } else {
                &(UnknownUnit, "is not a unit of case-sensitive UCUM")
            };
            ParseError::refused(
                refusal,
                self.text,
                start..if symbol.is_empty() { self.at } else { start + symbol.len() },
            )
        })
    }
}
