//! Products, powers and brackets.
//!
//! Only [`Parser::product`] recurs. All else is kept out of its frame, so that the deepest text
//! fits a microcontroller's stack.

mod atom;
mod combine;
mod doubts;

use super::cursor::{Cursor, is_letter};
use super::exponent::Style;
use super::problem::Missing;
use super::{Before, MAX_DEPTH, Result};
use crate::{Code, Fault, Meaning, Parsed, Problem, Reading, Symbol, SyntaxError, Words};
use atom::Pending;
use combine::combine;

/// Part of a unit.
#[derive(Clone, Copy)]
struct Part {
    unit: Meaning,
    /// Whether it is only a number. That scales what it multiplies, so `0.01·°C` is still a temperature reading.
    numeral: bool,
    /// The last word in it, unless a bracket or a number came later.
    word: Option<Symbol>,
    /// How the last exponent in it is written.
    style: Style,
    /// Whether that exponent is negative.
    inverse: bool,
}

impl Part {
    const ONE: Self =
        Self { unit: Meaning::ONE, numeral: true, word: None, style: Style::Absent, inverse: false };
}

/// What joins two parts of a product.
#[derive(Clone, Copy, PartialEq)]
enum Joint {
    /// Nothing, as the part is the first.
    Start,
    Times,
    Beside,
    /// Nothing, as in `m²K` and `Ns`.
    Touching,
    Hyphen,
    Underscore,
    Over,
}

impl Joint {
    /// Whether it binds more tightly than a slash, as in `W/m-K`.
    #[inline]
    fn is_tight(self) -> bool {
        matches!(self, Self::Touching | Self::Hyphen | Self::Underscore)
    }
}

/// How far a product has been read. Each `u16` is a place in the text.
struct Progress {
    start: u16,
    joint: Joint,
    joint_start: u16,
    right_start: u16,
    /// The first of the right part's factors.
    right_factor: u8,
    /// Where the last slash is.
    slash: Option<u16>,
    /// Whether that slash is the word `per`, which divides by all that follows it.
    per: bool,
    is_first: bool,
    /// `m^1/2` and `3 1/2` do not mean what a division would make of them.
    number_would_mislead: bool,
    /// Whether the number after the slash counts the unit after it, as in `L/100 km`.
    counted: bool,
}

impl Progress {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn new(start: u16, factor: u8) -> Self {
        Self {
            start,
            joint: Joint::Start,
            joint_start: start,
            right_start: start,
            right_factor: factor,
            slash: None,
            per: false,
            is_first: true,
            number_would_mislead: false,
            counted: false,
        }
    }
}

/// The reading has failed, and the parser holds the error.
struct Failed;

type Step<T = ()> = core::result::Result<T, Failed>;

struct Parser<'a> {
    text: Cursor<'a>,
    reading: &'a Reading<'a>,
    words: &'a Words<'a>,
    parsed: &'a mut Parsed,
    depth: u8,
    error: SyntaxError,
}

pub(super) fn parse(reading: &Reading<'_>, words: &Words<'_>, parsed: &mut Parsed) -> Result<()> {
    let error = SyntaxError { problem: Problem::TooDeep, start: 0, end: 0 };
    let (mut parser, mut unit) =
        (Parser { text: reading.text, reading, words, parsed, depth: 0, error }, Part::ONE);
    parser.product(&mut unit, Pending::Group).map_err(|Failed| parser.error)?;
    if !parser.text.is_done() {
        return Err(parser.text.expected(Missing::Operator));
    }
    unit.unit.check_scale().map_err(|fault| parser.text.fault(fault, reading.start()))?;
    parsed.meaning = unit.unit;
    Ok(())
}

