//! Units as text that the grammar reads back. It is all `const`, so that a constant unit's text costs nothing to find.

use core::fmt;

use crate::table::prefix_symbol;
use crate::{Buffer, Code, Decimal, Digits, Factor, Kind, Spelled, Symbol, Term};

pub(crate) const SUPERSCRIPTS: [&str; 10] = ["⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"];

/// The longest text of a unit, apart from a user's own symbols: a gain of nine base units, with a fraction in front.
pub const MAX_TEXT: usize = 400;

/// The base units, in the order of a code.
const BASES: [Symbol; 9] = [
    Symbol::of("rad"),
    Symbol::of("sr"),
    Symbol::of("m"),
    Symbol::of("kg"),
    Symbol::of("s"),
    Symbol::of("A"),
    Symbol::of("K"),
    Symbol::of("mol"),
    Symbol::of("cd"),
];

const fn base_terms(code: Code) -> [Term; 9] {
    let (mut terms, mut i) = ([Term::new(BASES[0], 0); 9], 0);
    while i < terms.len() {
        terms[i] = Term::new(BASES[i], code.halves[i]);
        i += 1;
    }
    terms
}

/// Text in which the bytes 0 and 1 stand for the two own symbols, which may be of any length.
struct Printer {
    text: Buffer<MAX_TEXT>,
    ascii: bool,
}

impl Printer {
    const fn put(&mut self, text: &str) {
        self.text.push(text.as_bytes());
    }

    const fn put_if(&mut self, wanted: bool, text: &str) {
        if wanted {
            self.put(text);
        }
    }

    const fn dot(&mut self) {
        self.put(if self.ascii { "*" } else { "·" });
    }

    const fn integer(&mut self, number: i32) {
        self.text.push(Digits::whole(number < 0, number.unsigned_abs() as u64).as_bytes());
    }

    const fn power(&mut self, term: Term, halves: i32) {
        self.put_if(halves == 1, if self.ascii { "sqrt(" } else { "√" });
        match (term.own_slot(), prefix_symbol(term.prefix as i32)) {
            (Some(slot), _) => self.text.push(&[slot as u8]),
            (None, prefix) => {
                if let Some(prefix) = prefix {
                    self.put(if self.ascii && term.prefix == -6 { "u" } else { prefix });
                }
                self.text.push(term.symbol().text(self.ascii));
            }
        }
        let whole = halves.unsigned_abs() as usize / 2;
        if halves == 1 || halves == 2 {
            self.put_if(halves == 1 && self.ascii, ")");
        } else if halves % 2 != 0 {
            self.put("^(");
            self.integer(halves);
            self.put("/2)");
        } else if self.ascii {
            self.put("^");
            self.integer(halves / 2);
        } else {
            self.put_if(halves < 0, "⁻");
            self.put_if(whole >= 10, SUPERSCRIPTS[whole / 10 % 10]);
            self.put(SUPERSCRIPTS[whole % 10]);
        }
    }

    /// The terms whose exponent has the sign `side`, or all if that is 0, with their exponents times `sign`.
    const fn product(&mut self, mut terms: &[Term], side: i8, sign: i32) {
        let mut first = true;
        while let [term, rest @ ..] = terms {
            if term.halves != 0 && (side == 0 || term.halves.signum() == side) {
                if !first {
                    self.dot();
                }
                self.power(*term, sign * term.halves as i32);
                first = false;
            }
            terms = rest;
        }
    }

    /// `kg·m²/(s³·A)`.
    const fn quotient(&mut self, terms: &[Term]) {
        let (mut above, mut below, mut extreme, mut rest) = (0, 0, false, terms);
        while let [term, tail @ ..] = rest {
            (above, below) = (above + (term.halves > 0) as u8, below + (term.halves < 0) as u8);
            (extreme, rest) = (extreme || term.halves == i8::MIN, tail);
        }
        self.put_if(above == 0 && !extreme, "1");
        self.product(terms, 1, 1);
        // The exponent -64 has no positive counterpart to stand below the line.
        if extreme {
            if above != 0 {
                self.dot();
            }
            return self.product(terms, -1, 1);
        }
        self.put_if(below != 0, if below > 1 { "/(" } else { "/" });
        self.product(terms, -1, -1);
        self.put_if(below > 1, ")");
    }

    const fn whole(&mut self, digits: u128) {
        self.text.push(Digits::long(&Decimal::whole(digits)).as_bytes());
    }

    /// A factor, exactly: `0.01`, `(5/9)`, `(0.05/9)·π`.
    const fn number(&mut self, factor: Factor) {
        self.put_if(factor.root, "sqrt(");
        self.put_if(factor.denominator != 1, "(");
        let tens = if factor.twos < factor.fives { factor.twos } else { factor.fives };
        let whole = Factor { denominator: 1, pis: 0, root: false, rounded: false, ..factor }.shifted(-tens);
        if let Some((digits, _)) = whole.fraction() {
            self.text.push(Digits::long(&Decimal { tens, ..Decimal::whole(digits) }).as_bytes());
        } else {
            self.whole(factor.numerator);
            self.put("*2^(");
            self.integer(factor.twos);
            self.put(")*5^(");
            self.integer(factor.fives);
            self.put(")");
        }
        if factor.denominator != 1 {
            self.put("/");
            self.whole(factor.denominator);
            self.put(")");
        }
        if factor.pis != 0 {
            self.dot();
            self.put(if self.ascii { "pi" } else { "π" });
        }
        if factor.pis != 0 && factor.pis != 1 {
            self.put("^");
            self.integer(factor.pis);
        }
        self.put_if(factor.root, ")");
    }

