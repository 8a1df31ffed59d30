//! Text gives an error with its place, or a value that prints and parses back to itself.

#![no_main]

use dimwire::Scaled;
use dimwire::prelude::*;

libfuzzer_sys::fuzz_target!(|text: &str| {
    match text.parse::<AnyUnit>() {
        Ok(unit) => [format!("{unit}"), format!("{unit:#}")]
            .iter()
            .for_each(|text| assert_eq!(text.parse(), Ok(unit), "{text}")),
        Err(error) => assert!(text[error.span()].starts_with(error.text()) && !error.to_string().is_empty()),
    }
    if let Some(quantity) = text.parse::<AnyQuantity>().ok().filter(|quantity| !quantity.value().is_nan()) {
        for text in [format!("{quantity}"), format!("{quantity:#}"), quantity.display_prefixed().to_string()]
        {
            // Not `==`, since the kind of a product of several kinds, such as Ci·bit·Ci, depends on their order.
            let back = text.parse().map(|back: AnyQuantity| (back.to_units(), back.value()));
            assert_eq!(back, Ok((quantity.to_units(), quantity.value())), "{text}");
        }
    }
    if let (Ok(typed), Ok(any)) = (text.parse::<Quantity<f64, Velocity>>(), text.parse::<AnyQuantity>()) {
        assert!(any.to_units() != Velocity::UNITS || typed.value().to_bits() == any.value().to_bits());
    }
    // A known dimension gives that dimension or its level, and never changes a text that has it already.
    for units in [
        Length::UNITS,
        Time::UNITS,
        Angle::UNITS,
        Resistance::UNITS,
        Capacitance::UNITS,
        ThermalConductivity::UNITS,
    ] {
        match (AnyQuantity::parse_as(text, units), text.parse::<AnyQuantity>()) {
            (known, Ok(alone)) if alone.to_units() == units => {
                assert_eq!(known.map(|known| known.value().to_bits()), Ok(alone.value().to_bits()))
            }
            (Ok(known), _) => {
                assert_eq!(known.to_units().to_bytes()[1..], units.to_bytes()[1..]);
                let back = AnyQuantity::parse_as(&known.to_string(), units);
                assert_eq!(back.map(|back| back.value().to_bits()), Ok(known.value().to_bits()));
            }
            (Err(error), _) => {
                assert!(text[error.span()].starts_with(error.text()) && !error.to_string().is_empty())
            }
        }
    }
    if let Ok(whole) = text.parse::<Quantity<i64, Length>>() {
        assert_eq!(text.parse(), Ok(Quantity::<f64, Length>::new(whole.value() as f64)));
    }
    if let Ok(scaled) = text.parse::<Scaled<i32, TemperaturePoint, -3>>() {
        assert_eq!(scaled.to_string().parse(), Ok(scaled));
    }
});
