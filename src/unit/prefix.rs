//! The SI prefixes.

/// An SI prefix. `Prefix::Kilo * unit` applies it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Prefix {
    /// 10⁻³⁰.
    Quecto = -30,
    /// 10⁻²⁷.
    Ronto = -27,
    /// 10⁻²⁴.
    Yocto = -24,
    /// 10⁻²¹.
    Zepto = -21,
    /// 10⁻¹⁸.
    Atto = -18,
    /// 10⁻¹⁵.
    Femto = -15,
    /// 10⁻¹².
    Pico = -12,
    /// 10⁻⁹.
    Nano = -9,
    /// 10⁻⁶.
    Micro = -6,
    /// 10⁻³.
    Milli = -3,
    /// 10⁻².
    Centi = -2,
    /// 10⁻¹.
    Deci = -1,
    /// No prefix: 1.
    None = 0,
    /// 10¹.
    Deca = 1,
    /// 10².
    Hecto = 2,
    /// 10³.
    Kilo = 3,
    /// 10⁶.
    Mega = 6,
    /// 10⁹.
    Giga = 9,
    /// 10¹².
    Tera = 12,
    /// 10¹⁵.
    Peta = 15,
    /// 10¹⁸.
    Exa = 18,
    /// 10²¹.
    Zetta = 21,
    /// 10²⁴.
    Yotta = 24,
    /// 10²⁷.
    Ronna = 27,
    /// 10³⁰.
    Quetta = 30,
}

impl Prefix {
    /// The power of ten. In a [`Scaled`](crate::Scaled) type, write the number itself.
    pub const fn power(self) -> i32 {
        self as i32
    }

    /// The prefix of a power of ten, if there is one.
    pub fn from_power(power: i32) -> Option<Self> {
        use Prefix::*;
        #[rustfmt::skip]
        let all = [
            Quecto, Ronto, Yocto, Zepto, Atto, Femto, Pico, Nano, Micro, Milli, Centi, Deci, Self::None,
            Deca, Hecto, Kilo, Mega, Giga, Tera, Peta, Exa, Zetta, Yotta, Ronna, Quetta,
        ];
        all.into_iter().find(|prefix| prefix.power() == power)
    }
}
