//! A static library with its own panic handler and no allocator. It would not build if dimwire used either crate.
//!
//! `PROGRAM` names the one function that is kept. `run` links and runs each in turn.

#![no_std]

use core::fmt::Write;
use core::hint::black_box;

use dimwire::prelude::*;
use dimwire::teds::{Builder, Channel, Edition, Teds};
use dimwire::{Rounding, Scaled, df, hid, igtl};

#[cfg(not(test))]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    unsafe extern "C" {
        safe fn abort() -> !;
    }
    abort()
}

const PROBE: Builder<Channel<Pressure>> =
    Builder::channel(Edition::Ieee2007, qty!(0 bar), qty!(10 bar), qty!(1 mbar));
static TEDS: [u8; PROBE.encoded_len()] = PROBE.to_array();

#[unsafe(no_mangle)]
extern "C" fn main() -> i32 {
    let right = match option_env!("PROGRAM") {
        None => black_box(true),
        Some("lower_to_bytes") => lower_to_bytes(),
        Some("write_teds") => write_teds(),
        Some("read_teds") => read_teds(),
        Some("scale_integers") => scale_integers(),
        Some("maths") => maths(),
        Some("other_codes") => other_codes(),
        Some("parse_and_print") => parse_and_print(),
        Some(_) => false,
    };
    (!right).into()
}

fn lower_to_bytes() -> bool {
    let pressure = qty!((black_box(50.0)) lbf) / qty!(2 cm^2);
    let (octets, teds) = black_box((pressure.to_units().to_bytes(), &TEDS));
    octets[3] == 126 && teds[4] == 3 && pressure > qty!(11 bar)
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

fn parse_and_print() -> bool {
    struct Expect(&'static str);

    impl Write for Expect {
        fn write_str(&mut self, text: &str) -> core::fmt::Result {
            self.0.strip_prefix(text).map(|rest| self.0 = rest).ok_or(core::fmt::Error)
        }
    }

    let (parsed, mut expected) = (black_box("2 atm").parse::<AnyQuantity>(), Expect("202.65 kPa"));
    parsed.is_ok_and(|pressure| {
        write!(expected, "{}", pressure.display_prefixed()).is_ok() && expected.0.is_empty()
    })
}
