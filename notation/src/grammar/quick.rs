//! A short way through the texts that programs meet most: a plain number, a space, and a symbol, a name or a quotient.
//!
//! It finds only a unit's size and exponents, and gives up on all else, so that the grammar decides every doubtful text
//! and words every error. Tests compare the two. A microcontroller has no use for it, and does not link it.

use crate::number::size::EXACT_POWERS;
use crate::table::MOLAR;
use crate::table::brief::{BRIEFS, Brief, Packed, place_of, quick_unit_of};
use crate::table::lookup::split_prefix;
use crate::table::names::by_short_name;
use crate::{Code, Decimal, Factor, Kind, Scale, Size, Symbol, Zero};

/// Below this, every whole number is an `f64`.
const EXACT: f64 = (1_u64 << f64::MANTISSA_DIGITS) as f64;

/// What a unit must measure, worked out while compiling.
#[derive(Clone, Copy, Debug)]
pub struct Wanted {
    place: u8,
    /// The exponents, if a quotient can have them and means nothing more by them.
    packed: Option<Packed>,
    /// A bit for each kind that conflicts with the wanted one.
    conflicts: u16,
    /// What follows a number in the coherent unit.
    coherent: &'static str,
}

impl Wanted {
    /// `coherent` is the text that follows a number in the coherent unit of this code and kind.
    pub const fn new(code: Code, kind: Kind, coherent: &'static str) -> Self {
        let (mut conflicts, mut kinds) = (0, Kind::ALL.as_slice());
        while let [other, rest @ ..] = kinds {
            (conflicts, kinds) = (conflicts | (kind.conflicts_with(*other) as u16) << *other as u16, rest);
        }
        // Like over like is a ratio, and a temperature in a quotient is no longer a point.
        let packed =
            if code.equals(Code::ONE) || code.equals(Code::KELVIN) { None } else { Packed::new(code) };
        Self { place: place_of(code), packed, conflicts, coherent }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn admits(&self, kind: Kind) -> bool {
        self.conflicts >> kind as u16 & 1 == 0
    }
}

/// A number of up to 19 digits.
#[derive(Clone, Copy, Debug)]
struct Short {
    negative: bool,
    digits: u64,
    tens: i32,
}

/// A unit of the table with its prefix, to the power 1, 2 or 3.
#[derive(Clone, Copy, Debug)]
struct Side {
    symbol: Symbol,
    power: u8,
    brief: &'static Brief,
}

/// A quantity that has the wanted dimension as it stands.
#[derive(Clone, Copy, Debug)]
pub struct Quick {
    number: Short,
    unit: Unit,
}

#[derive(Clone, Copy, Debug)]
enum Unit {
    Coherent,
    Alone(Side),
    Quotient(Side, Side),
}

impl Short {
    /// Reads a number, and gives what follows it.
    #[cfg_attr(not(debug_assertions), inline(always))]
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

    /// The kelvins of so many degrees Celsius, as one quotient of exact floats.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn celsius(self) -> Option<f64> {
        if self.digits >> 40 != 0 || !(-10..=0).contains(&self.tens) {
            return None;
        }
        let (steps, hundredths) =
            (EXACT_POWERS[self.tens.unsigned_abs() as usize], 100.0 * self.digits as i64 as f64);
        Some((27_315.0 * steps + if self.negative { -hundredths } else { hundredths }) / (100.0 * steps))
    }

    fn exponent(text: &[u8]) -> Option<(i32, &[u8])> {
        let (sign, text) = text.strip_prefix(b"-").map_or((1, text), |rest| (-1, rest));
        let (digits, rest) = text.split_at(text.iter().take_while(|byte| byte.is_ascii_digit()).count());
        let power = || digits.iter().fold(0, |power, digit| 10 * power + i32::from(digit - b'0'));
        (1..=3).contains(&digits.len()).then(|| (sign * power(), rest))
    }
}

impl Side {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn new(symbol: Symbol) -> Option<Self> {
        let brief = BRIEFS.get(usize::from(symbol.unit))?;
        (brief.prefixes.allow(symbol.prefix) && symbol.unit != MOLAR).then_some(Self {
            symbol,
            power: 1,
            brief,
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn symbol(word: &[u8]) -> Option<Symbol> {
        // A symbol's key does not show trailing NULs.
        if *word.last()? == 0 {
            return None;
        }
        Some(match quick_unit_of(word) {
            Some(unit) => Symbol { unit, prefix: 0 },
            None => {
                let (prefix, rest) = split_prefix(word);
                Symbol { unit: if prefix == 0 { return None } else { quick_unit_of(rest)? }, prefix }
            }
        })
    }

    /// A symbol that is no level or ratio, with any square or cube of a length or a time.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn of_power(text: &[u8]) -> Option<Self> {
        const RAISED: [u16; 4] =
            [Symbol::of("m").unit, Symbol::of("s").unit, Symbol::of("ft").unit, Symbol::of("in").unit];
        let (word, power) = match *text {
            [.., b'A'..=b'z'] => (text, 1),
            [ref word @ .., 0xC2, last @ (0xB2 | 0xB3)] => (word, last - 0xB0),
            [ref word @ .., b'^', last @ (b'2' | b'3')] | [ref word @ .., last @ (b'2' | b'3')] => {
                (word, last - b'0')
            }
            _ => (text, 1),
        };
        let side = Self::new(Self::symbol(word)?).filter(|side| side.brief.is_product)?;
        // `nm3` may be a normal cubic metre.
        (power == 1 || (RAISED.contains(&side.symbol.unit) && side.symbol.prefix > -9))
            .then_some(Self { power, ..side })
    }

    /// The size as two whole numbers and a power of ten.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn ratio(&self) -> (f64, f64, i32) {
        let Brief { above, below, tens, .. } = *self.brief;
        let tens = i32::from(tens) + i32::from(self.symbol.prefix);
        match self.power {
            1 => (above, below, tens),
            2 => (above * above, below * below, 2 * tens),
            _ => (above * above * above, below * below * below, 3 * tens),
        }
    }

