//! Products that the grammar allows, but that were more likely meant as something else.

use super::{Joint, Parser, Part, Progress, Step};
use crate::grammar::cursor::{Cursor, is_one_of};
use crate::grammar::exponent::Style;
use crate::grammar::problem::Missing;
use crate::grammar::qualifier;
use crate::grammar::words::{METRE, PASCAL};
use crate::table::is;
use crate::{Code, Kind, Problem, Spaces, Symbol};

impl Parser<'_> {
    /// Brackets after a space are a factor only if they have an exponent, or hold a compound of another dimension.
    #[cold]
    pub(super) fn refuse_remark(&mut self, left: &Part, right: Option<&Part>, progress: &Progress) -> Step {
        let mut inside = Cursor { at: usize::from(progress.right_start) + 1, ..self.text };
        inside.skip_spaces();
        let (has_number, is_word) = (
            inside.digit_at(inside.at) && !{ inside }.skip_one_before_slash(),
            inside.next_word().1.ends_group(),
        );
        let is_remark = match right {
            Some(right) if right.style != Style::Absent => false,
            Some(right) if self.words.spaces == Spaces::Trusted => {
                has_number && right.unit.kind == Kind::Point
            }
            Some(right) => has_number || is_word || right.unit.code.equals(left.unit.code),
            None => matches!(
                self.error.problem,
                Problem::UnknownUnit
                    | Problem::Expected(Missing::Unit)
                    | Problem::Qualifier
                    | Problem::StrayNumber
            ),
        };
        if is_remark {
            self.text.at = progress.right_start.into();
            self.text.skip_group();
            return Err(self.fail(Problem::Remark, progress.right_start));
        }
        Ok(())
    }

    #[inline(never)]
    pub(super) fn check_numerals(&mut self, left: &Part, right: &Part, progress: &mut Progress) -> Step {
        let (joint, written) = (progress.joint, self.text.since(progress.right_start.into()));
        if right.numeral
            && !left.numeral
            && joint == Joint::Over
            && written.bytes().all(|byte| byte.is_ascii_digit())
        {
            // `m/2 s` may be half a metre-second, but `L/100 km` and `mm/3h` are clear.
            let (next, _) = self.text.next_word();
            progress.counted = !next.is_empty()
                && !next.eq_ignore_ascii_case("per")
                && (written.len() > 1 || self.text.touches_letter());
        }
        let two_numbers = joint == Joint::Beside && self.text.digit_at(progress.right_start.into());
        let misleads = match joint {
            Joint::Beside => right.numeral && (!left.numeral || two_numbers),
            Joint::Over => {
                right.numeral && progress.number_would_mislead && !(progress.counted && written.len() > 1)
            }
            Joint::Touching | Joint::Hyphen | Joint::Underscore => true,
            Joint::Start | Joint::Times => false,
        };
        if misleads {
            return Err(self.fail(Problem::StrayNumber, progress.right_start));
        }
        let before = self.text.all().get(..progress.right_start.into()).unwrap_or_default();
        // `10*1/s` is ten in either reading, and is how such a unit is stored.
        if let (true, [.., b'1', b'0', b'*'], [b'0' | b'2'..=b'9'] | [b'0'..=b'9', _, ..]) =
            (joint == Joint::Times && self.words.spaces != Spaces::Trusted, before, written.as_bytes())
        {
            if !matches!(before, [.., b'0'..=b'9' | b'.' | b'e' | b'-' | b'^', _, _, _]) {
                return Err(self.fail(Problem::TenStar, progress.right_start - 3));
            }
        }
        Ok(())
    }

    /// Checks a factor that follows a divisor. It divides too if it is bound tightly, as in `W/m-K`, or follows `per`.
    /// `J/mol K` and `W/m·K` can be read in two ways, and need a dimension to confirm that one.
    #[cold]
    #[inline(never)]
    pub(super) fn check_divisor(&mut self, right: &Part, slash: u16, progress: &Progress) -> Step {
        let is_confirmed = self.words.spaces == Spaces::Certain;
        let is_bound = progress.joint.is_tight() || (progress.per && progress.joint == Joint::Beside);
        // A dimension says nothing about the side on which a plain number stands.
        let has_dimension =
            !right.unit.code.equals(Code::ONE) && right.unit.code.interpretation == Code::PRODUCT;
        if (is_bound || is_confirmed) && has_dimension && !right.inverse {
            return Ok(());
        }
        Err(self.fail(Problem::ProductAfterSlash, slash))
    }

    /// Whether the `_` before the right part stands between two spelled-out names, the first in the singular. In
    /// `km_h` and `miles_hour` it stands for a slash.
    fn joins_names(&self, progress: &Progress) -> bool {
        let before = self.text.all().get(..progress.joint_start.into()).unwrap_or_default();
        let left = before.iter().rev().take_while(|byte| byte.is_ascii_alphabetic()).count();
        let right = Cursor { at: progress.right_start.into(), ..self.text }.piece();
        (left > 3 || before.ends_with(b"ohm")) && !before.ends_with(b"s") && right.len() > 3
    }

    /// Checks two units that no operator parts.
    #[inline(never)]
    pub(super) fn check_neighbours(
        &mut self,
        left: &mut Part,
        right: &mut Part,
        progress: &Progress,
    ) -> Step {
        let in_divisor = progress.slash.is_some();
        if progress.joint == Joint::Underscore && !in_divisor && !self.joins_names(progress) {
            return Err(self.fail(Problem::Underscore, progress.start));
        }
        let (Some(before), Some(next)) = (left.word, right.word) else { return Ok(()) };
        let written = self.text.since(progress.right_start.into());
        if left.style == Style::Bare {
            let is_range =
                left.inverse && progress.is_first && right.style == Style::Absent && before.measures(next);
            let is_sum = !left.inverse
                && progress.joint == Joint::Touching
                && !in_divisor
                && before.unit != const { Symbol::of("m").unit };
            // `3 V-5 V` and `5 ft6in`.
            if is_range || is_sum {
                return Err(self.fail(Problem::StrayNumber, progress.joint_start - 1));
            }
        }
        let has_weight = qualifier::weight(before).is_some() || qualifier::weight(next).is_some();
        // In `Btu/lb-°F` it is a mass.
        let may_be_force = !in_divisor || before.measures(METRE) || next.measures(METRE);
        if progress.joint.is_tight() && has_weight && may_be_force && self.words.spaces != Spaces::Certain {
            // `lb-ft` and `in-oz` are torques. In anything longer, the pound could be a mass or a force.
            let (mass, length) = if before.measures(METRE) { (right, left) } else { (left, right) };
            let is_torque = progress.is_first
                && self.text.is_done()
                && length.unit.code.equals(Code::METRE)
                && mass.style == Style::Absent;
            if !is_torque {
                return Err(self.fail(Problem::Qualifier, progress.right_start));
            }
            if let Some((pound, force)) = mass.word.zip(mass.word.and_then(qualifier::weight)) {
                mass.unit = force.meaning();
                self.parsed.replace(pound, force);
            }
            return Ok(());
        }
        match doubt(before, right, written, self.depth != 0, in_divisor, self.words.spaces) {
            Some(problem) => Err(self.fail(problem, progress.right_start)),
            None => Ok(()),
        }
    }
}

