//! Reading one value of each report, with all else worked out once.

use core::fmt;
use core::marker::PhantomData;

use dimwire_notation::Meaning;

use super::value::Place;
use super::window::Window;
use super::{Error, Field};
use crate::any::Conversion;
use crate::any::compatibility::read_for;
use crate::dimension::Measure;
use crate::quantity::Quantity;

/// Turns one value of each report into a quantity of `D`. [`Field::reader`] makes one.
///
/// It rounds its factors first, so a result can differ from that of [`Field::quantity`] by the bound that [`Conversion`]
/// states. The offset in that bound is the size of the field's own offset plus that of its unit's, as °F has one.
pub struct Reader<D> {
    place: Place,
    /// A faster way to the same value, which does not say what is wrong with a report.
    window: Window,
    minimum: i64,
    maximum: i64,
    scale: f64,
    offset: f64,
    measure: PhantomData<fn() -> D>,
}

impl Field<'_> {
    /// Prepares to read value `index` of each report as a quantity of `D`.
    ///
    /// # Errors
    ///
    /// There is no such value, the unit or the ranges are invalid, or the field measures something else. Or it is a
    /// sensor's, and its physical range is left over from another field.
    pub fn reader<D: Measure>(&self, index: u32) -> Result<Reader<D>, Error> {
        let (place, [times, plus, over]) =
            (self.place(index)?, self.mapping(index)?.map(|whole| whole as f64));
        let unit = read_for(&self.unit_at(index)?.0.meaning, D::KIND);
        let to_si = Conversion::between(&unit, &Meaning::coherent(D::UNITS.0, D::KIND))?;
        let (minimum, maximum) = self.logical_range().into_inner();
        let scale = times / over * to_si.scale();
        Ok(Reader {
            place,
            window: Window::around(&place, minimum, maximum, scale),
            minimum,
            maximum,
            scale,
            offset: to_si.apply(plus / over),
            measure: PhantomData,
        })
    }
}

impl<D: Measure> Reader<D> {
    /// The quantity in a report, which starts with its ID if the device numbers them.
    ///
    /// # Errors
    ///
    /// The report is another one or too short, or the value is outside the logical range.
    #[inline(always)]
    pub fn read(&self, report: &[u8]) -> Result<Quantity<f64, D>, Error> {
        let scaled = match self.window.read(report) {
            Some(scaled) => scaled,
            None => self.read_or_explain(report)?,
        };
        Ok(Quantity::new(scaled + self.offset))
    }

    #[cold]
    fn read_or_explain(&self, report: &[u8]) -> Result<f64, Error> {
        let (value, Self { minimum, maximum, .. }) = (self.place.read(report)?, *self);
        if (minimum..=maximum).contains(&value) {
            Ok(value as f64 * self.scale)
        } else {
            Err(Error::OutsideLogicalRange { value, minimum, maximum })
        }
    }
}

impl<D> Clone for Reader<D> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<D> Copy for Reader<D> {}

impl<D> fmt::Debug for Reader<D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reader")
            .field("scale", &self.scale)
            .field("offset", &self.offset)
            .finish_non_exhaustive()
    }
}
