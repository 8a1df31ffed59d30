//! The tables of senses and endings: their code, and their page of the manual.

use std::fmt::Write;

use dimwire_notation::{Code, Kind, Term};

use crate::Result;
use crate::docs::quoted;
use crate::notation::{Verbatim, array, intern};
use crate::tables::{Dimension, Units, each_row, words};

const INTRODUCTION: &str = "# Customary senses

People and devices write `C` for °C and `g` for standard gravity. When the dimension of a text is known, and the text does
not have it as it stands, its words take the senses in these tables. A valid symbol never takes any other.
[Units as text](text.md) has the rest of the rules.
";

/// Where a sense applies.
#[derive(Clone, PartialEq)]
enum Scope {
    Always,
    Any,
    Heat,
    Divisor,
    /// In these dimensions, each with its unit as the table writes it.
    Of(Vec<(Code, Kind, String)>),
}

struct Sense {
    section: String,
    words: Vec<String>,
    text: String,
    /// The name of its `Role`.
    role: &'static str,
    terms: Vec<Term>,
    scope: Scope,
}

struct Ending {
    /// The name of its `Effect`.
    role: &'static str,
    words: Vec<String>,
    heads: Vec<String>,
    terms: Vec<Term>,
}

pub struct Senses {
    senses: Vec<Sense>,
    endings: Vec<Ending>,
}

fn scope(cell: &str, units: &Units) -> Result<Scope> {
    let dimension =
        |unit: &str| units.parse(unit).map(|(meaning, ..)| (meaning.code, meaning.kind, unit.into()));
    Ok(match cell {
        "always" => Scope::Always,
        "any" => Scope::Any,
        "heat" => Scope::Heat,
        "divisor" => Scope::Divisor,
        _ => Scope::Of(cell.split(", ").map(dimension).collect::<Result<_>>()?),
    })
}

fn sense(section: &str, [spellings, text, applies]: [&str; 3], units: &Units) -> Result<Sense> {
    let (words, mut terms) = (words(spellings), Vec::new());
    for alternative in text.split(" or ") {
        terms.extend(units.parse(alternative)?.2);
    }
    let role = match terms.len() {
        1 => "Is",
        2 if text.contains(" or ") => "Either",
        2 if text.contains('/') => "Times",
        2 if words == [text.replace(' ', "")] && text.find(' ') == Some(1) => "Starts",
        _ => return Err("this is no sense that a word can have".into()),
    };
    Ok(Sense {
        section: section.into(),
        words,
        text: text.into(),
        role,
        terms,
        scope: scope(applies, units)?,
    })
}

fn ending(section: &str, [endings, heads]: [&str; 2], units: &Units) -> Result<Ending> {
    let role = match section {
        "Factors" => "Factor",
        "Factors with an exponent" => "RaisedFactor",
        "Marks" => "Mark",
        _ => return Err("unknown section".into()),
    };
    let mut terms = Vec::new();
    for head in words(heads) {
        terms.extend(units.parse(&head)?.2);
    }
    Ok(Ending { role, words: words(endings), heads: words(heads), terms })
}

/// A table for the parser, as it is being written.
#[derive(Default)]
struct Table {
    rows: Vec<String>,
    words: Vec<u8>,
}

impl Table {
    /// Adds a row, without the first `skipped` bytes of each word.
    fn push(&mut self, row: String, words: &[String], skipped: usize) {
        self.words.extend(Vec::from_iter(words.iter().map(|word| &word.as_bytes()[skipped..])).join(&b' '));
        self.words.push(b'|');
        self.rows.push(row);
    }

    fn write(&self, out: &mut String, about: &str, name: &str, row: &str) -> Result<()> {
        writeln!(out, "\n/// {about}\npub(super) static {name}: Table<{row}> = Table {{")?;
        writeln!(out, "    rows: &[\n        {},\n    ],", self.rows.join(",\n        "))?;
        Ok(writeln!(out, "    words: b\"{}\",\n}};", self.words.escape_ascii())?)
    }
}

impl Senses {
    pub fn read(senses: &str, endings: &str, units: &Units) -> Result<Self> {
        let mut tables = Self { senses: Vec::new(), endings: Vec::new() };
        each_row(senses, |section, cells| sense(section, cells, units).map(|row| tables.senses.push(row)))?;
        each_row(endings, |section, cells| {
            ending(section, cells, units).map(|row| tables.endings.push(row))
        })?;
        Ok(tables)
    }

