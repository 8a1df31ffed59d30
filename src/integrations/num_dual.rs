//! num-dual: a dual number as the stored value, so that typed code can be differentiated.

#[cfg(feature = "num-dual-ops")]
mod mixed;
mod polar;

use num_dual::{Dual, Dual2, DualNum, DualNumFloat, HyperDual};

use crate::dimension::{
    Angle, Cbrt, Dimension, Dimensionless, IsAngle, Linear, Measure, Quot, RatioOf, Sqrt,
};
use crate::macros::Number;
use crate::quantity::Quantity;
use crate::unit::Unit;

/// The dimension of the slope of `Y` by `X`. A point counts as its difference.
type Slope<Y, X> = Quot<<Y as Measure>::Difference, <X as Measure>::Difference>;

pub trait Sealed {}

impl<V, D> Sealed for Quantity<V, D> {}

/// [`Dimensionless`] or a ratio, but no kind that only shares their exponents. This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a plain number",
    label = "this function takes a dimensionless quantity",
    note = "divide by a quantity of the same dimension first"
)]
pub trait IsNumber: Dimension {}

#[diagnostic::do_not_recommend]
impl IsNumber for Dimensionless {}

#[diagnostic::do_not_recommend]
impl<D: Dimension> IsNumber for RatioOf<D> {}

/// Declares methods that only pass the call on to the number.
macro_rules! declare {
    ($bound:path => $output:ident: $($name:ident)*) => {$(
        #[doc = concat!("As [`Quantity::", stringify!($name), "`].")]
        fn $name(self) -> Quantity<V, $output> where D: $bound;
    )*};
}

/// Defines the methods that `declare!` lists.
macro_rules! pass_on {
    ($bound:path => $output:ident: $($name:ident)*) => {$(
        fn $name(self) -> Quantity<V, $output> where D: $bound {
            Quantity::new(self.value.$name())
        }
    )*};
}

/// Units, roots and trigonometry for a quantity that holds a dual number. This trait is sealed.
///
/// A dual number is not a `Float`, so it gets these methods from a trait, which you import. A constant enters
/// with [`lift`](Self::lift). Each function gives what num-dual's does, unless it says otherwise.
///
/// ```
/// use dimwire::DualQuantity;
/// use dimwire::prelude::*;
/// use num_dual::DualNum;
///
/// fn speed<V: DualNum<Primitive = f64>>(height: Quantity<V, Length>) -> Quantity<V, Velocity> {
///     (qty!(20 m/s^2).lift::<V>() * height).sqrt()
/// }
///
/// let (speed, slope) = qty!(5 m).first_derivative(speed);
/// assert_eq!((speed, slope), (qty!(10 m/s), qty!(1 Hz)));
/// ```
#[allow(clippy::type_complexity, reason = "an alias would hide the dimensions")]
pub trait DualQuantity<V: DualNum, D: Measure>: Sealed + Sized {
    /// As [`Quantity::value_in`].
    fn value_in(self, unit: Unit<D>) -> V;

    /// As [`Quantity::sqrt`].
    fn sqrt<R: Dimension>(self) -> Quantity<V, R>
    where
        D: Sqrt<Output = R>;

    /// As [`Quantity::cbrt`].
    fn cbrt<R: Dimension>(self) -> Quantity<V, R>
    where
        D: Cbrt<Output = R>;

    /// √(self² + other²), without overflow or underflow on the way. At the origin its derivatives are NaN.
    fn hypot(self, other: Self) -> Self
    where
        D: Linear;

    /// As [`Quantity::atan2`]. Unlike num-dual's, it has its derivatives where `x` is zero or tiny. At the origin
    /// they are NaN.
    fn atan2(self, x: Self) -> Quantity<V, Angle>
    where
        D: Dimension;

    /// As [`Quantity::sin_cos`].
    fn sin_cos(self) -> (Quantity<V, Dimensionless>, Quantity<V, Dimensionless>)
    where
        D: IsAngle;

    /// As [`Quantity::powf`].
    fn powf(self, power: V::Primitive) -> Quantity<V, Dimensionless>
    where
        D: IsNumber;

