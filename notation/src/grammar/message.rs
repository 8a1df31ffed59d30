//! What is wrong with a text, in words.

use core::fmt;

use super::hint::{COMPASS, GAUGE};
use crate::{Fault, Hints, Kind, MAX_DEPTH, MAX_LENGTH, Missing, Problem, Spelled};

impl Problem {
    /// Says what is wrong with the offending text `found`.
    pub fn describe(self, found: &str, hints: Hints, out: &mut dyn fmt::Write) -> fmt::Result {
        let shown = found.escape_debug();
        match self {
            Self::TooLong => write!(out, "the text is longer than {MAX_LENGTH} bytes"),
            Self::TooDeep => write!(out, "`{shown}` nests more than {MAX_DEPTH} deep"),
            Self::Expected(what) if found.is_empty() => {
                write!(out, "expected {what}, found the end of the text")
            }
            Self::Expected(what) => write!(out, "expected {what}, found `{shown}`"),
            Self::UnknownUnit => write!(out, "unknown unit `{shown}`").and_then(|()| hints.write(found, out)),
            Self::Comma => write!(
                out,
                "the comma in `{shown}` is ambiguous: it could mark decimals or thousands; \
                 write a decimal point and no separators"
            ),
            Self::StrayNumber => write!(
                out,
                "the number `{shown}` is ambiguous here: write digits without spaces, a power as `m^2` or \
                 `m^(1/2)`, and a factor as `L/(100 km)`"
            ),
            Self::TenStar => {
                write!(out, "`{shown}` is ambiguous: in UCUM it is a power of ten; write a power as `10^3`")
            }
            Self::ProductAfterSlash => write!(
                out,
                "`{shown}` is ambiguous: a product after `/` needs brackets, as in `J/(mol K)` or `(J/mol) K`"
            ),
            Self::Underscore => {
                write!(
                    out,
                    "`{shown}` is ambiguous: the `_` could multiply or divide; write `*`, `/` or `_per_`"
                )
            }
            Self::Parts => write!(
                out,
                "`{shown}` is not one value: each part must be less than one of the unit before it, which must be a \
                 whole number of its own, as in `5 ft 11 in`"
            ),
            Self::Qualifier => write!(
                out,
                "`{shown}` is ambiguous: after a space it may be a qualifier and not a unit; \
                 leave it out, or write `*` before it if it is a factor"
            ),
            Self::Compass => write!(out, "`{shown}` is not read: {COMPASS}"),
            Self::Gauge { .. } => write!(out, "`{shown}` is not read: {GAUGE}"),
            Self::Remark if found.starts_with("(US") || found.starts_with("(UK") => {
                write!(
                    out,
                    "`{shown}` is not read here: name the unit itself, as in `short_ton`, `long_cwt` or `survey_ft`"
                )
            }
            Self::Remark => write!(
                out,
                "`{shown}` is ambiguous: it looks like a remark in brackets; leave it out, or write `*` before it if it is a factor"
            ),
            Self::NormalVolume => write!(
                out,
                "`{shown}` is a normal volume, like the normal cubic metre, whose amount of gas depends on the \
                 conditions meant; write `m^3`, `L` or `mol`, or `nm^3` for cubic nanometres"
            ),
            Self::TwoReadings([first, second]) => {
                write!(
                    out,
                    "`{shown}` is ambiguous: it could be `{}` or `{}`",
                    Spelled::of(first),
                    Spelled::of(second)
                )
            }
            Self::Logarithm => {
                write!(out, "`{shown}` is not the logarithm of a coherent SI unit, such as `log10(W)`")
            }
            Self::Fault(fault) => write!(out, "in `{shown}`, {fault}"),
        }
    }
}

impl fmt::Display for Missing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Number => "a number",
            Self::Unit => "a unit",
            Self::Operator => "`*`, `/` or the end of the unit",
            Self::Exponent => "an exponent",
            Self::Superscript => "a superscript digit",
            Self::Opening => "`(`",
            Self::Closing => "`)`",
        })
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::ExponentRange => f.write_str("an exponent leaves the range -64 to 63.5"),
            Self::ExponentFraction => f.write_str("an exponent is not a multiple of 1/2"),
            Self::NotMultiplicative(code) => {
                write!(
                    f,
                    "a value in `{}` cannot be multiplied, divided or raised",
                    Spelled::coherent(*code, Kind::Any)
                )
            }
            Self::ScaleRange => f.write_str("the factor to SI is outside the range of f64"),
        }
    }
}
