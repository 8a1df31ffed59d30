use dimwire::prelude::*;

fn main() {
    use dimwire::teds::{Builder, Edition};
    let _ = Builder::channel(Edition::Ieee2007, qty!(0 Pa), qty!(10 N), qty!(1 Pa));
}
