//! `si::f32` and `si::f64`.

mod single {
    use dimwire::si::f32::*;

    const PULL_UP: Resistance = qty!(4.7 kohm);
    const SET_POINT: TemperaturePoint = qty!(21.5 degC);
    const RAW: f32 = 3.0;
    const SPAN: Length = qty!(RAW mm);

    #[test]
    fn a_literal_is_an_f32_unless_it_says_otherwise() {
        assert_eq!((PULL_UP.value(), SET_POINT.value(), SPAN.value()), (4700_f32, 294.65_f32, 0.003_f32));
        assert_eq!(
            (size_of_val(&qty!(1 m)), size_of_val(&qty!(300 K)), size_of_val(&qty!(2 barg))),
            (4, 4, 4)
        );
        assert_eq!((qty!(0.1_f64 m).value(), qty!(2_i16 km).value()), (0.1_f64, 2000_i16));
    }

    #[test]
    fn a_variable_keeps_its_type_or_else_is_an_f32() {
        let (untyped, plain, double, whole) = (4.7, 2.0, 0.1_f64, 3_u8);
        assert_eq!((size_of_val(&qty!(untyped kohm)), size_of_val(&qty!(plain m))), (4, 4));
        assert_eq!((qty!(double km).value(), qty!(whole m).value()), (100_f64, 3_u8));
    }

    #[test]
    fn the_names_are_those_of_the_long_types() {
        let speed: dimwire::Quantity<f32, dimwire::dimension::Velocity> = Length::new(6.0) / Time::new(2.0);
        let jerk: Quantity<f32, dim!(m / s ^ 3)> = Jerk::ZERO;
        let hysteresis: TemperatureDifference = "2 °C".parse().unwrap();
        assert_eq!((speed, jerk.value(), hysteresis.value()), (Velocity::new(3.0), 0.0, 2.0));
        assert_eq!(Stress::new(1.0), Pressure::new(1.0));
    }
}

mod double {
    use dimwire::si::f64::*;

    #[test]
    fn a_formula_needs_no_long_name() {
        fn fall(time: Time) -> Length {
            0.5 * dimwire::constants::STANDARD_GRAVITY * time * time
        }
        assert_eq!(fall(qty!(2 s)).value_in(unit!(m)), 19.6133);
    }
}
