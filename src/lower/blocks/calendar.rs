//! Closed hours. Each batch, and each changeover that takes time, lies in one open stretch s of its line:
//!
//! ```text
//! sum of open[s] <= 1, and 1 if it is needed;    sum of opens[s] open[s] <= start,    end <= sum of closes[s] open[s]
//! ```

use super::columns::Block;
use super::rows::{Rows, at_most, equal, scaled, sum};
use crate::base::Time;
use crate::milp::model::{Col, Domain, Label, Linear};
use crate::plant::{Plant, UnitId};

/// In hours. Not even an empty batch may start as its line closes.
const MARGIN: f64 = 1e-3;

pub struct Calendar {
    stretches: Vec<(f64, f64)>,
    horizon: f64,
}

impl Calendar {
    /// `None` for a line that never closes.
    pub fn of(plant: &Plant, unit: UnitId) -> Option<Calendar> {
        let (closed, horizon) = (&plant.units[unit].closed.intervals, plant.horizon.value);
        let opens = [Time::ZERO].into_iter().chain(closed.iter().map(|(_, opens)| *opens));
        let stretches = opens.zip(closed.iter().map(|(closes, _)| *closes).chain([horizon]));
        let stretches = stretches
            .filter(|(opens, closes)| opens < closes)
            .map(|(opens, closes)| (opens.hours(), closes.hours()));
        (!closed.is_empty()).then(|| Calendar { stretches: stretches.collect(), horizon: horizon.hours() })
    }

    pub fn keep_batch(&self, rows: &mut Rows<'_>, (begin, end): (Col, Col), runs: Linear) {
        let closes = self.keep(rows, begin.into(), end.into(), runs);
        rows.row("starts_open", at_most(sum([begin.into(), Linear::constant(MARGIN)]), closes));
    }

    /// Returns its start, which is also its end if it has no `hours`.
    pub fn keep_changeover(&self, rows: &mut Rows<'_>, hours: &Linear) -> Col {
        let start = rows.column("changes_at", Domain::between(0.0, self.horizon));
        let needed = rows.column("changes", Domain::BINARY);
        rows.row("changes_if", at_most(hours.clone(), scaled(needed, self.horizon)));
        self.keep(rows, start.into(), hours.clone().plus(start, 1.0), needed.into());
        start
    }

    /// Those before the first batch of a block and after its last.
    pub fn keep_ends(&self, rows: &mut Rows<'_>, block: &mut Block) {
        let [head, tail] = ["head", "tail"].map(Label::of);
        if !block.head.terms.is_empty() {
            let rows = &mut rows.and(&head);
            let start = self.keep_changeover(rows, &block.head);
            rows.row("changes_after", at_most(block.opens.clone(), start));
            block.ready = block.head.clone().plus(start, 1.0);
        }
        if !block.tail.terms.is_empty() {
            let rows = &mut rows.and(&tail);
            let start = self.keep_changeover(rows, &block.tail);
            rows.row("changes_after", at_most(block.finish.clone(), start));
            block.done = block.tail.clone().plus(start, 1.0);
        }
    }

    /// Returns when its stretch closes, and more than the horizon if it has none.
    fn keep(&self, rows: &mut Rows<'_>, start: Linear, end: Linear, needed: Linear) -> Linear {
        let (mut chosen, mut opening, mut closing) =
            (Linear::default(), Linear::default(), Linear::constant(self.horizon + MARGIN));
        for (number, &(opens, closes)) in (1..).zip(&self.stretches) {
            let open = rows.and(&Label::number(number)).column("open", Domain::BINARY);
            chosen.add(open, 1.0);
            opening.add(open, opens);
            closing.add(open, closes - self.horizon - MARGIN);
        }
        rows.row("one_stretch", equal(chosen, needed));
        rows.row("after_opening", at_most(opening, start));
        rows.row("before_closing", at_most(end, closing.clone()));
        closing
    }
}
