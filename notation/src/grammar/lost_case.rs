//! Text that has lost its case, in which a prefix m, M, p or P is not trusted.

use super::Result;
use super::case::{both_cases, has_lower_case, has_upper_case};
use super::cursor::{Cursor, is_one_of};
use crate::table::lookup::by_symbol;
use crate::table::names::lookup;
use crate::{Known, Problem};

/// Refuses a valid symbol with m, M, p or P in front, in a text that has one case and shows that it had two.
pub(super) fn check_prefixes(text: Cursor<'_>, known: Option<&Known>) -> Result<()> {
    match has_lower_case(text.rest()) {
        false => check_one_case(text, known, true),
        true if known.is_some() && !has_upper_case(text.rest()) => check_one_case(text, known, false),
        true => Ok(()),
    }
}

#[cold]
#[inline(never)]
fn check_one_case(mut text: Cursor<'_>, known: Option<&Known>, is_upper: bool) -> Result<()> {
    let (mut is_lost, mut doubt) = (false, None);
    while let Some(next) = text.peek() {
        let start = text.at;
        let word = text.piece();
        let has_sense = known.is_some_and(|known| known.sense(word, true).is_some());
        match by_symbol(word.as_bytes()).map(both_cases) {
            _ if word.is_empty() => text.at += next.len_utf8(),
            Some(Some(both)) if !has_sense => {
                doubt = doubt.or(Some(text.error(Problem::TwoReadings(both), start)))
            }
            Some(_) => is_lost |= is_upper && (has_sense || is_one_of(word, "HR PSI RPM")),
            None => {
                is_lost |= if is_upper { has_upper_case(word.as_bytes()) } else { lookup(word).is_none() }
            }
        }
    }
    doubt.filter(|_| is_lost).map_or(Ok(()), Err)
}