    /// This constant as a quantity of the dual type `W`, whose derivatives are zero.
    fn lift<W: DualNum<Primitive = V>>(self) -> Quantity<W, D>;

    /// The value of `function` here, and its slope, which has the dimension of a quotient.
    fn first_derivative<Y: Measure<Difference: Dimension>>(
        self,
        function: impl FnOnce(Quantity<Dual<V>, D>) -> Quantity<Dual<V>, Y>,
    ) -> (Quantity<V, Y>, Quantity<V, Quot<Y::Difference, D::Difference>>)
    where
        D::Difference: Dimension;

    /// The value of `function` here, its slope, and the slope of that.
    fn second_derivative<Y: Measure<Difference: Dimension>>(
        self,
        function: impl FnOnce(Quantity<Dual2<V>, D>) -> Quantity<Dual2<V>, Y>,
    ) -> (Quantity<V, Y>, Quantity<V, Slope<Y, D>>, Quantity<V, Quot<Slope<Y, D>, D::Difference>>)
    where
        D::Difference: Dimension;

    /// The value of a `function` of `self` and `other`, its slope by each of them, and its derivative by both.
    ///
    /// ```
    /// use dimwire::DualQuantity;
    /// use dimwire::prelude::*;
    ///
    /// let (power, by_voltage, by_current, by_both) = qty!(12 V).second_partial_derivative(qty!(2 A), |u, i| u * i);
    /// assert_eq!((power, by_voltage, by_current, by_both), (qty!(24 W), qty!(2 A), qty!(12 V), qty!(1)));
    /// ```
    fn second_partial_derivative<B: Measure<Difference: Dimension>, Y: Measure<Difference: Dimension>>(
        self,
        other: Quantity<V, B>,
        function: impl FnOnce(Quantity<HyperDual<V>, D>, Quantity<HyperDual<V>, B>) -> Quantity<HyperDual<V>, Y>,
    ) -> (
        Quantity<V, Y>,
        Quantity<V, Slope<Y, D>>,
        Quantity<V, Slope<Y, B>>,
        Quantity<V, Quot<Slope<Y, D>, B::Difference>>,
    )
    where
        D::Difference: Dimension;

    declare!(IsAngle => Dimensionless: sin cos tan);
    declare!(IsNumber => Angle: asin acos atan);
    declare!(IsNumber => Dimensionless: exp exp2 exp_m1 ln ln_1p log2 log10 sinh cosh tanh asinh acosh atanh);
}

impl<V: DualNum, D: Measure> DualQuantity<V, D> for Quantity<V, D> {
    fn value_in(self, unit: Unit<D>) -> V {
        let (times, plus, over) = unit.formula.parts();
        converted(self.value, over, plus, times)
    }

    fn sqrt<R: Dimension>(self) -> Quantity<V, R>
    where
        D: Sqrt<Output = R>,
    {
        Quantity::new(self.value.sqrt())
    }

    fn cbrt<R: Dimension>(self) -> Quantity<V, R>
    where
        D: Cbrt<Output = R>,
    {
        Quantity::new(self.value.cbrt())
    }

    fn hypot(self, other: Self) -> Self
    where
        D: Linear,
    {
        Self::new(polar::hypot(self.value, other.value))
    }

    fn atan2(self, x: Self) -> Quantity<V, Angle>
    where
        D: Dimension,
    {
        Quantity::new(polar::atan2(self.value, x.value))
    }

    fn sin_cos(self) -> (Quantity<V, Dimensionless>, Quantity<V, Dimensionless>)
    where
        D: IsAngle,
    {
        let (sin, cos) = self.value.sin_cos();
        (Quantity::new(sin), Quantity::new(cos))
    }

    fn powf(self, power: V::Primitive) -> Quantity<V, Dimensionless>
    where
        D: IsNumber,
    {
        Quantity::new(self.value.powf(power))
    }

    fn lift<W: DualNum<Primitive = V>>(self) -> Quantity<W, D> {
        Quantity::new(W::from(self.value))
    }

