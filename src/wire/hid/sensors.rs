//! The units that usages of the sensor page have where a descriptor states none.

use dimwire_notation::Spelled;

use crate::any::AnyUnit;
use crate::unit;

pub(super) const PAGE: u32 = 0x20;

pub(super) fn default_unit(usage: u32) -> Option<AnyUnit> {
    let unit: &Spelled = match (usage >> 16, usage & 0xFFFF) {
        (PAGE, 0x030E) => &unit!(ms).spelled,
        (PAGE, 0x0431) => &unit!(bar).spelled,
        (PAGE, 0x0433) => &unit!(%).spelled,
        (PAGE, 0x0434) => &unit!(degC).spelled,
        (PAGE, 0x0453..=0x0455) => &unit!(gn).spelled,
        (PAGE, 0x0457..=0x0459) => &unit!(deg / s).spelled,
        (PAGE, 0x047F..=0x0481) => &unit!(deg).spelled,
        (PAGE, 0x0485..=0x0487) => &unit!(mG).spelled,
        (PAGE, 0x04D1) => &unit!(lx).spelled,
        _ => return None,
    };
    Some(AnyUnit(*unit))
}
