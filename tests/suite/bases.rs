//! A user's own base dimensions.

use std::any::TypeId;

use dimwire::dimension::{Cbrt, Pow, Sqrt, WithoutBases};
use dimwire::prelude::*;
use dimwire::{ParseErrorKind, Prefix, Rounding, Scaled, base, scaled};

use crate::support::message;

type Q<D> = Quantity<f64, D>;

base!(Yen, "JPY");
base!(Franc, "CHF");
base!(Pixel, "px");
base!(Tick, "tick");
base!(Count, "count");
base!(Dollar, "$");
base!(Euro, "€");
base!(
    /// Sixteen bytes, of which only the last differs from those of the next.
    Left, "passengers_leftA",
);
base!(Right, "passengers_leftB");

/// Another crate's yen.
mod other {
    dimwire::base!(pub Yen, "JPY");
}

fn same<A: 'static, B: 'static>() -> bool {
    TypeId::of::<A>() == TypeId::of::<B>()
}

macro_rules! product {
    ($only:ty) => { $only };
    ($first:ty, $($rest:ty),+) => { Prod<$first, product!($($rest),+)> };
}

#[test]
fn every_order_of_factors_gives_one_type() {
    type Tariff = Quot<Yen, Energy>;
    type PerPixel = Quot<Length, Pixel>;
    macro_rules! orders {
        ($expected:ty: $($a:ident $b:ident $c:ident),*) => {$(
            assert!(same::<Prod<Prod<$a, $b>, $c>, $expected>() && same::<Prod<$a, Prod<$b, $c>>, $expected>());
        )*};
    }
    orders!(Yen: Tariff Power Time, Tariff Time Power, Power Tariff Time, Power Time Tariff, Time Tariff Power, Time Power Tariff);
    orders!(Prod<Length, Yen>: Yen Pixel PerPixel, Yen PerPixel Pixel, Pixel Yen PerPixel, Pixel PerPixel Yen, PerPixel Yen Pixel, PerPixel Pixel Yen);
    assert!(same::<Quot<Yen, Yen>, Dimensionless>() && same::<Prod<Yen, Dimensionless>, Yen>());
    assert!(
        same::<Quot<Prod<Yen, Franc>, Yen>, Franc>()
            && same::<Quot<Dimensionless, Quot<Dimensionless, Yen>>, Yen>()
    );
    assert!(same::<Prod<Strain, Yen>, Yen>() && same::<Prod<Yen, Radioactivity>, Quot<Yen, Time>>());
}

#[test]
fn different_bases_never_cancel() {
    assert!(!same::<Quot<Yen, Franc>, Dimensionless>() && !same::<Quot<Left, Right>, Dimensionless>());
    assert!(!same::<Quot<Yen, other::Yen>, Dimensionless>() && !same::<Quot<Pixel, Time>, Frequency>());
    assert!(
        same::<Prod<Yen, other::Yen>, Prod<other::Yen, Yen>>()
            && same::<Prod<Left, Right>, Prod<Right, Left>>()
    );
}

#[test]
fn nine_bases_multiply_print_and_cancel() {
    type Up = product!(Yen, Franc, Pixel, Tick, Count, Dollar, Euro, Left, Right, Length);
    type Down = product!(Length, Right, Euro, Tick, Left, Yen, Count, Pixel, Dollar, Franc);
    assert!(same::<Up, Down>() && same::<Quot<Up, Down>, Dimensionless>());
    let all = Q::<Up>::new(2.0);
    assert_eq!(all.to_string(), "2 $·CHF·JPY·count·passengers_leftA·passengers_leftB·px·tick·€·m");
    assert_eq!(all.to_string().parse(), Ok(all));
}

#[test]
fn powers_and_roots_keep_a_base() {
    assert!(
        same::<<Pow<Pixel, 2> as Sqrt>::Output, Pixel>() && same::<<Pow<Pixel, 3> as Cbrt>::Output, Pixel>()
    );
    assert!(same::<Pow<<Yen as Sqrt>::Output, 2>, Yen>() && same::<Pow<Yen, 0>, Dimensionless>());
    let side: Q<Pixel> = (qty!(9 {Pixel}^2) + qty!(4 {Pixel}).powi::<2>()).sqrt();
    assert_eq!((side.to_string(), qty!(4 {Pixel}).sqrt().to_string()), ("5 px".into(), "2 px^(1/2)".into()));
}

