//! Our walk of report descriptors, checked against that of the hidreport crate.

#[path = "../../suite/random.rs"]
#[expect(dead_code, reason = "the main suite uses the rest")]
mod random;

use hidreport::{Field, Report, ReportDescriptor};
use physics::hid::{self, ReportKind};
use random::Random;

/// Fields of random size, range and unit in a few reports, with Push and Pop between them.
fn descriptor(random: &mut Random) -> Vec<u8> {
    let (mut bytes, mut depth) =
        (vec![0x05, 0x01, 0x09, 0x02, 0xA1, 0x01, 0x85, 1, 0x75, 8, 0x95, 1, 0x15, 0, 0x25, 9], 0);
    for _ in 0..random.between(1, 40) {
        let [a, b, c, d, ..] = random.bits().to_le_bytes();
        match random.between(0, 11) {
            0 => bytes.extend([0x67, a, b, c, d]),
            1 => bytes.extend([0x65, a]),
            2 => bytes.extend([0x55, random.pick(&[a & 0x0F, a | 0xF8])]),
            3 => bytes.extend([0x75, 2 + a % 31, 0x95, 1 + b % 4]),
            4 => bytes.extend([0x16, a, b | 0x80, 0x26, c, d & 0x7F]),
            5 => bytes.extend([0x35, a | 0x80, 0x46, c, d & 0x7F]),
            6 => bytes.extend([0x85, 1 + a % 3, 0x05, 1 + b % 20]),
            7 if depth < 4 => {
                bytes.push(0xA4);
                depth += 1;
            }
            8 if depth > 0 => {
                bytes.push(0xB4);
                depth -= 1;
            }
            _ => bytes.extend([0x09, a | 1, 0x09, b | 1, random.pick(&[0x81, 0x91, 0xB1]), 0x02]),
        }
    }
    [bytes, vec![0xC0]].concat()
}

fn compare(ours: &[hid::Field], kind: ReportKind, reports: &[impl Report], random: &mut Random) -> usize {
    let mut compared = 0;
    for report in reports {
        let id = report.report_id().map(u8::from);
        let data: Vec<u8> =
            id.into_iter().chain((0..report.size_in_bytes()).map(|_| random.bits() as u8)).collect();
        let own = ours.iter().filter(|field| (field.kind(), field.report_id()) == (kind, id));
        let values: Vec<_> =
            own.flat_map(|field| (0..field.count()).map(move |index| (field, index))).collect();
        assert_eq!(values.len(), report.fields().len());
        for ((field, index), theirs) in values.into_iter().zip(report.fields()) {
            let Field::Variable(theirs) = theirs else { panic!("every field is a variable") };
            let (code, start) =
                (field.unit_code(), (8 + field.bit_offset() + index * field.bit_size()) as usize);
            assert_eq!(start..start + field.bit_size() as usize, theirs.bits);
            assert_eq!(code.unit_bits(), theirs.unit.map_or(0, u32::from));
            assert_eq!(
                code.exponent(),
                theirs.unit_exponent.map_or(0, |exponent| exponent.exponent().into())
            );
            assert_eq!(field.usage(index), Some(u32::from(&theirs.usage)));
            let logical = i32::from(theirs.logical_minimum).into()..=i32::from(theirs.logical_maximum).into();
            let physical = theirs.physical_minimum.zip(theirs.physical_maximum);
            let physical = physical.map(|(low, high)| i32::from(low).into()..=i32::from(high).into());
            assert_eq!(
                (field.logical_range(), field.physical_range()),
                (logical.clone(), physical.unwrap_or(logical))
            );
            assert_eq!(
                field.logical_value(&data, index).unwrap() as u32,
                u32::from(theirs.extract(&data).unwrap())
            );
            compared += 1;
        }
    }
    compared
}

#[test]
fn both_find_the_same_fields_units_and_values() {
    let (mut random, mut compared) = (Random(1), 0);
    for _ in 0..2000 {
        let bytes = descriptor(&mut random);
        let ours = hid::fields(&bytes).collect::<Result<Vec<_>, _>>().unwrap();
        let theirs = ReportDescriptor::try_from(&bytes[..]).unwrap();
        compared += compare(&ours, ReportKind::Input, theirs.input_reports(), &mut random);
        compared += compare(&ours, ReportKind::Output, theirs.output_reports(), &mut random);
        compared += compare(&ours, ReportKind::Feature, theirs.feature_reports(), &mut random);
    }
    assert!(compared > 10_000);
}
