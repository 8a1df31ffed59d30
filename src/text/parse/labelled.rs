//! From text to a measure that has a user's own bases or an origin. A program that has neither links none of this.

use dimwire_notation::{
    Code, Kind, Number, Own, Parsed, Reading, Source, Spelled, content, same_text, without_gauge_mark,
};

use super::value::{Typed, value_of};
use crate::dimension::base::powers::BasePower;
use crate::dimension::{Measure, Pressure, Temperature};
use crate::origin::{FROM, GAUGE_MARK};
use crate::text::parse_error::Refusal;
use crate::text::primitive::Primitive;
use crate::text::{ParseError, ParseErrorKind};
use crate::unit::{Shifted, Suffix};

const UNMARKED: Refusal = &(
    ParseErrorKind::Ambiguous,
    "is not marked as a gauge pressure, as `2 barg`, `30 psig` and `2 bar (g)` are",
);

const UNNAMED: Refusal = &(
    ParseErrorKind::Ambiguous,
    "names no origin, so it could be counted from absolute zero or a vacuum; add `from` and the name of the origin",
);

const ABSOLUTE: Refusal =
    &(ParseErrorKind::Ambiguous, "is marked as an absolute pressure, which is counted from no other origin");

/// What marks an absolute pressure, in any case.
const ABSOLUTE_MARKS: [&str; 3] = ["a", "abs", "absolute"];

/// What a measure has beyond its code.
pub(super) struct Label {
    bases: &'static [BasePower],
    /// What follows the unit of a point.
    origin: &'static str,
    /// The text of its coherent unit.
    unit: &'static str,
    /// Whether it is a pressure or a temperature, whose plain text is counted from a zero of its own.
    has_absolute_zero: bool,
}

impl Label {
    pub(super) const fn of<D: Measure>() -> Self {
        let code = D::UNITS.0;
        Self {
            bases: D::BASES,
            origin: D::ORIGIN,
            unit: Shifted::<D, 0>::SUFFIX.texts[Suffix::UNICODE].trim_ascii_start(),
            has_absolute_zero: D::BASES.is_empty()
                && (code.equals(Pressure::UNITS.0) || code.equals(Temperature::UNITS.0)),
        }
    }

    /// The text up to the mark of its origin. Only a pressure or a temperature must have one.
    fn without_origin<'a>(&self, text: &'a str) -> Result<&'a str, ParseError> {
        let span = content(text);
        let all = text.get(..span.end).unwrap_or_default();
        if same_text(self.origin, GAUGE_MARK) {
            return without_gauge_mark(all).ok_or_else(|| ParseError::refused(UNMARKED, text, span));
        }
        let wanted = self.origin.strip_prefix(FROM).unwrap_or_default().trim();
        match split_at_from(all) {
            Some((before, name)) if name == wanted => Ok(before),
            Some((before, _)) => Err(ParseError::not_in(self.unit, false, text, before.len()..span.end)),
            None if self.has_absolute_zero => Err(ParseError::refused(UNNAMED, text, span)),
            None => Ok(all),
        }
    }

    /// Whether a unit has just these bases.
    fn has_bases(&self, parsed: &Parsed) -> bool {
        let halves_of = |place: usize| {
            let own = |factor: &&(Source, i16)| matches!(factor.0, Source::Own(index) if usize::from(index) == place);
            Some(parsed.factors()?.iter().filter(own).map(|factor| i32::from(factor.1)).sum::<i32>())
        };
        self.bases.iter().enumerate().all(|(place, base)| halves_of(place) == Some(base.halves.into()))
    }
}

/// Each base is read as a plain number, and its exponents are added up afterwards.
impl Own for Label {
    fn find(&self, words: &[&str]) -> Option<u16> {
        let is_named = |base: &BasePower| words == [base.symbol.shown] || words == [base.symbol.stored];
        self.bases.iter().position(is_named)?.try_into().ok()
    }

    fn unit(&self, _: u16) -> Spelled {
        Spelled::coherent(Code::ONE, Kind::Any)
    }
}

/// The text before the word `from`, and the name after it.
fn split_at_from(text: &str) -> Option<(&str, &str)> {
    text.match_indices(FROM.trim_ascii()).find_map(|(at, word)| {
        let (before, after) = (text.get(..at)?, text.get(at + word.len()..)?);
        let stands_alone = before.ends_with(char::is_whitespace) && after.starts_with(char::is_whitespace);
        stands_alone.then(|| (before, after.trim_start()))
    })
}

/// The text before what could be the mark of an absolute pressure: `2 bar` of `2 bara`, but also `2 P` of `2 Pa`.
fn without_absolute_mark(text: &str) -> Option<&str> {
    let text = text.trim_end().trim_end_matches([')', ']']);
    let before = ABSOLUTE_MARKS.iter().find_map(|mark| {
        let (before, end) = text.split_at_checked(text.len().checked_sub(mark.len())?)?;
        end.eq_ignore_ascii_case(mark).then_some(before)
    })?;
    Some(before.trim_end_matches(['(', '[', '-', '_']))
}

pub(super) fn parse<V: Primitive>(whole: &str, typed: &Typed, label: &Label) -> Result<V, ParseError> {
    let text = if label.origin.is_empty() { whole } else { label.without_origin(whole)? };
    // It is a mark if the text is still a pressure without it.
    let is_absolute = typed.target.code.equals(Pressure::UNITS.0)
        && label.has_absolute_zero
        && without_absolute_mark(text)
            .is_some_and(|before| parse_unmarked::<V>(before, typed, label).is_ok());
    if is_absolute {
        return Err(ParseError::refused(ABSOLUTE, whole, content(text)));
    }
    parse_unmarked(text, typed, label)
}

/// Reads a text that has no mark of an origin left.
fn parse_unmarked<V: Primitive>(text: &str, typed: &Typed, label: &Label) -> Result<V, ParseError> {
    let (mut number, mut parsed) = (Number::ZERO, Parsed::EMPTY);
    let mut unit = Reading::quantity(text, &mut number).map_err(|error| ParseError::syntax(error, text))?;
    let (own, end) = (Some(label as &dyn Own).filter(|_| !label.bases.is_empty()), content(text).end);
    let span = if unit.start() < end { unit.start()..end } else { content(text) };
    let route = typed.target.read_after_number(text, own, &mut number, &mut unit, &mut parsed);
    let route = route.map_err(|error| match error.kind() {
        ParseErrorKind::UnknownUnit if own.is_some() => {
            ParseError::not_in(label.unit, true, text, error.span())
        }
        ParseErrorKind::Invalid(crate::Error::Mismatch { .. }) if own.is_some() => {
            ParseError::not_in(label.unit, false, text, span.clone())
        }
        _ => error,
    })?;
    // Where the origin lies on the scale of °C or dBm is not known.
    if !label.has_bases(&parsed)
        || !parsed.meaning.zero.is_none()
        || parsed.meaning.code.interpretation > Code::RATIO
    {
        return Err(ParseError::not_in(label.unit, false, text, span));
    }
    value_of(text, &number, &unit, (route, &parsed), typed)
}
