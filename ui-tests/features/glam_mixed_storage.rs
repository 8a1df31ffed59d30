use dimwire::prelude::*;

fn main() {
    let _ = qty!(1_f32 m) * qty!(1 m);
    let _ = qty!(1_f32 m) / qty!(1 s);
    let _ = (glam::Vec3::X * qty!(1_f32 m)) * qty!(1 s);
}
