//! The one grammar of units, for macros and for text at run time.
//!
//! ```text
//! quantity = number [product]
//! product  = power {("*" | "·" | " ") power} {("/" | "per") power}
//! power    = "√" power | atom [("^" | "**") exponent | superscript]
//! atom     = word | number | "π" | ["sqrt" | "log10"] "(" product ")"
//! ```

mod cursor;
mod exponent;
mod operand;
pub(crate) mod problem;
mod shortcut;
pub(crate) mod suggest;

use crate::{Buffer, Code, Factor, Fault, Kind, Meaning, Number, Problem, SyntaxError};
use cursor::Cursor;
pub use operand::Operand;
pub use shortcut::shortcut;

/// The longest text that is read, in bytes.
pub const MAX_LENGTH: usize = 1024;

/// The most brackets and roots that may stand inside each other.
pub const MAX_DEPTH: usize = 16;

type Result<T> = core::result::Result<T, SyntaxError>;

/// Reads a unit. `words` says what a word stands for.
pub fn parse_unit<T: Operand>(text: &str, words: &impl Fn(&str) -> Option<T>) -> Result<T> {
    Parser { text: Cursor::new(text)?, words, depth: 0 }.whole(false)
}

/// Reads a number and its unit, and says where the unit starts. `words` says what a word stands for.
#[inline]
pub fn parse_quantity<T: Operand>(
    text: &str,
    words: &impl Fn(&str) -> Option<T>,
) -> Result<(Number, T, usize)> {
    let mut text = Cursor::new(text)?;
    let number = text.number()?;
    text.skip_spaces();
    let start = text.at;
    // Most units are one symbol, which needs no parser.
    if let Some(unit) = text.lone_word().and_then(words) {
        return Ok((number, unit, start));
    }
    let unit = if text.is_done() { one() } else { Parser { text, words, depth: 0 }.whole(true)? };
    Ok((number, unit, start))
}

fn one<T: Operand>() -> T {
    T::new(Meaning::coherent(Code::ONE, Kind::Any))
}

/// Part of a unit. A numeral only scales what it multiplies, so `0.01·°C` is still a temperature reading.
struct Part<T> {
    unit: T,
    numeral: bool,
}

impl<T: Operand> Part<T> {
    fn numeral(factor: Factor) -> Self {
        Self { unit: T::new(Meaning { factor, ..Meaning::coherent(Code::ONE, Kind::Any) }), numeral: true }
    }

    #[inline]
    fn combine(self, other: Self, divide: bool, whole_group: bool) -> core::result::Result<Self, Fault> {
        let (left, right) = (*self.unit.meaning(), *other.unit.meaning());
        let alike =
            left.code == right.code && left.code.interpretation == Code::PRODUCT && left.code != Code::ONE;
        let unit = if other.numeral {
            self.unit.scaled(if divide { right.factor.recip() } else { right.factor })?
        } else if self.numeral && !divide {
            other.unit.scaled(left.factor)?
        } else if divide && whole_group && alike {
            self.unit.ratio(other.unit)?
        } else {
            self.unit.combine(other.unit, divide)?
        };
        Ok(Self { unit, numeral: self.numeral && other.numeral })
    }
}

/// What joins two parts of a product.
#[derive(Clone, Copy, PartialEq)]
enum Joint {
    Times,
    Beside,
    Over,
}

struct Parser<'a, W> {
    text: Cursor<'a>,
    words: &'a W,
    depth: usize,
}

