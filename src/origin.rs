#![doc = include_str!("../docs/bases.md")]

pub(crate) mod support;

use core::ops::{Add, Sub};

use dimwire_notation::same_text;

use crate::dimension::{Dimension, Measure, Minus, Plus, Pressure};
use crate::quantity::Quantity;

/// What follows the unit of a gauge pressure.
pub(crate) const GAUGE_MARK: &str = " (g)";

/// What stands between the unit of any other point and the name of its origin.
pub(crate) const FROM: &str = " from ";

/// A measure whose values are points, counted from an origin that [`origin!`](crate::origin!) declared. This trait is
/// sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not counted from an origin",
    note = "declare one with `dimwire::origin!(Sea: Length)`"
)]
pub trait Origin:
    Measure<Difference: Dimension>
    + Plus<<Self as Measure>::Difference>
    + Minus<<Self as Measure>::Difference, Output = Self>
    + Minus<Self, Output = <Self as Measure>::Difference>
{
}

/// Declares a point that is counted from an origin of your own, such as a height above the sea or a time since boot.
///
/// A point plus or minus a difference is a point, and two points subtract to a difference. Points do not add or multiply,
/// and those of two origins never mix by themselves. The type gets two functions: `at` makes a point, and `unit` makes a
/// unit to read one in.
///
/// ```
/// use dimwire::prelude::*;
///
/// dimwire::origin!(pub Sea: Length);
///
/// let (tarn, summit) = (Sea::at(qty!(580 m)), Sea::at(qty!(3209 ft)));
/// assert_eq!(format!("{:.0}", summit - tarn), "398 m");
/// assert_eq!(summit.display_in(Sea::unit(unit!(ft))).to_string(), "3209 ft from Sea");
/// ```
///
/// Text and serde call the origin by the name of its type. To be free to rename the type, or to tell two of one name
/// apart, give it a name of its own: `origin!(Sea: Length, "MSL")`. See [the module](mod@crate::origin) for the rest.
#[macro_export]
macro_rules! origin {
    ($(#[$attribute:meta])* $visibility:vis $name:ident: $difference:ty $(,)?) => {
        $crate::origin!(@marked [$(#[$attribute])*] $visibility $name: $difference, ::core::concat!(" from ", ::core::stringify!($name)));
    };
    ($(#[$attribute:meta])* $visibility:vis $name:ident: $difference:ty, $text:literal $(,)?) => {
        $crate::origin!(@marked [$(#[$attribute])*] $visibility $name: $difference, ::core::concat!(" from ", $text));
    };
    (@marked [$($attribute:tt)*] $visibility:vis $name:ident: $difference:ty, $mark:expr) => {
        $($attribute)*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        $visibility enum $name {}

        #[allow(dead_code)]
        impl $name {
            /// The point that lies this far above the origin.
            pub const fn at<V: Copy>(offset: $crate::Quantity<V, $difference>) -> $crate::Quantity<V, Self> {
                $crate::Quantity::new(*offset.as_value())
            }

            /// A unit that counts these steps from the origin.
            pub const fn unit(step: $crate::Unit<$difference>) -> $crate::Unit<Self> {
                $crate::__private::counted_from_origin(step)
            }
        }

        impl $crate::__private::Sealed for $name {
            const KIND: $crate::__private::Kind = <$difference as $crate::__private::Sealed>::KIND;
            const BASES: &'static [$crate::__private::BasePower] = <$difference as $crate::__private::Sealed>::BASES;
            const ORIGIN: &'static str = $mark;
        }

        impl $crate::Measure for $name {
            const UNITS: $crate::PhysicalUnits = <$difference as $crate::Measure>::UNITS;
            type Difference = $difference;
        }

        #[diagnostic::do_not_recommend]
        impl<B: $crate::__private::StepOf<Self, $difference>> $crate::dimension::Plus<B> for $name {}

        #[diagnostic::do_not_recommend]
        impl $crate::dimension::Minus<$difference> for $name {
            type Output = Self;
        }

        #[diagnostic::do_not_recommend]
        impl $crate::dimension::Minus<Self> for $name {
            type Output = $difference;
        }

        impl $crate::origin::Origin for $name {}
    };
}

origin!(
    @marked [
        /// A pressure that is counted from that of the air around, as most gauges show it.
        ///
        /// ```
        /// use dimwire::origin::GaugePressure;
        /// use dimwire::prelude::*;
        ///
        /// let tyre: Quantity<f64, GaugePressure> = "2.2 bar (g)".parse()?;
        /// assert_eq!(tyre, qty!(2.2 barg));
        /// assert_eq!(tyre.with_origin_at(qty!(0.95 bar)), qty!(3.15 bar));
        /// # Ok::<(), dimwire::ParseError>(())
        /// ```
    ]
    pub GaugePressure: Pressure, GAUGE_MARK
);

impl<V, O: Measure> Quantity<V, O> {
    /// How far the point lies above its own origin.
    #[inline(always)]
    pub fn above_origin(self) -> Quantity<V, O::Difference>
    where
        O: Origin,
    {
        Quantity::new(self.value)
    }

    /// The same point in the measure of `origin`, which says where this one's origin lies. So a gauge pressure with its
    /// origin at the ambient pressure is an absolute pressure.
    #[inline(always)]
    pub fn with_origin_at<P: Measure<Difference = O::Difference>>(
        self,
        origin: Quantity<V, P>,
    ) -> Quantity<V, P>
    where
        V: Add<Output = V>,
        O: Origin,
    {
        const {
            assert!(
                !same_text(O::ORIGIN, P::ORIGIN),
                "an origin cannot lie at a point that is counted from itself"
            )
        };
        Quantity::new(origin.value + self.value)
    }

    /// The same point, counted from the origin `P`, which lies at `origin`. This undoes
    /// [`with_origin_at`](Self::with_origin_at).
    #[inline(always)]
    pub fn counted_from<P: Origin<Difference = O::Difference>>(self, origin: Self) -> Quantity<V, P>
    where
        V: Sub<Output = V>,
    {
        Quantity::new(self.value - origin.value)
    }
}
