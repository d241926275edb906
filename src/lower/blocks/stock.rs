//! The limits on what batches make and take. For one with a time t, and a batch that moves an amount at `moment`:
//!
//! ```text
//! part <= amount,    part <= largest amount * meets
//! least:  sum of part >= limit,             meets = 1  =>  moment <= t
//! most:   sum of (amount - part) <= limit,  meets = 1  =>  moment >= t
//! ```

use super::build::Builder;
use super::columns::Columns;
use super::limits::Bound;
use super::rows::{Rows, at_most, scaled};
use crate::milp::model::{Domain, Label, Linear};

impl Builder<'_> {
    pub(super) fn stock(&mut self, columns: &Columns) {
        let Builder { layout, options, model } = self;
        let of_materials = layout.limits.chunk_by(|a, b| a.material == b.material);
        for (number, limit) in of_materials.flat_map(|limits| (1..).zip(limits)) {
            let labels = [&Label::of(&layout.plant.materials[limit.material].name), &Label::number(number)];
            let rows = &mut Rows::new(model, options, &labels, limit.span);
            let (mut moved, mut parts) = (Linear::default(), Linear::default());
            for (id, candidate) in layout.candidates.iter() {
                let (fraction, unit) = (limit.fraction(candidate.recipe), candidate.recipe.unit);
                if fraction == 0.0 {
                    continue;
                }
                let amount = scaled(columns.totals(id, unit).1, fraction);
                moved.add_scaled(&amount, 1.0);
                let Some((time, node)) = limit.time.zip(layout.node_of(id)) else { continue };
                let (begin, end) = columns.times[unit][node];
                let (moment, largest) = (if limit.made { end } else { begin }, fraction * candidate.size.max);
                let label = layout.lines[unit].label.dot(&candidate.label);
                let rows = &mut rows.and(&label);
                let (meets, part) = (
                    rows.column("meets", Domain::BINARY),
                    rows.column("part", Domain::between(0.0, largest)),
                );
                rows.row("part_moved", at_most(part, amount));
                rows.row("part_meets", at_most(part, scaled(meets, largest)));
                let in_time = match limit.bound {
                    Bound::Least => at_most(moment, time.hours()),
                    Bound::Most => at_most(time.hours(), moment),
                };
                rows.implies("in_time", meets, vec![in_time]);
                parts.add(part, 1.0);
            }
            match limit.bound {
                Bound::Least if limit.time.is_some() => rows.row("least", at_most(limit.amount, parts)),
                Bound::Least => rows.row("least", at_most(limit.amount, moved)),
                Bound::Most => rows.row("most", at_most(moved.plus_scaled(&parts, -1.0), limit.amount)),
            }
        }
    }
}
