//! The macros, where the crate is not called `dimwire`.

physics::serde_unit!(mod millimetres = mm);

#[test]
fn macros_need_neither_the_name_nor_an_import() {
    let raw = 2.0;
    let odd: physics::Quantity<f64, physics::dim!(kg^2 m)> = physics::qty!(raw t^2 m);
    assert_eq!(odd.value_in(physics::unit!(kg^2 km)), 2000.0);
}
