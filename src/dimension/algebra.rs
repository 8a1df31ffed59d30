//! The dimension of a product, power, root, sum or difference.

use typenum::Z0;

use super::base::WithBasesOf;
use super::base::list::{Bases, SiPart, Wrapped};
use super::declare::InRange;
use super::lookup::Lookup;
use super::{Angle, Dimension, Dimensionless, Exponent, Linear, Measure};

/// The dimension of a product.
pub type Prod<A, B> = <A as Dimension>::Times<B>;

/// The dimension of a quotient.
pub type Quot<A, B> = <A as Dimension>::Over<B>;

/// The dimension of an integer power.
pub type Pow<D, const N: i32> = <D as Powi<N>>::Output;

/// The dimension `D` with no radians in it.
pub type WithoutRadians<D> = WithBasesOf<
    D,
    Lookup<
        Z0,
        <D as Dimension>::Steradian,
        <D as Dimension>::Metre,
        <D as Dimension>::Kilogram,
        <D as Dimension>::Second,
        <D as Dimension>::Ampere,
        <D as Dimension>::Kelvin,
        <D as Dimension>::Mole,
        <D as Dimension>::Candela,
    >,
>;

/// The dimension `D` without any [`base!`](crate::base) of a user's own.
pub type WithoutBases<D> = SiPart<D>;

/// A pair of measures that multiply: two dimensions, or a [`GainPer`] and its extent. This trait is sealed.
///
/// One operator serves them all, so that a product is known to be a quantity before its factors are inferred.
#[diagnostic::on_unimplemented(
    message = "the measures `{Self}` cannot be multiplied",
    note = "two dimensions multiply, and so do a `GainPer<D>` and a `D`; a point or a level does not"
)]
pub trait Multiply {
    /// What the product measures.
    type Output: Measure;
}

impl<A: Dimension, B: Dimension> Multiply for (A, B) {
    type Output = Prod<A, B>;
}

/// The dimension whose every exponent is the `$part` of that of `D`.
macro_rules! part {
    ($part:ident) => { part!($part: Radian Steradian Metre Kilogram Second Ampere Kelvin Mole Candela) };
    ($part:ident: $($base:ident)*) => {
        Wrapped<<D::Bases as Bases>::$part, Lookup<$(<D::$base as Exponent>::$part),*>>
    };
}

/// Every dimension has this for `N` from −64 to 63. Only code that is generic over `N` needs to say so.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be raised to the power {N}",
    note = "powers run from -64 to 63"
)]
pub trait Powi<const N: i32>: Dimension {
    /// The dimension of the power.
    type Output: Dimension;
}

/// A dimension that has a square root: one with no half exponent.
///
/// # Take a root in generic code
///
/// ```
/// use dimwire::dimension::Sqrt;
/// use dimwire::prelude::*;
///
/// fn norm<D: Dimension>(a: Quantity<f64, D>, b: Quantity<f64, D>) -> Quantity<f64, D>
/// where
///     Prod<D, D>: Sqrt<Output = D>,
/// {
///     (a * a + b * b).sqrt()
/// }
///
/// assert_eq!(norm(qty!(3 N), qty!(4 N)), qty!(5 N));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no square root",
    label = "this root would need a quarter power",
    note = "exponents are multiples of 1/2; generic code needs the bound `Sqrt`"
)]
pub trait Sqrt: Dimension {
    /// The dimension of the root.
    type Output: Dimension;
}

#[diagnostic::do_not_recommend]
impl<D: Dimension> Sqrt for D
where
    part!(Half): InRange,
{
    type Output = part!(Half);
}

/// A dimension that has a cube root.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no cube root",
    label = "this root would need a third of a power",
    note = "exponents are multiples of 1/2; generic code needs the bound `Cbrt`"
)]
pub trait Cbrt: Dimension {
    /// The dimension of the root.
    type Output: Dimension;
}

#[diagnostic::do_not_recommend]
impl<D: Dimension> Cbrt for D
where
    part!(Third): InRange,
{
    type Output = part!(Third);
}

/// Only [`Angle`] has this.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an `Angle`",
    label = "trigonometry takes an angle",
    note = "a plain number of radians, such as 2π·f·t, becomes an angle with `.times_radian()`"
)]
pub trait IsAngle: Dimension {}

#[diagnostic::do_not_recommend]
impl IsAngle for Angle {}

pub trait IsDimensionless {}

impl IsDimensionless for Dimensionless {}

/// A dimension with the exponents of `B`, whatever its kind.
#[diagnostic::on_unimplemented(
    message = "`{Self}` and `{B}` have different exponents",
    note = "`cast_kind` only changes the meaning, as from `Frequency` to `Radioactivity`"
)]
pub trait SameExponents<B: Dimension>: Dimension {}

#[diagnostic::do_not_recommend]
impl<A: Dimension, B: Dimension> SameExponents<B> for A where Quot<A, B>: IsDimensionless {}

/// A measure to which `B` can be added, giving the same measure.
#[diagnostic::on_unimplemented(
    message = "cannot add `{B}` to `{Self}`",
    label = "these do not add",
    note = "a dimension adds to itself, a difference to a point, and a `Gain<D>` to a `Level<D>`; two points do not add"
)]
pub trait Plus<B: Measure>: Measure {}

/// A measure from which `B` can be subtracted.
#[diagnostic::on_unimplemented(
    message = "cannot subtract `{B}` from `{Self}`",
    label = "these do not subtract",
    note = "a measure subtracts from itself, a difference from a point, and a `Gain<D>` from a `Level<D>`",
    note = "points of two origins do not mix: convert one with `with_origin_at` or `counted_from`"
)]
pub trait Minus<B: Measure>: Measure {
    /// What the difference measures.
    type Output: Measure;
}

#[diagnostic::do_not_recommend]
impl<D: Linear> Plus<D> for D {}

#[diagnostic::do_not_recommend]
impl<D: Linear> Minus<D> for D {
    type Output = D;
}