    /// A coherent unit that is part of another, in brackets unless it is one symbol and `bare` allows that.
    const fn part(&mut self, code: Code, bare: bool) {
        let unit = Spelled::coherent(code, Kind::Any).resolved();
        let bracket = !bare || !matches!(unit.spelling.terms.as_slice(), [Term { halves: 1.., .. }]);
        self.put_if(bracket, "(");
        self.symbols(&unit);
        self.put_if(bracket, ")");
    }

    /// A resolved unit without its number.
    const fn symbols(&mut self, unit: &Spelled) {
        let code = unit.meaning.code;
        match (unit.spelling.terms.as_slice(), code.interpretation) {
            // With a slash, `km/m` would read back as a ratio.
            (terms @ [_, ..], _) if code.equals(Code::ONE) => self.product(terms, 0, 1),
            (terms @ [_, ..], _) => self.quotient(terms),
            (_, Code::PRODUCT) if matches!(unit.meaning.kind, Kind::Gain) => {
                self.put("log10(W/W)");
                if let Ok(per) = code.raised(-2) {
                    self.put("/");
                    self.part(per, true);
                } else {
                    // The exponent -64 has no positive counterpart. It goes first, as only an inverse may follow a gain.
                    let (mut terms, mut i) = (base_terms(code), 0);
                    while i < terms.len() - 1 && terms[i].halves != i8::MIN {
                        i += 1;
                    }
                    (terms[0], terms[i]) = (terms[i], terms[0]);
                    self.dot();
                    self.product(&terms, 0, 1);
                }
            }
            (_, Code::PRODUCT) => self.quotient(&base_terms(code)),
            (_, Code::RATIO) if code.read_as(Code::PRODUCT).equals(Code::ONE) => self.put("ratio"),
            (_, Code::RATIO) => {
                self.part(code.read_as(Code::PRODUCT), true);
                self.put("/");
                self.part(code.read_as(Code::PRODUCT), true);
            }
            (_, Code::LEVEL | Code::GAIN) => {
                self.put("log10");
                self.part(code.read_as(code.interpretation - Code::LEVEL), false);
            }
            (_, Code::DIGITAL) => self.put("digital"),
            _ => self.put("arbitrary"),
        }
    }
}

impl Spelled {
    /// The unit as text. If it follows a number, it starts with any space, and has brackets if it starts with a number.
    pub const fn text(&self, ascii: bool, after_number: bool) -> Buffer<MAX_TEXT> {
        const TOUCHING: [u16; 3] = [Symbol::of("deg").unit, Symbol::of("′").unit, Symbol::of("″").unit];
        let (mut out, unit) = (Printer { text: Buffer::EMPTY, ascii }, self.resolved());
        let (scaled, code) = (unit.has_multiplier(), unit.meaning.code);
        let is_number = unit.spelling.terms.as_slice().is_empty() && code.equals(Code::ONE);
        if after_number {
            out.put(match unit.spelling.terms.as_slice() {
                _ if scaled => " (",
                _ if is_number => return out.text,
                &[Term { unit, prefix: 0, halves: 2 }]
                    if !ascii && (unit == TOUCHING[0] || unit == TOUCHING[1] || unit == TOUCHING[2]) =>
                {
                    ""
                }
                _ => " ",
            });
        }
        if scaled {
            out.number(self.multiplier(&unit.spelling));
        }
        if !(scaled && is_number) {
            // Without brackets the number would join the numerator, and the rest would no longer read as a ratio.
            let bracket = scaled && code.interpretation == Code::RATIO;
            if scaled {
                out.dot();
            }
            out.put_if(bracket, "(");
            out.symbols(&unit);
            out.put_if(bracket, ")");
        }
        out.put_if(scaled && after_number, ")");
        out.text
    }

    /// Writes the [`text`](Self::text), with a user's own symbols filled in.
    pub fn write(&self, out: &mut dyn fmt::Write, ascii: bool, after_number: bool) -> fmt::Result {
        let text = self.text(ascii, after_number);
        let mut rest = text.as_str();
        while let Some(at) = rest.bytes().position(|byte| byte < 2) {
            out.write_str(&rest[..at])?;
            out.write_str(self.spelling.own[usize::from(rest.as_bytes()[at])])?;
            rest = &rest[at + 1..];
        }
        out.write_str(rest)
    }
}

/// The alternate flag, `{:#}`, keeps to ASCII.
impl fmt::Display for Spelled {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ascii = f.alternate();
        self.write(f, ascii, false)
    }
}
