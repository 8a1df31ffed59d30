//! A pressure sensor on a Cortex-M: ADC counts become a typed reading, and the data sheet sits in flash.
//!
//! With the target, `ld.lld` and QEMU installed, run `cargo run --release` in this folder.

#![no_std]
#![no_main]

use cortex_m_semihosting::{debug, hprintln};
use dimwire::prelude::*;
use dimwire::teds::{Builder, Channel, Edition};

dimwire::kind!(Counts);

/// The transducer gives 0.5 V at no pressure and 4.5 V at its range, into a 12-bit converter with a 5 V reference.
const RANGE: Quantity<f32, Pressure> = qty!(10_f32 bar);
const OFFSET: Quantity<f32, Voltage> = qty!(0.5_f32 V);
const SENSITIVITY: Quantity<f32, Quot<Voltage, Pressure>> = qty!(4_f32 V).const_div(RANGE);
const STEP: Quantity<f32, Voltage> = qty!(5_f32 V).const_div(Quantity::<f32, Counts>::new(4096.0));

const SHEET: Builder<Channel<Pressure>> =
    Builder::channel(Edition::Ieee2007, qty!(0 bar), RANGE.const_to_f64(), qty!(25 mbar));
static TEDS: [u8; SHEET.encoded_len()] = SHEET.to_array();

fn pressure(counts: Quantity<f32, Counts>) -> Quantity<f32, Pressure> {
    (counts * STEP - OFFSET) / SENSITIVITY
}

#[cortex_m_rt::entry]
fn main() -> ! {
    hprintln!("TEDS: {:02X?}", TEDS);
    // These stand in for the converter's register.
    for counts in [410_u16, 2048, 3686] {
        let reading = pressure(Quantity::new(counts.into()));
        hprintln!("{} counts: {:.2}", counts, reading.display_in(unit!(bar)));
    }
    stop(debug::EXIT_SUCCESS)
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    stop(debug::EXIT_FAILURE)
}

fn stop(status: debug::ExitStatus) -> ! {
    loop {
        debug::exit(status);
    }
}