impl<T: Operand, W: Fn(&str) -> Option<T>> Parser<'_, W> {
    fn whole(&mut self, after_number: bool) -> Result<T> {
        let start = self.text.at;
        let unit = self.product(after_number)?.unit;
        if !self.text.is_done() {
            return Err(self.text.expected("`*`, `/` or the end of the unit"));
        }
        unit.meaning().check_scale().map_err(|fault| self.text.fault(fault, start))?;
        Ok(unit)
    }

    /// Reads up to a closing bracket or the end. `after_number` refuses what would continue a quantity's number.
    fn product(&mut self, after_number: bool) -> Result<Part<T>> {
        let start = self.text.at;
        let reciprocal = self.text.skip_one_before_slash();
        let mut left = if reciprocal { Part::numeral(Factor::ONE) } else { self.power()? };
        if after_number && left.numeral && !reciprocal {
            return Err(self.text.error(Problem::StrayNumber, start));
        }
        let (mut first, mut slash) = (true, None);
        // `m^1/2` and `3 1/2` do not mean what a division would make of them.
        let mut number_would_mislead = (after_number && reciprocal) || self.text.follows_exponent();
        loop {
            let before = self.text.at;
            let Some(joint) = self.joint() else { return Ok(left) };
            let right_start = self.text.at;
            let right = self.power()?;
            let after_unit = joint == Joint::Beside && !left.numeral;
            let two_numbers = joint == Joint::Beside && self.text.digit_at(right_start);
            if right.numeral && (after_unit || two_numbers || (joint == Joint::Over && number_would_mislead))
            {
                return Err(self.text.error(Problem::StrayNumber, right_start));
            }
            if let (Some(slash), true) = (slash, joint != Joint::Over) {
                return Err(self.text.error(Problem::ProductAfterSlash, slash));
            }
            if joint == Joint::Over {
                slash = Some(before);
            }
            number_would_mislead = self.text.follows_exponent();
            let whole_group = first && self.text.ends_group();
            let combined = left.combine(right, joint == Joint::Over, whole_group);
            left = combined.map_err(|fault| self.text.fault(fault, start))?;
            first = false;
        }
    }

    #[inline]
    fn joint(&mut self) -> Option<Joint> {
        let before = self.text.at;
        self.text.skip_spaces();
        let joint = match self.text.peek()? {
            slash @ ('/' | '∕' | '⁄') => self.text.take(slash, Joint::Over),
            dot @ ('*' | '·' | '⋅' | '∙' | '×') => self.text.take(dot, Joint::Times),
            '.' if self.text.letter_follows() => self.text.take('.', Joint::Times),
            // `bar(g)` is gauge pressure, not bar times gram.
            '(' if self.text.at == before => return None,
            '(' | '√' | '0'..='9' => Joint::Beside,
            letter if cursor::is_letter(letter) => {
                if self.text.skip_per() {
                    Joint::Over
                } else {
                    Joint::Beside
                }
            }
            _ => return None,
        };
        self.text.skip_spaces();
        Some(joint)
    }

    fn power(&mut self) -> Result<Part<T>> {
        let start = self.text.at;
        let (part, halves) = if self.text.skip('√') {
            (self.nested(start, Self::power)?, 1)
        } else {
            (self.atom()?, self.text.exponent()?)
        };
        self.raise(part, halves, start)
    }

    #[inline]
    fn raise(&self, part: Part<T>, halves: i32, start: usize) -> Result<Part<T>> {
        if halves == 2 {
            return Ok(part);
        }
        let unit = part.unit.power(halves).map_err(|fault| self.text.fault(fault, start))?;
        Ok(Part { unit, ..part })
    }

    #[inline]
    fn atom(&mut self) -> Result<Part<T>> {
        let start = self.text.at;
        match self.text.peek() {
            Some('(') => self.group(),
            Some('0'..='9' | '.') => {
                let factor = self.text.decimal()?.to_factor();
                factor.map(Part::numeral).ok_or(self.text.fault(Fault::ScaleRange, start))
            }
            Some(letter) if cursor::is_letter(letter) => self.word(),
            _ => Err(self.text.expected("a unit")),
        }
    }

    #[inline]
    fn word(&mut self) -> Result<Part<T>> {
        let start = self.text.at;
        let word = self.text.word();
        if let Some(unit) = self.phrase(word).or_else(|| (self.words)(word)) {
            return Ok(Part { unit, numeral: false });
        }
        match word {
            "π" | "pi" => Ok(Part::numeral(Factor::PI)),
            "sqrt" => {
                let inner = self.group()?;
                self.raise(inner, 1, start)
            }
            "log" if self.text.skip('1') && self.text.skip('0') => {
                let inner = *self.group()?.unit.meaning();
                if !inner.is_coherent() || inner.code.interpretation > Code::RATIO {
                    return Err(self.text.error(Problem::Logarithm, start));
                }
                let code = inner.code.read_as(inner.code.interpretation + Code::LEVEL);
                Ok(Part { unit: T::new(Meaning::coherent(code, Kind::Any)), numeral: false })
            }
            _ => Err(SyntaxError { problem: Problem::UnknownUnit, start, end: start + word.len() }),
        }
    }

    /// Two words that name one unit, such as `fl oz` or `degrees Celsius`, are never a product.
    #[inline]
    fn phrase(&mut self, first: &str) -> Option<T> {
        let mut ahead = self.text;
        ahead.skip_spaces();
        if ahead.at == self.text.at || !ahead.peek().is_some_and(cursor::is_letter) {
            return None;
        }
        let unit = (self.words)(Buffer::<48>::format(format_args!("{first}_{}", ahead.word()))?.as_str())?;
        self.text = ahead;
        Some(unit)
    }

    fn group(&mut self) -> Result<Part<T>> {
        let start = self.text.at;
        if !self.text.skip('(') {
            return Err(self.text.expected("`(`"));
        }
        let inner = self.nested(start, |parser| parser.product(false))?;
        if self.text.skip(')') { Ok(inner) } else { Err(self.text.expected("`)`")) }
    }

    fn nested(&mut self, start: usize, read: fn(&mut Self) -> Result<Part<T>>) -> Result<Part<T>> {
        if self.depth == MAX_DEPTH {
            return Err(self.text.error(Problem::TooDeep, start));
        }
        self.depth += 1;
        self.text.skip_spaces();
        let inner = read(self);
        self.depth -= 1;
        inner
    }
}
