//! The jobs. Each says whether its result is right.

use core::fmt::{self, Write};
use core::hint::black_box;

use dimwire::prelude::*;
use dimwire::teds::{Builder, Channel, Edition, Teds};
use dimwire::{Rounding, Scaled, df, hid, igtl};

const PROBE: Builder<Channel<Pressure>> =
    Builder::channel(Edition::Ieee2007, qty!(0 bar), qty!(10 bar), qty!(1 mbar));
static TEDS: [u8; PROBE.encoded_len()] = PROBE.to_array();

const DEEPEST: &str = "3 ((((((((((((((((kJ/kA))))))))))))))))/s";
const DEEPEST_PRODUCTS: &str = "3 V*(2*(2*(2*(2*(2*(2*(2*(2*(2*(2*(2*(2*(2*(2*(2*(2*m^(2/2)))))))))))))))))";

#[inline(never)]
pub fn run() -> bool {
    let pressure = || black_box(qty!(1.5_f32 bar));
    match option_env!("JOB").unwrap_or("nothing") {
        "nothing" => black_box(true),
        "print_float" => prints(format_args!("{}", black_box(1.5_f32)), "1.5"),
        "debug_float" => prints(format_args!("{:?}", black_box(1.5_f32)), "1.5"),
        "parse_float" => black_box("3").parse() == Ok(3.0_f32),
        "print_typed" => prints(format_args!("{}", pressure()), "150000 Pa"),
        "debug_typed" => prints(format_args!("{:?}", pressure()), "150000.0 Pa"),
        "display_in" => prints(format_args!("{}", pressure().display_in(unit!(psi))), "21.75566 psi"),
        "display_in_rounded" => {
            prints(format_args!("{:8.2}", pressure().display_in(unit!(psi))), "21.76 psi")
        }
        "print_scaled" => {
            prints(format_args!("{}", black_box(Scaled::<i32, Voltage, -3>::new(3300))), "3300 mV")
        }
        "parse" => black_box("3 kJ/(kA s)").parse() == Ok(qty!(3_f32 V)),
        "parse_settled" => black_box("3 KJ/(KA SEC)").parse() == Ok(qty!(3_f32 V)),
        "parse_deepest" => {
            black_box(DEEPEST).parse() == Ok(qty!(3_f32 V))
                && black_box(DEEPEST_PRODUCTS).parse::<Quantity<f32, dim!(V m)>>().is_ok()
        }
        "parse_any" => {
            black_box(DEEPEST).parse().is_ok_and(|any: AnyQuantity| any.value().to_bits() == 3_f64.to_bits())
        }
        "hid_unit" => hid::UnitCode::from_items(black_box(&[0x65, 0x13, 0x55, 0x0D]))
            .and_then(hid::UnitCode::to_unit)
            .is_ok_and(|unit| black_box(unit).scale().to_bits() == 2.54e-5_f64.to_bits()),
        "lower_to_bytes" => lower_to_bytes(),
        "write_teds" => write_teds(),
        "read_teds" => read_teds(),
        "scale_integers" => scale_integers(),
        "maths" => maths(),
        "other_codes" => other_codes(),
        "parse_and_print" => black_box("2 atm")
            .parse()
            .is_ok_and(|any: AnyQuantity| prints(format_args!("{}", any.display_prefixed()), "202.65 kPa")),
        _ => false,
    }
}

fn prints(text: fmt::Arguments<'_>, expected: &'static str) -> bool {
    struct Expect(&'static [u8]);

    impl Write for Expect {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            self.0.strip_prefix(text.as_bytes()).map(|rest| self.0 = rest).ok_or(fmt::Error)
        }
    }

    let mut rest = Expect(expected.as_bytes());
    rest.write_fmt(text).is_ok() && rest.0.is_empty()
}

fn lower_to_bytes() -> bool {
    let pressure = qty!((black_box(50.0_f32)) lbf) / qty!(2_f32 cm^2);
    let (octets, teds) = black_box((pressure.to_units().to_bytes(), &TEDS));
    octets[3] == 126 && teds[4] == 3 && pressure > qty!(11_f32 bar)
}

fn write_teds() -> bool {
    let mut buffer = [0; 64];
    let channel = Builder::channel(Edition::Ieee2007, qty!(0 bar), black_box(qty!(10 bar)), qty!(1 mbar));
    channel.write_to(&mut buffer).is_ok_and(|octets| octets == TEDS)
}

fn read_teds() -> bool {
    let high = Teds::from_bytes(black_box(&TEDS)).and_then(|teds| teds.channel::<Pressure>()?.high_limit());
    high == Ok(qty!(10_f32 bar))
}

fn scale_integers() -> bool {
    let (supply, load) =
        black_box((Scaled::<i32, Voltage, -3>::new(3300), Scaled::<i32, Current, -6>::new(1500)));
    supply.checked_mul(load, Rounding::Exact) == Ok(Scaled::<i32, Power, -6>::new(4950))
}

fn maths() -> bool {
    let side = black_box(qty!(3 m));
    let angle = side.atan2(side.hypot(qty!(4 m)).powi::<3>().cbrt());
    (angle.tan() - 0.6).abs() < qty!(1e-12) && black_box(qty!(30 dBm)).to_linear() == qty!(1 W)
}

fn other_codes() -> bool {
    let metre = [
        igtl::UnitCode::from_bits(black_box(0x0044 << 48)).to_unit().ok(),
        hid::UnitCode::from_items(black_box(&[0x65, 0x11, 0x55, 0x02])).and_then(hid::UnitCode::to_unit).ok(),
        df::UnitCode::from_bits(black_box(0x2298_0000)).to_unit().ok(),
    ];
    metre.iter().all(|unit| unit.is_some_and(|unit| PhysicalUnits::from_unit(unit) == Ok(Length::UNITS)))
}
