use dimwire::prelude::*;

trait Rate {}

impl Rate for Quantity<f64, Length> {}
impl Rate for Quantity<f64, Quot<Length, Time>> {}

fn main() {}
