//! One factor of a product: a word, a number or a bracket, and its exponent.

use super::{Parser, Part, Step};
use crate::grammar::cursor::is_one_of;
use crate::grammar::exponent::Style;
use crate::grammar::found::Found;
use crate::grammar::problem::Missing;
use crate::grammar::words::{PASCAL, Place, power_word};
use crate::grammar::{Before, qualifier};
use crate::number::wide::Wide;
use crate::{Code, Fault, Kind, Meaning, Problem, Size, Source, Spaces, Symbol, Term};

/// Words for a volume of gas at normal or standard conditions. `Sm` starts `Sm³`.
const NORMAL_VOLUMES: &str = "NL Nl NmL Nml Sm scfm sccm slpm";

/// What the start of an atom leaves to be read.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Pending {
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

impl Parser<'_> {
    /// Reads an atom, or only its start if it holds more of the grammar.
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(super) fn atom(&mut self, part: &mut Part, in_divisor: bool) -> Step<Pending> {
        let start = self.at();
        let word = self.text.piece();
        let place =
            Place { start: start.into(), is_first: usize::from(start) == self.reading.start(), in_divisor };
        let source = match (self.words.resolve(word, &mut self.text, place), self.words.own) {
            (Found::Symbol(symbol), _) => {
                (part.unit, part.word) = (symbol.meaning(), Some(symbol));
                Source::Table(symbol)
            }
            (Found::Own(index), Some(own)) => {
                part.unit = own.unit(index).meaning;
                Source::Own(index)
            }
            (Found::Terms(terms), _) => return self.terms(part, terms, start),
            (Found::Either(symbols), _) => return Err(self.fail(Problem::TwoReadings(symbols), start)),
            _ => return self.other_atom(part, word, start),
        };
        part.numeral = false;
        self.parsed.push(source);
        // The dot of an abbreviation.
        if matches!(self.text.rest(), [b'.'] | [b'.', b' ' | b'/' | b')' | b'-', ..]) {
            self.text.at += 1;
        }
        let may_be_marked = part.unit.code.equals(const { PASCAL.code() }) && self.words.reads_marks();
        if may_be_marked && !matches!(self.text.byte(self.text.at), None | Some(b'/')) {
            let marked = self.text.pressure_mark();
            self.keep(marked)?;
        }
        Ok(Pending::Nothing)
    }

    /// A word that stands for a power or a quotient, such as `sqft` or `㎨`.
    #[inline(never)]
    fn terms(&mut self, part: &mut Part, terms: [Term; 2], start: u16) -> Step<Pending> {
        part.numeral = false;
        for term in terms.into_iter().filter(|term| term.halves != 0) {
            let (mut factor, first) = (Part { unit: term.symbol().meaning(), ..Part::ONE }, self.parsed.len);
            self.parsed.push(Source::Table(term.symbol()));
            self.raise(&mut factor, term.halves.into(), start, first)?;
            part.unit
                .combine(&factor.unit, false)
                .map_err(|fault| self.fail(Problem::Fault(fault), start))?;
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
            _ => {
                let Some(halves) = power_word(word) else {
                    self.text.word();
                    let is_normal = is_one_of(word, NORMAL_VOLUMES);
                    return Err(self
                        .fail(if is_normal { Problem::NormalVolume } else { Problem::UnknownUnit }, start));
                };
                self.text.skip_gap();
                Pending::Power(halves as u8)
            }
        };
        if !matches!(pending, Pending::Power(_)) && !self.text.skip('(') {
            return Err(self.missing(Missing::Opening));
        }
        self.text.skip_spaces();
        Ok(pending)
    }

    /// Closes what `atom` opened, and applies any exponent.
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(super) fn finish(&mut self, part: &mut Part, pending: Pending, start: u16, first: u8) -> Step {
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
            // Written in one case, `Nm3` spells a cubic nanometre or nautical mile.
            let is_miscased = self.words.spaces != Spaces::Trusted
                && matches!(self.text.since(start.into()).as_bytes(), b"nm3" | [b'N', b'M', ..]);
            if halves.abs() == 6 && (is_miscased || symbol.unit == const { Symbol::of("Nm").unit }) {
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
