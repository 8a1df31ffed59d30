//! What the compiler says about mistakes. After a change, run with `TRYBUILD=overwrite` and read every snapshot.

// These features add operators, which the compiler then lists.
#![cfg(not(any(
    feature = "glam",
    feature = "glam-032",
    feature = "glam-033",
    feature = "nalgebra",
    feature = "num-complex",
    feature = "num-dual"
)))]

mod cases;

#[test]
fn mistakes_do_not_compile() {
    cases::run("ui-tests/pass/generic.rs", "ui-tests/fail");
}

#[test]
fn no_error_shows_typenum() {
    cases::assert_no_typenum("ui-tests/fail");
}