#[test]
fn only_one_call_drops_a_base() {
    dimwire::kind!(Price: Yen);
    let turning = qty!(2 {Tick}*rad/s);
    let rate: Q<Quot<Tick, Time>> = turning.drop_radians();
    let price: Q<Price> = qty!(5 {Yen}).cast_kind();
    assert_eq!((price * qty!(2 s), price.to_string()), (qty!(10 {Yen}*s), "5 JPY".into()));
    assert_eq!((rate.drop_bases(), rate.to_units()), (qty!(2 Hz), Frequency::UNITS));
    assert!(same::<WithoutBases<Yen>, Dimensionless>());
    assert!(
        Q::<Yen>::try_from(AnyQuantity::from(qty!(5))).is_err()
            && Unit::<Yen>::try_from(AnyUnit::from(unit!(%))).is_err()
    );
}

#[test]
fn generic_code_takes_a_base() {
    fn euler<D: Cancels<Time>>(y: Q<D>, slope: Q<Quot<D, Time>>, step: Q<Time>) -> Q<D> {
        (y * y).sqrt() + step * slope
    }
    fn total<D: Dimension, X: Dimension>(rate: Q<Quot<D, X>>, extent: Q<X>) -> Q<D> {
        (extent * rate).cancel()
    }
    fn each<D: Cancels<Pixel>>(value: Q<D>, width: Q<Pixel>) -> Q<D> {
        value / width * width
    }
    assert_eq!(euler(qty!(1 {Yen}), qty!(2 {Yen}/s), qty!(3 s)), qty!(7 {Yen}));
    assert_eq!(total::<Yen, Franc>(qty!(170 {Yen}/{Franc}), qty!(2 {Franc})), qty!(340 {Yen}));
    assert_eq!(each(qty!(8 {Yen}*m), qty!(4 {Pixel})), qty!(8 m {Yen}));
}

#[test]
fn what_is_printed_reads_back() {
    macro_rules! check {
        ($($value:expr => $text:literal $ascii:literal,)*) => {$(
            assert_eq!([format!("{}", $value), format!("{:#}", $value)], [$text, $ascii]);
            assert_eq!([$text, $ascii].map(str::parse), [Ok($value), Ok($value)]);
        )*};
    }
    check! {
        qty!(5 {Yen}) => "5 JPY" "5 JPY",
        qty!(5 {Yen}/J) => "5 JPY/J" "5 JPY/J",
        qty!(5 {Yen}/m^3) => "5 JPY/m³" "5 JPY/m^3",
        qty!(5 {Pixel}/s) => "5 px/s" "5 px/s",
        qty!(5 {Pixel}^2*m/s) => "5 px²·m/s" "5 px^2*m/s",
        qty!(5 m/{Pixel}) => "5 m/px" "5 m/px",
        qty!(5 1/{Pixel}^12/s) => "5 1/px^12/s" "5 1/px^12/s",
        qty!(5 {Yen}/{Franc}) => "5 JPY/CHF" "5 JPY/CHF",
        qty!(5 {Yen}/(kg*m)) => "5 JPY/(m·kg)" "5 JPY/(m*kg)",
        qty!(5 {Count}/V) => "5 count/V" "5 _count/V",
        qty!(5 {Dollar}/kg) => "5 $/kg" "5 $/kg",
    }
}

#[test]
fn text_must_have_just_the_bases_that_are_wanted() {
    type Tariff = Q<Quot<Yen, Energy>>;
    for text in
        ["36 JPY/kWh", "36JPY per kWh", "36000 JPY/MWh", "36 JPY/KWH", "10 JPY·MJ⁻¹", "36 JPY^2/(kWh JPY)"]
    {
        assert_eq!(text.parse(), Ok(Tariff::new(1e-5)), "{text}");
    }
    assert_eq!(
        message("5 CHF".parse::<Q<Yen>>()),
        "column 3: expected a unit that converts to `JPY`, found `CHF`"
    );
    assert_eq!("5 CHF".parse::<Q<Yen>>().unwrap_err().kind(), ParseErrorKind::UnknownUnit);
    assert!(
        ["5", "5 %", "5 JPY^2", "5 /JPY", "5 JPY/JPY", "5 JPY/s", "5 kJPY", "5 jpy", "5 dB"]
            .iter()
            .all(|text| text.parse::<Q<Yen>>().is_err())
    );
    assert!(
        ["5 /kWh", "5 CHF/kWh", "5 JPY/kW", "5 JPY"]
            .iter()
            .all(|text| message(text.parse::<Tariff>()).contains("`JPY/J`"))
    );
    assert!("5 JPY".parse::<Q<Dimensionless>>().is_err() && "5 JPY".parse::<AnyQuantity>().is_err());
    assert!("5 _count".parse::<Q<Dimensionless>>().is_err());
}

