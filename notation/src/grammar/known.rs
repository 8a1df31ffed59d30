//! What a known dimension adds to the reading of words.

use super::case::recased;
use super::found::Found;
use crate::Code;
use crate::table::senses::{self, Sense};

/// What a unit is known to measure.
///
/// It holds its two functions as values, so that a program that never knows a dimension links neither.
#[derive(Clone, Copy, Debug)]
pub struct Known {
    pub(super) code: Code,
    bits: bool,
    sense: fn(&str, Code, bool, bool) -> Option<Sense>,
    pub(super) recased: fn(&str) -> Found,
}

impl Known {
    /// `bits` says whether it may be information. A plain number has the same code, but `3 B` of it is not 24.
    pub fn new(code: Code, bits: bool) -> Self {
        Self { code, bits, sense: senses::known, recased }
    }

    /// The customary sense of a word.
    pub(super) fn sense(&self, word: &str, in_divisor: bool) -> Option<Sense> {
        (self.sense)(word, self.code, self.bits, in_divisor)
    }
}
