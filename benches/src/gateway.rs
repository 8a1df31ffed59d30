//! What a gateway does for each sample, with short decimals and with values of full precision.

use std::fmt::Write;
use std::hint::black_box;

use dimwire::Conversion;
use dimwire::prelude::*;
use uom::fmt::DisplayStyle::Abbreviation;
use uom::si::f64 as theirs;
use uom::si::pressure::pound_force_per_square_inch as Psi;

use crate::timing::race;
use crate::udunits;

/// Enough that no branch predictor learns them.
const COUNT: usize = 4096;

pub fn numbers(short: bool) -> Vec<f64> {
    let mut state = 0x2545_F491_4F6C_DD1D_u64;
    let mut next = || {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        if short {
            ((state >> 33) % 20_000) as f64 / 100.0
        } else {
            (state >> 11) as f64 / (1_u64 << 53) as f64 * 200.0
        }
    };
    (0..COUNT).map(|_| next()).collect()
}

/// Times two ways to treat each of the items, and prints the ratio.
pub fn compare<T>(work: &str, peer: &str, items: &[T], mut ours: impl FnMut(&T), mut other: impl FnMut(&T)) {
    let [ours, other] = race([&mut || black_box(items).iter().for_each(&mut ours), &mut || {
        black_box(items).iter().for_each(&mut other)
    }]);
    let each = items.len() as f64;
    println!("{work}: {:.2}x {peer} ({:.1} ns, {:.1} ns)", ours / other, ours / each, other / each);
}

fn printer(write: impl Fn(&mut String, f64) -> std::fmt::Result) -> impl FnMut(&f64) {
    let mut text = String::with_capacity(64);
    move |&number| {
        text.clear();
        write(&mut text, number).unwrap();
        black_box(&text);
    }
}

fn convert(style: &str, numbers: &[f64]) {
    for pair in [
        [c"psi", c"kPa"],
        [c"kPa", c"psi"],
        [c"mV", c"V"],
        [c"km/h", c"m/s"],
        [c"ft", c"in"],
        [c"degC", c"degF"],
    ] {
        let names = pair.map(|text| text.to_str().unwrap());
        let ([from, to], [their_from, their_to]) =
            (names.map(|text| text.parse::<AnyUnit>().unwrap()), udunits::units(pair));
        let ours =
            |number| AnyQuantity::new(number, *black_box(&from)).unwrap().value_in(*black_box(&to)).unwrap();
        assert!((ours(3.0) / their_from.convert(3.0, their_to) - 1.0).abs() < 1e-12);
        compare(
            &format!("new in {} and value_in {}, {style}", names[0], names[1]),
            "UDUNITS-2",
            numbers,
            |&number| _ = black_box(ours(number)),
            |&number| _ = black_box(their_from.convert(number, their_to)),
        );
    }

    let conversion = Conversion::new(unit!(degC), unit!(degF)).unwrap();
    let (mut own, mut bare) = (numbers.to_vec(), numbers.to_vec());
    let [ours, other] = race([
        &mut || {
            own.copy_from_slice(numbers);
            dimwire_prepared(black_box(&conversion), black_box(&mut own));
        },
        &mut || {
            bare.copy_from_slice(numbers);
            raw_prepared(black_box(&[1.8, 32.0]), black_box(&mut bare));
        },
    ]);
    assert_eq!(own, bare);
    println!(
        "prepared conversion, {style}: {:.2}x a multiply-add loop ({:.2} ns)",
        ours / other,
        ours / COUNT as f64
    );
}

#[unsafe(no_mangle)]
#[inline(never)]
fn dimwire_prepared(conversion: &Conversion, numbers: &mut [f64]) {
    conversion.apply_to_slice(numbers);
}

#[unsafe(no_mangle)]
#[inline(never)]
fn raw_prepared(&[scale, offset]: &[f64; 2], numbers: &mut [f64]) {
    numbers.iter_mut().for_each(|number| *number = *number * scale + offset);
}

fn multiply() {
    let texts = [c"psi", c"m^2", c"kW", c"h", c"km/h", c"s", c"lbf", c"ft"];
    let ours = texts.map(|text| text.to_str().unwrap().parse::<AnyUnit>().unwrap());
    let other = udunits::units(texts);
    compare(
        "multiply two units",
        "ut_multiply",
        &[0, 2, 4, 6],
        |&i| _ = black_box(black_box(&ours)[i].checked_mul(ours[i + 1])),
        |&i| other[i].multiply(other[i + 1]),
    );
}

fn print(style: &str, numbers: &[f64]) {
    compare(
        &format!("print a typed quantity, {style}"),
        "write!",
        numbers,
        printer(|text, x| write!(text, "{}", qty!(x Pa))),
        printer(|text, x| write!(text, "{x} Pa")),
    );
    compare(
        &format!("display_in(psi), {style}"),
        "uom",
        numbers,
        printer(|text, x| write!(text, "{}", qty!(x psi).display_in(unit!(psi)))),
        printer(|text, x| {
            write!(text, "{}", theirs::Pressure::new::<Psi>(x).into_format_args(Psi, Abbreviation))
        }),
    );
    compare(
        &format!("display_in(psi) to two places, {style}"),
        "uom",
        numbers,
        printer(|text, x| write!(text, "{:.2}", qty!(x psi).display_in(unit!(psi)))),
        printer(|text, x| {
            write!(text, "{:.2}", theirs::Pressure::new::<Psi>(x).into_format_args(Psi, Abbreviation))
        }),
    );
}

fn parse(style: &str, numbers: &[f64]) {
    let texts: Vec<_> = numbers
        .iter()
        .zip(["kPa", "psi", "bar", "Pa"].iter().cycle())
        .map(|(x, unit)| format!("{x} {unit}"))
        .collect();
    compare(
        &format!("parse an AnyQuantity, {style}"),
        "uom",
        &texts,
        |text| _ = black_box(text.parse::<AnyQuantity>().unwrap()),
        |text| _ = black_box(text.parse::<theirs::Pressure>().unwrap()),
    );
}

pub fn time() {
    for (style, numbers) in [("short", numbers(true)), ("full", numbers(false))] {
        convert(style, &numbers);
        print(style, &numbers);
        parse(style, &numbers);
    }
    multiply();
}
