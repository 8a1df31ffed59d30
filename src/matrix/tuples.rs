//! The spaces of each size.

use nalgebra::Const;

use super::space::{At, Dual, Plain, Sealed, Space};
use crate::dimension::base::powers::BasePower;
use crate::dimension::{Dimension, Dimensionless, Measure, Prod, Quot};
use crate::physical_units::PhysicalUnits;
use crate::quantity::{Quantity, Scalar};

/// What every space has, from the dimension of each entry.
macro_rules! members {
    ($len:expr; $($i:tt $entry:ty),*) => {
        type Plain = Plain<$len>;
        type Size = Const<$len>;
        type Entries<V: Scalar> = ($(Quantity<V, $entry>,)*);
        type Rows<V: Scalar, C: Space> = ($(C::Row<V, $entry>,)*);
        type Row<V: Scalar, D: Dimension> = ($(Quantity<V, Quot<D, $entry>>,)*);

        #[inline(always)]
        fn put_entries<V: Scalar>(entries: Self::Entries<V>, mut put: impl FnMut(V)) {
            $(put(entries.$i.value);)*
        }

        #[inline(always)]
        fn take_entries<V: Scalar>(mut take: impl FnMut() -> V) -> Self::Entries<V> {
            ($(Quantity::<V, $entry>::new(take()),)*)
        }

        #[inline(always)]
        fn put_row<V: Scalar, D: Dimension>(row: Self::Row<V, D>, mut put: impl FnMut(V)) {
            $(put(row.$i.value);)*
        }

        #[inline(always)]
        fn put_rows<V: Scalar, C: Space>(rows: Self::Rows<V, C>, mut put: impl FnMut(V)) {
            $(C::put_row::<V, $entry>(rows.$i, &mut put);)*
        }
    };
}

/// Gives its second argument, once for each first.
macro_rules! each {
    ($_:tt $type:ty) => {
        $type
    };
}

macro_rules! entry {
    ($i:tt $entry:ident [$($name:ident)*]) => {
        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<$($name: Dimension),*> At<$i> for ($($name,)*) {
            type Dimension = $entry;
        }
    };
}

/// The three spaces of one size.
macro_rules! spaces {
    ($len:tt $names:tt $($i:tt $name:ident)*) => {
        impl<$($name),*> Sealed for ($($name,)*) {}

        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<$($name: Dimension),*> Space for ($($name,)*) {
            type Dual = Dual<Self>;
            type Times<D: Dimension> = ($(Prod<$name, D>,)*);
            type Over<D: Dimension> = ($(Quot<$name, D>,)*);
            const UNITS: &'static [PhysicalUnits] = &[$($name::UNITS),*];
            const BASES: &'static [&'static [BasePower]] = &[$($name::BASES),*];
            members!($len; $($i $name),*);
        }

        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<$($name: Dimension),*> Space for Dual<($($name,)*)> {
            type Dual = ($($name,)*);
            type Times<D: Dimension> = Dual<($(Quot<$name, D>,)*)>;
            type Over<D: Dimension> = Dual<($(Prod<$name, D>,)*)>;
            const UNITS: &'static [PhysicalUnits] = &[$($name::UNITS),*];
            const BASES: &'static [&'static [BasePower]] = &[$($name::BASES),*];
            const IS_DUAL: bool = true;
            members!($len; $($i Quot<Dimensionless, $name>),*);
        }

        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl Space for Plain<$len> {
            type Dual = Self;
            type Times<D: Dimension> = ($(each!($i D),)*);
            type Over<D: Dimension> = ($(each!($i Quot<Dimensionless, D>),)*);
            const UNITS: &'static [PhysicalUnits] = &[Dimensionless::UNITS; $len];
            members!($len; $($i Dimensionless),*);
        }

        $(entry!($i $name $names);)*
    };
}

/// Adds one entry at a time. Each is its index, its name, and the size that it completes.
macro_rules! sizes {
    ([$($i:tt $name:ident)*]) => {};
    ([$($i:tt $name:ident)*] $next_i:tt $next:ident $len:tt $(, $($rest:tt)*)?) => {
        spaces!($len [$($name)* $next] $($i $name)* $next_i $next);
        sizes!([$($i $name)* $next_i $next] $($($rest)*)?);
    };
}

impl<S> Sealed for Dual<S> {}
impl<const N: usize> Sealed for Plain<N> {}

sizes!([]
    0 D0 1, 1 D1 2, 2 D2 3, 3 D3 4, 4 D4 5, 5 D5 6, 6 D6 7, 7 D7 8,
    8 D8 9, 9 D9 10, 10 D10 11, 11 D11 12, 12 D12 13, 13 D13 14, 14 D14 15, 15 D15 16,
    16 D16 17, 17 D17 18, 18 D18 19, 19 D19 20, 20 D20 21, 21 D21 22, 22 D22 23, 23 D23 24
);
