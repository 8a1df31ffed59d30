//! The same program on the types of Bevy 0.19 (glam 0.32), Bevy 0.20 (glam 0.33) and glam 0.34.

macro_rules! program {
    ($($name:ident: $math:ident,)*) => {$(
        mod $name {
            use dimwire::glam_methods::*;
            use dimwire::prelude::*;
            use $math::{DVec3, Mat3, Quat, Vec3};

            type Vector<D> = Quantity<Vec3, D>;

            #[test]
            fn a_body_moves_and_turns() {
                let mut velocity = Vector::<Velocity>::ZERO;
                velocity += qty!((Vec3::new(6.0, 8.0, 0.0)) N) / qty!(2_f32 kg) * qty!(2_f32 s);
                velocity *= qty!(1_f32 s) / qty!(2_f32 s);
                assert_eq!((velocity.length(), velocity.dot(Vec3::Y)), (qty!(5_f32 m/s), qty!(4_f32 m/s)));
                assert_eq!(velocity.clamp_length_max(qty!(2.5_f32 m/s)).to_string(), "[1.5, 2, 0] m/s");

                let turn = Quantity::<Quat, _>::from_rotation_z(qty!(90_f32 deg));
                let expected = qty!((Vec3::new(-4.0, 3.0, 0.0)) m/s);
                assert!((turn * velocity).is_close_to(expected, qty!(1e-5_f32 m/s)));

                let inertia = Mat3::IDENTITY * qty!(2_f32 kg*m^2/rad^2);
                let spin: Vector<AngularVelocity> = inertia.inverse() * (Vec3::Z * qty!(6_f32 N*m*s/rad));
                assert_eq!(spin.z(), qty!(3_f32 rad/s));
            }

            #[test]
            fn a_vector_is_stored_and_described() {
                let step: Quantity<DVec3, Length> = serde_json::from_str(r#"["100 cm","2 m","3 km"]"#).unwrap();
                assert_eq!(serde_json::to_string(&step).unwrap(), r#"["1 m","2 m","3000 m"]"#);
                assert!(serde_json::from_str::<Vector<Length>>(r#"["1 m","2 m","3 s"]"#).is_err());
                assert_eq!(schemars::schema_for!(Vector<Length>).get("maxItems"), Some(&3.into()));
            }
        }
    )*};
}

program! {
    bevy_019: bevy_math_019,
    bevy_020: bevy_math_020,
    glam_034: glam,
}

/// What only the features `glam-032` and `glam-033` have, and Bevy's own directions.
macro_rules! older {
    ($($name:ident: $math:ident,)*) => {$(
        #[test]
        fn $name() {
            use dimwire::prelude::*;
            use $math::{DMat2, DVec2, Dir3};

            let shear = DMat2::from_cols_array(&[1.0, 0.0, 2.0, 1.0]);
            let stiffness = shear * (shear * qty!(3 N/m));
            assert_eq!(stiffness.value(), DMat2::from_cols_array(&[3.0, 0.0, 12.0, 3.0]));
            assert_eq!(stiffness.mul_transpose_vec2(DVec2::X * qty!(1 m)).to_array(), [qty!(3 N), qty!(12 N)]);
            assert_eq!((*Dir3::Y * qty!(2_f32 m)).dot(*Dir3::NEG_Y), qty!(-2_f32 m));
        }
    )*};
}

older! {
    only_bevy_019: bevy_math_019,
    only_bevy_020: bevy_math_020,
}
