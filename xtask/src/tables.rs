//! Reads and checks the two tables.

use std::collections::BTreeMap;

use dimwire_notation::table::{PREFIXES, Prefixes, UnitRow};
use dimwire_notation::{BASE_SYMBOLS, Code, Kind, Meaning, Operand, Spelled, Symbol, parse_unit, short_key};

use crate::Result;

/// A unit's row.
pub struct Unit {
    pub section: String,
    pub symbols: Vec<String>,
    pub names: Vec<String>,
    pub definition: String,
    pub zero: Option<f64>,
    pub row: &'static UnitRow,
}

/// The units, and the index of each spelling's unit.
#[derive(Default)]
pub struct Units {
    pub rows: Vec<Unit>,
    pub symbols: BTreeMap<String, usize>,
    pub names: BTreeMap<String, usize>,
}

/// A dimension's row.
pub struct Dimension {
    pub section: String,
    pub type_name: String,
    pub aliases: Vec<String>,
    pub symbol: String,
    pub unit: Spelled,
    /// The type that products give, if that is another.
    pub kind_of: Option<String>,
}

impl Dimension {
    pub fn code(&self) -> Code {
        self.unit.meaning.code
    }

    /// `HeatCapacity` as `heat capacity`.
    pub fn words(&self) -> String {
        let letters =
            self.type_name.chars().flat_map(|c| c.is_uppercase().then_some(' ').into_iter().chain([c]));
        letters.collect::<String>().trim().to_lowercase()
    }
}

/// Calls `read` with the section and the cells of each row, and says which line an error is on.
fn each_row<const N: usize>(table: &str, mut read: impl FnMut(&str, [&str; N]) -> Result<()>) -> Result<()> {
    let mut section = "";
    for (number, line) in
        (1..).zip(table.lines()).filter(|(_, line)| !line.is_empty() && !line.starts_with('#'))
    {
        if let Some(title) = line.strip_prefix('[') {
            section = title.trim_end_matches(']');
            continue;
        }
        let cells = <[&str; N]>::try_from(line.split('|').map(str::trim).collect::<Vec<_>>());
        let done =
            cells.map_err(|_| format!("expected {N} cells").into()).and_then(|cells| read(section, cells));
        done.map_err(|error| format!("line {number}: {line}: {error}"))?;
    }
    Ok(())
}

fn words(cell: &str) -> Vec<String> {
    cell.split_whitespace().map(String::from).collect()
}

/// `base_m` and the like, from which the first rows are defined.
fn seed(word: &str) -> Option<Code> {
    Some(match word.strip_prefix("base_")? {
        "ratio" => Code::ONE.read_as(Code::RATIO),
        "digital" => Code::ONE.read_as(Code::DIGITAL),
        "arbitrary" => Code::ONE.read_as(Code::ARBITRARY),
        symbol => {
            BASE_SYMBOLS.contains(&symbol).then_some(())?;
            Code::new(Code::PRODUCT, BASE_SYMBOLS.map(|base| if base == symbol { 2 } else { 0 }))
        }
    })
}

fn kind(name: &str) -> Result<Kind> {
    use Kind::{
        AbsorbedDose, Difference, DoseEquivalent, Energy, Frequency, Information, Point, Radioactivity,
    };
    let kinds =
        [Frequency, Radioactivity, AbsorbedDose, DoseEquivalent, Information, Energy, Point, Difference];
    Ok(kinds.into_iter().find(|kind| format!("{kind:?}") == name).ok_or("unknown kind")?)
}

impl Units {
    pub fn read(table: &str) -> Result<Self> {
        let mut units = Self::default();
        each_row(table, |section, cells| units.add(section, cells))?;
        Ok(units)
    }

