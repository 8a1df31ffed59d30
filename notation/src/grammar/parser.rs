//! Products, powers and brackets.
//!
//! Only [`Parser::product`] recurs. All else is kept out of its frame, so that the deepest text
//! fits a microcontroller's stack.

use super::cursor::{Cursor, is_letter};
use super::exponent::Style;
use super::problem::Missing;
use super::words::{LENGTH, PRESSURE, joined_power, power_word};
use super::{Before, MAX_DEPTH, Result, qualifier};
use crate::number::wide::Wide;
use crate::{
    Code, Fault, Kind, Meaning, Parsed, Problem, Reading, Size, Source, Symbol, SyntaxError, Words, Zero,
};

/// Part of a unit.
#[derive(Clone, Copy)]
pub(super) struct Part {
    unit: Meaning,
    /// Whether it is only a number. That scales what it multiplies, so `0.01·°C` is still a temperature reading.
    numeral: bool,
    /// The last word in it, unless a bracket or a number came later.
    pub(super) word: Option<Symbol>,
    /// How the last exponent in it is written.
    pub(super) style: Style,
    /// Whether that exponent is negative.
    pub(super) inverse: bool,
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
    Hyphen,
    Over,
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
    is_first: bool,
    /// `m^1/2` and `3 1/2` do not mean what a division would make of them.
    number_would_mislead: bool,
    /// Whether the number after the slash counts the unit after it, as in `L/100 km`.
    counted: bool,
}

