//! schemars: the JSON Schema of what serde writes and reads.

use alloc::borrow::Cow;
use alloc::format;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use crate::any::{AnyQuantity, AnyUnit};
use crate::dimension::Measure;
use crate::dimension::declare::is_labelled;
use crate::physical_units::PhysicalUnits;
use crate::quantity::Quantity;
use crate::scaled::{Count, Scaled};
use crate::text::Primitive;
use crate::unit::Unit;

/// The schema of text that measures `D`.
fn text<D: Measure>() -> Schema {
    let description = match D::UNITS.name() {
        Some(name) if D::KIND == dimwire_notation::Kind::Any && !is_labelled::<D>() => {
            format!("A number and a unit of {name}.")
        }
        _ => format!("A number and a unit that converts to {:#}{}.", Unit::<D>::SI, D::ORIGIN),
    };
    json_schema!({ "type": "string", "description": description, "examples": [format!("{:#}", Quantity::<u8, D>::new(1))] })
}

/// The schemas are short, and differ with the dimension, so they are written in place.
macro_rules! schemas {
    ($([$($generics:tt)*] $name:ident $(<$($argument:ident),*>)? => $schema:expr;)*) => {$(
        impl<$($generics)*> JsonSchema for $name $(<$($argument),*>)? {
            fn inline_schema() -> bool {
                true
            }

            fn schema_name() -> Cow<'static, str> {
                stringify!($name).into()
            }

            fn schema_id() -> Cow<'static, str> {
                core::any::type_name::<Self>().into()
            }

            fn json_schema(_: &mut SchemaGenerator) -> Schema {
                $schema
            }
        }
    )*};
}

schemas! {
    [V: Primitive, D: Measure] Quantity<V, D> => {
        let mut schema = text::<D>();
        if super::serde::takes_numbers::<D>() {
            schema.insert("type".into(), ["string", "number"].into());
        }
        schema
    };
    [I: Count, D: Measure, const P: i32] Scaled<I, D, P> => text::<D>();
    [] AnyQuantity => json_schema!({ "type": "string", "description": "A number and its unit.", "examples": ["42 mm"] });
    [] AnyUnit => json_schema!({ "type": "string", "description": "A unit.", "examples": ["km/h"] });
    [] PhysicalUnits => json_schema!({ "type": "string", "description": "A coherent SI unit.", "examples": ["Pa"] });
}

/// A list of `length` items, or of any number.
#[cfg(any(feature = "glam", feature = "glam-032", feature = "glam-033", feature = "nalgebra"))]
fn list(item: Schema, length: Option<usize>) -> Schema {
    match length {
        Some(length) => {
            json_schema!({ "type": "array", "items": item, "minItems": length, "maxItems": length })
        }
        None => json_schema!({ "type": "array", "items": item }),
    }
}

#[cfg(feature = "nalgebra")]
mod matrices {
    use nalgebra::{Dim, Matrix};

    use super::*;

    type Vector<T, R, C, S, D> = Quantity<Matrix<T, R, C, S>, D>;

    schemas! {
        [T: Primitive, R: Dim, C: Dim, S, D: Measure] Vector<T, R, C, S, D> => match C::try_to_usize() {
            Some(1) => list(text::<D>(), R::try_to_usize()),
            columns => list(list(text::<D>(), columns), R::try_to_usize()),
        };
    }
}

#[cfg(any(feature = "glam", feature = "glam-032", feature = "glam-033"))]
mod vectors {
    use super::*;

    macro_rules! vectors {
        ($glam:ident) => {
            const _: () = {
                use $glam::{DVec2, DVec3, DVec4, Vec2, Vec3, Vec3A, Vec4};

                vectors!(Vec2 2 Vec3 3 Vec3A 3 Vec4 4 DVec2 2 DVec3 3 DVec4 4);
            };
        };
        ($($vector:ident $length:literal)*) => {
            schemas! { $([D: Measure] Quantity<$vector, D> => list(text::<D>(), Some($length));)* }
        };
    }

    #[cfg(feature = "glam")]
    vectors!(glam);
    #[cfg(feature = "glam-032")]
    vectors!(glam_032);
    #[cfg(feature = "glam-033")]
    vectors!(glam_033);
}
