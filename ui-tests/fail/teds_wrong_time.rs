use dimwire::prelude::*;

fn main() {
    use dimwire::teds::{Builder, Edition};
    let channel = Builder::channel(Edition::Ieee2007, qty!(0 V), qty!(5 V), qty!(1 mV));
    let _ = channel.sampling_period(qty!(100 Hz));
}