impl Parser<'_> {
    #[cold]
    fn fail(&mut self, problem: Problem, start: u16) -> Failed {
        self.error = self.text.error(problem, start.into());
        Failed
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn keep<T>(&mut self, result: Result<T>) -> Step<T> {
        result.map_err(|error| {
            self.error = error;
            Failed
        })
    }

    #[cold]
    #[inline(never)]
    fn missing(&mut self, what: Missing) -> Failed {
        self.error = self.text.expected(what);
        Failed
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn at(&self) -> u16 {
        self.text.at as u16
    }

    /// Reads up to a closing bracket or the end, or under a `Pending::Power` only one part.
    fn product(&mut self, left: &mut Part, outer: Pending) -> Step {
        let mut progress = Progress::new(self.at(), self.parsed.len);
        let is_single = matches!(outer, Pending::Power(_));
        let mut more = is_single || self.begin(&mut progress);
        while more {
            let mut right = Part::ONE;
            let read = self
                .atom(&mut right, progress.joint == Joint::Over || progress.slash.is_some())
                .and_then(|pending| {
                    if pending != Pending::Nothing {
                        if usize::from(self.depth) == MAX_DEPTH {
                            return Err(self.fail(Problem::TooDeep, progress.right_start));
                        }
                        self.depth += 1;
                        self.product(&mut right, pending)?;
                        self.depth -= 1;
                    }
                    self.finish(&mut right, pending, progress.right_start, progress.right_factor)
                });
            if progress.joint == Joint::Start {
                read?;
                self.take_first(left, &right, &mut progress)?;
            } else {
                self.join(left, read.map(|()| &mut right), &mut progress)?;
            }
            more = !is_single && !self.text.is_done() && self.joint(&mut progress, left.word.is_some());
        }
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn follows_number(&self) -> bool {
        self.depth == 0 && self.reading.before != Before::Nothing
    }

    /// Steps over the `1/`, the `/` or the `per` that a product may start with. A part must follow in any case.
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    fn begin(&mut self, progress: &mut Progress) -> bool {
        let starts_with_slash = match self.text.byte(self.text.at) {
            Some(b'1' | b'/') => self.text.skip_one_before_slash(),
            _ => { self.text }.skip_per(),
        };
        if starts_with_slash {
            progress.number_would_mislead = self.follows_number();
            return self.joint(progress, false);
        }
        true
    }

    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    fn take_first(&mut self, left: &mut Part, first: &Part, progress: &mut Progress) -> Step {
        if first.numeral && self.follows_number() {
            return Err(self.fail(Problem::StrayNumber, progress.start));
        }
        (*left, progress.number_would_mislead) = (*first, matches!(first.style, Style::Open | Style::Bare));
        Ok(())
    }

    /// Steps over what joins the next part on, if one follows.
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    fn joint(&mut self, progress: &mut Progress, after_word: bool) -> bool {
        progress.joint_start = self.at();
        self.text.skip_spaces();
        let touching = self.at() == progress.joint_start;
        progress.joint = match self.text.peek() {
            Some(slash @ ('/' | '∕' | '⁄')) => {
                progress.per = false;
                self.text.take(slash, Joint::Over)
            }
            Some(dot @ ('*' | '·' | '⋅' | '∙' | '×')) => self.text.take(dot, Joint::Times),
            Some('.') if self.text.letter_follows() || self.text.rest().starts_with(b".(") => {
                self.text.take('.', Joint::Times)
            }
            Some('-') if touching && self.text.letter_follows() => self.text.take('-', Joint::Hyphen),
            Some('_') if touching && self.text.letter_follows() => self.text.take('_', Joint::Underscore),
            Some('(') if touching => return false,
            Some('(' | '√' | '_' | '0'..='9') => Joint::Beside,
            Some(letter) if is_letter(letter) && touching && after_word => Joint::Touching,
            Some(letter) if is_letter(letter) => Joint::Beside,
            _ => return false,
        };
        if !matches!(progress.joint, Joint::Over | Joint::Times) && self.text.skip_per() {
            (progress.joint, progress.per) = (Joint::Over, true);
        }
        self.text.skip_spaces();
        (progress.right_start, progress.right_factor) = (self.at(), self.parsed.len);
        true
    }

    /// Multiplies or divides `left` by the part that has just been read, or has failed to be.
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    fn join(&mut self, left: &mut Part, right: Step<&mut Part>, progress: &mut Progress) -> Step {
        let Progress { joint, right_start, .. } = *progress;
        if joint == Joint::Beside
            && !left.numeral
            && !progress.counted
            && self.text.byte(right_start.into()) == Some(b'(')
        {
            self.refuse_remark(left, right.as_deref().ok(), progress)?;
        }
        let right = right?;
        let counted = core::mem::take(&mut progress.counted);
        if right.numeral || left.numeral {
            self.check_numerals(left, right, progress)?;
        }
        let divide = joint == Joint::Over || progress.slash.is_some();
        if joint == Joint::Over {
            progress.slash = Some(progress.joint_start);
        } else {
            if let (Some(slash), false) = (progress.slash, counted) {
                self.check_divisor(right, slash, progress)?;
            }
            if joint != Joint::Times && !left.numeral {
                self.check_neighbours(left, right, progress)?;
            }
        }
        // `m/s-2` is written for m·s⁻², but says m·s².
        if divide && right.inverse && right.style == Style::Bare {
            return Err(self.fail(Problem::StrayNumber, right_start));
        }
        if divide {
            self.parsed.raise(progress.right_factor, -2);
        }
        let whole_group = progress.is_first && divide && self.text.ends_group();
        let code = left.unit.code;
        let combined = match code.interpretation {
            // Only a level's own symbol over one other symbol can be written with a moved zero.
            Code::LEVEL
                if !right.numeral
                    && (left.word.is_none_or(|word| word.code().interpretation != Code::LEVEL)
                        || self.parsed.len != progress.right_factor.wrapping_add(1)) =>
            {
                Err(Fault::NotMultiplicative(code))
            }
            _ => combine(left, right, divide, whole_group),
        };
        if let Err(fault) = combined {
            return Err(self.fail(Problem::Fault(fault), progress.start));
        }
        (progress.is_first, progress.number_would_mislead) =
            (false, matches!(right.style, Style::Open | Style::Bare));
        (left.numeral, left.word, left.style, left.inverse) =
            (left.numeral && right.numeral, right.word, right.style, right.inverse);
        Ok(())
    }
}
