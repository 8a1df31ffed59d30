//! Tokens as the text of a unit, with the way back from a place in the text to its token.

use dimwire_notation::{Hints, Number, Reading, Spelled, SyntaxError, Words};
use proc_macro::{Delimiter, Span, TokenTree};

use crate::Error;

#[derive(Default)]
pub(crate) struct Source {
    text: String,
    /// Where each token starts in the text.
    spans: Vec<(usize, Span)>,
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

    pub(crate) fn parse(&self) -> Result<Spelled, Error> {
        Reading::unit(&self.text)
            .and_then(|unit| unit.spelled(&Words::TRUSTING))
            .map_err(|error| self.locate(error, 0))
    }

    /// Parses under the rules for a unit that follows a number, which refuse `qty!(1 500 m)` and `qty!(1/2 m)`.
    pub(crate) fn parse_after_number(&self) -> Result<Spelled, Error> {
        const NUMBER: &str = "1 ";
        let parsed = Reading::quantity(&format!("{NUMBER}{}", self.text), &mut { Number::ZERO })
            .and_then(|unit| unit.spelled(&Words::TRUSTING));
        parsed.map_err(|error| self.locate(error, NUMBER.len()))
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
