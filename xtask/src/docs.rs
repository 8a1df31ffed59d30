//! The reference page of units and dimensions.

use std::fmt::Write;

use dimwire_notation::table::{PREFIXES, Prefixes};

use crate::Result;
use crate::tables::{Dimension, Units};

const INTRODUCTION: &str = "# Units and dimensions

Symbols are case-sensitive. Names take any case and a plural `s`, and a `_` may be typed as a space or a hyphen, or left out.
Any word for a degree may stand before a scale of temperature or its initial. An exact symbol beats a prefix on
another: `ft` is the foot. Definitions are exact, and each SI factor is the nearest `f64`.

Gallons, pints and fluid ounces are US unless named imperial, and so are those of `mpg` and `gpm`. `cal` is thermochemical,
`Btu` is International Table, `therm` is US, `yr` is 365 days, `a` and the astronomers' `kyr`, `Myr` and `Gyr`
count years of 365.25, and `B` is the bel, except that `B/s` counts bytes. A month
and a ton have several definitions, and are refused. The dalton is measured (CODATA 2022), the
sidereal and tropical times are conventional values, and the neper and the zero of dB SPL are irrational and given to 35
digits or more.
";

pub fn quoted(spellings: &[String]) -> String {
    spellings.iter().map(|spelling| format!("`{spelling}`")).collect::<Vec<_>>().join(" ")
}

pub fn page(units: &Units, dimensions: &[Dimension]) -> Result<String> {
    let prefixes = PREFIXES.map(|(power, symbol, name)| format!("`{symbol}` {name} ({power})")).join(", ");
    let mut out =
        format!("{INTRODUCTION}\n## Prefixes\n\nWith their powers of ten: {prefixes}. `u` is also micro.\n");
    for section in units.rows.chunk_by(|a, b| a.section == b.section) {
        writeln!(
            out,
            "\n## {}\n\n| Symbols | Names | Definition | SI factor | Prefixes |\n|---|---|---|---|---|",
            section[0].section
        )?;
        for unit in section {
            let meaning = unit.meaning;
            let mut definition = if unit.definition.contains("base_") {
                "base".into()
            } else {
                format!("`{}`", unit.definition)
            };
            if !meaning.zero.is_none() {
                write!(definition, ", from {:?}", meaning.zero.times(1))?;
            }
            let prefixes = match unit.prefixes {
                Prefixes::No => "",
                Prefixes::Small => "milli to femto",
                Prefixes::Large => "kilo and up",
                Prefixes::All => "all",
            };
            let (symbols, names) = (quoted(&unit.symbols), unit.names.join(", "));
            writeln!(
                out,
                "| {symbols} | {names} | {definition} | {:?} | {prefixes} |",
                meaning.size.to_f64()
            )?;
        }
    }
    out += "\n## Named dimensions\n\n| Field | Type | Unit | Aliases |\n|---|---|---|---|\n";
    for row in dimensions {
        writeln!(
            out,
            "| {} | `{}` | `{}` | {} |",
            row.section,
            row.type_name,
            row.symbol,
            quoted(&row.aliases)
        )?;
    }
    Ok(out)
}
