//! Runs a folder of programs that must not compile.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

/// The compiler whose words the snapshots hold.
const PINNED: &str = "rustc 1.95.";

/// Is set in the process that runs copies of the cases, to the folder that holds them.
const COPIES: &str = "DIMWIRE_UI_COPIES";

fn files(folder: &str, extension: &str) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let files: Vec<_> = paths.filter(|path| path.extension().is_some_and(|end| end == extension)).collect();
    assert!(!files.is_empty(), "{folder} has no cases");
    files
}

/// Every program of `fail` must fail to build, and on the pinned compiler with the words of its snapshot. `pass` is
/// one that must build. Call this from a test named `mistakes_do_not_compile`.
pub fn run(pass: &str, fail: &str) {
    let rustc =
        Command::new(env::var_os("RUSTC").unwrap_or("rustc".into())).arg("--version").output().unwrap();
    let copies = env::var(COPIES).ok();
    if rustc.stdout.starts_with(PINNED.as_bytes()) || copies.is_some() {
        let cases = trybuild::TestCases::new();
        // With a case that must pass, trybuild builds the others too, and does not only check them.
        cases.pass(pass);
        cases.compile_fail(format!("{}/*.rs", copies.as_deref().unwrap_or(fail)));
        return;
    }

    // Another compiler has other words. So it runs copies, and may write their snapshots as it likes.
    let copies = Path::new(env!("CARGO_TARGET_TMPDIR")).join("mistakes");
    fs::remove_dir_all(&copies).ok();
    fs::create_dir_all(&copies).unwrap();
    for case in files(fail, "rs") {
        fs::copy(&case, copies.join(case.file_name().unwrap())).unwrap();
    }
    let mut again = Command::new(env::current_exe().unwrap());
    again.args(["--exact", "mistakes_do_not_compile"]).env(COPIES, &copies).env("TRYBUILD", "overwrite");
    let output = again.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    assert_eq!(files(copies.to_str().unwrap(), "stderr").len(), files(fail, "rs").len());
}

pub fn assert_no_typenum(folder: &str) {
    for path in files(folder, "stderr") {
        let text = fs::read_to_string(&path).unwrap();
        assert!(
            !["UInt", "PInt", "NInt", "TArr", "typenum"].iter().any(|word| text.contains(word)),
            "{}",
            path.display()
        );
    }
}
