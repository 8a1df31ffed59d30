//! The parts of a unit, each as the expression that builds it where `dimwire::__private::parts` is in scope.
//!
//! Each pattern names every field, so a field that is added to a part and not written here stops the build.

use dimwire_notation::{Code, Factor, Kind, Meaning, Numeral, Size, Spelled, Spelling, Term, Terms, Zero};
use proc_macro::Literal;

pub(super) fn spelled(value: &Spelled) -> String {
    let Spelled { meaning, spelling } = value;
    let meaning = self::meaning(meaning);
    let spelling = self::spelling(spelling);
    format!("Spelled {{ meaning: {meaning}, spelling: {spelling} }}")
}

pub(super) fn factor(value: &Factor) -> String {
    let Factor { numerator, denominator, twos, fives, pis, root, rounded } = value;
    format!(
        "Factor {{
            numerator: {numerator},
            denominator: {denominator},
            twos: {twos},
            fives: {fives},
            pis: {pis},
            root: {root},
            rounded: {rounded},
        }}"
    )
}

pub(super) fn strings<'a>(texts: impl IntoIterator<Item = &'a str>) -> String {
    array(texts.into_iter().map(|text| Literal::string(text).to_string()))
}

fn array(items: impl IntoIterator<Item = String>) -> String {
    format!("[{}]", items.into_iter().collect::<Vec<_>>().join(", "))
}

fn meaning(value: &Meaning) -> String {
    let Meaning { code, kind, size, zero: Zero(zero) } = value;
    let (code, kind, size) = (self::code(code), self::kind(*kind), self::size(size));
    format!("Meaning {{ code: {code}, kind: {kind}, size: {size}, zero: Zero({zero}) }}")
}

fn code(value: &Code) -> String {
    let Code { interpretation, halves } = value;
    let halves = array(halves.iter().map(i8::to_string));
    format!("Code {{ interpretation: {interpretation}, halves: {halves} }}")
}

fn kind(value: Kind) -> &'static str {
    match value {
        Kind::Any => "Any",
        Kind::Frequency => "Frequency",
        Kind::Radioactivity => "Radioactivity",
        Kind::AbsorbedDose => "AbsorbedDose",
        Kind::DoseEquivalent => "DoseEquivalent",
        Kind::Information => "Information",
        Kind::Energy => "Energy",
        Kind::Point => "Point",
        Kind::Difference => "Difference",
        Kind::Gain => "Gain",
        Kind::Absolute => "Absolute",
        Kind::ByVolume => "ByVolume",
        Kind::ByMass => "ByMass",
    }
}

fn size(value: &Size) -> String {
    let Size { high, low, exponent, tens } = value;
    format!("Size {{ high: {high}, low: {low}, exponent: {exponent}, tens: {tens} }}")
}

fn spelling(value: &Spelling) -> String {
    let Spelling { terms, numeral, own, own_tens, own_special, hidden } = value;
    let terms = self::terms(terms);
    let numeral = self::numeral(numeral);
    let own = strings(*own);
    format!(
        "Spelling {{
            terms: {terms},
            numeral: {numeral},
            own: {own},
            own_tens: {own_tens},
            own_special: {own_special},
            hidden: {hidden},
        }}"
    )
}

fn terms(value: &Terms) -> String {
    let Terms { list, len } = value;
    let list = array(list.iter().map(term));
    format!("Terms {{ list: {list}, len: {len} }}")
}

fn term(value: &Term) -> String {
    let Term { unit, prefix, halves } = value;
    format!("Term {{ unit: {unit}, prefix: {prefix}, halves: {halves} }}")
}

fn numeral(value: &Numeral) -> String {
    let Numeral { numerator, denominator, twos, fives, pis, root } = value;
    format!(
        "Numeral {{
            numerator: {numerator},
            denominator: {denominator},
            twos: {twos},
            fives: {fives},
            pis: {pis},
            root: {root},
        }}"
    )
}
