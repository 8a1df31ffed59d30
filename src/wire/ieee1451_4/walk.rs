//! The order of the fields in a stream, which depends on the values of earlier ones. Reading and writing share it.

use dimwire_notation::Spelled;

use super::coding::{Coding, Row};
use super::measurand::MEASURANDS;
use super::templates::{BASIC, DRAFT_BASIC, EXTENDED, SELECTOR, TEMPLATE, template};

/// Says which field comes next, and is told its value.
#[derive(Clone, Debug)]
pub(super) struct Walk {
    is_draft: bool,
    /// What is left of the current group, and the groups after it.
    rows: &'static [Row],
    groups: &'static [&'static [Row]],
    /// The cases that the current template has chosen. None has more than three.
    cases: [(&'static str, u32); 3],
    /// The unit of the physical range, if it is known.
    pub(super) measurand: Option<&'static Spelled>,
}

impl Walk {
    pub(super) fn new(is_draft: bool) -> Self {
        let rows = if is_draft { DRAFT_BASIC } else { BASIC };
        Self { is_draft, rows, groups: &[], cases: [("", 0); 3], measurand: None }
    }

    /// The next field, unless the walk has ended.
    pub(super) fn peek(&mut self) -> Option<&'static Row> {
        loop {
            match (self.rows, self.groups) {
                ([row, ..], _) if row.when.iter().all(|case| self.cases.contains(case)) => return Some(row),
                ([_, rest @ ..], _) => self.rows = rest,
                ([], [group, rest @ ..]) => (self.rows, self.groups) = (group, rest),
                ([], []) => return None,
            }
        }
    }

    /// Moves past `row`, which `peek` gave, and which holds `raw`.
    pub(super) fn advance(&mut self, row: &'static Row, raw: u32) {
        self.rows = self.rows.get(1..).unwrap_or_default();
        let is_defined = match (row.name, row.coding) {
            ("Serial", _) => self.go_to(SELECTOR),
            // How a draft TEDS goes on after its template is not known.
            ("MeasID", _) => !self.is_draft && self.go_to(SELECTOR),
            ("Selector", _) => (raw == 0 && self.go_to(TEMPLATE)) || (raw == 3 && self.go_to(EXTENDED)),
            ("Template", _) => {
                (self.groups, self.cases) = (template(raw, self.is_draft).unwrap_or_default(), [("", 0); 3]);
                true
            }
            (_, Coding::Case(names)) => {
                self.cases.rotate_right(1);
                self.cases[0] = (row.name, raw);
                (raw as usize) < names.len()
            }
            (_, Coding::Measurand(places)) => {
                let place = if places.is_empty() {
                    Some(raw as usize)
                } else {
                    places.get(raw as usize).map(|&place| place.into())
                };
                let listed = place.and_then(|place| MEASURANDS.get(place));
                self.measurand = listed.copied().flatten();
                listed.is_some()
            }
            _ => true,
        };
        if !is_defined {
            (self.rows, self.groups) = (&[], &[]);
        }
    }

    fn go_to(&mut self, rows: &'static [Row]) -> bool {
        self.rows = rows;
        true
    }
}
