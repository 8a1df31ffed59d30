//! A vector is stored as a list of quantities, and a matrix as a list of its rows.

use nalgebra::{Dim, Matrix, RawStorage, SMatrix, Scalar};
use serde::de::{Deserialize, Deserializer};
use serde::ser::{Serialize, Serializer};

use crate::dimension::Measure;
use crate::integrations::serde::list::List;
use crate::quantity::Quantity;
use crate::text::Primitive;

/// Writes as a list whatever the function gives.
struct Items<F>(F);

impl<F: Fn() -> I, I: Iterator<Item: Serialize>> Serialize for Items<F> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        to.collect_seq(self.0())
    }
}

impl<T, R: Dim, C: Dim, Z: RawStorage<T, R, C>, D: Measure> Serialize for Quantity<Matrix<T, R, C, Z>, D>
where
    T: Scalar + Primitive + Serialize,
{
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        let (rows, columns) = self.value.shape();
        let entry = |row, column| Quantity::<T, D>::new(self.value[(row, column)]);
        if C::try_to_usize() == Some(1) {
            return to.collect_seq((0..rows).map(|row| entry(row, 0)));
        }
        to.collect_seq((0..rows).map(|row| Items(move || (0..columns).map(move |column| entry(row, column)))))
    }
}

impl<'de, T, D: Measure, const R: usize, const C: usize> Deserialize<'de> for Quantity<SMatrix<T, R, C>, D>
where
    T: Scalar + Primitive + Deserialize<'de>,
{
    fn deserialize<F: Deserializer<'de>>(from: F) -> Result<Self, F::Error> {
        if C == 1 {
            let List(column) = List::<Quantity<T, D>, R>::deserialize(from)?;
            return Ok(Self::new(SMatrix::from_fn(|row, _| column[row].value)));
        }
        let List(rows) = List::<List<Quantity<T, D>, C>, R>::deserialize(from)?;
        Ok(Self::new(SMatrix::from_fn(|row, column| rows[row].0[column].value)))
    }
}

#[cfg(feature = "alloc")]
mod dynamic {
    use nalgebra::{DMatrix, DVector};
    use serde::de::Error;

    use super::{Deserialize, Deserializer, Measure, Primitive, Quantity, Scalar};
    use crate::integrations::serde::list::Growing;

    impl<'de, T: Scalar + Primitive + Deserialize<'de>, D: Measure> Deserialize<'de> for Quantity<DVector<T>, D> {
        fn deserialize<F: Deserializer<'de>>(from: F) -> Result<Self, F::Error> {
            let Growing(column) = Growing::<Quantity<T, D>>::deserialize(from)?;
            Ok(Self::new(DVector::from_fn(column.len(), |row, _| column[row].value)))
        }
    }

    impl<'de, T: Scalar + Primitive + Deserialize<'de>, D: Measure> Deserialize<'de> for Quantity<DMatrix<T>, D> {
        fn deserialize<F: Deserializer<'de>>(from: F) -> Result<Self, F::Error> {
            let Growing(rows) = Growing::<Growing<Quantity<T, D>>>::deserialize(from)?;
            let columns = rows.first().map_or(0, |row| row.0.len());
            if let Some(index) = rows.iter().position(|row| row.0.len() != columns) {
                let (number, length) = (index + 1, rows[index].0.len());
                return Err(Error::custom(format_args!(
                    "row {number} has {length} entries, but row 1 has {columns}"
                )));
            }
            Ok(Self::new(DMatrix::from_fn(rows.len(), columns, |row, column| rows[row].0[column].value)))
        }
    }
}
