//! The operators between a typed array and a quantity, a number or an array of another type.

use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Sub, SubAssign};

use ndarray::{Array, ArrayBase, Data, DataMut, DimMax, Dimension as Shape, LinalgScalar};

use super::elements::mapped;
use super::unlike::Unlike;
use crate::dimension::{Dimension, Dimensionless, Linear, Measure, Minus, Plus, Prod, Quot};
use crate::quantity::Quantity;

/// Each operator, with the array by value and borrowed.
macro_rules! with_quantities {
    ($($trait:ident $method:ident $bounds:tt -> $output:ty;)*) => {$(
        with_quantities!(@scalar $trait $method $bounds $output, [], |array| array.value);
        with_quantities!(@scalar $trait $method $bounds $output, [&], |array| array.value.view());
        with_quantities!(@arrays $trait $method $bounds $output, [] [], |left, right| left.value, right.value);
        with_quantities!(@arrays $trait $method $bounds $output, [] [&], |left, right| left.value, right.value.view());
        with_quantities!(@arrays $trait $method $bounds $output, [&] [], |left, right| left.value.view(), right.value);
        with_quantities!(
            @arrays $trait $method $bounds $output, [&] [&], |left, right| left.value.view(), right.value.view()
        );
    )*};
    (@scalar $trait:ident $method:ident [$($bounds:tt)*] $output:ty, [$($borrow:tt)?], |$array:ident| $bare:expr) => {
        /// Combines each element with one quantity.
        impl<T: LinalgScalar, S: Data<Elem = T>, I: Shape, $($bounds)*> $trait<Quantity<T, B>>
            for $($borrow)? Quantity<ArrayBase<S, I, T>, A>
        {
            type Output = Quantity<Array<T, I>, $output>;

            fn $method(self, scalar: Quantity<T, B>) -> Self::Output {
                let $array = self;
                Quantity::new(mapped($bare, move |element| element.$method(scalar.value)))
            }
        }

        /// Combines one quantity with each element.
        impl<T: LinalgScalar, S: Data<Elem = T>, I: Shape, $($bounds)*>
            $trait<$($borrow)? Quantity<ArrayBase<S, I, T>, B>> for Quantity<T, A>
        {
            type Output = Quantity<Array<T, I>, $output>;

            fn $method(self, $array: $($borrow)? Quantity<ArrayBase<S, I, T>, B>) -> Self::Output {
                Quantity::new(mapped($bare, move |element| self.value.$method(element)))
            }
        }
    };
    (
        @arrays $trait:ident $method:ident [$($bounds:tt)*] $output:ty, [$($borrow:tt)?] [$($borrow_other:tt)?],
        |$left:ident, $right:ident| $bare_left:expr, $bare_right:expr
    ) => {
        /// Combines two arrays element by element. It broadcasts, and panics if it cannot, as ndarray does.
        impl<T: LinalgScalar, S: Data<Elem = T>, Z: Data<Elem = T>, I, J, $($bounds)*>
            $trait<$($borrow_other)? Quantity<ArrayBase<Z, J, T>, B>> for $($borrow)? Quantity<ArrayBase<S, I, T>, A>
        where
            (ArrayBase<S, I, T>, ArrayBase<Z, J, T>): Unlike,
            I: Shape + DimMax<J>,
            J: Shape + DimMax<I, Output = <I as DimMax<J>>::Output>,
        {
            type Output = Quantity<Array<T, <I as DimMax<J>>::Output>, $output>;

            #[track_caller]
            fn $method(self, $right: $($borrow_other)? Quantity<ArrayBase<Z, J, T>, B>) -> Self::Output {
                let $left = self;
                Quantity::new(match $bare_left.try_into_owned_nocopy() {
                    Ok(owned) => $trait::$method(owned, &$bare_right),
                    Err(left) => match $bare_right.try_into_owned_nocopy() {
                        Ok(owned) => $trait::$method(&left, owned),
                        Err(right) => $trait::$method(&left, &right),
                    },
                })
            }
        }
    };
}

with_quantities! {
    Add add [A: Plus<B>, B: Measure] -> A;
    Sub sub [A: Minus<B>, B: Measure] -> <A as Minus<B>>::Output;
    Mul mul [A: Dimension, B: Dimension] -> Prod<A, B>;
    Div div [A: Dimension, B: Dimension] -> Quot<A, B>;
}

