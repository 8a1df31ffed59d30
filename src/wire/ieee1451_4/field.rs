//! One field of a TEDS, and its value.

use core::fmt::{self, Write};

use dimwire_notation::Spelled;

use super::coding::{CHR5, Coding, Row, Scale};
use super::container::Bits;
use super::{Date, Error};
use crate::any::{AnyQuantity, AnyUnit};
use crate::dimension::Measure;
use crate::quantity::Quantity;

/// A field of a TEDS.
#[derive(Clone, Copy)]
pub struct Field<'a> {
    pub(super) bits: Bits<'a>,
    pub(super) row: &'static Row,
    pub(super) offset: usize,
    pub(super) raw: u32,
    pub(super) measurand: Option<&'static Spelled>,
}

/// What a field's bits stand for.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Value<'a> {
    /// A number, in the template's own unit.
    Number(AnyQuantity),
    /// A whole number, such as a serial number.
    Integer(u32),
    /// One of a list, by its name.
    Choice(&'static str),
    /// The unit of the physical range.
    Measurand(AnyUnit),
    /// A date.
    Date(Date),
    /// Letters.
    Text(Text<'a>),
    /// A number whose scale our sources do not settle. Only [`Field::raw`] is known.
    Unconfirmed,
}

/// Characters that are packed into a TEDS. It prints as them, and compares with a string.
#[derive(Clone, Copy)]
pub struct Text<'a> {
    pub(super) bits: Bits<'a>,
    pub(super) offset: usize,
    pub(super) count: usize,
    /// 5 for capital letters, and 7 for ASCII.
    pub(super) size: u8,
}

impl<'a> Text<'a> {
    /// The characters.
    pub fn chars(&self) -> impl Iterator<Item = char> + Clone + use<'a> {
        let Self { bits, offset, count, size } = *self;
        let codes = (0..count).filter_map(move |i| bits.read(offset + i * usize::from(size), size));
        codes.map(move |code| char::from(if size == 5 { CHR5[code as usize] } else { code as u8 }))
    }
}

impl PartialEq for Text<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.chars().eq(other.chars())
    }
}

impl PartialEq<&str> for Text<'_> {
    fn eq(&self, other: &&str) -> bool {
        self.chars().eq(other.chars())
    }
}

impl fmt::Display for Text<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.chars().try_for_each(|c| f.write_char(c))
    }
}

impl fmt::Debug for Text<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('"')?;
        self.chars().flat_map(char::escape_debug).try_for_each(|c| f.write_char(c))?;
        f.write_char('"')
    }
}

impl<'a> Field<'a> {
    /// The standard's name for it, such as `Sens@Ref`. Where a name repeats, it has a suffix of ours: `Sens@Ref.low`.
    pub fn name(&self) -> &'static str {
        self.row.name
    }

    /// Its bits, as a whole number.
    pub fn raw(&self) -> u32 {
        self.raw
    }

    /// Where it starts in the stream.
    pub fn bit_offset(&self) -> usize {
        self.offset
    }

    /// How many bits it has.
    pub fn bit_size(&self) -> u32 {
        self.row.size.into()
    }

    /// What it stands for, or `None` if it says "not specified".
    pub fn value(&self) -> Option<Value<'a>> {
        let (raw, is_all_ones) = (self.raw, self.raw == self.row.all_ones());
        Some(match self.row.coding {
            Coding::Raw => Value::Integer(raw),
            Coding::Chr5 => Value::Text(Text {
                bits: self.bits,
                offset: self.offset,
                count: usize::from(self.row.size / 5),
                size: 5,
            }),
            Coding::Choice(names) | Coding::Case(names) => match names.get(raw as usize) {
                Some(name) => Value::Choice(name),
                None if is_all_ones => return None,
                None => Value::Unconfirmed,
            },
            Coding::Measurand(_) => {
                self.measurand.map_or(Value::Unconfirmed, |unit| Value::Measurand(AnyUnit(*unit)))
            }
            Coding::Number(Scale::Single, _) if f32::from_bits(raw).is_nan() => return None,
            _ if is_all_ones => return None,
            Coding::Whole => Value::Integer(raw),
            Coding::Date => Value::Date(Date::from_days(raw)?),
            Coding::Disputed => Value::Unconfirmed,
            Coding::Number(scale, unit) => {
                let known = scale.decode(raw).zip(unit.or(self.measurand));
                known
                    .and_then(|(number, unit)| AnyQuantity::new(number, AnyUnit(*unit)).ok())
                    .map_or(Value::Unconfirmed, Value::Number)
            }
        })
    }

    /// Its value as a quantity of `D`, or `None` if it says "not specified".
    ///
    /// # Errors
    ///
    /// It measures something else, is no quantity, or has a scale that is unconfirmed.
    pub fn quantity<D: Measure>(&self) -> Result<Option<Quantity<f64, D>>, Error> {
        let typed =
            |any: AnyQuantity| any.try_into().map_err(|cause| Error::Units { field: self.name(), cause });
        self.any_quantity()?.map(typed).transpose()
    }

    pub(super) fn any_quantity(&self) -> Result<Option<AnyQuantity>, Error> {
        let reason = match self.value() {
            None => return Ok(None),
            Some(Value::Number(quantity)) => return Ok(Some(quantity)),
            Some(Value::Unconfirmed) => {
                "has a scale that our sources do not settle, so only its raw bits are known"
            }
            Some(_) => "is not a quantity",
        };
        Err(Error::Unavailable { field: self.name(), reason })
    }
}

/// The name and the value, with a quantity to seven digits.
impl fmt::Display for Field<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: ", self.name())?;
        match self.value() {
            None => f.write_str("not specified"),
            Some(Value::Number(quantity)) => {
                write!(f, "{}", quantity.number() as f32)?;
                quantity.unit().0.write(f, false, true)
            }
            Some(Value::Integer(number)) => write!(f, "{number}"),
            Some(Value::Choice(name)) => f.write_str(name),
            Some(Value::Measurand(unit)) => write!(f, "{unit}"),
            Some(Value::Date(date)) => write!(f, "{date}"),
            Some(Value::Text(text)) => write!(f, "{text:?}"),
            Some(Value::Unconfirmed) => write!(f, "raw {}, whose meaning is unconfirmed", self.raw),
        }
    }
}

impl fmt::Debug for Field<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Field({self})")
    }
}
