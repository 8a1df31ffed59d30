//! Units that the table does not hold: a user's own in braces, and the gauge pressure.

use dimwire_notation::{Code, Decimal, Spelled};
use proc_macro::TokenStream;

use crate::emit::{Emitter, measure};

/// A unit as it is written in a macro.
pub(crate) struct Written {
    /// The product of all that is not in braces.
    pub(crate) table: Spelled,
    /// What each pair of braces holds, with twice its exponent.
    pub(crate) own: Vec<(TokenStream, i16)>,
    pub(crate) is_gauge: bool,
}

impl Written {
    /// The unit, if the table alone has it.
    pub(crate) fn plain(&self) -> Option<&Spelled> {
        (self.own.is_empty() && !self.is_gauge).then_some(&self.table)
    }

    fn table_is_one(&self) -> bool {
        self.table.meaning.code == Code::ONE && self.table.meaning.is_coherent() && !self.table.has_symbols()
    }

    /// Multiplies the factors together. `[root, power, product]` are the templates, and `N` in the second is its exponent.
    fn multiplied(
        &self,
        emit: &Emitter,
        table: Option<TokenStream>,
        [root, power, product]: [&str; 3],
    ) -> TokenStream {
        let raised = |(factor, halves): &(TokenStream, i16)| {
            let (factor, whole) = match halves % 2 {
                0 => (factor.clone(), halves / 2),
                _ => (emit.code(root, std::slice::from_ref(factor)), *halves),
            };
            if whole == 1 { factor } else { emit.code(&power.replace('N', &whole.to_string()), &[factor]) }
        };
        let factors = self.own.iter().map(raised).chain(table);
        factors.reduce(|left, right| emit.code(product, &[left, right])).unwrap_or_default()
    }

    /// A constant `Unit`.
    pub(crate) fn unit(&self, emit: &Emitter) -> TokenStream {
        if self.is_gauge {
            return emit.code("const { crate::origin::GaugePressure::unit(__0) }", &[emit.unit(&self.table)]);
        }
        let templates = [
            "crate::__private::compose::sqrt(__0)",
            "crate::__private::compose::powi::<_, { N }>(__0)",
            "crate::__private::compose::times(__0, __1)",
        ];
        let table = (!self.table_is_one()).then(|| emit.unit(&self.table));
        emit.code("const { __0 }", &[self.multiplied(emit, table, templates)])
    }

    /// The type of what it measures, where each pair of braces holds a dimension.
    pub(crate) fn measure(&self, emit: &Emitter) -> TokenStream {
        if self.is_gauge {
            return emit.code("crate::origin::GaugePressure", &[]);
        }
        let templates = [
            "<__0 as crate::dimension::Sqrt>::Output",
            "crate::dimension::Pow<__0, { N }>",
            "crate::dimension::Prod<__0, __1>",
        ];
        let has_table = self.own.is_empty() || self.table.meaning.code != Code::ONE;
        self.multiplied(emit, has_table.then(|| emit.code(&measure(&self.table.meaning), &[])), templates)
    }

    /// A literal of the unit, which a constant converts. `limits` are those of an integer, below and above zero.
    pub(crate) fn literal(
        &self,
        emit: &Emitter,
        number: Decimal,
        storage: &str,
        limits: Option<(u128, u128)>,
    ) -> TokenStream {
        let Decimal { negative, digits, tens, truncated } = number;
        let literal = format!("&__unit, ({negative}, {digits}, {tens}, {truncated})");
        let value = match (limits, storage) {
            (Some((below, _)), _) if negative => {
                format!("(magnitude({literal}, {below}) as {storage}).wrapping_neg()")
            }
            (Some((_, above)), _) => format!("magnitude({literal}, {above}) as {storage}"),
            (None, "f32") => format!("f32::from_bits(float_bits({literal}, true) as u32)"),
            (None, _) => format!("f64::from_bits(float_bits({literal}, false))"),
        };
        let template = format!(
            "const {{
                let __unit = __0;
                {{
                    use crate::__private::compose::*;
                    measured_by(&__unit, {value})
                }}
            }}"
        );
        emit.code(&template, &[self.unit(emit)])
    }
}
