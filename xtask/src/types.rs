//! The types of the named dimensions.

use std::fmt::Write;

use dimwire_notation::Code;

use crate::Result;
use crate::exponents::name;
use crate::tables::Dimension;

pub fn named(dimensions: &[Dimension]) -> Result<String> {
    let mut out = String::from("use typenum::consts::*;\n\n");
    out += "use crate::dimension::declare::{dimension, measure};\nuse crate::dimension::{Gain, Level, RatioOf};\n";
    for row in dimensions {
        let (type_name, code, words) = (&row.type_name, row.code(), row.words());
        writeln!(out, "\n/// {}{}, in `{}`.", words[..1].to_uppercase(), &words[1..], row.symbol)?;
        if let Some(canonical) = &row.kind_of {
            writeln!(
                out,
                "///\n/// Products give [`{canonical}`]; [`cast_kind`](crate::Quantity::cast_kind) converts."
            )?;
        }
        let declaration =
            format!("#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]\npub enum {type_name} {{}}");
        match code.interpretation {
            Code::PRODUCT => {
                let exponents = code.halves.map(|halves| name(halves.into())).join(" ");
                writeln!(
                    out,
                    "{declaration}\ndimension!({type_name}, {:?}, {exponents});",
                    row.meaning.kind
                )?;
            }
            Code::DIGITAL | Code::ARBITRARY => {
                writeln!(out, "{declaration}\nmeasure!({type_name}, Any, {}, [0; 9]);", code.interpretation)?;
            }
            wrapped => {
                let inner = dimensions.iter().find(|inner| inner.code() == code.read_as(Code::PRODUCT));
                let inner =
                    &inner.ok_or(format!("{type_name} is of a dimension that has no name"))?.type_name;
                let wrapper = ["RatioOf", "Level", "Gain"][usize::from(wrapped - Code::RATIO)];
                writeln!(out, "pub type {type_name} = {wrapper}<{inner}>;")?;
            }
        }
        for alias in &row.aliases {
            writeln!(out, "/// Another name for [`{type_name}`].\npub type {alias} = {type_name};")?;
        }
    }
    Ok(out)
}

/// A macro that hands every name to another, for the modules of short names.
pub fn names(dimensions: &[Dimension]) -> String {
    let rows = dimensions.iter().flat_map(|row| [&row.type_name].into_iter().chain(&row.aliases));
    let names = Vec::from_iter(rows.map(String::as_str).chain(["TemperaturePoint", "TemperatureDifference"]));
    let lines =
        Vec::from_iter(names.chunks(5).map(|line| format!("            {}\n", line.join(" ")))).concat();
    format!(
        "macro_rules! with_names {{\n    ($then:ident $float:ident) => {{\n        $then! {{ $float:\n{lines}        }}\n    }};\n}}\npub(super) use with_names;\n"
    )
}