    fn size(&self) -> Option<Size> {
        let size = self.symbol.meaning().size;
        if self.power == 1 { Some(size) } else { size.power(2 * i32::from(self.power)) }
    }
}

impl Quick {
    /// Reads a quantity, if it is a common one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn read(text: &str, wanted: &Wanted) -> Option<Self> {
        let (number, rest) = Short::read(text.as_bytes())?;
        // Most texts that are not the coherent unit differ from it in their length or their first letter.
        let coherent = wanted.coherent.as_bytes();
        if rest.len() == coherent.len() && rest.get(1) == coherent.get(1) && rest == coherent {
            return Some(Self { number, unit: Unit::Coherent });
        }
        let symbol = match rest.strip_prefix(b" ")? {
            word @ ([_] | [_, _] | [_, b'0'..=u8::MAX, _]) => Side::symbol(word)?,
            word => match word.iter().take(5).position(|&byte| byte == b'/') {
                Some(slash) => return Some(Self { number, unit: Self::quotient(word, slash, wanted)? }),
                None if word.len() > 4 => match by_short_name(word) {
                    Some(symbol) => symbol,
                    None => Side::symbol(word)?,
                },
                None => match Side::symbol(word) {
                    Some(symbol) => symbol,
                    None => by_short_name(word)?,
                },
            },
        };
        let side = Side::new(symbol)?;
        (side.brief.code == wanted.place && wanted.admits(side.brief.kind))
            .then_some(Self { number, unit: Unit::Alone(side) })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn quotient(text: &[u8], slash: usize, wanted: &Wanted) -> Option<Unit> {
        let (above, below) = (Side::of_power(text.get(..slash)?)?, Side::of_power(text.get(slash + 1..)?)?);
        let exponents = |side: &Side| side.brief.packed.0.wrapping_mul(side.power.into());
        let has_code = Some(Packed(exponents(&above).wrapping_sub(exponents(&below)))) == wanted.packed;
        let kind = if above.power == 1 { above.brief.kind } else { Kind::Any };
        // Text in capitals may have lost its case.
        (has_code && wanted.admits(kind) && text.iter().any(u8::is_ascii_lowercase))
            .then_some(Unit::Quotient(above, below))
    }

    /// The number, as it was written.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn number(&self) -> Decimal {
        let Short { negative, digits, tens } = self.number;
        Decimal { negative, tens, ..Decimal::whole(digits.into()) }
    }

    /// The size and the zero of the unit, as the grammar works them out.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn scale(&self) -> Option<Scale> {
        Some(match self.unit {
            Unit::Coherent => Scale::SI,
            Unit::Alone(side) => side.symbol.meaning().scale(),
            Unit::Quotient(above, below) => {
                Scale { size: above.size()?.times(&below.size()?.recip()), zero: Zero::NONE }
            }
        })
    }

    /// The exact factor of the unit, if it can be held.
    pub fn factor(&self) -> Option<Factor> {
        let factor = |side: Side, halves: i32| side.symbol.factor().power(halves * i32::from(side.power));
        match self.unit {
            Unit::Coherent => Some(Factor::ONE),
            Unit::Alone(side) => factor(side, 2),
            Unit::Quotient(above, below) => factor(above, 2)?.times(factor(below, -2)?),
        }
    }

    /// The nearest `f64` in SI, if the value is one product or quotient of two exact floats, which the hardware rounds
    /// correctly. A product of whole numbers that comes out below 2⁵³ was exact at every step.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn to_f64(&self) -> Option<f64> {
        let Short { negative, digits, tens } = self.number;
        let (above, below, own_tens) = match self.unit {
            Unit::Coherent => (1.0, 1.0, 0),
            Unit::Alone(side) if side.symbol == const { Symbol::of("degC") } => return self.number.celsius(),
            Unit::Alone(side) => (
                side.brief.above,
                side.brief.below,
                i32::from(side.brief.tens) + i32::from(side.symbol.prefix),
            ),
            Unit::Quotient(above, below) => {
                let (above, below) = (above.ratio(), below.ratio());
                (above.0 * below.1, above.1 * below.0, above.2 - below.2)
            }
        };
        let (above, tens) = (above * i64::try_from(digits).ok()? as f64, tens + own_tens);
        let power = *EXACT_POWERS.get(tens.unsigned_abs() as usize)?;
        let (magnitude, is_exact) = match (tens < 0, below == 1.0) {
            (true, is_whole) => {
                (above / (below * power), above < EXACT && (is_whole || below * power < EXACT))
            }
            (false, true) => (above * power, above < EXACT),
            (false, false) => (above * power / below, above * power < EXACT && below < EXACT),
        };
        is_exact.then_some(if negative { -magnitude } else { magnitude })
    }
}
