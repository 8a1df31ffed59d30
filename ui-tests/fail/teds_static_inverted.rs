use dimwire::prelude::*;

use dimwire::teds::{Builder, Channel, Edition};

const INPUT: Builder<Channel<Voltage>> = Builder::channel(Edition::Ieee2007, qty!(5 V), qty!(0 V), qty!(1 mV));
static TEDS: [u8; INPUT.encoded_len()] = INPUT.to_array();

fn main() {
    let _ = TEDS;
}