    pub fn code(&self) -> Result<String> {
        /// `Scope` keeps its other bits for itself.
        const MOST_WANTED: usize = 61;
        let [mut known, mut always, mut squared, mut endings] = [(); 4].map(|()| Table::default());
        let (mut wanted, mut scopes, mut heads) = (Vec::new(), Vec::new(), Vec::new());
        for row in &self.senses {
            let scope = match &row.scope {
                Scope::Always | Scope::Any => "Scope::ANY".into(),
                Scope::Heat => "Scope::HEAT".into(),
                Scope::Divisor => "Scope::DIVISOR".into(),
                Scope::Of(list) => {
                    let bits = list.iter().map(|unit| Ok(1_u64 << intern(&mut wanted, unit.0)?));
                    format!("{:#x}", bits.sum::<Result<u64>>()?)
                }
            };
            let scope = intern(&mut scopes, Verbatim(format!("Scope({scope})")))?;
            let (table, skipped) = match row.scope {
                Scope::Always if row.words.iter().all(|word| word.as_bytes()[0] == 0xE3) => (&mut squared, 1),
                Scope::Always => (&mut always, 0),
                _ => (&mut known, 0),
            };
            table.push(format!("Row::new({:?}, {}, {scope})", row.terms[0], row.role), &row.words, skipped);
            if matches!(row.role, "Either" | "Times") {
                table.push(format!("Row::new({:?}, Is, {scope})", row.terms[1]), &[], 0);
            }
        }
        if wanted.len() > MOST_WANTED {
            return Err("the senses name too many dimensions".into());
        }
        for row in &self.endings {
            endings.push(
                format!("Ending({}, {}, {})", row.role, heads.len(), row.terms.len()),
                &row.words,
                0,
            );
            heads.extend(row.terms.iter().map(|head| head.unit));
        }

        let mut out = String::from(
            "use super::{Effect::*, Ending, Role::*, Row, Scope, Table};\nuse crate::{Code, Term};\n",
        );
        array(&mut out, "The dimensions that senses name.", "WANTED", "Code", &wanted, 1)?;
        array(&mut out, "Where senses apply.", "SCOPES", "Scope", &scopes, 1)?;
        known.write(&mut out, "The senses that need a known dimension.", "KNOWN", "Row")?;
        always.write(&mut out, "The senses that need none.", "ALWAYS", "Row")?;
        squared.write(&mut out, "Unicode's squared forms.", "SQUARED", "Row")?;
        endings.write(&mut out, "The endings.", "ENDINGS", "Ending")?;
        array(&mut out, "The units that endings may follow.", "HEADS", "u16", &heads, 16)?;
        Ok(out)
    }

    pub fn page(&self, dimensions: &[Dimension]) -> Result<String> {
        let named = |(code, kind, unit): &(Code, Kind, String)| {
            let mut rows = dimensions
                .iter()
                .filter(|row| row.code() == *code && !row.meaning.kind.conflicts_with(*kind));
            let row = rows.clone().find(|row| row.meaning.kind == *kind).or(rows.next());
            format!("`{}`", row.map_or(unit, |row| &row.type_name))
        };
        let mut out = String::from(INTRODUCTION);
        for section in self.senses.chunk_by(|a, b| a.section == b.section) {
            writeln!(out, "\n## {}\n", section[0].section)?;
            if section.iter().all(|row| row.scope == Scope::Always && row.role != "Either") {
                let pairs = Vec::from_iter(
                    section.iter().map(|row| format!("{} `{}`", row.words.join(" "), row.text)),
                );
                writeln!(out, "These need no dimension: {}.", pairs.join(", "))?;
                continue;
            }
            out += "| Words | Sense | Wanted |\n|---|---|---|\n";
            for row in section {
                let wanted = match &row.scope {
                    Scope::Always => "Any dimension, or none".into(),
                    Scope::Any => "Any dimension".into(),
                    Scope::Heat => "Any dimension with a kelvin in it".into(),
                    Scope::Divisor => "Any dimension, after a slash".into(),
                    Scope::Of(list) => Vec::from_iter(list.iter().map(named)).join(", "),
                };
                let refused = if row.role == "Either" { "An error: it could be " } else { "" };
                writeln!(
                    out,
                    "| {} | {refused}`{}` | {wanted} |",
                    quoted(&row.words),
                    row.text.replace(" or ", "` or `")
                )?;
            }
        }
        out += "\n## Endings\n\nA word that is no unit may be a unit with one of these endings. They need no dimension.\n\n";
        out += "| Endings | After | Meaning |\n|---|---|---|\n";
        for row in &self.endings {
            let meaning = match row.role {
                "Factor" => "A factor",
                "RaisedFactor" => "A factor, if an exponent follows",
                _ => "None. It takes any case, and may stand apart",
            };
            writeln!(out, "| {} | {} | {meaning} |", quoted(&row.words), quoted(&row.heads))?;
        }
        Ok(out)
    }
}
