//! Tokens as the text of a unit, with the way back from a place in the text to its token.

use dimwire_notation::{
    Code, Fault, Hints, Kind, Number, Own, Parsed, Problem, Reading, Source as Factor, Spelled, Symbol,
    SyntaxError, Words, without_gauge_mark,
};
use proc_macro::{Delimiter, Span, TokenStream, TokenTree};

use crate::Error;
use crate::braces::Written;

#[derive(Default)]
pub(crate) struct Source {
    text: String,
    /// Where each token starts in the text.
    spans: Vec<(usize, Span)>,
    /// What each pair of braces holds. In the text, the first is the word `__`, the second `___`, and so on.
    braces: Vec<TokenStream>,
}

/// What is in braces is read as a plain number, and multiplied in afterwards.
impl Own for Source {
    fn find(&self, words: &[&str]) -> Option<u16> {
        let [word] = words else { return None };
        let place = word.strip_prefix("__").filter(|rest| rest.bytes().all(|byte| byte == b'_'))?.len();
        u16::try_from(place).ok().filter(|_| place < self.braces.len())
    }

    fn unit(&self, _: u16) -> Spelled {
        Spelled::coherent(Code::ONE, Kind::Any)
    }
}

impl Source {
    pub(crate) fn push(&mut self, text: &str, span: Span) {
        let word = |c: char| c.is_alphanumeric() || c == '_' || c == '%' || !c.is_ascii();
        let ends_operand = self.text.ends_with(|c| word(c) || c == ')');
        // Tokens have lost their spaces. Put back those that the grammar needs.
        let function = self.text.ends_with("sqrt") || self.text.ends_with("log10");
        if ends_operand && (text.starts_with(word) || (text == "(" && !function)) {
            self.text.push(' ');
        }
        self.spans.push((self.text.len(), span));
        self.text.push_str(text);
    }

    pub(crate) fn text(&self) -> &str {
        &self.text
    }

    pub(crate) fn parse(&self) -> Result<Written, Error> {
        self.parse_after("")
    }

    /// Parses under the rules for a unit that follows a number, which refuse `qty!(1 500 m)` and `qty!(1/2 m)`.
    pub(crate) fn parse_after_number(&self) -> Result<Written, Error> {
        self.parse_after("1 ")
    }

    fn parse_after(&self, number: &str) -> Result<Written, Error> {
        let gauge = || {
            let text = without_gauge_mark(&self.text)?;
            let unit = self.read(number, text).ok()?;
            // `psia` and `bar abs` are absolute, and `Pa` is not.
            let unmarked = ["a", "A", "abs", "(a)"]
                .iter()
                .find_map(|mark| self.read(number, text.strip_suffix(mark)?).ok());
            if unmarked.is_some_and(|unmarked| unmarked.table.meaning.code == unit.table.meaning.code) {
                return None;
            }
            let is_pressure =
                unit.own.is_empty() && unit.table.meaning.code == Symbol::of("Pa").meaning().code;
            is_pressure.then_some(Written { is_gauge: true, ..unit })
        };
        self.read(number, &self.text).or_else(|error| gauge().ok_or_else(|| self.locate(error, number.len())))
    }

    fn read(&self, number: &str, unit: &str) -> Result<Written, SyntaxError> {
        let (text, mut parsed) = (format!("{number}{unit}"), Parsed::EMPTY);
        let reading = if number.is_empty() {
            Reading::unit(&text)
        } else {
            Reading::quantity(&text, &mut { Number::ZERO })
        }?;
        let own = Some(self as &dyn Own).filter(|_| !self.braces.is_empty());
        reading.parse(&Words { own, ..Words::TRUSTING }, &mut parsed)?;
        let in_braces = |&(factor, halves): &(Factor, i16)| match factor {
            Factor::Own(place) => Some((self.braces[usize::from(place)].clone(), halves)),
            _ => None,
        };
        let factors = Vec::from_iter(parsed.factors().unwrap_or_default().iter().filter_map(in_braces));
        if factors.len() != self.braces.len()
            || (own.is_some() && parsed.meaning.code.interpretation > Code::RATIO)
        {
            let problem = Problem::Fault(Fault::NotMultiplicative(parsed.meaning.code));
            return Err(SyntaxError { problem, start: 0, end: text.len() as u16 });
        }
        Ok(Written { table: parsed.spelled(&reading, own), own: factors, is_gauge: false })
    }

    fn locate(&self, error: SyntaxError, shift: usize) -> Error {
        let (start, end) = [error.start, error.end]
            .map(|at| usize::from(at).saturating_sub(shift).min(self.text.len()))
            .into();
        let token = self.spans.iter().rfind(|token| token.0 <= start);
        let mut message = String::new();
        // Writing to a string cannot fail.
        let _ = error.problem.describe(&self.text[start..end], Hints::Any, &mut message);
        Error(token.map_or_else(Span::call_site, |token| token.1), message)
    }
}

impl Extend<TokenTree> for Source {
    fn extend<I: IntoIterator<Item = TokenTree>>(&mut self, tokens: I) {
        for token in tokens {
            match token {
                TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                    self.extend(group.stream())
                }
                TokenTree::Group(group) if group.delimiter() == Delimiter::Parenthesis => {
                    self.push("(", group.span_open());
                    self.extend(group.stream());
                    self.push(")", group.span_close());
                }
                TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => {
                    self.push(&"_".repeat(self.braces.len() + 2), group.span());
                    self.braces.push(group.stream());
                }
                token => {
                    let text = token.to_string();
                    let string = text.strip_prefix('"').and_then(|text| text.strip_suffix('"'));
                    self.push(&string.map(unescape).unwrap_or(text), token.span());
                }
            }
        }
    }
}

impl FromIterator<TokenTree> for Source {
    fn from_iter<I: IntoIterator<Item = TokenTree>>(tokens: I) -> Self {
        let mut source = Self::default();
        source.extend(tokens);
        source
    }
}

/// Resolves `\u{b5}`. No other escape gives a character of a unit, so the grammar refuses them as they stand.
fn unescape(string: &str) -> String {
    let mut pieces = string.split("\\u{");
    let mut text = String::from(pieces.next().unwrap_or_default());
    for (digits, rest) in pieces.filter_map(|piece| piece.split_once('}')) {
        text.extend(u32::from_str_radix(&digits.replace('_', ""), 16).ok().and_then(char::from_u32));
        text.push_str(rest);
    }
    text
}
