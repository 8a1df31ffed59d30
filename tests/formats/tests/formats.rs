//! Every stored type, in every position, through the real crates.
//!
//! The types are gathered in a few structs, since each struct is compiled once for every position and format.

use std::fmt::Debug;

use dimwire::Scaled;
use dimwire::prelude::*;
use glam::{DVec2, Vec3};
use nalgebra::{DMatrix, DVector, Matrix2x3, Vector3};
use rmp_serde::config::BytesMode;
use serde::de::{DeserializeOwned, IgnoredAny};
use serde::{Deserialize, Serialize};

type Outcome<T> = Result<T, Box<dyn std::error::Error>>;
type Plain<V> = Quantity<V, Dimensionless>;

trait Format {
    fn write(value: &impl Serialize) -> Outcome<Vec<u8>>;
    fn read<T: DeserializeOwned>(bytes: &[u8]) -> Outcome<T>;

    fn convert<T: DeserializeOwned>(value: &impl Serialize) -> Outcome<T> {
        Self::read(&Self::write(value).expect("the value can be written"))
    }

    /// Compares what `Debug` prints, which tells the zeros apart and takes a NaN for itself.
    #[track_caller]
    fn keeps<T: Serialize + DeserializeOwned + Debug>(value: T) {
        assert_eq!(format!("{:?}", Self::convert::<T>(&value).unwrap()), format!("{value:?}"));
    }
}

macro_rules! formats {
    ($($name:ident: |$value:ident| $write:expr, |$bytes:ident| $read:expr;)*) => {$(
        struct $name;

        impl Format for $name {
            fn write($value: &impl Serialize) -> Outcome<Vec<u8>> {
                Ok($write)
            }

            fn read<T: DeserializeOwned>($bytes: &[u8]) -> Outcome<T> {
                Ok($read?)
            }
        }
    )*};
}

formats! {
    Cbor: |value| {
        let mut bytes = Vec::new();
        ciborium::into_writer(value, &mut bytes)?;
        bytes
    }, |bytes| ciborium::from_reader(bytes);
    Compact: |value| rmp_serde::to_vec(value)?, |bytes| rmp_serde::from_slice(bytes);
    Named: |value| rmp_serde::to_vec_named(value)?, |bytes| rmp_serde::from_slice(bytes);
    Packed: |value| {
        let mut bytes = Vec::new();
        value.serialize(&mut rmp_serde::Serializer::new(&mut bytes).with_bytes(BytesMode::ForceAll))?;
        bytes
    }, |bytes| rmp_serde::from_slice(bytes);
    Json: |value| serde_json::to_vec(value)?, |bytes| serde_json::from_slice(bytes);
    JsonCore: |value| serde_json::to_vec(value)?, |bytes| serde_json_core::from_slice(bytes).map(|(value, _)| value).map_err(|error| error.to_string());
    Toml: |value| toml::to_string(value)?.into(), |bytes| toml::from_slice(bytes);
    Yaml: |value| serde_norway::to_string(value)?.into(), |bytes| serde_norway::from_slice(bytes);
    Postcard: |value| postcard::to_allocvec(value).map_err(|error| error.to_string())?, |bytes| postcard::from_bytes(bytes).map_err(|error| error.to_string());
    Bincode: |value| bincode::serialize(value)?, |bytes| bincode::deserialize(bytes);
    Xml: |value| quick_xml::se::to_string(value)?.into(), |bytes| quick_xml::de::from_str(std::str::from_utf8(bytes)?);
    Csv: |value| write_row(value, false)?, |bytes| read_row(bytes, false);
    Headed: |value| write_row(value, true)?, |bytes| read_row(bytes, true);
}

fn write_row(value: &impl Serialize, headers: bool) -> Outcome<Vec<u8>> {
    let mut writer = csv::WriterBuilder::new().has_headers(headers).from_writer(Vec::new());
    writer.serialize(value)?;
    Ok(writer.into_inner()?)
}

