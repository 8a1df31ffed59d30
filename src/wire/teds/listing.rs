//! A TEDS as text, one field to a line.

use core::fmt::{self, Display, Formatter};

use super::channel::{difference, reading};
use super::field::{Shape, field};
use super::tuple::{Placed, Run};
use super::value::{Decode, Found};
use super::{Class, Error, Header, Teds};
use crate::dimension::{Measure, Time};
use crate::physical_units::PhysicalUnits;

/// A line for each tuple: its offset, type, name, meaning and octets. A malformed field shows its error.
impl Display for Teds<'_> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (tuples, text) = self.tuples_and_text();
        writeln!(f, "offset  type  field       value [octets]")?;
        self.list(tuples, f)?;
        text.map_or(Ok(()), |text| {
            writeln!(f, "{:>6}        bare text   \"{}\"", text.offset, text.rest.escape_ascii())
        })
    }
}

impl Teds<'_> {
    #[inline]
    fn list(&self, mut run: Run<'_>, f: &mut Formatter<'_>) -> fmt::Result {
        let class = self.class.unwrap_or(Class(0));
        while let Some(tuple) = run.step() {
            let field = class.field(tuple.number).filter(|field| run.top || field.parent != 0);
            let name =
                field.map_or(if tuple.number < 128 { "(raw)" } else { "(maker's)" }, |field| field.name);
            let (indent, width) = if run.top { ("", 11) } else { ("  ", 9) };
            write!(f, "{:>6}  {:>4}  {indent}{name:width$} ", tuple.offset, tuple.number)?;
            if let Some(field) = field {
                self.explain(Found { field, tuple }, f)
                    .unwrap_or_else(|error| write!(f, "error: {error} "))?;
            }
            write_octets(tuple, f)?;
            if field.is_some_and(|field| field.shape == Shape::Container) {
                self.list(tuple.children(), f)?;
            }
        }
        run.finish().or_else(|error| writeln!(f, "{:>6}        error: {error}", run.offset))
    }

    #[inline]
    fn explain(&self, found: Found<'_>, f: &mut Formatter<'_>) -> Result<fmt::Result, Error> {
        let units = match found.field.shape {
            Shape::Header => {
                let Header { edition, class, version, .. } =
                    Header::from_value(found.tuple.value).ok_or(found.wrong_size("4 or 5 octets"))?;
                return Ok(write!(f, "{class}, {edition:?} layout, version {version} "));
            }
            Shape::Byte => return u8::decode(found).map(|byte| write!(f, "{byte} ")),
            Shape::Word => return u16::decode(found).map(|word| write!(f, "{word} ")),
            Shape::Units => return PhysicalUnits::decode(found).map(|units| write!(f, "{units:?} ")),
            Shape::Text => return Ok(write!(f, "\"{}\" ", found.tuple.value.escape_ascii())),
            Shape::Uuid | Shape::Octets | Shape::Container => return <&[u8]>::decode(found).map(|_| Ok(())),
            Shape::Seconds => Ok(Time::UNITS),
            Shape::Limit => self.units(),
            Shape::Uncertainty => self.units().map(difference),
            Shape::Series => self.get(field!(CHANNEL.SUnits)),
        };
        let number = f32::decode(found)?;
        Ok(match units {
            Ok(units) => write!(f, "{} ", reading(number, units)),
            Err(_) => write!(f, "{number} in unknown units "),
        })
    }
}

#[inline]
fn write_octets(tuple: Placed<'_>, f: &mut Formatter<'_>) -> fmt::Result {
    f.write_str("[")?;
    for (i, octet) in tuple.value.iter().enumerate() {
        write!(f, "{}{octet:02X}", if i == 0 { "" } else { " " })?;
    }
    f.write_str("]\n")
}
