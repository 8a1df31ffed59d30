//! Checked arithmetic on [`AnyQuantity`]. What the compiler refuses of typed quantities is an error here.

use dimwire_notation::{Code, Kind, Meaning, Spelled, Symbol, Zero};
use num_traits::Float;

use crate::any::compatibility::Route;
use crate::any::{AnyQuantity, AnyUnit};
use crate::error::Error;

const POINTS_DO_NOT_ADD: &str = "two temperature points or two levels do not add";

const fn meaningless<T>(reason: &'static str) -> Result<T, Error> {
    Err(Error::Meaningless { reason })
}

/// The unit of the distance between two temperature points or two levels. Other units have none.
#[inline]
fn step(unit: &Meaning) -> Option<Meaning> {
    match (unit.code.interpretation, unit.kind) {
        (Code::LEVEL, _) => Some(Meaning { code: unit.code.read_as(Code::GAIN), zero: Zero::NONE, ..*unit }),
        (_, Kind::Point) => Some(Meaning { kind: Kind::Difference, zero: Zero::NONE, ..*unit }),
        _ => None,
    }
}

/// Such a step of `unit`, under its customary symbol if it has one.
fn spelled(step: Meaning, unit: AnyUnit) -> AnyUnit {
    let customary = const { [Symbol::of("Δ°C"), Symbol::of("Δ°F"), Symbol::of("dB")] }
        .map(|symbol| AnyUnit(Spelled::of(symbol)));
    let step = AnyUnit(unit.0.relabelled(step.code, step.kind, step.zero));
    customary.into_iter().find(|unit| *unit == step).unwrap_or(step)
}

impl AnyQuantity {
    /// The sum, in the unit of `self`. A difference adds to a temperature point, and a gain to a level.
    /// Decibels add to every level that [`amplify`](crate::Quantity::amplify) takes, such as dBV and dBm/Hz.
    ///
    /// # Errors
    ///
    /// The dimensions differ, the sum means nothing (dBm + dBm), or it is outside the range of `f64`.
    #[inline]
    pub fn checked_add(self, other: Self) -> Result<Self, Error> {
        match (step(self.meaning()), step(other.meaning())) {
            (Some(_), Some(_)) => meaningless(POINTS_DO_NOT_ADD),
            (Some(_), None) if self.is_reading() && other.is_reading() => meaningless(POINTS_DO_NOT_ADD),
            (None, Some(_)) => other.checked_add(self),
            // Kelvins that are added to those of a reading give a reading.
            (None, None) if other.meaning().kind == Kind::Absolute => {
                let mut sum = self.plus(other.linear_in(self.meaning())?, self.unit)?;
                sum.unit.0.meaning.kind = Kind::Absolute;
                Ok(sum)
            }
            (own, None) => self.plus(other.linear_in(own.as_ref().unwrap_or(self.meaning()))?, self.unit),
        }
    }

    /// The difference, in the unit of `self`. Two temperature points give a difference, and two levels a gain.
    /// A point that was converted to kelvins still counts as one.
    ///
    /// # Errors
    ///
    /// As for [`checked_add`](Self::checked_add).
    #[inline]
    pub fn checked_sub(self, other: Self) -> Result<Self, Error> {
        match (step(self.meaning()), step(other.meaning())) {
            (Some(step), theirs) if theirs.is_some() || other.is_reading() => {
                self.plus(-other.linear_in(self.meaning())?, spelled(step, self.unit))
            }
            (None, Some(_)) if !self.is_reading() => {
                meaningless("a temperature point or a level can only be subtracted from another")
            }
            // What lies between two readings is no reading.
            (None, theirs) if theirs.is_some() || other.is_reading() => {
                self.plus(-other.linear_in(self.meaning())?, self.unit())
            }
            (own, _) => self.plus(-other.linear_in(own.as_ref().unwrap_or(self.meaning()))?, self.unit),
        }
    }

    /// The product, in the product of the units.
    ///
    /// # Errors
    ///
    /// As for [`AnyUnit::checked_mul`]; a factor is a temperature point; or the result is outside `f64`.
    #[inline]
    pub fn checked_mul(self, other: Self) -> Result<Self, Error> {
        let (a, b) = (self.factor()?, other.factor()?);
        Self::from_product(a * b, [a, b], self.unit.checked_mul(other.unit)?)
    }

