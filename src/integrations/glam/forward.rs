//! Tables of methods that call glam's method of the same name.

use crate::dimension::Measure;
use crate::quantity::Quantity;

/// Writes each method from its signature. The arguments lose their types through `value()`. The result is given its
/// type by `Quantity::new`, or by the function after `=`. A table that starts with `for` and a type has no `self`.
macro_rules! forward {
    (for $bare:ty; $(fn $name:ident($($argument:ident: $type:ty),*);)*) => {$(
        #[doc = concat!("glam's `", stringify!($name), "`.")]
        #[inline]
        #[must_use]
        pub fn $name($($argument: $type),*) -> Self {
            Self::new(<$bare>::$name($($argument.value()),*))
        }
    )*};
    ($(
        $visibility:vis fn $name:ident $(<$factor:ident>)? ($($argument:ident: $type:ty),*) -> $output:ty $(= $typed:expr)?;
    )*) => {$(
        #[doc = concat!("glam's `", stringify!($name), "`.")]
        #[inline]
        $visibility fn $name $(<$factor: Factor>)? (self, $($argument: $type),*) -> $output {
            forward!(@typed $($typed)?)(self.value.$name($($argument.value()),*))
        }
    )*};
    (@typed) => { Quantity::new };
    (@typed $typed:expr) => { $typed };
}

/// Leaves a result that has no dimension, such as a `bool`, as it is.
#[inline]
pub(super) fn plain<T>(value: T) -> T {
    value
}

#[inline]
pub(super) fn optional<V, D: Measure>(value: Option<V>) -> Option<Quantity<V, D>> {
    value.map(Quantity::new)
}

#[inline]
pub(super) fn pair<V, W, A: Measure, B: Measure>(
    (first, second): (V, W),
) -> (Quantity<V, A>, Quantity<W, B>) {
    (Quantity::new(first), Quantity::new(second))
}

#[inline]
pub(super) fn triple<V, D: Measure>(values: (V, V, V)) -> (Quantity<V, D>, Quantity<V, D>, Quantity<V, D>) {
    <[V; 3]>::from(values).map(Quantity::new).into()
}

/// Converts between masks of `N` flags. The mask of a `Vec4` depends on glam's features, so it cannot be named here.
#[inline]
pub(super) fn mask<const N: usize, M: From<[bool; N]>>(flags: impl Into<[bool; N]>) -> M {
    flags.into().into()
}