impl Progress {
    #[inline(always)]
    fn new(start: u16, factor: u8) -> Self {
        Self {
            start,
            joint: Joint::Start,
            joint_start: start,
            right_start: start,
            right_factor: factor,
            slash: None,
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

    #[inline(always)]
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

    #[inline(always)]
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
            let read = self.atom(&mut right).and_then(|pending| {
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
            more = !is_single && !self.text.is_done() && self.joint(&mut progress);
        }
        Ok(())
    }

    #[inline(always)]
    fn follows_number(&self) -> bool {
        self.depth == 0 && self.reading.before != Before::Nothing
    }

    /// Steps over the `1/` or the `/` that a product may start with. A part must follow in any case.
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    fn begin(&mut self, progress: &mut Progress) -> bool {
        if matches!(self.text.byte(self.text.at), Some(b'1' | b'/')) && self.text.skip_one_before_slash() {
            progress.number_would_mislead = self.follows_number();
            return self.joint(progress);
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
    fn joint(&mut self, progress: &mut Progress) -> bool {
        progress.joint_start = self.at();
        self.text.skip_spaces();
        let touching = self.at() == progress.joint_start;
        progress.joint = match self.text.peek() {
            Some(slash @ ('/' | '∕' | '⁄')) => self.text.take(slash, Joint::Over),
            Some(dot @ ('*' | '·' | '⋅' | '∙' | '×')) => self.text.take(dot, Joint::Times),
            Some('.') if self.text.letter_follows() || self.text.rest().starts_with(b".(") => {
                self.text.take('.', Joint::Times)
            }
            Some('-') if touching && self.text.letter_follows() => self.text.take('-', Joint::Hyphen),
            Some('(') if touching => return false,
            Some('(' | '√' | '0'..='9') => Joint::Beside,
            Some(letter) if is_letter(letter) && self.text.skip_per() => Joint::Over,
            Some(letter) if is_letter(letter) => Joint::Beside,
            _ => return false,
        };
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
        let divide = joint == Joint::Over || counted;
        match progress.slash {
            Some(slash) if !divide => return Err(self.fail(Problem::ProductAfterSlash, slash)),
            _ if joint == Joint::Over => progress.slash = Some(progress.joint_start),
            _ if matches!(joint, Joint::Beside | Joint::Hyphen) && !left.numeral => {
                self.check_neighbours(left, right, progress)?
            }
            _ => {}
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
            // Only a level that has a symbol can be written with a moved zero.
            Code::LEVEL
                if !right.numeral
                    && (left.word.is_none() || self.parsed.len != progress.right_factor.wrapping_add(1)) =>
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

    /// Brackets after a space are a factor only if they have an exponent, or hold a compound of another dimension.
    #[cold]
    fn refuse_remark(&mut self, left: &Part, right: Option<&Part>, progress: &Progress) -> Step {
        let mut inside = Cursor { at: usize::from(progress.right_start) + 1, ..self.text };
        inside.skip_spaces();
        let (has_number, is_word) = (
            inside.digit_at(inside.at) && !{ inside }.skip_one_before_slash(),
            inside.next_word().1.ends_group(),
        );
        let is_remark = match right {
            Some(right) if right.style != Style::Absent => false,
            Some(right) if self.words.trusting => has_number && right.unit.kind == Kind::Point,
            Some(right) => has_number || is_word || right.unit.code == left.unit.code,
            None => matches!(
                self.error.problem,
                Problem::UnknownUnit
                    | Problem::Expected(Missing::Unit)
                    | Problem::Qualifier
                    | Problem::StrayNumber
            ),
        };
        if is_remark {
            self.text.at = progress.right_start.into();
            self.text.skip_group();
            return Err(self.fail(Problem::Remark, progress.right_start));
        }
        Ok(())
    }

    #[inline(never)]
    fn check_numerals(&mut self, left: &Part, right: &Part, progress: &mut Progress) -> Step {
        let (joint, written) = (progress.joint, self.text.since(progress.right_start.into()));
        if right.numeral
            && !left.numeral
            && joint == Joint::Over
            && written.bytes().all(|byte| byte.is_ascii_digit())
        {
            // `m/2 s` may be half a metre-second, but `L/100 km` and `mm/3h` are clear.
            let (next, _) = self.text.next_word();
            progress.counted = !next.is_empty()
                && !next.eq_ignore_ascii_case("per")
                && (written.len() > 1 || self.text.touches_letter());
        }
        let two_numbers = joint == Joint::Beside && self.text.digit_at(progress.right_start.into());
        let misleads = match joint {
            Joint::Beside => right.numeral && (!left.numeral || two_numbers),
            Joint::Over => {
                right.numeral && progress.number_would_mislead && !(progress.counted && written.len() > 1)
            }
            Joint::Hyphen => true,
            Joint::Start | Joint::Times => false,
        };
        if misleads {
            return Err(self.fail(Problem::StrayNumber, progress.right_start));
        }
        let before = self.text.all().get(..progress.right_start.into()).unwrap_or_default();
        if let (true, [.., b'1', b'0', b'*'], [b'0'..=b'9', ..]) =
            (joint == Joint::Times && !self.words.trusting, before, written.as_bytes())
        {
            if !matches!(before, [.., b'0'..=b'9' | b'.' | b'e' | b'-' | b'^', _, _, _]) {
                return Err(self.fail(Problem::TenStar, progress.right_start - 3));
            }
        }
        Ok(())
    }

    /// Checks two units that only a space or a hyphen parts.
    #[inline(never)]
    fn check_neighbours(&mut self, left: &mut Part, right: &mut Part, progress: &Progress) -> Step {
        let (Some(before), Some(next)) = (left.word, right.word) else { return Ok(()) };
        let written = self.text.since(progress.right_start.into());
        if left.style == Style::Bare {
            let is_range = left.inverse
                && progress.is_first
                && right.style == Style::Absent
                && before.code() == next.code();
            let is_sum = !left.inverse
                && progress.joint_start == progress.right_start
                && before.unit != const { Symbol::of("m").unit };
            // `3 V-5 V` and `5 ft6in`.
            if is_range || is_sum {
                return Err(self.fail(Problem::StrayNumber, progress.joint_start - 1));
            }
        }
        if progress.joint == Joint::Hyphen
            && (qualifier::weight(before).is_some() || qualifier::weight(next).is_some())
        {
            // `lb-ft` and `in-oz` are torques. In anything longer, the pound could be a mass or a force.
            let (mass, length) = if before.code() == LENGTH { (right, left) } else { (left, right) };
            let is_torque = progress.is_first
                && self.text.is_done()
                && length.unit.code == LENGTH
                && mass.style == Style::Absent;
            if !is_torque {
                return Err(self.fail(Problem::Qualifier, progress.right_start));
            }
            if let Some((pound, force)) = mass.word.zip(mass.word.and_then(qualifier::weight)) {
                mass.unit = force.meaning();
                self.parsed.replace(pound, force);
            }
            return Ok(());
        }
        match qualifier::doubt(before, right, written, self.depth != 0, self.words.trusting) {
            Some(problem) => Err(self.fail(problem, progress.right_start)),
            None => Ok(()),
        }
    }

    /// Reads an atom, or only its start if it holds more of the grammar.
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    fn atom(&mut self, part: &mut Part) -> Step<Pending> {
        let start = self.at();
        let word = self.text.word();
        let is_first = usize::from(start) == self.reading.start();
        let source = if word.is_empty() { None } else { self.words.resolve(word, &mut self.text, is_first) };
        match (source, self.words.own) {
            (Some(Source::Table(symbol)), _) => (part.unit, part.word) = (symbol.meaning(), Some(symbol)),
            (Some(Source::Own(index)), Some(own)) => part.unit = own.unit(index).meaning,
            _ => return self.other_atom(part, word, start),
        }
        part.numeral = false;
        source.into_iter().for_each(|source| self.parsed.push(source));
        // The dot of an abbreviation.
        if matches!(self.text.rest(), [b'.'] | [b'.', b' ' | b'/' | b')' | b'-', ..]) {
            self.text.at += 1;
        }
        if part.unit.code == PRESSURE && !matches!(self.text.byte(self.text.at), None | Some(b'/')) {
            let marked = self.text.pressure_mark();
            self.keep(marked)?;
        }
        Ok(Pending::Nothing)
    }

    #[inline(never)]
    fn other_atom(&mut self, part: &mut Part, word: &str, start: u16) -> Step<Pending> {
        let pending = match (word, self.text.peek()) {
            ("", Some('(')) => Pending::Group,
            ("", Some('√')) => self.text.take('√', Pending::Power(1)),
            ("", Some('0'..='9' | '.')) => {
                let number = self.text.numeral();
                let Some(size) = self.keep(number)? else {
                    return Err(self.fail(Problem::Fault(Fault::ScaleRange), start));
                };
                part.unit.size = size;
                self.parsed.push(Source::Numeral(start));
                return Ok(Pending::Nothing);
            }
            ("", _) => return Err(self.missing(Missing::Unit)),
            ("π" | "pi", _) => {
                part.unit.size = Size::new(Wide::PI, 0);
                self.parsed.push(Source::Pi);
                return Ok(Pending::Nothing);
            }
            ("sqrt", _) => Pending::Root,
            ("log", _) if self.text.rest().starts_with(b"10") => {
                self.text.at += 2;
                Pending::Logarithm
            }
            _ => match (power_word(word), joined_power(word)) {
                (Some(halves), _) => {
                    self.text.skip('.');
                    Pending::Power(halves as u8)
                }
                (_, Some((symbol, halves))) => {
                    let first = self.parsed.len;
                    (part.unit, part.numeral) = (symbol.meaning(), false);
                    self.parsed.push(Source::Table(symbol));
                    return self.raise(part, halves, start, first).map(|()| Pending::Nothing);
                }
                _ => return Err(self.fail(Problem::UnknownUnit, start)),
            },
        };
        if !matches!(pending, Pending::Power(_)) && !self.text.skip('(') {
            return Err(self.missing(Missing::Opening));
        }
        self.text.skip_spaces();
        Ok(pending)
    }

    /// Closes what `atom` opened, and applies any exponent.
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    fn finish(&mut self, part: &mut Part, pending: Pending, start: u16, first: u8) -> Step {
        if let Pending::Power(halves) = pending {
            (part.word, part.style) =
                (None, if part.style == Style::Absent { Style::Closed } else { part.style });
            return self.raise(part, halves.into(), start, first);
        }
        if pending != Pending::Nothing {
            if !self.text.skip(')') {
                return Err(self.missing(Missing::Closing));
            }
            part.word = None;
        }
        if pending == Pending::Root {
            self.raise(part, 1, start, first)?;
        } else if pending == Pending::Logarithm {
            let code = part.unit.code;
            if !part.unit.is_coherent() || code.interpretation > Code::RATIO || part.unit.kind == Kind::Gain {
                return Err(self.fail(Problem::Logarithm, start));
            }
            (part.unit, part.numeral) =
                (Meaning::coherent(code.read_as(code.interpretation + Code::LEVEL), Kind::Any), false);
            self.parsed.logarithm = true;
        }
        let exponent_start = self.at();
        let exponent = self.text.exponent(!part.numeral);
        let (halves, style) = self.keep(exponent)?;
        (part.style, part.inverse) = (style, halves < 0);
        if halves == 2 {
            return Ok(());
        }
        if let Some(symbol) = part.word {
            let touches_number =
                self.reading.before == Before::TouchingNumber && usize::from(start) == self.reading.start();
            if style == Style::Bare && halves > 0 && touches_number && qualifier::may_split_number(symbol) {
                return Err(self.fail(Problem::StrayNumber, exponent_start));
            }
            if symbol.unit == const { Symbol::of("Nm").unit } && halves.abs() == 6 {
                return Err(self.fail(Problem::NormalVolume, start));
            }
        }
        self.raise(part, halves, start, first)
    }

    fn raise(&mut self, part: &mut Part, halves: i32, start: u16, first: u8) -> Step {
        self.parsed.raise(first, halves);
        part.unit.raise(halves).map_err(|fault| self.fail(Problem::Fault(fault), start))
    }
}

/// What the start of an atom leaves to be read.
#[derive(Clone, Copy, PartialEq)]
enum Pending {
    Nothing,
    /// A product and a closing bracket.
    Group,
    /// The same, under a square root.
    Root,
    /// The same, under a logarithm.
    Logarithm,
    /// A power, which is raised to half of this.
    Power(u8),
}

#[inline]
fn combine(
    left: &mut Part,
    right: &Part,
    divide: bool,
    whole_group: bool,
) -> core::result::Result<(), Fault> {
    let (own, other) = (&mut left.unit, &right.unit);
    if right.numeral {
        return own.scale_by(&if divide { other.size.recip() } else { other.size });
    }
    if left.numeral && !divide {
        let number = core::mem::replace(own, *other);
        return own.scale_by(&number.size);
    }
    if own.code.interpretation > Code::RATIO
        && other.code.interpretation == Code::PRODUCT
        && (divide || right.inverse)
    {
        return per(own, other, divide);
    }
    let code = own.code;
    let is_ratio = whole_group
        && code == other.code
        && code.interpretation == Code::PRODUCT
        && code != Code::ONE
        && own.kind != Kind::Gain;
    own.combine(other, divide)?;
    if is_ratio {
        (own.code, own.kind) = (code.read_as(Code::RATIO), Kind::Any);
    }
    Ok(())
}

/// The two things that a logarithm for each unit can be: a gain that grows with distance or time, as in dB/km, and the
/// level of a density, as in dBm/Hz.
#[cold]
fn per(own: &mut Meaning, other: &Meaning, divide: bool) -> core::result::Result<(), Fault> {
    let refusal = Fault::NotMultiplicative(own.code);
    let mut inverse = Meaning::ONE;
    inverse.combine(other, divide).map_err(|_| refusal)?;
    if own.code == Code::POWER_GAIN && inverse.code != Code::ONE {
        *own = Meaning {
            code: inverse.code,
            kind: Kind::Gain,
            size: own.size.times(&inverse.size),
            zero: Zero::NONE,
        };
        return Ok(());
    }
    let is_power = own.code.halves == Code::POWER_GAIN.halves;
    let is_density = match (inverse.code.halves, is_power) {
        // The first is a bandwidth, and not a time, which would make a rate of change.
        ([0, 0, 0, 0, 2, 0, 0, 0, 0], _) | ([0, 0, -4, 0, 0, 0, 0, 0, 0], true) => true,
        ([0, 0, 0, 0, 1, 0, 0, 0, 0] | [0, 0, -2, 0, 0, 0, 0, 0, 0], false) => true,
        _ => false,
    };
    let zero = i32::from(own.zero.0) + inverse.size.tens;
    let moves_well = inverse.size.is_decimal()
        && (inverse.size.tens == 0 || (own.zero != Zero::SOUND && zero.abs() <= 100));
    if own.code.interpretation != Code::LEVEL || !is_density || !moves_well {
        return Err(refusal);
    }
    own.code = own.code.read_as(Code::PRODUCT).combine(inverse.code, false)?.read_as(Code::LEVEL);
    own.zero = Zero(zero as i8);
    Ok(())
}
