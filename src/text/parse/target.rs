//! Reading a unit whose dimension is known.

use dimwire_notation::{
    Code, Hints, Kind, Known, Meaning, Number, Own, Parsed, Problem, Reading, Spaces, SyntaxError, Words,
    content,
};

use crate::any::compatibility::{Route, read_for};
use crate::dimension::Measure;
use crate::error::Error;
use crate::text::ParseError;

/// What a unit must measure.
#[derive(Clone, Copy)]
pub(super) struct Target {
    pub(super) code: Code,
    /// A type says its kind, and a code does not.
    pub(super) kind: Option<Kind>,
}

/// Whether a text is a unit, and then whether that fits.
type Attempt = Result<Result<Route, Error>, SyntaxError>;

impl Target {
    pub(super) const fn of<D: Measure>() -> Self {
        Self { code: D::UNITS.0, kind: Some(D::KIND) }
    }

    #[inline]
    fn route(self, unit: &Meaning) -> Result<Route, Error> {
        let unstated =
            if unit.kind == Kind::Gain && unit.code.equals(self.code) { Kind::Gain } else { Kind::Any };
        Route::new(unit, (self.code, self.kind.unwrap_or(unstated)))
    }

    pub(super) fn adapted(self, unit: &Meaning) -> Meaning {
        read_for(unit, self.kind.unwrap_or(Kind::Any))
    }

    fn known(self) -> Known {
        Known::new(self.code, self.kind.is_none_or(|kind| kind == Kind::Information))
    }

    /// Reads what follows the first number of a quantity into `parsed`. If the value is in parts, `number` becomes the
    /// whole of it, and `unit` the text of its unit.
    #[inline]
    pub(super) fn read_after_number(
        self,
        text: &str,
        own: Option<&dyn Own>,
        number: &mut Number,
        unit: &mut Reading<'_>,
        parsed: &mut Parsed,
    ) -> Result<Route, ParseError> {
        let mut whole = *number;
        let known = self.known();
        let words = Words { own, known: Some(&known), ..Words::default() };
        if let Some(rest) = unit.parts(&mut whole, &words) {
            // `5m2s` is a time, unless m²·s is wanted.
            if !matches!(self.attempt(unit, &Words { own, ..Words::default() }, parsed), Ok(Ok(_))) {
                (*number, *unit) = (whole, rest.map_err(|error| ParseError::syntax(error, text))?);
            }
        }
        self.read(text, own, unit, parsed)
    }

    /// Reads a unit into `parsed`. If it does not fit as it stands, the dimension may settle what is meant.
    #[inline]
    pub(super) fn read(
        self,
        text: &str,
        own: Option<&dyn Own>,
        unit: &Reading<'_>,
        parsed: &mut Parsed,
    ) -> Result<Route, ParseError> {
        match self.attempt(unit, &Words { own, ..Words::default() }, parsed) {
            Ok(Ok(route)) => Ok(route),
            failed => self.settle(text, own, unit, parsed, failed),
        }
    }

    fn attempt(self, unit: &Reading<'_>, words: &Words<'_>, parsed: &mut Parsed) -> Attempt {
        *parsed = Parsed::EMPTY;
        unit.parse(words, parsed).map(|()| self.route(&self.adapted(&parsed.meaning)))
    }

    /// Tries the two other readings that a dimension can confirm. In the first, each word is the unit that it spells and
    /// each space multiplies. In the second, words also take their customary senses.
    #[cold]
    #[inline(never)]
    fn settle(
        self,
        text: &str,
        own: Option<&dyn Own>,
        unit: &Reading<'_>,
        parsed: &mut Parsed,
        mut failed: Attempt,
    ) -> Result<Route, ParseError> {
        use Problem::{Compass, Fault, Gauge, ProductAfterSlash, Qualifier, TwoReadings, UnknownUnit};
        let problem = failed.err().map(|error| error.problem);
        if matches!(
            problem,
            None | Some(UnknownUnit | Qualifier | Compass | Gauge { .. } | ProductAfterSlash | Fault(_))
        ) {
            for known in [None, Some(&self.known())] {
                let next = self.attempt(unit, &Words { own, spaces: Spaces::Certain, known }, parsed);
                // A plain number passes for any ratio, so that fit confirms nothing: `5 % V/V` is no mass fraction.
                let is_confirmed = !parsed.meaning.code.equals(Code::ONE) || self.code.equals(Code::ONE);
                match next {
                    Ok(Ok(route)) if is_confirmed => return Ok(route),
                    Ok(Err(_)) if problem == Some(UnknownUnit) => failed = next,
                    Err(SyntaxError { problem: TwoReadings(_), .. }) => failed = next,
                    _ => {}
                }
            }
        }
        match failed {
            Ok(mismatch) => mismatch.map_err(|error| ParseError::value(error, text, unit.start())),
            Err(error) => {
                let is_whole = error.span(text) == (unit.start()..content(text).end);
                Err(ParseError::hinted(
                    error,
                    text,
                    if is_whole { Hints::Of(self.code) } else { Hints::NotCase },
                ))
            }
        }
    }
}
