//! The macro that turns a table of fields into methods.

/// For each row, a method of `$reader` that reads the field, and one of the same name on `$builder` that sets it.
macro_rules! accessors {
    ($class:ident, $reader:ty, [$($generics:tt)*] $builder:ty; $($(#[$doc:meta])* $method:ident: $field:ident as $type:ident,)*) => {
        /// Each of these fails if its own field is missing, repeated or malformed.
        impl<'a> $reader {$(
            $(#[$doc])*
            #[doc = concat!("\n\nThe field `", stringify!($field), "`.")]
            #[inline]
            pub fn $method(&self) -> Result<accessors!(@type $type f32), Error> {
                self.teds.get(field!($class.$field))
            }
        )*}

        impl<'a, $($generics)*> $builder {$(
            $(#[$doc])*
            #[doc = concat!("\n\nThe field `", stringify!($field), "`.")]
            #[inline]
            pub const fn $method(self, value: accessors!(@type $type f64)) -> Self {
                self.set(field!($class.$field), accessors!(@value $type value))
            }
        )*}
    };
    (@type Time $float:ty) => { Quantity<$float, Time> };
    (@type Octets $float:ty) => { &'a [u8] };
    (@type $type:ident $float:ty) => { $type };
    (@value Time $value:ident) => { Value::float(*$value.as_value()) };
    (@value Octets $value:ident) => { Value::Octets($value) };
    (@value u16 $value:ident) => { Value::Word($value) };
    (@value u8 $value:ident) => { Value::Byte($value) };
    (@value SamplingModes $value:ident) => { Value::Byte($value.to_bits()) };
    (@value $type:ident $value:ident) => { Value::Byte($value as u8) };
}
pub(super) use accessors;