    /// The quotient, in the quotient of the units.
    ///
    /// # Errors
    ///
    /// As for [`checked_mul`](Self::checked_mul), or `other` is zero.
    #[inline]
    pub fn checked_div(self, other: Self) -> Result<Self, Error> {
        let (a, b, unit) = (self.factor()?, other.factor()?, self.unit.checked_div(other.unit)?);
        if b == 0.0 { Err(Error::DivisionByZero) } else { Self::from_product(a / b, [a, b], unit) }
    }

    /// The quantity times a plain number. Unlike [`checked_mul`](Self::checked_mul), this keeps a ratio or gain one.
    ///
    /// # Errors
    ///
    /// The quantity has no true zero, or the result is outside `f64`.
    #[inline]
    pub fn checked_scale(self, number: f64) -> Result<Self, Error> {
        if matches!(self.meaning().code.interpretation, Code::LEVEL | Code::DIGITAL | Code::ARBITRARY) {
            return Err(Error::NotMultiplicative { units: self.to_units() });
        }
        Self::from_product(self.factor()? * number, [self.number, number], self.unit())
    }

    /// An integer power.
    ///
    /// # Errors
    ///
    /// As for [`checked_div`](Self::checked_div).
    #[inline]
    pub fn checked_powi(self, power: i32) -> Result<Self, Error> {
        let (base, unit) = (self.factor()?, self.unit.checked_powi(power)?);
        if base == 0.0 && power < 0 {
            return Err(Error::DivisionByZero);
        }
        // `powi` takes the reciprocal last, and so loses a result whose reciprocal is out of range.
        let quick = Float::powi(base, power);
        let result = if quick.is_normal() { quick } else { Float::powf(base, power.into()) };
        Self::from_product(result, [base, base], unit)
    }

    /// The square root.
    ///
    /// # Errors
    ///
    /// As for [`AnyUnit::checked_sqrt`], or the quantity is negative or a temperature point.
    #[inline]
    pub fn checked_sqrt(self) -> Result<Self, Error> {
        match (self.factor()?, self.unit.checked_sqrt()?) {
            (..0.0, _) => meaningless("a negative value has no square root"),
            (square, unit) => Self::new(Float::sqrt(square), unit),
        }
    }

    fn meaning(&self) -> &Meaning {
        &self.unit.0.meaning
    }

    /// Whether this is a temperature point, or the kelvins that one was converted to.
    fn is_reading(&self) -> bool {
        matches!(self.meaning().kind, Kind::Point | Kind::Absolute)
    }

    /// The number in `unit`, for a sum. Watts are not a term of a sum in dBm, though they convert.
    #[inline]
    fn linear_in(&self, unit: &Meaning) -> Result<f64, Error> {
        // In a sum, the kelvins of a reading are plain kelvins, as those of `to_absolute` are.
        let is_absolute = self.meaning().kind == Kind::Absolute || unit.kind == Kind::Absolute;
        let unit = &Meaning { kind: if is_absolute { Kind::Any } else { unit.kind }, ..*unit };
        match Route::new(self.meaning(), (unit.code, unit.kind))? {
            Route::Linear | Route::Doubled(_) if unit.code.interpretation < Code::DIGITAL => {
                self.number_in(unit)
            }
            Route::Linear | Route::Doubled(_) => {
                meaningless("digital data and arbitrary scales do not add or subtract")
            }
            Route::Antilog | Route::Log => {
                Err(Error::Mismatch { expected: crate::PhysicalUnits(unit.code), found: self.to_units() })
            }
        }
    }

    #[inline]
    fn plus(&self, term: f64, unit: AnyUnit) -> Result<Self, Error> {
        let sum = self.number + term;
        let overflowed = !sum.is_finite() && self.number.is_finite() && term.is_finite();
        if overflowed { Err(Error::OutOfRange) } else { Self::new(sum, unit) }
    }

    #[inline]
    fn factor(&self) -> Result<f64, Error> {
        if self.meaning().kind == Kind::Point {
            return meaningless("a temperature point takes no part in a product; convert it to K first");
        }
        Ok(self.number)
    }

    #[inline]
    fn from_product(product: f64, factors: [f64; 2], unit: AnyUnit) -> Result<Self, Error> {
        let ordinary = |number: &f64| number.is_finite() && *number != 0.0;
        if factors.iter().all(ordinary) && !ordinary(&product) {
            Err(Error::OutOfRange)
        } else {
            Self::new(product, unit)
        }
    }
}
