//! A HID report descriptor, and a report that it describes.

use std::fmt::Write;

use dimwire::hid::{self, Field};

use crate::explain::{Outcome, or_why};

/// A usage, after those of the collections that it stands in.
fn path(field: &Field, index: u32) -> Result<String, hid::Error> {
    let show = |usage: Option<u32>| usage.map_or("none".into(), |usage| format!("{usage:08X}"));
    let collections = field.collections()?.map(|it| format!("{}[{}] > ", show(it.usage()), it.index()));
    Ok(collections.chain([show(field.usage(index))]).collect())
}

pub fn list(descriptor: &[u8], out: &mut String) -> Outcome {
    for field in hid::fields(descriptor) {
        let field = field?;
        let (id, start) = (field.report_id().unwrap_or(0), field.bit_offset());
        write!(out, "{:?} {id}, bit {start}: {} × {} bits", field.kind(), field.count(), field.bit_size())?;
        write!(
            out,
            ", usage {}, {:?} as {:?}",
            path(&field, 0)?,
            field.logical_range(),
            field.physical_range()
        )?;
        let stated = if field.unit_code().has_unit() { "" } else { " (no unit is stated)" };
        writeln!(out, " times {}{stated}", or_why(field.unit()))?;
    }
    Ok(())
}

/// A report does not say which way it went, so it is read as each kind that has its ID.
pub fn read(descriptor: &[u8], report: &[u8], out: &mut String) -> Outcome {
    let mut fields = hid::fields(descriptor).collect::<Result<Vec<_>, _>>()?;
    fields.retain(|field| field.report_id().is_none_or(|id| report.first() == Some(&id)));
    fields.retain(|field| field.usage(0).is_some());
    if fields.is_empty() {
        return Err("the descriptor has no values for a report that starts with this ID".into());
    }
    for field in fields {
        for index in 0..field.count() {
            write!(out, "{:?} ", field.kind())?;
            match field.logical_value(report, index) {
                Ok(logical) if field.is_variable() => {
                    writeln!(
                        out,
                        "{}: {logical} is {}",
                        path(&field, index)?,
                        or_why(field.any_quantity(logical))
                    )?;
                }
                Ok(logical) => writeln!(out, "array from {}: selects {logical}", path(&field, 0)?)?,
                Err(error) => {
                    writeln!(out, "{}: {error}", path(&field, index)?)?;
                    break;
                }
            }
        }
    }
    Ok(())
}

#[test]
fn a_report_is_shown_as_quantities() {
    let supply =
        crate::hex::parse("0584 0912 A100 850F 0930 1500 26FF00 6721D1F000 5507 7510 9501 B102 C0").unwrap();
    let mut out = String::new();
    read(&supply, &[0x0F, 0xE1, 0], &mut out).unwrap();
    assert_eq!(out, "Feature 00840012[0] > 00840030: 225 is 225 V\n");
    assert!(read(&supply, &[0x0E, 0xE1, 0], &mut out).is_err());
}
