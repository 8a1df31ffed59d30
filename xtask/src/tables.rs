//! Reads and checks the two tables.

use std::collections::BTreeMap;

use dimwire_notation::table::{PREFIXES, Prefixes};
use dimwire_notation::{
    BASE_SYMBOLS, Code, Factor, Kind, Meaning, Own, Parsed, Reading, Source, Spelled, Symbol, Term, Words,
    Zero, symbol_key,
};

use crate::Result;

/// A unit's row.
pub struct Unit {
    pub section: String,
    pub symbols: Vec<String>,
    pub names: Vec<String>,
    pub definition: String,
    pub meaning: Meaning,
    pub factor: Factor,
    pub prefixes: Prefixes,
    pub rare: bool,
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
    pub meaning: Meaning,
    pub terms: Vec<Term>,
    /// The type that products give, if that is another.
    pub kind_of: Option<String>,
}

impl Dimension {
    pub fn code(&self) -> Code {
        self.meaning.code
    }

    /// `HeatCapacity` as `heat capacity`.
    pub fn words(&self) -> String {
        let letters =
            self.type_name.chars().flat_map(|c| c.is_uppercase().then_some(' ').into_iter().chain([c]));
        letters.collect::<String>().trim().to_lowercase()
    }
}

/// Calls `read` with the section and the cells of each row, and says which line an error is on.
pub fn each_row<const N: usize>(
    table: &str,
    mut read: impl FnMut(&str, [&str; N]) -> Result<()>,
) -> Result<()> {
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

pub fn words(cell: &str) -> Vec<String> {
    cell.split_whitespace().map(String::from).collect()
}

/// `base_m` and the like, from which the first rows are defined.
fn seeds() -> impl Iterator<Item = (&'static str, Code)> {
    let base = |symbol| {
        (symbol, Code::new(Code::PRODUCT, BASE_SYMBOLS.map(|base| if base == symbol { 2 } else { 0 })))
    };
    let others = [("ratio", Code::RATIO), ("digital", Code::DIGITAL), ("arbitrary", Code::ARBITRARY)];
    BASE_SYMBOLS
        .into_iter()
        .map(base)
        .chain(others.map(|(name, interpretation)| (name, Code::ONE.read_as(interpretation))))
}

/// The words of a definition are read from the rows so far, never from the table that was last generated. Each has a
/// place that says its row and its prefix, or else its seed.
impl Own for Units {
    fn find(&self, words: &[&str]) -> Option<u16> {
        let [word] = words else { return None };
        let mut splits = [(0, "", "")].iter().chain(&PREFIXES).filter_map(|&(prefix, symbol, _)| {
            let rest = word.strip_prefix(symbol)?;
            let row = self.rows.iter().position(|unit| unit.symbols.iter().any(|symbol| symbol == rest))?;
            self.rows[row].prefixes.allow(prefix).then_some(64 * row as u16 + (prefix + 30) as u16)
        });
        splits.next().or_else(|| {
            seeds()
                .position(|seed| Some(seed.0) == word.strip_prefix("base_"))
                .map(|seed| u16::MAX - seed as u16)
        })
    }

    fn unit(&self, index: u16) -> Spelled {
        let mut unit = Spelled::coherent(
            seeds().nth((u16::MAX - index).into()).map_or(Code::ONE, |seed| seed.1),
            Kind::Any,
        );
        if let Some((row, symbol)) = self.at(index) {
            unit.meaning = Meaning { size: row.meaning.size.shifted(symbol.prefix.into()), ..row.meaning };
        }
        unit
    }
}

fn kind(name: &str) -> Result<Kind> {
    Ok(Kind::ALL.into_iter().find(|kind| format!("{kind:?}") == name).ok_or("unknown kind")?)
}

impl Units {
    pub fn read(table: &str) -> Result<Self> {
        let mut units = Self::default();
        each_row(table, |section, cells| units.add(section, cells))?;
        Ok(units)
    }

    fn add(&mut self, section: &str, [symbols, names, definition, options]: [&str; 4]) -> Result<()> {
        let (symbols, names) = (words(symbols), words(names));
        let (mut meaning, factor, _) = self.parse(definition)?;
        // A multiple of a unit is of its kind. A product is of none, unless the row or a named dimension says so.
        let same_dimension = |unit: &&Unit| unit.meaning.code == meaning.code;
        if meaning.kind != Kind::Information
            && !self.rows.iter().filter(same_dimension).any(|unit| unit.meaning.kind == meaning.kind)
        {
            meaning.kind = Kind::Any;
        }
        let (mut prefixes, mut rare) = (Prefixes::No, false);
        for option in options.split_whitespace() {
            match option.split_once('=').unwrap_or((option, "")) {
                ("prefixes", "") => prefixes = Prefixes::All,
                ("large", "") => prefixes = Prefixes::Large,
                ("small", "") => prefixes = Prefixes::Small,
                ("rare", "") => rare = true,
                ("kind", name) => meaning.kind = kind(name)?,
                ("zero", "Celsius") => meaning.zero = Zero::CELSIUS,
                ("zero", "Fahrenheit") => meaning.zero = Zero::FAHRENHEIT,
                ("zero", "Sound") => meaning.zero = Zero::SOUND,
                ("zero", bels) => meaning.zero = Zero(bels.parse()?),
                _ => return Err(format!("unknown option `{option}`").into()),
            }
        }
        if symbols.is_empty() || factor.rounded || factor.root {
            return Err("a unit needs a symbol and an exact factor".into());
        }
        self.index(&symbols, &names, prefixes)?;
        let (section, definition) = (section.into(), definition.into());
        self.rows.push(Unit { section, symbols, names, definition, meaning, factor, prefixes, rare });
        Ok(())
    }

    fn at(&self, index: u16) -> Option<(&Unit, Symbol)> {
        Some((
            self.rows.get(usize::from(index / 64))?,
            Symbol { unit: index / 64, prefix: (index % 64) as i8 - 30 },
        ))
    }

    /// Enters the spellings of the row that is about to be added.
    fn index(&mut self, symbols: &[String], names: &[String], prefixes: Prefixes) -> Result<()> {
        let index = self.rows.len();
        let enter =
            |map: &mut BTreeMap<String, usize>, spelling: String| match map.insert(spelling.clone(), index) {
                Some(other) if other != index => Err(format!("`{spelling}` is taken")),
                _ => Ok(()),
            };
        // A symbol that is really a word counts as a name too.
        let is_wordy = |symbol: &&String| {
            let lower_case = symbol.len() > 3 && symbol.bytes().all(|byte| byte.is_ascii_lowercase());
            symbol.contains('_')
                || symbol.len() > 8
                || lower_case
                || ["bar", "bit", "cup", "erg", "kip", "nit"].contains(&symbol.as_str())
        };
        // A long one is only a name, unless it takes a prefix.
        let is_name_only =
            |symbol: &&String| is_wordy(symbol) && symbol.len() > 4 && prefixes == Prefixes::No;
        for symbol in
            symbols.iter().filter(|symbol| symbol_key(symbol.as_bytes()).is_some() && !is_name_only(symbol))
        {
            enter(&mut self.symbols, symbol.clone())?;
        }
        for name in names.iter().chain(symbols.iter().filter(is_wordy)).map(|name| name.to_ascii_lowercase())
        {
            enter(&mut self.names, name)?;
        }
        Ok(())
    }

    /// The meaning, the exact factor and the terms of a unit.
    pub fn parse(&self, text: &str) -> Result<(Meaning, Factor, Vec<Term>)> {
        let mut parsed = Parsed::EMPTY;
        let reading = Reading::unit(text).map_err(|error| format!("{:?}", error.problem))?;
        let read = reading.parse(&Words { own: Some(self), ..Words::TRUSTING }, &mut parsed);
        read.map_err(|error| format!("{:?} at `{}`", error.problem, &text[error.span(text)]))?;
        let mut terms = Vec::new();
        for &(source, halves) in parsed.factors().ok_or("too many factors")? {
            match source {
                Source::Table(_) => return Err("a word is not defined above".into()),
                Source::Own(index) => {
                    terms.extend(self.at(index).map(|(_, symbol)| Term::new(symbol, halves as i8)))
                }
                _ => {}
            }
        }
        let own = |index| {
            Some(self.at(index).map_or(Factor::ONE, |(row, symbol)| row.factor.shifted(symbol.prefix.into())))
        };
        let factor = parsed.exact(&reading, &own).ok_or("the factor is out of range")?;
        if text.contains("log10") {
            terms.clear();
        }
        Ok((parsed.meaning, factor, terms))
    }
}

pub fn read_dimensions(table: &str, units: &Units) -> Result<Vec<Dimension>> {
    let mut rows = Vec::<Dimension>::new();
    each_row(table, |section, [type_name, symbol, aliases]| {
        let (meaning, _, terms) = units.parse(symbol)?;
        if !meaning.is_coherent() {
            return Err("the unit is not coherent".into());
        }
        let twins: Vec<_> = rows.iter().filter(|row| row.code() == meaning.code).collect();
        let kind = meaning.kind;
        if let Some(twin) = twins.iter().find(|twin| twin.meaning.kind == kind || kind == Kind::Any) {
            return Err(format!("same as {}: make it an alias", twin.type_name).into());
        }
        let kind_of = twins.first().map(|twin| twin.type_name.clone());
        let (section, type_name, symbol) = (section.into(), type_name.into(), symbol.into());
        rows.push(Dimension { section, type_name, aliases: words(aliases), symbol, meaning, terms, kind_of });
        Ok(())
    })?;
    Ok(rows)
}