    fn add(&mut self, section: &str, [symbols, names, definition, options]: [&str; 4]) -> Result<()> {
        let (symbols, names) = (words(symbols), words(names));
        let mut meaning = self.parse(definition)?.meaning;
        // A multiple of a unit is of its kind. A product is of none, unless the row says so.
        let same_dimension = |unit: &&Unit| unit.row.meaning.code == meaning.code;
        if !self.rows.iter().filter(same_dimension).any(|unit| unit.row.meaning.kind == meaning.kind) {
            meaning.kind = Kind::Any;
        }
        let (mut prefixes, mut zero) = (Prefixes::No, None);
        for option in options.split_whitespace() {
            match option.split_once('=').unwrap_or((option, "")) {
                ("prefixes", "") => prefixes = Prefixes::All,
                ("large", "") => prefixes = Prefixes::Large,
                ("kind", name) => meaning.kind = kind(name)?,
                ("zero", number) => {
                    let (digits, _) =
                        dimwire_notation::Decimal::scan(number.as_bytes(), 0).ok_or("bad zero")?;
                    meaning.offset = meaning.offset_of(digits).ok_or("bad zero")?;
                    zero = Some(number.parse()?);
                }
                _ => return Err(format!("unknown option `{option}`").into()),
            }
        }
        let symbol = symbols.first().ok_or("no symbol")?.clone().leak();
        let ascii = symbols.iter().find(|symbol| symbol.is_ascii()).ok_or("no ASCII symbol")?.clone().leak();
        self.index(&symbols, &names)?;
        let row = Box::leak(Box::new(UnitRow { symbol, ascii, prefixes, meaning }));
        self.rows.push(Unit {
            section: section.into(),
            symbols,
            names,
            definition: definition.into(),
            zero,
            row,
        });
        Ok(())
    }

    /// Enters the spellings of the row that is about to be added.
    fn index(&mut self, symbols: &[String], names: &[String]) -> Result<()> {
        let index = self.rows.len();
        let enter =
            |map: &mut BTreeMap<String, usize>, spelling: String| match map.insert(spelling.clone(), index) {
                Some(other) if other != index => Err(format!("`{spelling}` is taken")),
                _ => Ok(()),
            };
        for symbol in symbols.iter().filter(|symbol| short_key(symbol.as_bytes()).is_some()) {
            enter(&mut self.symbols, symbol.clone())?;
        }
        // A symbol that is really a word counts as a name too.
        let wordy = symbols.iter().filter(|symbol| {
            let lower_case = symbol.len() > 3 && symbol.bytes().all(|byte| byte.is_ascii_lowercase());
            symbol.contains('_')
                || symbol.len() > 8
                || lower_case
                || ["bar", "bit", "cup", "erg", "kip", "nit"].contains(&symbol.as_str())
        });
        for name in names.iter().chain(wordy).map(|name| name.to_ascii_lowercase()) {
            let short_tail = name.rsplit('_').next().is_some_and(|tail| tail.len() < 3);
            if !name.ends_with(['s', 'x', 'z']) && !short_tail {
                enter(&mut self.names, format!("{name}s"))?;
            }
            enter(&mut self.names, name)?;
        }
        Ok(())
    }

    /// Reads a unit from the rows so far, never from the table that was last generated.
    fn parse(&self, text: &str) -> Result<Spelled> {
        let word = |word: &str| {
            let mut splits = [(0, "", "")].iter().chain(&PREFIXES).filter_map(|&(prefix, symbol, _)| {
                let rest = word.strip_prefix(symbol)?;
                let row = self.rows.iter().find(|unit| unit.symbols.iter().any(|symbol| symbol == rest))?.row;
                row.prefixes.allow(prefix).then(|| Spelled::from(Symbol { row, prefix }))
            });
            splits.next().or_else(|| seed(word).map(|code| Spelled::new(Meaning::coherent(code, Kind::Any))))
        };
        parse_unit(text, &word)
            .map_err(|error| format!("{:?} at `{}`", error.problem, &text[error.start..]).into())
    }
}

pub fn read_dimensions(table: &str, units: &Units) -> Result<Vec<Dimension>> {
    let mut rows = Vec::<Dimension>::new();
    each_row(table, |section, [type_name, symbol, aliases]| {
        let unit = units.parse(symbol)?;
        if !unit.meaning.is_coherent() {
            return Err("the unit is not coherent".into());
        }
        let twins: Vec<_> = rows.iter().filter(|row| row.code() == unit.meaning.code).collect();
        let kind = unit.meaning.kind;
        if let Some(twin) = twins.iter().find(|twin| twin.unit.meaning.kind == kind || kind == Kind::Any) {
            return Err(format!("same as {}: make it an alias", twin.type_name).into());
        }
        let kind_of = twins.first().map(|twin| twin.type_name.clone());
        let (section, type_name, symbol) = (section.into(), type_name.into(), symbol.into());
        rows.push(Dimension { section, type_name, aliases: words(aliases), symbol, unit, kind_of });
        Ok(())
    })?;
    Ok(rows)
}
