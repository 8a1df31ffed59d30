//! The spaces that a matrix goes between.

use core::marker::PhantomData;

use nalgebra::Const;

use super::storage::Size;
use crate::dimension::base::powers::{BasePower, BasePowers};
use crate::dimension::{Dimension, Dimensionless, Measure, Quot};
use crate::physical_units::PhysicalUnits;
use crate::quantity::Scalar;
use crate::same::Same;

/// The most entries that a space has.
pub(super) const MAX_LEN: usize = 24;

/// The dimensions of a vector's entries: a tuple of 1 to 24 dimensions, such as `(Length, Velocity)`, or its [`Dual`],
/// or [`Plain`]. This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a space",
    note = "a space is a tuple of 1 to 24 dimensions, such as `(Length, Velocity)` or `(Length,)`"
)]
pub trait Space: Sealed {
    /// How many entries it has.
    const LEN: usize = Self::UNITS.len();

    /// The space whose entries have the inverse dimensions, to which a transpose leads.
    type Dual: Space<Dual = Self, Plain = Self::Plain>;
    /// The space of as many plain numbers.
    type Plain: Space<Dual = Self::Plain, Plain = Self::Plain>;
    /// The space with each dimension multiplied by `D`.
    type Times<D: Dimension>: Space;
    /// The space with each dimension divided by `D`.
    type Over<D: Dimension>: Space;
    /// The tuple with a quantity of each of its dimensions.
    type Entries<V: Scalar>;
    /// A tuple of rows of a matrix from `C` to this space, each a tuple of quantities.
    type Rows<V: Scalar, C: Space>;

    #[doc(hidden)]
    type Size: Size;
    /// The quantities of `D` over each of its dimensions.
    #[doc(hidden)]
    type Row<V: Scalar, D: Dimension>;
    /// The codes of its entries, or for a dual those of their inverses.
    #[doc(hidden)]
    const UNITS: &'static [PhysicalUnits];
    /// The bases of each entry, in the same way. It is empty for a plain space.
    #[doc(hidden)]
    const BASES: &'static [&'static [BasePower]] = &[];
    #[doc(hidden)]
    const IS_DUAL: bool = false;

    #[doc(hidden)]
    fn put_entries<V: Scalar>(entries: Self::Entries<V>, put: impl FnMut(V));
    #[doc(hidden)]
    fn take_entries<V: Scalar>(take: impl FnMut() -> V) -> Self::Entries<V>;
    #[doc(hidden)]
    fn put_row<V: Scalar, D: Dimension>(row: Self::Row<V, D>, put: impl FnMut(V));
    #[doc(hidden)]
    fn put_rows<V: Scalar, C: Space>(rows: Self::Rows<V, C>, put: impl FnMut(V));
}

pub trait Sealed {}

/// The space whose dimensions are the inverses of those of the tuple `S`. A transpose leads to it, and a second one
/// leads back.
pub struct Dual<S>(PhantomData<S>);

/// The space of `N` plain numbers, which is its own dual.
pub struct Plain<const N: usize>(PhantomData<Const<N>>);

/// A space that has an entry `I`, counted from 0. This trait is sealed.
#[diagnostic::on_unimplemented(message = "`{Self}` has no entry {I}", note = "entries are counted from 0")]
pub trait At<const I: usize>: Space {
    /// The dimension of that entry.
    type Dimension: Dimension;
}

#[diagnostic::do_not_recommend]
impl<const I: usize, S: At<I>> At<I> for Dual<S>
where
    Self: Space,
{
    type Dimension = Quot<Dimensionless, S::Dimension>;
}

#[diagnostic::do_not_recommend]
impl<const I: usize, const N: usize> At<I> for Plain<N>
where
    Self: Space<Times<Dimensionless>: At<I>>,
{
    type Dimension = Dimensionless;
}

/// Only the space `S` itself has this. It words the error for two matrices that do not fit. This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "the spaces `{Self}` and `{S}` differ",
    label = "these matrices do not fit together",
    note = "in a product, the left one's columns must be the right one's rows",
    note = "look for a forgotten `.transpose()`, or for operands in the wrong order"
)]
pub trait SameSpace<S>: Space + Same<S> {}

#[diagnostic::do_not_recommend]
impl<S: Space> SameSpace<S> for S {}

/// The code of an entry of a matrix, unless an exponent is out of range.
pub(super) fn entry_units<R: Space, C: Space>(row: usize, column: usize) -> Option<PhysicalUnits> {
    let apply = |units: PhysicalUnits, other, divides| {
        if divides { units.checked_div(other) } else { units.checked_mul(other) }
    };
    let units = apply(Dimensionless::UNITS, R::UNITS[row], R::IS_DUAL);
    units.and_then(|units| apply(units, C::UNITS[column], !C::IS_DUAL)).ok()
}

/// The bases of an entry of a matrix, unless there are too many.
pub(super) fn entry_bases<R: Space, C: Space>(row: usize, column: usize) -> Option<BasePowers> {
    let side = |bases: Option<&&'static [BasePower]>, divides: bool| {
        let sign = if divides { -1 } else { 1 };
        bases
            .copied()
            .unwrap_or_default()
            .iter()
            .map(move |base| BasePower { halves: sign * base.halves, ..*base })
    };
    let mut factors =
        side(R::BASES.get(row), R::IS_DUAL).chain(side(C::BASES.get(column), !C::IS_DUAL)).rev();
    factors.try_fold(BasePowers::EMPTY, BasePowers::times)
}
