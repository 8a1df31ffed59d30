//! What the compiler says about mistakes that need a feature.

#[path = "../../ui/cases.rs"]
mod cases;

#[test]
fn mistakes_do_not_compile() {
    cases::run("../../ui-tests/pass/generic.rs", "../../ui-tests/features");
}

#[test]
fn no_error_shows_typenum() {
    cases::assert_no_typenum("../../ui-tests/features");
}
