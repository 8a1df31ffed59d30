//! The standard's tables of fields.

use core::ops::Range;

use super::Class;

/// What a field's value holds.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shape {
    Header,
    Byte,
    Word,
    /// An `f32` in the channel's units.
    Limit,
    /// An `f32` in the channel's units that is not negative.
    Uncertainty,
    /// An `f32` in the units of the data set.
    Series,
    /// An `f32` in seconds that is not negative.
    Seconds,
    Units,
    Uuid,
    Text,
    Octets,
    Container,
}

/// A row of a table.
#[derive(Clone, Copy)]
pub(super) struct Field {
    pub(super) number: u8,
    pub(super) name: &'static str,
    pub(super) shape: Shape,
    /// The type of the container that holds it, or 0.
    pub(super) parent: u8,
}

impl Field {
    /// Where the field lies in its container's value, if that is flat. One writer leaves the children's types and
    /// lengths out of Sample and Sampling, and neither then starts with a child's type.
    #[inline]
    pub(super) const fn in_flat(&self, container: &[u8]) -> Option<Range<usize>> {
        match (container, self.number) {
            ([0..40, _, _, _], 40) | ([0..48, _], 48) => Some(0..1),
            ([0..40, _, _, _], 41) | ([0..48, _], 49) => Some(1..2),
            ([0..40, _, _, _], 42) => Some(2..4),
            _ => None,
        }
    }
}

/// Every type number in the tables is below this.
pub(super) const NUMBERS: usize = 50;

macro_rules! table {
    ($($number:literal $name:ident $shape:ident $(in $parent:literal)?,)*) => {
        &[$(Field { number: $number, name: stringify!($name), shape: Shape::$shape, parent: 0 $(| $parent)? }),*]
    };
}

const META: &[Field] = table! {
    3 TEDSID Header,
    4 UUID Uuid,
    10 OHoldOff Seconds,
    11 SHoldOff Seconds,
    12 TestTime Seconds,
    13 MaxChan Word,
    14 CGroup Octets,
    15 VGroup Octets,
    16 GeoLoc Octets,
    17 Proxies Octets,
};

const CHANNEL: &[Field] = table! {
    3 TEDSID Header,
    10 CalKey Byte,
    11 ChanType Byte,
    12 PhyUnits Units,
    13 LowLimit Limit,
    14 HiLimit Limit,
    15 OError Uncertainty,
    16 SelfTest Byte,
    17 MRange Byte,
    18 Sample Container,
    40 DatModel Byte in 18,
    41 ModLenth Byte in 18,
    42 SigBits Word in 18,
    19 DataSet Container,
    43 Repeats Word in 19,
    44 SOrigin Series in 19,
    45 StepSize Series in 19,
    46 SUnits Units in 19,
    47 PreTrigg Word in 19,
    20 UpdateT Seconds,
    21 WSetupT Seconds,
    22 RSetupT Seconds,
    23 SPeriod Seconds,
    24 WarmUpT Seconds,
    25 RDelayT Seconds,
    26 TestTime Seconds,
    27 TimeSrc Byte,
    28 InPropDl Seconds,
    29 OutPropD Seconds,
    30 TSError Seconds,
    31 Sampling Container,
    48 SampMode Byte in 31,
    49 SDefault Byte in 31,
    32 DataXmit Byte,
    33 Buffered Byte,
    34 EndOfSet Byte,
    35 EdgeRpt Byte,
    36 ActHalt Byte,
    37 Directon Octets,
    38 DAngles Octets,
    39 ESOption Byte,
};

const TRANSDUCER_NAME: &[Field] = table! {
    3 TEDSID Header,
    4 Format Byte,
    5 TCName Text,
};

const OTHER: &[Field] = table! { 3 TEDSID Header, };

impl Class {
    /// The fields, in the order in which they are written.
    #[inline]
    pub(super) const fn fields(self) -> &'static [Field] {
        match self {
            Self::META => META,
            Self::CHANNEL => CHANNEL,
            Self::TRANSDUCER_NAME => TRANSDUCER_NAME,
            _ => OTHER,
        }
    }

    #[inline]
    pub(super) const fn field(self, number: u8) -> Option<&'static Field> {
        let mut fields = self.fields();
        while let [field, rest @ ..] = fields {
            if field.number == number {
                return Some(field);
            }
            fields = rest;
        }
        None
    }
}

/// The row that has this name, found at compile time.
macro_rules! field {
    ($class:ident.$name:ident) => {
        const { $crate::teds::field::named($crate::teds::Class::$class, stringify!($name)) }
    };
}
pub(super) use field;

#[inline]
pub(super) const fn named(class: Class, name: &str) -> &'static Field {
    let mut fields = class.fields();
    while let [field, rest @ ..] = fields {
        let (mut a, mut b) = (field.name.as_bytes(), name.as_bytes());
        while let ([x, a_rest @ ..], [y, b_rest @ ..]) = (a, b) {
            if *x != *y {
                break;
            }
            (a, b) = (a_rest, b_rest);
        }
        if a.is_empty() && b.is_empty() {
            return field;
        }
        fields = rest;
    }
    panic!("no such field")
}
