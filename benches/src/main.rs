//! `cargo run --release --manifest-path benches/Cargo.toml [SECTION…]` prints ratios to the peers.

mod assembly;
mod compile;
mod decoding;
mod gateway;
mod json;
mod kernels;
mod matrices;
mod readers;
mod timing;
mod udunits;
mod workload;

use std::path::Path;
use std::process::{Command, ExitCode};

const SECTIONS: [(&str, fn()); 15] = [
    ("assembly", assembly::compare),
    ("kernels", kernels::time),
    ("debug", debug_kernels),
    ("gateway", gateway::time),
    ("json", json::time),
    ("readers", readers::time),
    ("parse", decoding::parse),
    ("teds", decoding::teds),
    ("matrices", matrices::compare),
    ("size", size),
    ("compile", compile::workload),
    ("bases", compile::bases),
    ("cold", compile::cold_build),
    ("growth", compile::growth),
    ("error", compile::error_messages),
];

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

fn output(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("cannot run {command:?}: {error}"));
    assert!(output.status.success(), "{command:?} failed:\n{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8_lossy(&output.stdout).into_owned()
}

/// Cargo, in this crate.
fn cargo(arguments: &[&str]) -> String {
    output(Command::new("cargo").args(arguments).current_dir(root().join("benches")))
}

fn debug_kernels() {
    print!("{}", cargo(&["run", "--quiet", "--", "kernels"]));
}

fn size() {
    print!("{}", output(&mut Command::new(root().join("tests/firmware/run"))));
}

fn main() -> ExitCode {
    let chosen: Vec<String> = std::env::args().skip(1).collect();
    let names = SECTIONS.map(|section| section.0);
    if let Some(unknown) = chosen.iter().find(|name| !names.contains(&name.as_str())) {
        eprintln!("there is no section `{unknown}`; there are: {}", names.join(", "));
        return ExitCode::FAILURE;
    }
    for (name, run) in SECTIONS {
        if chosen.is_empty() || chosen.iter().any(|chosen| chosen == name) {
            run();
        }
    }
    ExitCode::SUCCESS
}
