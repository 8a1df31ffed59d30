//! From text to a measure that has a user's own bases or an origin. A program that has neither links none of this.

use dimwire_notation::{
    Code, Kind, Number, Own, Parsed, Reading, Source, Spelled, content, same_text, without_gauge_mark,
};

use super::typed::{Typed, value_of};
use crate::dimension::Measure;
use crate::dimension::base::powers::BasePower;
use crate::origin::{FROM, GAUGE_MARK};
use crate::text::parse_error::Refusal;
use crate::text::primitive::Primitive;
use crate::text::{ParseError, ParseErrorKind};
use crate::unit::Shifted;

const UNMARKED: Refusal = &(
    ParseErrorKind::Ambiguous,
    "is not marked as a gauge pressure, as `2 barg`, `30 psig` and `2 bar (g)` are",
);

/// What a measure has beyond its code.
pub(super) struct Label {
    bases: &'static [BasePower],
    /// What follows the unit of a point.
    origin: &'static str,
    /// The text of its coherent unit.
    unit: &'static str,
}

impl Label {
    pub(super) const fn of<D: Measure>() -> Self {
        Self { bases: D::BASES, origin: D::ORIGIN, unit: Shifted::<D, 0>::SUFFIX.texts[0].trim_ascii_start() }
    }

    /// The text up to the mark of its origin. Only a gauge pressure must have one.
    fn without_origin<'a>(&self, text: &'a str) -> Result<&'a str, ParseError> {
        let span = content(text);
        let all = text.get(..span.end).unwrap_or_default();
        if same_text(self.origin, GAUGE_MARK) {
            return without_gauge_mark(all).ok_or_else(|| ParseError::refused(UNMARKED, text, span));
        }
        match (all.strip_suffix(self.origin), all.find(FROM)) {
            (Some(before), _) => Ok(before),
            (None, Some(at)) => Err(ParseError::not_in(self.unit, false, text, at + 1..span.end)),
            (None, None) => Ok(all),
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

pub(super) fn parse<V: Primitive>(whole: &str, typed: &Typed, label: &Label) -> Result<V, ParseError> {
    let text = if label.origin.is_empty() { whole } else { label.without_origin(whole)? };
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
