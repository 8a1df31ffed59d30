//! The text that follows a number, for units that are known at compile time.

use core::marker::PhantomData;

use dimwire_notation::{Buffer, MAX_TEXT, Spelled};

use super::label::{put, with_bases};
use crate::dimension::Measure;

/// A unit's text after a number.
#[derive(Clone, Copy)]
pub(crate) struct Suffix {
    /// Whether a space is still to be put in front.
    pub(crate) needs_space: bool,
    /// In Unicode, and in ASCII.
    pub(crate) texts: [&'static str; 2],
}

impl Suffix {
    /// The place of the Unicode text in a pair of texts.
    pub(crate) const UNICODE: usize = 0;
    /// The place of the ASCII text.
    pub(crate) const ASCII: usize = 1;

    pub(crate) const fn new(texts: [&'static str; 2]) -> Self {
        Self { needs_space: false, texts }
    }

    pub(crate) const fn own(symbol: &'static str) -> Self {
        Self { needs_space: true, texts: [symbol; 2] }
    }
}

/// 10^`P` times the coherent SI unit of `D`.
pub(crate) struct Shifted<D, const P: i32>(PhantomData<D>);

/// The sizes in bytes, below [`MAX_TEXT`], of the constants that hold a text.
const SHORT: usize = 16;
const MEDIUM: usize = 64;

/// The texts in a constant of `N` bytes each.
struct Stored<D, const P: i32, const N: usize>(PhantomData<D>);

impl<D: Measure, const P: i32, const N: usize> Stored<D, P, N> {
    const BUFFERS: &[Buffer<N>; 2] =
        &[Shifted::<D, P>::TEXTS[Suffix::UNICODE].resized(), Shifted::<D, P>::TEXTS[Suffix::ASCII].resized()];
    const SUFFIX: Suffix =
        Suffix::new([Self::BUFFERS[Suffix::UNICODE].as_str(), Self::BUFFERS[Suffix::ASCII].as_str()]);
}

impl<D: Measure, const P: i32> Shifted<D, P> {
    const SI: Spelled = Spelled::coherent(D::UNITS.0, D::KIND);

    pub(crate) const UNIT: Spelled = if P == 0 { Self::SI } else { Self::SI.shifted(P) };

    /// Whether a prefix says the power of ten.
    pub(crate) const IS_PREFIXED: bool = !Self::UNIT.has_multiplier() && (P == 0 || D::BASES.is_empty());

    const TEXTS: [Buffer<MAX_TEXT>; 2] = {
        let unit = if Self::IS_PREFIXED { Self::UNIT } else { Self::SI };
        [Self::text(&unit, false), Self::text(&unit, true)]
    };

    const fn text(unit: &Spelled, ascii: bool) -> Buffer<MAX_TEXT> {
        let mut text = if D::BASES.is_empty() {
            unit.text(ascii, true)
        } else {
            with_bases(D::BASES, D::UNITS.0, ascii)
        };
        if !D::ORIGIN.is_empty() {
            put(&mut text, D::ORIGIN);
        }
        text
    }

    /// The length of the longer text.
    const LONGEST: usize = {
        let unicode = Self::TEXTS[Suffix::UNICODE].as_str().len();
        let ascii = Self::TEXTS[Suffix::ASCII].as_str().len();
        if unicode > ascii { unicode } else { ascii }
    };

    /// The text of the prefixed unit, or else of the coherent one. Only the least room that holds it is linked.
    pub(crate) const SUFFIX: Suffix = match Self::LONGEST {
        ..SHORT => Stored::<D, P, SHORT>::SUFFIX,
        SHORT..MEDIUM => Stored::<D, P, MEDIUM>::SUFFIX,
        _ => Stored::<D, P, MAX_TEXT>::SUFFIX,
    };
}
