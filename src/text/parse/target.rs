//! Reading a unit whose dimension is known.

use dimwire_notation::{
    Code, Hints, Kind, Meaning, Parsed, Problem, Reading, SyntaxError, Wanted, Words, content,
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

impl Target {
    pub(super) const fn of<D: Measure>() -> Self {
        Self { code: D::UNITS.0, kind: Some(D::KIND) }
    }

    #[inline]
    fn route(self, unit: &Meaning) -> Result<Route, Error> {
        let unstated = if unit.kind == Kind::Gain && unit.code == self.code { Kind::Gain } else { Kind::Any };
        Route::new(unit, (self.code, self.kind.unwrap_or(unstated)))
    }

    pub(super) fn adapted(self, unit: &Meaning) -> Meaning {
        read_for(unit, self.kind.unwrap_or(Kind::Any))
    }

    /// Reads a unit into `parsed`. If it does not fit as it stands, the dimension may settle what is meant.
    #[inline]
    pub(super) fn read(
        self,
        text: &str,
        unit: &Reading<'_>,
        parsed: &mut Parsed,
    ) -> Result<Route, ParseError> {
        match unit.parse(&Words::default(), parsed).map(|()| self.route(&self.adapted(&parsed.meaning))) {
            Ok(Ok(route)) => Ok(route),
            failed => self.settle(text, unit, parsed, &failed),
        }
    }

    #[cold]
    #[inline(never)]
    fn settle(
        self,
        text: &str,
        unit: &Reading<'_>,
        parsed: &mut Parsed,
        read: &Result<Result<Route, Error>, SyntaxError>,
    ) -> Result<Route, ParseError> {
        if let Err(error) = *read {
            use Problem::{Compass, Fault, Gauge, Qualifier, UnknownUnit};
            if !matches!(error.problem, UnknownUnit | Qualifier | Compass | Gauge { .. } | Fault(_)) {
                return Err(ParseError::syntax(error, text));
            }
        }
        let fits = |unit: &Meaning| self.route(&self.adapted(unit)).is_ok();
        let wanted = Wanted { fits: &fits, bits: self.kind.is_none_or(|kind| kind == Kind::Information) };
        let route = match (unit.settle(&wanted, parsed), *read) {
            (Ok(true), _) => self.route(&self.adapted(&parsed.meaning)),
            (Ok(false), Ok(mismatch)) => mismatch,
            (Err(error), _) | (_, Err(error)) => {
                let is_whole = error.span(text) == (unit.start()..content(text).end);
                return Err(ParseError::hinted(
                    error,
                    text,
                    if is_whole { Hints::Of(self.code) } else { Hints::NotCase },
                ));
            }
        };
        route.map_err(|error| ParseError::value(error, text, unit.start()))
    }
}
