//! The type-level arithmetic of the 256 exponents, and of integer powers.

use std::fmt::Write;

use crate::Result;

/// The type of a doubled exponent.
pub fn name(halves: i32) -> String {
    match halves {
        0 => "Z0".into(),
        1..=127 => format!("P{halves}"),
        -128..0 => format!("N{}", -halves),
        _ => "Overflow".into(),
    }
}

/// The type `R + halves`, where `halves` is the exponent whose row this is, times `sign`.
fn sum(halves: i32, sign: i32) -> String {
    let projection = if sign > 0 { "AddTo" } else { "SubFrom" };
    match halves * sign {
        0 => "R".into(),
        1 => "R::HalfUp".into(),
        -1 => "R::HalfDown".into(),
        2 => "R::Up".into(),
        -2 => "R::Down".into(),
        4 => "<R::Up as Exponent>::Up".into(),
        -4 => "<R::Down as Exponent>::Down".into(),
        _ => {
            // Both parts have the same sign, so a sum that fits never overflows on the way.
            let even = (halves.abs() / 4).max(1) * 2 * halves.signum();
            let (outer, inner) = (name(even), name(halves - even));
            format!("<{outer} as Exponent>::{projection}<<{inner} as Exponent>::{projection}<R>>")
        }
    }
}

pub fn table(slots: &[i8]) -> Result<String> {
    let mut out = String::from("use typenum::consts::*;\n\n");
    out += "use crate::dimension::exponent::{Exponent, Overflow, exponents};\n";
    out += "use crate::dimension::unnamed::{Base, Fraction, Representable};\n";
    out += "use crate::dimension::{Dimension, Dimensionless, Pow, Powi, Prod, Quot};\n";
    out += "use super::trie::State;\n\nexponents! {\n";
    out += "    // doubled, real: +1/2, -1/2, +1, -1, half, third, slot in the trie, R + self, R - self\n";
    for halves in -128..=127 {
        let real = if halves % 2 == 0 { format!("{} / 1", halves / 2) } else { format!("{halves} / 2") };
        let part = |parts: i32| if halves % parts == 0 { name(halves / parts) } else { "Overflow".into() };
        let slot = if slots.contains(&(halves as i8)) { name(halves) } else { "Other".into() };
        let steps = [1, -1, 2, -2].map(|step| name(halves + step)).join(", ");
        let (plus, minus) = (sum(halves, 1), sum(halves, -1));
        writeln!(
            out,
            "    {} = {real}: {steps}, {}, {}, {slot}, {plus}, {minus};",
            name(halves),
            part(2),
            part(3)
        )?;
    }
    out += "}\n\n";
    for power in -64..=63 {
        let output = match power {
            0 => "Dimensionless".into(),
            1 => "D".into(),
            -1 => "Quot<Dimensionless, D>".into(),
            _ => format!("Prod<Pow<D, {}>, Pow<D, {}>>", power - power / 2, power / 2),
        };
        writeln!(
            out,
            "#[doc(hidden)] #[diagnostic::do_not_recommend] impl<D: Dimension> Powi<{power}> for D {{ type Output = {output}; }}"
        )?;
    }
    Ok(out)
}
