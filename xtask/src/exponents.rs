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

/// The steps that each exponent knows, in halves, with the names of their types going up and going down.
const STEPS: [(i32, &str, &str); 3] =
    [(1, "HalfUp", "HalfDown"), (2, "Up", "Down"), (16, "EightUp", "EightDown")];

/// The type `R + halves`. Every step has the same sign, so a sum that fits never overflows on the way.
fn sum(halves: i32) -> String {
    let (mut sum, mut left) = (String::from("R"), halves.abs());
    for (size, up, down) in STEPS.into_iter().rev() {
        for _ in 0..left / size {
            let step = if halves > 0 { up } else { down };
            sum = if sum == "R" { format!("R::{step}") } else { format!("{step}<{sum}>") };
        }
        left %= size;
    }
    sum
}

pub fn table(slots: &[i8]) -> Result<String> {
    let mut out = String::from("use typenum::consts::*;\n\n");
    out += "use crate::dimension::base::list::{One, Other, Zero};\n";
    out += "use crate::dimension::exponent::{Exponent, Overflow, exponents};\n";
    out += "use crate::dimension::unnamed::{Base, Fraction, Representable};\n";
    out += "use crate::dimension::{Dimension, Dimensionless, Pow, Powi, Prod, Quot};\n";
    out += "use super::trie::State;\n\n";
    for step in STEPS.into_iter().flat_map(|(_, up, down)| [up, down]) {
        writeln!(out, "type {step}<E> = <E as Exponent>::{step};")?;
    }
    out += "\nexponents! {\n";
    out += "    // doubled, real: +1/2, -1/2, +1, -1, +8, -8, half, third, slot in the trie, class, R + self, R - self\n";
    for halves in -128..=127 {
        let real = if halves % 2 == 0 { format!("{} / 1", halves / 2) } else { format!("{halves} / 2") };
        let part = |parts: i32| if halves % parts == 0 { name(halves / parts) } else { "Overflow".into() };
        let slot = if slots.contains(&(halves as i8)) { name(halves) } else { "Other".into() };
        let steps =
            STEPS.map(|(size, ..)| format!("{}, {}", name(halves + size), name(halves - size))).join(", ");
        let class = match halves {
            0 => "Zero",
            2 => "One",
            _ => "Other",
        };
        let (plus, minus) = (sum(halves), sum(-halves));
        writeln!(
            out,
            "    {} = {real}: {steps}, {}, {}, {slot}, {class}, {plus}, {minus};",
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
