use dimwire::prelude::*;
use glam::DVec3;

dimwire::origin!(World: Length);

fn main() {
    let step = DVec3::X * qty!(1 m);
    let _ = step.clamp_length_max(qty!(1 s));
    let _ = step.reflect(step);
    let _ = step.rotate_x(1.0);
    let _ = World::at(step).length();
    let _ = step.dot(World::at(step));
}
