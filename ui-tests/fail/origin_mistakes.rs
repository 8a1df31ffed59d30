use dimwire::prelude::*;

dimwire::origin!(Sea: Length);
dimwire::origin!(Ground: Length);

fn main() {
    let (hill, mast) = (Sea::at(qty!(100 m)), Ground::at(qty!(30 m)));
    let _ = hill + hill;
    let _ = hill - mast;
    let _ = hill * qty!(2 m);
    let _ = hill * 2.0;
    let _ = hill < mast;
    let _ = qty!(2 barg) * qty!(1 L);
}
