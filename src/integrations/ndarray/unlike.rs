//! The pairs of arrays whose types differ. Two of one type have the operators of all quantities, which no other may overlap.

use ndarray::{ArrayBase, CowRepr, Ix1, Ix2, Ix3, OwnedArcRepr, OwnedRepr, RawData, ViewRepr};

/// Two arrays that differ in how they hold their elements, or in their number of axes.
#[diagnostic::on_unimplemented(
    message = "there is no operator between these two kinds of array",
    note = "call `view` or `to_owned` on one of them, so that one is a view and the other is not"
)]
pub trait Unlike {}

/// Each pair from a list of storages, both ways round.
macro_rules! storages {
    () => {};
    ($first:ty $(, $rest:ty)*) => {
        $(
            impl<T, I, J> Unlike for (ArrayBase<$first, I, T>, ArrayBase<$rest, J, T>) {}
            impl<T, I, J> Unlike for (ArrayBase<$rest, I, T>, ArrayBase<$first, J, T>) {}
        )*
        storages!($($rest),*);
    };
}

storages!(OwnedRepr<T>, OwnedArcRepr<T>, CowRepr<'_, T>, ViewRepr<&T>, ViewRepr<&mut T>);

macro_rules! shapes {
    ($($more:ident $fewer:ident;)*) => {$(
        impl<T, S: RawData<Elem = T>> Unlike for (ArrayBase<S, $more, T>, ArrayBase<S, $fewer, T>) {}
        impl<T, S: RawData<Elem = T>> Unlike for (ArrayBase<S, $fewer, T>, ArrayBase<S, $more, T>) {}
    )*};
}

shapes! {
    Ix2 Ix1;
    Ix3 Ix1;
    Ix3 Ix2;
}
