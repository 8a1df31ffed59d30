//! The report descriptors of real devices.

use dimwire::hid::{self, Error};
use dimwire::prelude::*;

use super::rows;
use crate::support::{Random, assert_close, hex};

#[test]
#[ignore = "needs DIMWIRE_VECTORS"]
fn every_descriptor_is_walked_and_its_lengths_are_read() {
    let (mut random, mut lengths) = (Random(507), 0);
    for row in rows("hid_descriptors.tsv", '\t', 507) {
        let (name, descriptor) = (&row["name"], hex(&row["hex"]));
        for field in hid::fields(&descriptor) {
            let field = field.unwrap_or_else(|error| panic!("{name}: {error}"));
            assert!(
                field.collections().unwrap().is_sorted_by_key(|collection| collection.offset()),
                "{name}"
            );
            let Some(usage) = field.usage(0).filter(|_| field.is_variable() && field.count() > 0) else {
                continue;
            };
            let Ok(reader) = field.reader::<Length>(0) else { continue };

            // A search along the field's own collections finds it, unless they hold its usage twice.
            let named = field.collections().unwrap().filter_map(|it| Some((it.usage()?, it.index())));
            let query =
                named.fold(hid::find(&descriptor, usage), |query, (it, index)| query.within_nth(it, index));
            match query.field() {
                Ok(found) => assert_eq!(found.bit_offset(), field.bit_offset(), "{name}"),
                Err(error) => {
                    assert!(matches!(error, Error::NotUnique { count: 2.., .. }), "{name}: {error}")
                }
            }

            let mut report: Vec<u8> =
                (0..field.bit_offset() / 8 + 10).map(|_| random.bits() as u8 & 0x13).collect();
            report[0] = field.report_id().unwrap_or(report[0]);
            match field.logical_value(&report, 0).and_then(|logical| field.quantity::<Length>(logical)) {
                Ok(exact) => {
                    assert_close(reader.read(&report).unwrap().value() + 1.0, exact.value() + 1.0, 1e-12);
                    lengths += 1;
                }
                Err(error) => assert_eq!(reader.read(&report), Err(error), "{name}"),
            }
        }
    }
    assert!(lengths > 1000, "{lengths}");
}

#[test]
#[ignore = "needs DIMWIRE_VECTORS"]
fn only_one_pen_leaks_a_physical_range_onto_its_sensors() {
    let (mut refused, mut read) = (Vec::new(), 0);
    for row in rows("hid_descriptors.tsv", '\t', 507) {
        let descriptor = hex(&row["hex"]);
        for field in hid::fields(&descriptor).flatten().filter(|field| field.is_variable()) {
            let Some(usage) = field.usage(0).filter(|usage| usage >> 16 == 0x20) else { continue };
            match field.any_quantity(0) {
                Ok(zero) => {
                    assert_eq!(zero.value(), 0.0, "{}", row["name"]);
                    read += 1;
                }
                Err(error) => {
                    assert!(row["name"].starts_with("0018-27C6-0E51.0001"), "{}: {error}", row["name"]);
                    assert!(error.to_string().contains("with_physical_range"), "{error}");
                    assert_eq!(field.with_physical_range(0..=0).any_quantity(0).unwrap().value(), 0.0);
                    refused.push(usage & 0xFFFF);
                }
            }
        }
    }
    assert_eq!(refused, [0x453, 0x454, 0x455, 0x457, 0x458, 0x459, 0x472, 0x473, 0x474]);
    assert_eq!(read, 111);
}