/// Why `right`, whose text is `written`, is no factor after the unit `left` and a space.
///
/// Only a space or a hyphen is doubted. `*`, `·` and `.` always multiply.
fn doubt(
    left: Symbol,
    right: &Part,
    written: &str,
    nested: bool,
    in_divisor: bool,
    spaces: Spaces,
) -> Option<Problem> {
    let next = right.word.filter(|_| !right.inverse && spaces != Spaces::Certain)?;
    let is_written = |words: &str| is_one_of(written, words);
    let plain = right.style == Style::Absent;
    let is_angle = is!(left, "deg" | "′" | "″");
    if plain && is_angle && is!(next, "N" | "S" | "W") {
        return Some(Problem::Compass);
    }
    if plain
        && (is_written("ac pk") || (is!(left, "oz" | "lb") && is_written("t")))
        && !is!(left, "ft" | "in")
    {
        return Some(Problem::Qualifier);
    }
    if spaces == Spaces::Trusted {
        return None;
    }
    // The mass or the amount of an element, as in `kg C` and `mg/L-N`, or a degree without its mark, as in `Btu/h-F`.
    let is_matter = left.measures(const { Symbol::of("g") }) || left.measures(const { Symbol::of("mol") });
    let of_element =
        (is_matter || in_divisor) && is!(next, "C" | "N" | "S") || (in_divisor && is!(next, "F"));
    // A phase or a gas, as in `V L2` and `bar N2`.
    let numbered = right.style == Style::Bare && is!(next, "L" | "N" | "H");
    let of_ratio = (plain || right.style == Style::Bare)
        && [left, next].into_iter().any(|symbol| {
            is!(
                symbol,
                "%" | "‰" | "ppm" | "ppb" | "ppmv" | "ppbv" | "ppmw" | "ppbw" | "wt%" | "vol%" | "mol%"
            )
        });
    let abbreviated = next.traits().rare && next.prefix == 0
        || !(-12..=12).contains(&next.prefix)
        || is_written("min pm")
        // An input, unless the unit before it is one that inches go with.
        || (is_written("in") && left.meaning().size.is_decimal() && !is!(left, "N" | "kN" | "g" | "kg"))
        || (is_written("m") && is!(left, "lb"))
        || (left.measures(PASCAL) && is_written("A d"));
    (numbered
        || ((plain || in_divisor) && of_element)
        || (!nested && (of_ratio || (plain && (is_angle || abbreviated)))))
        .then_some(Problem::Qualifier)
}
