//! The one grammar of units, for macros and for text at run time.
//!
//! ```text
//! quantity = number [product]
//! product  = power {("*" | "·" | "." | "-" | "_" | " ") power} {("/" | "per") [number] power {["-" | "_"] power}}
//! power    = ("√" | "square" | "cubic") power | atom [exponent]
//! atom     = word | number | "π" | ["sqrt" | "log10"] "(" product ")"
//! ```
//!
//! Text at run time may also give its value in parts, which [`Reading::parts`] reads.

mod camel;
mod case;
pub(crate) mod cursor;
mod exponent;
mod found;
pub(crate) mod hint;
pub(crate) mod known;
mod lost_case;
mod message;
pub(crate) mod parsed;
mod parser;
mod parts;
pub(crate) mod problem;
pub(crate) mod qualifier;
pub(crate) mod quick;
pub(crate) mod words;

use crate::table::MOLAR;
use crate::table::lookup::by_symbol;
use crate::table::names::by_name;
use crate::{Number, Parsed, Source, Spaces, Spelled, Symbol, SyntaxError, Words};
use cursor::Cursor;

/// The longest text that is read, in bytes.
pub const MAX_LENGTH: usize = 1024;

/// The most brackets and roots that may stand inside each other.
pub const MAX_DEPTH: usize = 16;

type Result<T> = core::result::Result<T, SyntaxError>;

/// What stands before a unit.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Before {
    Nothing,
    Number,
    /// A number with no space after it, as in `3V3`.
    TouchingNumber,
}

/// The text of a unit, ready to be read.
#[derive(Clone, Copy, Debug)]
pub struct Reading<'a> {
    text: Cursor<'a>,
    before: Before,
    /// The unit, if reading a value in parts has already found it.
    last_part: Option<Symbol>,
}

impl<'a> Reading<'a> {
    /// Text that is a unit alone.
    #[inline]
    pub fn unit(text: &'a str) -> Result<Self> {
        Ok(Self { text: Cursor::new(text)?, before: Before::Nothing, last_part: None })
    }

    /// Reads the number of a quantity into [`Number::ZERO`], and gives its unit's text.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn quantity(text: &'a str, number: &mut Number) -> Result<Self> {
        let mut text = Cursor::new(text)?;
        text.number(number)?;
        let end = text.at;
        text.skip_spaces();
        let before = if text.at == end { Before::TouchingNumber } else { Before::Number };
        Ok(Self { text, before, last_part: None })
    }

    /// Where the unit starts in the text.
    #[inline]
    pub fn start(&self) -> usize {
        self.text.at
    }

    /// The symbol or the name that the whole unit is, as most are.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn symbol(&self) -> Option<Symbol> {
        let rest = self.text.rest();
        // A symbol's key does not show trailing NULs.
        let symbol = by_symbol(rest).filter(|_| rest.last() != Some(&0));
        symbol.or_else(|| self.name()).filter(|symbol| symbol.unit != MOLAR)
    }

    #[inline]
    fn name(self) -> Option<Symbol> {
        let rest = self.text.text.get(self.text.at..)?;
        rest.bytes().all(|byte| byte.is_ascii_lowercase()).then(|| by_name(rest))?
    }

    /// Reads the unit into `parsed`, which must be [`Parsed::EMPTY`].
    pub fn parse(&self, words: &Words<'_>, parsed: &mut Parsed) -> Result<()> {
        if let Some(symbol) = self.last_part {
            parsed.meaning = symbol.meaning();
            parsed.push(Source::Table(symbol));
            return Ok(());
        }
        if self.before != Before::Nothing && self.text.is_done() {
            return Ok(());
        }
        parser::parse(self, words, parsed)?;
        if words.spaces == Spaces::Trusted || words.own.is_some() {
            return Ok(());
        }
        lost_case::check_prefixes(self.text, words.known)
    }

    /// Reads the unit with its spelling.
    pub fn spelled(&self, words: &Words<'_>) -> Result<Spelled> {
        let mut parsed = Parsed::EMPTY;
        self.parse(words, &mut parsed)?;
        Ok(parsed.spelled(self, words.own))
    }
}