/// Each operator between a typed array and a number, or a bare array and a quantity.
macro_rules! with_numbers {
    ($($trait:ident $method:ident $bound:ident -> $output:ty;)*) => {$(
        with_numbers!(@one $trait $method $bound $output, [], |array| array.value, array);
        with_numbers!(@one $trait $method $bound $output, [&], |array| array.value.view(), array.view());
    )*};
    (@one $trait:ident $method:ident $bound:ident $output:ty, [$($borrow:tt)?], |$array:ident| $typed:expr, $bare:expr) => {
        /// Scales each element by a number.
        impl<T: LinalgScalar, S: Data<Elem = T>, I: Shape, D: Linear> $trait<T>
            for $($borrow)? Quantity<ArrayBase<S, I, T>, D>
        {
            type Output = Quantity<Array<T, I>, D>;

            fn $method(self, number: T) -> Self::Output {
                let $array = self;
                Quantity::new(mapped($typed, move |element| element.$method(number)))
            }
        }

        /// Scales a quantity by each of an array of numbers.
        impl<T: LinalgScalar, S: Data<Elem = T>, I: Shape, D: Linear> $trait<$($borrow)? ArrayBase<S, I, T>>
            for Quantity<T, D>
        {
            type Output = Quantity<Array<T, I>, D>;

            fn $method(self, $array: $($borrow)? ArrayBase<S, I, T>) -> Self::Output {
                Quantity::new(mapped($bare, move |element| self.value.$method(element)))
            }
        }

        /// Combines each of an array of numbers with a quantity.
        impl<T: LinalgScalar, S: Data<Elem = T>, I: Shape, D: $bound> $trait<Quantity<T, D>>
            for $($borrow)? ArrayBase<S, I, T>
        {
            type Output = Quantity<Array<T, I>, $output>;

            fn $method(self, scalar: Quantity<T, D>) -> Self::Output {
                let $array = self;
                Quantity::new(mapped($bare, move |element| element.$method(scalar.value)))
            }
        }

        with_numbers!(@left f32 $trait $method $bound $output, [$($borrow)?], |$array| $typed);
        with_numbers!(@left f64 $trait $method $bound $output, [$($borrow)?], |$array| $typed);
    };
    (@left $real:ident $trait:ident $method:ident $bound:ident $output:ty, [$($borrow:tt)?], |$array:ident| $typed:expr) => {
        /// Combines a number with each element.
        impl<S: Data<Elem = $real>, I: Shape, D: $bound> $trait<$($borrow)? Quantity<ArrayBase<S, I, $real>, D>> for $real {
            type Output = Quantity<Array<$real, I>, $output>;

            fn $method(self, $array: $($borrow)? Quantity<ArrayBase<S, I, $real>, D>) -> Self::Output {
                Quantity::new(mapped($typed, move |element| self.$method(element)))
            }
        }
    };
}

with_numbers! {
    Mul mul Linear -> D;
    Div div Dimension -> Quot<Dimensionless, D>;
}

macro_rules! in_place {
    ($($trait:ident $in_place:ident $method:ident $bounds:tt $other:ty;)*) => {$(
        in_place!(@scalar $trait $in_place $method $bounds $other);
        in_place!(@array $trait $in_place $method $bounds $other, []);
        in_place!(@array $trait $in_place $method $bounds $other, [&]);
    )*};
    (@scalar $trait:ident $in_place:ident $method:ident [$($bounds:tt)*] $other:ty) => {
        /// Changes each element in place by one quantity.
        impl<T: LinalgScalar, S: DataMut<Elem = T>, I: Shape, $($bounds)*> $trait<Quantity<T, $other>>
            for Quantity<ArrayBase<S, I, T>, A>
        {
            fn $in_place(&mut self, scalar: Quantity<T, $other>) {
                self.value.mapv_inplace(move |element| element.$method(scalar.value));
            }
        }
    };
    (@array $trait:ident $in_place:ident $method:ident [$($bounds:tt)*] $other:ty, [$($borrow:tt)?]) => {
        /// Changes each element in place by that of another array. It panics if that cannot be broadcast to this shape.
        impl<T: Clone + $trait, S: DataMut<Elem = T>, Z: Data<Elem = T>, I: Shape, J: Shape, $($bounds)*>
            $trait<$($borrow)? Quantity<ArrayBase<Z, J, T>, $other>> for Quantity<ArrayBase<S, I, T>, A>
        where
            (ArrayBase<S, I, T>, ArrayBase<Z, J, T>): Unlike,
        {
            #[track_caller]
            fn $in_place(&mut self, other: $($borrow)? Quantity<ArrayBase<Z, J, T>, $other>) {
                self.value.$in_place(&other.value);
            }
        }
    };
}

in_place! {
    AddAssign add_assign add [A: Plus<B>, B: Measure] B;
    SubAssign sub_assign sub [A: Plus<B>, B: Measure] B;
    MulAssign mul_assign mul [A: Linear] Dimensionless;
    DivAssign div_assign div [A: Linear] Dimensionless;
}

/// Scales in place by a number.
impl<T: LinalgScalar, S: DataMut<Elem = T>, I: Shape, D: Linear> MulAssign<T>
    for Quantity<ArrayBase<S, I, T>, D>
{
    fn mul_assign(&mut self, number: T) {
        self.value.mapv_inplace(move |element| element * number);
    }
}

/// Divides in place by a number.
impl<T: LinalgScalar, S: DataMut<Elem = T>, I: Shape, D: Linear> DivAssign<T>
    for Quantity<ArrayBase<S, I, T>, D>
{
    fn div_assign(&mut self, number: T) {
        self.value.mapv_inplace(move |element| element / number);
    }
}
