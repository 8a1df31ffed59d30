//! The quantities of uom 0.38.

#[test]
#[ignore = "needs DIMWIRE_VECTORS"]
fn each_has_a_dimension_or_an_alias() {
    let (names, declared) =
        (super::read("uom_quantities.txt"), include_str!("../../../src/dimension/generated/named.rs"));
    assert_eq!(names.lines().count(), 117);
    for name in names.lines() {
        assert!(
            declared.contains(&format!("pub enum {name} "))
                || declared.contains(&format!("pub type {name} ")),
            "{name}"
        );
    }
}
