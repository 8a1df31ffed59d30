//! The release machine code of the kernels, beside that of raw `f64`. It reads x86-64 assembly for ELF.

use std::fs;

use crate::kernels::KERNELS;
use crate::{cargo, root};

/// A function's instructions, with local labels left out.
fn instructions(assembly: &str, name: &str) -> Vec<String> {
    // The compiler keeps one copy of functions that are the same, and makes the others its aliases.
    let (set, equals) = (format!(".set {name}, "), format!("{name} = "));
    if let Some(target) =
        assembly.lines().find_map(|line| line.strip_prefix(&set).or(line.strip_prefix(&equals)))
    {
        return instructions(assembly, target);
    }
    let label = format!("{name}:");
    let body =
        assembly.lines().skip_while(|line| *line != label).take_while(|line| !line.starts_with(".Lfunc_end"));
    let code: Vec<_> = body.filter(|line| line.starts_with('\t') && !line.starts_with("\t.")).collect();
    assert!(!code.is_empty(), "{name} is not in the assembly");
    let operands = |line: &str| {
        line.split([' ', '\t']).filter(|word| !word.contains(".L")).collect::<Vec<_>>().join(" ")
    };
    code.into_iter().map(operands).collect()
}

pub fn compare() {
    let file = root().join("benches/target/kernels.s");
    let emit = format!("--emit=asm={}", file.display());
    cargo(&[
        "rustc",
        "--quiet",
        "--release",
        "--target-dir",
        "target/assembly",
        "--",
        &emit,
        "-Clink-dead-code",
    ]);
    let assembly = fs::read_to_string(file).unwrap();
    for kernel in KERNELS.into_iter().chain(["to_units", "prepared"]) {
        let [ours, raw] =
            ["dimwire", "raw"].map(|library| instructions(&assembly, &format!("{library}_{kernel}")));
        let packed = |code: &[String]| {
            code.iter()
                .filter(|line| ["addpd", "subpd", "mulpd", "divpd"].iter().any(|op| line.contains(op)))
                .count()
        };
        println!(
            "assembly {kernel}: {} raw f64; {} instructions to {}, {} packed to {}",
            if ours == raw { "the same as" } else { "differs from" },
            ours.len(),
            raw.len(),
            packed(&ours),
            packed(&raw),
        );
    }
}
