//! The code that the macros expand to.

mod parts;

use dimwire_notation::table::Named;
use dimwire_notation::{Code, Kind, Meaning, Spelled};
use proc_macro::{Delimiter, Group, Literal, Span, TokenStream, TokenTree};

pub(crate) struct Emitter {
    /// The path of `dimwire`.
    pub(crate) root: TokenStream,
}

impl Emitter {
    /// Parses `template`, in which `crate` stands for `dimwire` and `__0`, `__1` for the `arguments`.
    pub(crate) fn code(&self, template: &str, arguments: &[TokenStream]) -> TokenStream {
        self.substitute(tokens(template), arguments)
    }

    fn substitute(&self, template: TokenStream, arguments: &[TokenStream]) -> TokenStream {
        let replace = |token: TokenTree| match &token {
            TokenTree::Group(group) => {
                TokenTree::from(Group::new(group.delimiter(), self.substitute(group.stream(), arguments)))
                    .into()
            }
            TokenTree::Ident(name) => match name.to_string().as_str() {
                "crate" => self.root.clone(),
                "__0" => arguments[0].clone(),
                "__1" => arguments[1].clone(),
                _ => token.into(),
            },
            _ => TokenStream::from(token),
        };
        template.into_iter().map(replace).collect()
    }

    /// A constant `Unit`.
    pub(crate) fn unit(&self, unit: &Spelled) -> TokenStream {
        let measure = measure(&unit.meaning);
        let (spelled, factor) = (parts::spelled(unit), parts::factor(&unit.factor()));
        // A unit that is only a number has no text to follow another number.
        let is_number = unit.meaning.code == Code::ONE && !unit.has_symbols();
        let texts = [false, true].map(|ascii| unit.text(ascii, true));
        let texts = if is_number { &[][..] } else { &texts };
        let texts = parts::strings(texts.iter().map(|text| text.as_str()));
        self.code(
            &format!(
                "const {{
                    use crate::__private::parts::*;
                    unit::<{measure}>({spelled}, {factor}, &{texts})
                }}"
            ),
            &[],
        )
    }

    /// Passes `value`, which is in kelvins, to the function that gives it the measure that the context expects.
    pub(crate) fn in_context(&self, meaning: &Meaning, function: &str, value: TokenStream) -> TokenStream {
        let case = if meaning.kind == Kind::Difference { "step" } else { "absolute" };
        let template = format!(
            "{{
                use crate::__private::OtherMeasure as _;
                let __expected = crate::__private::Expected::NEW;
                crate::__private::Expected::{function}(__expected, __expected.{case}(), __0)
            }}"
        );
        self.code(&template, &[value])
    }

    /// A constant `Unit` that, if it counts kelvins, measures what the context expects.
    pub(crate) fn unit_in_context(&self, unit: &Spelled) -> TokenStream {
        if !is_kelvins(&unit.meaning) {
            return self.unit(unit);
        }
        self.code("const __0", &[self.in_context(&unit.meaning, "unit", self.unit(unit))])
    }

    /// A quantity from an expression in coherent SI, whose type is `storage`.
    pub(crate) fn quantity(&self, meaning: &Meaning, storage: &str, value: TokenStream) -> TokenStream {
        if is_kelvins(meaning) {
            return self.in_context(meaning, &format!("quantity::<{storage}>"), value);
        }
        self.code(&format!("crate::Quantity::<{storage}, {}>::new(__0)", measure(meaning)), &[value])
    }
}

pub(crate) fn is_kelvins(meaning: &Meaning) -> bool {
    measure(meaning) == "crate::dimension::Temperature"
}

fn tokens(code: &str) -> TokenStream {
    code.parse().expect("the macros' own templates are well formed")
}

/// The type of what a unit measures.
pub(crate) fn measure(meaning: &Meaning) -> String {
    let Meaning { code, kind, .. } = *meaning;
    let wrapped = |wrapper| {
        let inner = measure(&Meaning::coherent(code.read_as(Code::PRODUCT), Kind::Any));
        format!("crate::dimension::{wrapper}<{inner}>")
    };
    match (code.interpretation, Named::find(code, kind)) {
        _ if kind == Kind::Point => "crate::dimension::TemperaturePoint".into(),
        _ if kind == Kind::Gain => {
            let per = Code::new(Code::PRODUCT, code.halves.map(i8::saturating_neg));
            format!("crate::dimension::GainPer<{}>", measure(&Meaning::coherent(per, Kind::Any)))
        }
        (_, Some(row)) => format!("crate::dimension::{}", row.type_name()),
        (Code::RATIO, _) => wrapped("RatioOf"),
        (Code::LEVEL, _) => wrapped("Level"),
        (Code::GAIN, _) => wrapped("Gain"),
        _ => {
            // `Si` takes rad and sr last.
            let fractions = (2..9).chain(0..2).map(|base| match code.halves[base] {
                halves if halves % 2 == 0 => format!("{}, 1", halves / 2),
                halves => format!("{halves}, 2"),
            });
            format!("crate::__private::Unnamed<{}>", fractions.collect::<Vec<_>>().join(", "))
        }
    }
}

/// `compile_error!`, pointing at `span`.
pub(crate) fn error(span: Span, message: &str) -> TokenStream {
    let mut message = TokenTree::from(Literal::string(message));
    message.set_span(span);
    let call =
        tokens("::core::compile_error!")
            .into_iter()
            .chain([Group::new(Delimiter::Brace, message.into()).into()]);
    call.map(|mut token| {
        token.set_span(span);
        token
    })
    .collect()
}
