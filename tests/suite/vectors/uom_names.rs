//! The quantities of uom 0.38.

#[test]
#[ignore = "needs DIMWIRE_VECTORS"]
fn each_has_a_dimension_or_an_alias() {
    let names = super::read("uom_quantities.txt");
    let declared = concat!(
        include_str!("../../../src/dimension/generated/named.rs"),
        include_str!("../../../src/dimension/temperature.rs")
    );
    assert_eq!(names.lines().count(), 117);
    for name in names.lines() {
        assert!(
            declared.contains(&format!("pub enum {name} "))
                || declared.contains(&format!("pub type {name} ")),
            "{name}"
        );
    }
}
