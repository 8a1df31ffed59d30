use dimwire::prelude::*;

fn main() {
    let _: Quantity<f64, Radioactivity> = qty!(1 s).cast_kind();
}