    fn first_derivative<Y: Measure<Difference: Dimension>>(
        self,
        function: impl FnOnce(Quantity<Dual<V>, D>) -> Quantity<Dual<V>, Y>,
    ) -> (Quantity<V, Y>, Quantity<V, Quot<Y::Difference, D::Difference>>)
    where
        D::Difference: Dimension,
    {
        let result = function(Quantity::new(Dual::new(self.value, V::one()))).value;
        (Quantity::new(result.re), Quantity::new(result.eps))
    }

    fn second_derivative<Y: Measure<Difference: Dimension>>(
        self,
        function: impl FnOnce(Quantity<Dual2<V>, D>) -> Quantity<Dual2<V>, Y>,
    ) -> (Quantity<V, Y>, Quantity<V, Slope<Y, D>>, Quantity<V, Quot<Slope<Y, D>, D::Difference>>)
    where
        D::Difference: Dimension,
    {
        let result = function(Quantity::new(Dual2::from_re(self.value).derivative())).value;
        (Quantity::new(result.re), Quantity::new(result.v1), Quantity::new(result.v2))
    }

    fn second_partial_derivative<B: Measure<Difference: Dimension>, Y: Measure<Difference: Dimension>>(
        self,
        other: Quantity<V, B>,
        function: impl FnOnce(Quantity<HyperDual<V>, D>, Quantity<HyperDual<V>, B>) -> Quantity<HyperDual<V>, Y>,
    ) -> (
        Quantity<V, Y>,
        Quantity<V, Slope<Y, D>>,
        Quantity<V, Slope<Y, B>>,
        Quantity<V, Quot<Slope<Y, D>, B::Difference>>,
    )
    where
        D::Difference: Dimension,
    {
        let first = Quantity::new(HyperDual::from_re(self.value).derivative1());
        let second = Quantity::new(HyperDual::from_re(other.value).derivative2());
        let HyperDual { re, eps1, eps2, eps1eps2, .. } = function(first, second).value;
        (Quantity::new(re), Quantity::new(eps1), Quantity::new(eps2), Quantity::new(eps1eps2))
    }

    pass_on!(IsAngle => Dimensionless: sin cos tan);
    pass_on!(IsNumber => Angle: asin acos atan);
    pass_on!(IsNumber => Dimensionless: exp exp2 exp_m1 ln ln_1p log2 log10 sinh cosh tanh asinh acosh atanh);
}

fn primitive<V: DualNum<Primitive: DualNumFloat>>(number: f64) -> V::Primitive {
    num_traits::NumCast::from(number).unwrap_or_else(num_traits::Float::nan)
}

/// `(value × times − minus) / over`, as a float is converted.
fn converted<V: DualNum>(mut value: V, times: f64, minus: f64, over: f64) -> V {
    let fits = |factor| num_traits::Float::is_normal(primitive::<V>(factor));
    if fits(times) && fits(over) || size_of::<V::Primitive>() == size_of::<f64>() {
        let product = value.clone() * primitive::<V>(times);
        // With an offset, the product can overflow where the result fits.
        if minus != 0.0 && num_traits::Float::is_infinite(product.re()) {
            return value * primitive::<V>(times / over);
        }
        return (product - primitive::<V>(minus)) / primitive::<V>(over);
    }
    // An `f32` cannot hold the factor of a unit such as eV³, so that is applied in exact steps.
    const STEP: f64 = (1_u64 << 60) as f64;
    let (mut factor, step) = (times / over, if times > over { STEP } else { 1.0 / STEP });
    while factor.is_normal() && !fits(factor) {
        value *= primitive::<V>(step);
        factor /= step;
    }
    value * primitive::<V>(factor) - primitive::<V>(minus / over)
}

/// What `qty!` calls for a dual number.
pub trait DualStorage<V> {
    /// So many of `unit`.
    fn in_unit<D: Measure>(&self, unit: &Unit<D>) -> Quantity<V, D>;
}

impl<V: DualNum> DualStorage<V> for Number<V> {
    fn in_unit<D: Measure>(&self, unit: &Unit<D>) -> Quantity<V, D> {
        let (times, plus, over) = unit.formula.parts();
        Quantity::new(converted(self.0.clone(), times, 0.0 - plus, over))
    }
}
