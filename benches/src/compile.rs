//! Compile time and memory, from scratch crates under `target/`.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::workload::{LIBRARIES, Library, WITH_BASES};
use crate::{output, root};

/// CPU seconds of a command and its children, and the peak memory of the largest, in MB.
#[derive(Clone, Copy)]
pub struct Cost {
    pub seconds: f64,
    megabytes: f64,
}

/// Writes a crate that holds one source file, and gives its folder.
pub fn scratch(name: &str, dependency: &str, file: &str, source: &str) -> PathBuf {
    let folder = root().join("benches/target/scratch").join(name);
    fs::create_dir_all(folder.join("src")).unwrap();
    let dependency = dependency.replace("{root}", root().to_str().unwrap());
    let manifest =
        format!("[package]\nname = 'user'\nedition = '2024'\n[workspace]\n[dependencies]\n{dependency}\n");
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    fs::write(folder.join("src").join(file), source).unwrap();
    folder
}

pub fn cargo(folder: &Path, command: &str) -> Cost {
    let report = folder.join("time.txt");
    let mut time = Command::new("time");
    time.args(["-f", "%U %S %M", "-o"]).arg(&report).args(["cargo", command, "--quiet"]);
    output(
        time.current_dir(folder).env("CARGO_INCREMENTAL", "0").env("CARGO_TARGET_DIR", folder.join("target")),
    );
    let figures: Vec<f64> =
        fs::read_to_string(report).unwrap().split_whitespace().map(|n| n.parse().unwrap()).collect();
    Cost { seconds: figures[0] + figures[1], megabytes: figures[2] / 1024.0 }
}

/// The least cost of each library over a few rounds. They take turns, since a machine's speed drifts.
fn least(rounds: usize, measure: impl Fn(&Library) -> Cost) -> [Cost; 3] {
    let all: Vec<_> = (0..rounds).map(|_| LIBRARIES.each_ref().map(&measure)).collect();
    [0, 1, 2]
        .map(|i| all.iter().map(|round| round[i]).min_by(|a, b| a.seconds.total_cmp(&b.seconds)).unwrap())
}

/// The cost of the user's crate alone, with its dependencies already built.
fn chains(library: &Library, count: usize, command: &str) -> Cost {
    let write = |count| scratch(library.name, library.dependency, "lib.rs", &library.chains(count));
    cargo(&write(1), command);
    cargo(&write(count), command)
}

fn cold(library: &Library) -> Cost {
    let folder =
        scratch(&format!("cold-{}", library.name), library.dependency, "main.rs", library.small_program);
    output(Command::new("cargo").arg("fetch").current_dir(&folder));
    fs::remove_dir_all(folder.join("target")).ok();
    cargo(&folder, "build")
}

fn row(work: &str, [ours, uom, dimensioned]: [Cost; 3]) {
    let [ours, uom, dimensioned] = [ours.seconds, uom.seconds, dimensioned.seconds];
    let ratios = format!("{:.2}x uom, {:.2}x dimensioned", ours / uom, ours / dimensioned);
    println!("{work}: {ratios} ({ours:.1} s, {uom:.1} s, {dimensioned:.1} s of CPU)");
}

pub fn workload() {
    for command in ["check", "build"] {
        row(&format!("cargo {command}, 1000 functions"), least(2, |library| chains(library, 1000, command)));
    }
}

/// The same formulas with three bases of the user's own, beside uom's plain ones.
pub fn bases() {
    for command in ["check", "build"] {
        let rounds = [(); 2]
            .map(|()| [&WITH_BASES, &LIBRARIES[1]].map(|library| chains(library, 1000, command).seconds));
        let [ours, uom] = [0, 1].map(|i| rounds[0][i].min(rounds[1][i]));
        println!(
            "cargo {command}, 1000 functions with three bases: {:.2}x uom ({ours:.1} s, {uom:.1} s of CPU)",
            ours / uom
        );
    }
}

pub fn cold_build() {
    row("cold debug build", least(5, cold));
}

pub fn growth() {
    for count in [0, 100, 250, 500, 1000] {
        let Cost { seconds, megabytes } = chains(&LIBRARIES[0], count, "build");
        println!("cargo build, {count} functions: {seconds:.2} s, {megabytes:.0} MB");
    }
}

/// The same mistake in each library, as the README quotes it.
pub fn error_messages() {
    for library in &LIBRARIES {
        let folder = scratch(library.name, library.dependency, "lib.rs", &library.mistake());
        let output = Command::new("cargo").args(["check", "--quiet"]).current_dir(folder).output().unwrap();
        println!("{}:\n{}", library.name, String::from_utf8_lossy(&output.stderr));
    }
}
