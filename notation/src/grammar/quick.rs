//! A short way through the texts that programs meet most: a plain number, a space, and a symbol, a name or a quotient.
//!
//! It finds only a unit's size and exponents, and gives up on all else, so that the grammar decides every doubtful text
//! and words every error. Tests compare the two. A microcontroller has no use for it, and does not link it.

use crate::table::MOLAR;
use crate::table::lookup::by_symbol;
use crate::table::names::by_short_name;
use crate::{Code, Decimal, Factor, Kind, Meaning, Scale, Size, Symbol, Term, Zero};

/// The powers of five below 2⁵³.
const FIVES: [u64; 23] = {
    let (mut powers, mut i) = ([1; 23], 1);
    while i < powers.len() {
        (powers[i], i) = (5 * powers[i - 1], i + 1);
    }
    powers
};

/// A number of up to 19 digits.
#[derive(Clone, Copy, Debug)]
struct Short {
    negative: bool,
    digits: u64,
    tens: i32,
}

/// A quantity that has the wanted dimension as it stands.
#[derive(Clone, Copy, Debug)]
pub struct Quick {
    number: Short,
    /// What stands above and below the line, each with a positive exponent. Neither is the coherent unit.
    above: Option<Term>,
    below: Option<Term>,
}

impl Short {
    /// Reads a number, and gives what follows it.
    #[inline(always)]
    fn read(text: &[u8]) -> Option<(Self, &[u8])> {
        let (negative, mut rest) = text.strip_prefix(b"-").map_or((false, text), |rest| (true, rest));
        let (length, mut digits, mut tens) = (rest.len(), 0_u64, 0);
        let mut run = |rest: &mut &[u8]| {
            while let [digit @ b'0'..=b'9', ref tail @ ..] = **rest {
                (digits, *rest) = (digits.wrapping_mul(10).wrapping_add((digit - b'0').into()), tail);
            }
        };
        run(&mut rest);
        let mut count = length - rest.len();
        if let [b'.', fraction @ ..] = rest {
            rest = fraction;
            run(&mut rest);
            (count, tens) = (count + fraction.len() - rest.len(), rest.len() as i32 - fraction.len() as i32);
        }
        if let [b'e', exponent @ ..] = rest {
            let power;
            (power, rest) = Self::exponent(exponent)?;
            tens += power;
        }
        (1..=19).contains(&count).then_some((Self { negative, digits, tens }, rest))
    }

    fn exponent(text: &[u8]) -> Option<(i32, &[u8])> {
        let (sign, text) = text.strip_prefix(b"-").map_or((1, text), |rest| (-1, rest));
        let (digits, rest) = text.split_at(text.iter().take_while(|byte| byte.is_ascii_digit()).count());
        let power = || digits.iter().fold(0, |power, digit| 10 * power + i32::from(digit - b'0'));
        (1..=3).contains(&digits.len()).then(|| (sign * power(), rest))
    }
}

/// A symbol that is no level or ratio, with any square or cube of a length or a time.
#[inline(always)]
fn term(text: &[u8]) -> Option<Term> {
    const RAISED: [u16; 4] =
        [Symbol::of("m").unit, Symbol::of("s").unit, Symbol::of("ft").unit, Symbol::of("in").unit];
    let (word, power) = match *text {
        [ref word @ .., 0xC2, last @ (0xB2 | 0xB3)] => (word, last - 0xB0),
        [ref word @ .., b'^', last @ (b'2' | b'3')] | [ref word @ .., last @ (b'2' | b'3')] => {
            (word, last - b'0')
        }
        _ => (text, 1),
    };
    let symbol = symbol(word).filter(|symbol| symbol.code().interpretation == Code::PRODUCT)?;
    // `nm3` may be a normal cubic metre.
    (power == 1 || (RAISED.contains(&symbol.unit) && symbol.prefix > -9))
        .then_some(Term::new(symbol, 2 * power as i8))
}

#[inline(always)]
fn symbol(word: &[u8]) -> Option<Symbol> {
    // A symbol's key does not show trailing NULs.
    by_symbol(word).filter(|symbol| symbol.unit != MOLAR && word.last() != Some(&0))
}

impl Quick {
    /// Reads a quantity of this code and kind. `coherent` is the text that follows a number in the coherent unit.
    #[inline(always)]
    pub fn read(text: &str, code: Code, kind: Kind, coherent: &str) -> Option<Self> {
        let (number, rest) = Short::read(text.as_bytes())?;
        let in_si = Self { number, above: None, below: None };
        if rest.len() == coherent.len() && rest.iter().eq(coherent.as_bytes()) {
            return Some(in_si);
        }
        let unit = rest.strip_prefix(b" ")?;
        let found = if unit.len() > 4 { by_short_name(unit).or_else(|| symbol(unit)) } else { symbol(unit) };
        match found.or_else(|| by_short_name(unit).filter(|_| unit.len() == 4 && by_symbol(unit).is_none())) {
            Some(symbol) if symbol.code().equals(code) && !kind.conflicts_with(symbol.traits().kind) => {
                Some(Self { above: Some(Term::new(symbol, 2)), ..in_si })
            }
            Some(_) => None,
            None => in_si.quotient(unit, code, kind),
        }
    }