#[test]
fn a_unit_never_prints_without_its_bases() {
    const DOZEN: Unit<Count> = unit!(12 {Count}).named("dozen");
    assert_eq!(qty!(2 {DOZEN}).display_in(DOZEN).to_string(), "2 dozen");
    assert_eq!(
        (qty!(2_i32 {DOZEN}).value(), qty!(-2_i8 {DOZEN}).value(), qty!(0.5_f32 {DOZEN}).value()),
        (24, -24, 6.0)
    );
    let (boxes, price) = (3.0, qty!(5000 {Yen}));
    assert_eq!((qty!(boxes { DOZEN }), qty!(boxes {DOZEN} h)), (qty!(36 {Count}), qty!(129_600 {Count}*s)));
    assert_eq!(price.display_in(Prefix::Kilo * Yen).to_string().parse(), Ok(price));
    assert_eq!(
        (price.display_prefixed().to_string(), (Yen / unit!(h)).to_string()),
        ("5000 JPY".into(), "JPY/h".into())
    );

    // These have no symbols for their bases, and so give way to SI.
    assert_eq!(qty!(24 {Count}).display_in(unit!(12 {Count})).to_string(), "24 count");
    assert_eq!(qty!(1 {Yen}*{Pixel}/{Tick}).display_in(Yen * Pixel / Tick).to_string(), "1 JPY·px/tick");
    assert_eq!((Unit::<Quot<Yen, Energy>>::SI * unit!(kg)).to_string(), "JPY·kg/J");
}

#[test]
fn cents_are_exact() {
    type Cents = Scaled<i64, Dollar, -2>;
    let price: Cents = scaled!(19.99 {Dollar});
    assert_eq!((price.count(), price.to_string(), "19.99 $".parse()), (1999, "19.99 $".into(), Ok(price)));
    assert!("19.999 $".parse::<Cents>().is_err() && "19.99".parse::<Cents>().is_err());
    let each = Scaled::<i64, Quot<Dollar, Count>, -2>::new(250);
    assert_eq!(each.checked_mul(Scaled::<i64, Count, 0>::new(3), Rounding::Exact), Ok(Cents::new(750)));
    assert_eq!(qty!(2 {Dollar}).display_in(Scaled::<i64, Dollar, -3>::unit()).to_string(), "2 $");
}

#[cfg(feature = "serde")]
#[test]
fn serde_keeps_a_base_and_refuses_another_or_none() {
    use crate::support::loads_as;

    let yen = qty!(5 {Yen});
    assert_eq!(serde_json::to_string(&yen).unwrap(), r#""5 JPY""#);
    let octets = [&[5, 255, 0][..], &[128; 9], b"\x03JPY"].concat();
    assert_eq!(postcard::to_slice(&qty!(5_u8 {Yen}), &mut [0; 40]).unwrap(), octets);
    assert_eq!(loads_as(&yen), [Some(yen); 2]);
    assert_eq!(loads_as(&qty!(2 {Count}/s)), [Some(qty!(2 {Count}/s)); 2]);
    assert_eq!(loads_as(&Scaled::<i32, Yen, -2>::new(7)), [Some(Scaled::<i32, Yen, -2>::new(7)); 2]);

    assert_eq!(loads_as::<Q<Franc>>(&yen), [None; 2]);
    assert_eq!(loads_as::<Q<Pow<Yen, 2>>>(&yen), [None; 2]);
    assert_eq!(loads_as::<Q<Quot<Yen, Time>>>(&yen), [None; 2]);
    assert_eq!(loads_as::<Q<Dimensionless>>(&yen), [None; 2]);
    assert_eq!(loads_as::<Q<Dimensionless>>(&qty!(5 {Count})), [None; 2]);
    assert_eq!(loads_as::<AnyQuantity>(&yen), [None; 2]);
    assert_eq!(loads_as::<Q<Yen>>(&qty!(5)), [None; 2]);
    assert!(serde_json::from_str::<Q<Yen>>("5").is_err());
}

#[test]
fn a_square_second_beside_a_base_is_not_written_in_hertz() {
    dimwire::base!(Dot, "dot");
    let (acceleration, inverse) = (qty!(3 {Dot}/s^2), qty!(3 s^2/{Dot}));
    assert_eq!([acceleration.to_string(), inverse.to_string()], ["3 dot/s²", "3 s²/dot"]);
    assert_eq!(("3 dot/s²".parse(), "3 s²/dot".parse()), (Ok(acceleration), Ok(inverse)));
}

#[test]
fn symbols_that_start_alike_give_one_type_in_any_order() {
    base!(Short, "crate");
    base!(Longer, "cratep");
    base!(Longest, "cratepallet");
    let (a, b, c) = (qty!(2 { Short }), qty!(3 { Longer }), qty!(5 { Longest }));
    assert_eq!([a * b * c, a * c * b, b * a * c, b * c * a, c * a * b], [c * b * a; 5]);
    assert_eq!((c * b * a / b / a, (c * a * b).to_string().as_str()), (c, "30 crate·cratep·cratepallet"));
}