fn read_row<T: DeserializeOwned>(bytes: &[u8], headers: bool) -> csv::Result<T> {
    csv::ReaderBuilder::new().has_headers(headers).from_reader(bytes).deserialize().next().expect("a row")
}

#[track_caller]
fn refused<T: Debug>(outcome: Outcome<T>, reason: &str) {
    let message = outcome.unwrap_err().to_string();
    assert!(message.contains(reason), "{message}");
}

dimwire::serde_unit!(mod millimetres = mm);

/// Declares a struct whose `Default` holds the given values.
macro_rules! sample {
    ($name:ident { $($(#[$attribute:meta])* $field:ident: $type:ty = $value:expr,)* }) => {
        #[derive(Debug, Serialize, Deserialize)]
        struct $name {
            $($(#[$attribute])* $field: $type,)*
        }

        impl Default for $name {
            fn default() -> Self {
                Self { $($field: $value,)* }
            }
        }
    };
}

dimwire::base!(Yen, "JPY");
dimwire::origin!(Sea: Length);

sample!(Scalars {
    price: Quantity<f64, Quot<Yen, Mass>> = Quantity::new(250.5),
    cents: Scaled<i64, Yen, -2> = Scaled::new(1999),
    height: Quantity<f32, Sea> = Quantity::new(120.5),
    double: Quantity<f64, Acceleration> = Quantity::new(9.81),
    single: Quantity<f32, Length> = Quantity::new(0.1),
    endless: Quantity<f64, Length> = Quantity::new(f64::NEG_INFINITY),
    whole: Quantity<i32, Voltage> = Quantity::new(-3),
    wide: Quantity<i128, Time> = Quantity::new(-5),
    unsigned: Quantity<u128, Time> = Quantity::new(u64::MAX.into()),
    plain: Plain<f64> = Quantity::new(0.1),
    zero: Plain<f64> = Quantity::new(-0.0),
    nan: Plain<f32> = Quantity::new(f32::NAN),
    count: Plain<u64> = Quantity::new(u64::MAX),
    lowest: Plain<i64> = Quantity::new(i64::MIN),
    ratio: Quantity<f64, Strain> = Quantity::new(0.002),
    optional: Option<Plain<f64>> = Some(Quantity::new(2.0)),
    scaled: Scaled<u16, Voltage, -3> = Scaled::new(3300),
    permille: Scaled<i32, Dimensionless, -3> = Scaled::new(-5),
    any: AnyQuantity = "2 m".parse().unwrap(),
    any_plain: AnyQuantity = "0.5".parse().unwrap(),
    unit: AnyUnit = "km/h".parse().unwrap(),
    one: AnyUnit = "1".parse().unwrap(),
    code: PhysicalUnits = Pressure::UNITS,
    code_of_one: PhysicalUnits = Dimensionless::UNITS,
});

sample!(Lists {
    column: Quantity<Vector3<f64>, Force> = Quantity::new(Vector3::new(1.0, -2.5, 3.0)),
    glam: Quantity<Vec3, Velocity> = Quantity::new(Vec3::new(0.1, 0.2, 0.3)),
    direction: Plain<DVec2> = Quantity::new(DVec2::new(-0.0, 1.0)),
    #[serde(with = "millimetres")]
    pair: [Quantity<f64, Length>; 2] = [qty!(1 cm), qty!(2 cm)],
    #[serde(with = "millimetres")]
    gap: Quantity<f32, Length> = Quantity::new(0.5),
    #[serde(with = "millimetres")]
    slack: Option<Quantity<f64, Length>> = Some(qty!(3 mm)),
});

sample!(Matrices {
    fixed: Quantity<Matrix2x3<f32>, Length> = Quantity::new(Matrix2x3::new(1.0, 2.0, 3.0, 4.0, 5.0, 6.0)),
    after: Plain<u8> = Quantity::new(7),
});

sample!(Growing {
    vector: Quantity<DVector<f64>, Time> = Quantity::new(DVector::from_row_slice(&[1.0, 2.0])),
    matrix: Plain<DMatrix<f64>> = Quantity::new(DMatrix::from_row_slice(2, 2, &[1.0, 2.0, 3.0, 4.0])),
    #[serde(with = "millimetres")]
    path: Vec<Quantity<f64, Length>> = vec![qty!(1 cm)],
});

sample!(Everything {
    scalars: Scalars = Scalars::default(),
    lists: Lists = Lists::default(),
    matrices: Matrices = Matrices::default(),
    growing: Growing = Growing::default(),
});

#[derive(Debug, Serialize, Deserialize)]
struct Field<T> {
    value: T,
}

#[derive(Debug, Serialize, Deserialize)]
struct Flat<T> {
    #[serde(flatten)]
    inner: T,
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(tag = "tag")]
enum Internal<T> {
    Only(T),
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(tag = "tag", content = "content")]
enum Adjacent<T> {
    Only(T),
}

/// An `Adjacent` with its tag last, so that the content must be buffered.
#[derive(Serialize)]
struct TagLast<T> {
    content: T,
    tag: &'static str,
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(untagged)]
enum Untagged<T> {
    Wanted(T),
    #[serde(skip_serializing)]
    Other(IgnoredAny),
}

fn every_position<F: Format>() {
    let all = Everything::default;
    F::keeps(all());
    F::keeps(Flat { inner: all() });
    F::keeps(Internal::Only(all()));
    F::keeps(Adjacent::Only(all()));
    F::keeps(Untagged::Wanted(all()));
}

fn tag_last<F: Format>() {
    let Adjacent::<Everything>::Only(back) =
        F::convert(&TagLast { content: Everything::default(), tag: "Only" }).unwrap();
    assert_eq!(format!("{back:?}"), format!("{:?}", Everything::default()));
}

/// Each variant follows those that it could be taken for.
#[derive(Debug, Serialize, Deserialize)]
#[serde(untagged)]
enum Reading {
    Whole(Quantity<i128, Length>),
    Length(Quantity<f64, Length>),
    Time(Quantity<f64, Time>),
    Energy(Quantity<f64, Energy>),
    Torque(Quantity<f64, Torque>),
    Plain(Plain<f64>),
    Strain(Quantity<f64, Strain>),
    Volts(Scaled<u16, Voltage, 0>),
    Millivolts(Scaled<u16, Voltage, -3>),
    Direction(Plain<DVec2>),
    Position(Quantity<DVec2, Length>),
    Force(Quantity<Vec3, Force>),
    Any(AnyQuantity),
    Code(PhysicalUnits),
    Unit(AnyUnit),
}

fn variants_stay_apart<F: Format>() {
    for reading in [
        Reading::Whole(Quantity::new(2)),
        Reading::Length(Quantity::new(1.5)),
        Reading::Time(Quantity::new(1.0)),
        Reading::Energy(Quantity::new(1.0)),
        Reading::Torque(Quantity::new(1.0)),
        Reading::Plain(Quantity::new(1.0)),
        Reading::Strain(Quantity::new(1.0)),
        Reading::Volts(Scaled::new(3)),
        Reading::Millivolts(Scaled::new(3000)),
        Reading::Direction(Quantity::new(DVec2::X)),
        Reading::Position(Quantity::new(DVec2::X)),
        Reading::Force(Quantity::new(Vec3::X)),
        Reading::Any("2 kg".parse().unwrap()),
        Reading::Code(Pressure::UNITS),
        Reading::Unit("km/h".parse().unwrap()),
    ] {
        F::keeps(reading);
    }
}

fn mistakes_are_refused<F: Format>() {
    fn flattened<F: Format, T: DeserializeOwned>(value: impl Serialize) -> Outcome<Flat<Field<T>>> {
        F::convert(&Field { value })
    }
    let (metre, millivolt) = (Length::UNITS.to_bytes(), Scaled::<u16, Voltage, -3>::new(1));
    refused(flattened::<F, Quantity<f64, Time>>(qty!(1 m)), "expected time (s), found length (m)");
    refused(flattened::<F, Plain<f64>>(qty!(1 m)), "found length (m)");
    refused(flattened::<F, Scaled<u16, Length, -3>>(millivolt), "expected length (m)");
    refused(flattened::<F, Scaled<u16, Voltage, 0>>(millivolt), "found steps of 10^-3");
    refused(flattened::<F, Quantity<u128, Length>>((-1, metre)), "out of range");
    refused(flattened::<F, Quantity<f64, Length>>((1.0, metre, 0)), "a longer list");
    refused(flattened::<F, Quantity<f64, Length>>([1.0]), "a shorter list");
    refused(flattened::<F, Quantity<f64, Length>>((1.0, &metre[..9])), "invalid length 9");
    refused(flattened::<F, Quantity<f64, Length>>((1.0, [0_u8; 11])), "invalid length 11");
    refused(flattened::<F, Quantity<f64, Length>>(1.0), "a number and its unit");
    refused(flattened::<F, AnyQuantity>(1.0), "a number and its unit");
    refused(flattened::<F, AnyUnit>(1), "a string with a unit");
    refused(flattened::<F, PhysicalUnits>([0_u8; 11]), "invalid length 11");
}

#[test]
fn cbor() {
    every_position::<Cbor>();
    tag_last::<Cbor>();
    variants_stay_apart::<Cbor>();
    mistakes_are_refused::<Cbor>();
    Cbor::keeps(Plain::new(i128::MIN));
}

#[test]
fn message_pack() {
    every_position::<Compact>();
    every_position::<Named>();
    Packed::keeps(Untagged::Wanted(Scalars::default()));
    tag_last::<Named>();
    variants_stay_apart::<Compact>();
    mistakes_are_refused::<Named>();
    Compact::keeps(Untagged::Wanted((Plain::new(i128::MIN), Plain::new(u128::MAX))));
}

#[test]
fn json_toml_and_yaml() {
    every_position::<Json>();
    every_position::<Toml>();
    every_position::<Yaml>();
    tag_last::<Json>();
}

#[test]
fn formats_that_do_not_describe_themselves() {
    Postcard::keeps(Everything::default());
    Bincode::keeps(Everything::default());
    JsonCore::keeps(Everything::default());
}

#[test]
fn a_bare_number_is_a_dimensionless_quantity() {
    fn loads<F: Format>(text: &str) {
        assert_eq!(F::read::<Field<Plain<f64>>>(text.as_bytes()).unwrap().value.value(), 0.5);
        assert_eq!(
            F::read::<Flat<Field<Quantity<f32, Strain>>>>(text.as_bytes()).unwrap().inner.value.value(),
            0.5
        );
        assert!(F::read::<Field<Quantity<f64, Length>>>(text.as_bytes()).is_err());
        assert!(F::read::<Flat<Field<Quantity<f64, Length>>>>(text.as_bytes()).is_err());
    }
    loads::<Json>(r#"{"value":0.5}"#);
    loads::<Toml>("value = 0.5");
    loads::<Yaml>("value: 0.5");
    loads::<Headed>("value\n0.5");
    loads::<Xml>("<a><value>0.5</value></a>");
    loads::<Xml>("<a><value>50 %</value></a>");
    assert_eq!(Cbor::convert::<Flat<Field<Plain<u8>>>>(&Field { value: 5 }).unwrap().inner.value.value(), 5);
    assert_eq!(Yaml::read::<Plain<i128>>(i128::MIN.to_string().as_bytes()).unwrap().value(), i128::MIN);
    for cell in
        ["+5", ".5", "5.", "007", "1E3", "-0.0", "inf", "-inf", "+inf", "Infinity", "INF", "nan", "NaN"]
    {
        let loaded = Csv::read::<Plain<f64>>(cell.as_bytes()).expect(cell);
        assert_eq!(loaded.value().to_string(), cell.parse::<f64>().unwrap().to_string());
    }
}

#[test]
fn an_integer_is_not_taken_from_a_rounded_float() {
    assert_eq!(Json::read::<Plain<u64>>(b"1e18").unwrap().value(), 10_u64.pow(18));
    refused(Json::read::<Plain<i128>>(b"123456789012345678901234567890"), "may have lost digits");
    refused(
        Headed::read::<Flat<Field<Plain<u64>>>>(b"value\n1.0000000000000000001e19"),
        "may have lost digits",
    );
    refused(
        Headed::read::<Flat<Field<Scaled<i64, Dimensionless, -3>>>>(b"value\n1000000000000000.001"),
        "may have lost digits",
    );
}

#[test]
fn csv_keeps_every_digit() {
    Csv::keeps(Scalars::default());
    Headed::keeps(Scalars::default());
    let flat: Flat<Scalars> = Headed::convert(&Scalars::default()).unwrap();
    assert_eq!(format!("{:?}", flat.inner), format!("{:?}", Scalars::default()));
    for power in 0..=38 {
        for number in [10_i128.pow(power), 10_i128.pow(power) + 1, i128::MIN / 10_i128.pow(power)] {
            Csv::keeps(Plain::new(number));
            if let Ok(number) = u64::try_from(number) {
                Csv::keeps(Plain::new(number));
                Csv::keeps(Untagged::Wanted(Plain::new(number)));
            }
        }
    }
    Csv::keeps(Plain::new(u128::MAX));
    // As releases write it.
    assert_eq!(Csv::read::<Plain<u64>>(b"1.8446744073709551615e19").unwrap().value(), u64::MAX);
}

#[test]
fn a_column_can_follow_a_list() {
    Csv::keeps((Lists::default(), Matrices::default()));
    refused(Csv::read::<Quantity<Vec3, Length>>(b"1 m,2 m"), "invalid length 2");
    refused(Json::read::<Quantity<Vec3, Length>>(br#"["1 m","2 m","3 m","4 m"]"#), "invalid length 4");
}

sample!(Attributes {
    #[serde(rename = "@gain")]
    gain: Plain<f64> = Quantity::new(-0.0),
    #[serde(rename = "@count")]
    count: Plain<u128> = Quantity::new(u128::MAX),
    #[serde(rename = "@strain")]
    strain: Quantity<f64, Strain> = Quantity::new(0.002),
    #[serde(rename = "@length")]
    length: Quantity<f64, Length> = qty!(2 m),
    #[serde(rename = "@direction")]
    direction: Plain<DVec2> = Quantity::new(DVec2::Y),
    #[serde(rename = "$text")]
    text: Plain<f32> = Quantity::new(0.5),
});

#[test]
fn xml() {
    Xml::keeps(Scalars::default());
    Xml::keeps(Lists::default());
    Xml::keeps(Attributes::default());
    Xml::keeps(Field { value: Flat { inner: Scalars::default() } });
    Xml::keeps(Field { value: Untagged::Wanted(Scalars::default()) });
    Xml::keeps(Internal::Only(Scalars::default()));
    for wrong in ["<value unit='dB'>3</value>", "<value>3<unit>dB</unit></value>", "<value/>"] {
        refused(Xml::read::<Field<Plain<f64>>>(format!("<a>{wrong}</a>").as_bytes()), "invalid type: map");
    }
}

#[test]
fn the_limits_are_as_the_manual_says() {
    let huge = Field { value: Plain::new(i128::MIN) };
    refused(Cbor::convert::<Flat<Field<Plain<i128>>>>(&huge), "i128");
    refused(Headed::convert::<Flat<Field<Plain<i128>>>>(&huge), "i128");
    let matrix: Plain<DMatrix<f64>> = Csv::convert(&Growing::default().matrix).unwrap();
    assert_eq!(matrix.value().shape(), (1, 4));
    assert!(Xml::write(&Matrices::default()).and_then(|bytes| Xml::read::<Matrices>(&bytes)).is_err());
}