    #[inline(always)]
    fn quotient(self, unit: &[u8], code: Code, kind: Kind) -> Option<Self> {
        let (above, below) = unit.split_at(unit.iter().position(|&byte| byte == b'/')?);
        let (above, below) = (term(above)?, term(&below[1..])?);
        let (over, under) = (above.symbol().code(), below.symbol().code());
        let exponent = |base: usize| {
            (i16::from(over.halves[base]) * i16::from(above.halves)
                - i16::from(under.halves[base]) * i16::from(below.halves))
                / 2
        };
        let has_code =
            (0..code.halves.len()).fold(true, |all, base| all & (exponent(base) == code.halves[base].into()));
        let own_kind = if above.halves == 2 { above.symbol().traits().kind } else { Kind::Any };
        let is_plain =
            code.interpretation == Code::PRODUCT && !code.equals(Code::ONE) && !code.equals(Code::KELVIN);
        // Text in capitals may have lost its case.
        let fits =
            has_code && is_plain && !kind.conflicts_with(own_kind) && unit.iter().any(u8::is_ascii_lowercase);
        fits.then_some(Self { above: Some(above), below: Some(below), ..self })
    }

    /// The number, as it was written.
    #[inline(always)]
    pub fn number(&self) -> Decimal {
        let Short { negative, digits, tens } = self.number;
        Decimal { negative, tens, ..Decimal::whole(digits.into()) }
    }

    /// The size and the zero of the unit, as the grammar works them out.
    #[inline(always)]
    pub fn scale(&self) -> Option<Scale> {
        let size = |term: Term| {
            let size = term.symbol().meaning().size;
            if term.halves == 2 { Some(size) } else { size.power(term.halves.into()) }
        };
        Some(match (self.above, self.below) {
            (Some(above), Some(below)) => {
                Scale { size: size(above)?.times(&size(below)?.recip()), zero: Zero::NONE }
            }
            (Some(only), None) => Meaning::scale(&only.symbol().meaning()),
            (None, _) => Scale { size: Size::ONE, zero: Zero::NONE },
        })
    }

    /// The exact factor of the unit, if it can be held.
    pub fn factor(&self) -> Option<Factor> {
        let factor = |term: Option<Term>, sign: i32| {
            term.map_or(Some(Factor::ONE), |term| term.symbol().factor().power(sign * i32::from(term.halves)))
        };
        factor(self.above, 1)?.times(factor(self.below, -1)?)
    }

    /// The nearest `f64` in SI, if the value is a quotient of two integers below 2⁵³ times a power of two. The hardware's
    /// one division then rounds it correctly.
    #[inline(always)]
    pub fn to_f64(&self) -> Option<f64> {
        let (mut sides, mut twos, mut tens) = ([self.number.digits, 1], 0, self.number.tens);
        for (term, side) in [(self.above, 0), (self.below, 1)] {
            let Some(term) = term else { continue };
            let (power, (numerator, denominator, own_twos, own_tens)) =
                (term.halves / 2, term.symbol().ratio()?);
            if numerator | denominator != 1 {
                for _ in 0..power {
                    sides[side] = sides[side].checked_mul(numerator)?;
                    sides[1 - side] = sides[1 - side].checked_mul(denominator)?;
                }
            }
            let power = i32::from(if side == 0 { power } else { -power });
            (twos, tens) = (twos + power * own_twos, tens + power * own_tens);
        }
        let side = usize::from(tens < 0);
        sides[side] = sides[side].checked_mul(*FIVES.get(tens.unsigned_abs() as usize)?)?;
        twos += tens;
        if (sides[0] | sides[1]) >> f64::MANTISSA_DIGITS != 0 || twos.abs() > 900 {
            return None;
        }
        let [above, below] = sides.map(|side| side as i64 as f64);
        let scale = f64::from_bits(((1023 + twos) as u64) << 52 | u64::from(self.number.negative) << 63);
        match (self.above, self.below) {
            (Some(only), None) if !only.symbol().traits().zero.is_none() => self.celsius(only.symbol()),
            _ => Some(above / below * scale),
        }
    }

    /// The same for degrees Celsius, which are 273.15 K from the zero.
    #[inline(always)]
    fn celsius(&self, symbol: Symbol) -> Option<f64> {
        let Short { negative, digits, tens } = self.number;
        if symbol != const { Symbol::of("degC") } || digits >> 40 != 0 || !(-10..=0).contains(&tens) {
            return None;
        }
        let (steps, hundredths) = ((FIVES[-tens as usize] << -tens) as i64, 100 * digits as i64);
        Some((27_315 * steps + if negative { -hundredths } else { hundredths }) as f64 / (100 * steps) as f64)
    }
}
