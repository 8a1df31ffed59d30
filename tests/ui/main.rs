//! What the compiler says about mistakes. After a change, run with `TRYBUILD=overwrite` and read every snapshot.

use std::fs;

/// These features add operators, which the compiler then lists.
#[cfg(not(any(feature = "glam", feature = "nalgebra", feature = "num-complex", feature = "num-dual")))]
#[test]
fn mistakes_do_not_compile() {
    let cases = trybuild::TestCases::new();
    cases.pass("ui-tests/pass/*.rs");
    cases.compile_fail("ui-tests/fail/*.rs");
}

#[test]
fn no_error_shows_typenum() {
    let paths = fs::read_dir("ui-tests/fail").unwrap().map(|entry| entry.unwrap().path());
    let snapshots: Vec<_> =
        paths.filter(|path| path.extension().is_some_and(|end| end == "stderr")).collect();
    assert!(snapshots.len() >= 25);
    for path in snapshots {
        let text = fs::read_to_string(&path).unwrap();
        assert!(
            !["UInt", "PInt", "NInt", "TArr", "typenum"].iter().any(|word| text.contains(word)),
            "{}",
            path.display()
        );
    }
}
