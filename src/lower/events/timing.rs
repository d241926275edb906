//! The published timing, with D[i,n] the hours of what starts at n and F[i,n] the time at which it is done.
//!
//! ```text
//! start[i,n] => F[i,n] = T[n] + D[i,n],   otherwise F[i,n] = F[i,n-1]
//! finish[i,n] => F[i,n-1] <= T[n],   with = where the batch must end on its point
//! hours that a unit has finished by n <= T[n],   hours that it starts from n on <= T[last] - T[n]
//! ```

use crate::lower::labels;
use crate::lower::points::{Builder, Fit, Role, Stretch, at};
use crate::milp::model::{Constraint, Domain, Label, Linear, Relation};
use crate::plant::UnitId;

pub fn finishing_times(builder: &mut Builder<'_, '_>) {
    for (id, operation) in
        builder.network.operations.iter().filter(|(_, op)| !matches!(op.role, Role::Member(..)))
    {
        for position in 0..operation.intervals() {
            finishing_time(builder, &builder.stretch(id, position), position);
        }
    }
}

fn finishing_time(builder: &mut Builder<'_, '_>, stretch: &Stretch, position: usize) {
    let (span, passage) = (
        builder.network.operations[stretch.operation].span,
        builder.passages[stretch.operation][position].clone(),
    );
    let (labels, series): (Vec<&Label>, _) =
        (stretch.labels.iter().collect(), builder.series("done", stretch));
    let done =
        builder.model.timeline(series, 0..=builder.last - 1, Domain::between(0.0, builder.network.horizon));
    let relation = if stretch.phase.fit == Fit::Exact { Relation::Equal } else { Relation::AtMost };
    for (n, column) in done.iter() {
        let starts = at(&passage.start.count, n);
        let set = Constraint::new(
            column,
            Relation::Equal,
            builder.time(n).plus_scaled(&at(&passage.start.hours, n), 1.0),
        );
        let kept = Constraint::new(column, Relation::Equal, Linear::default().plus(done.at(n - 1), 1.0));
        builder.cases("done_at", &labels, n, span, [(starts.complement(), vec![kept]), (starts, vec![set])]);
        let in_time = Constraint::new(column, relation, builder.time(n + 1));
        builder.cases("done_by", &labels, n + 1, span, [(at(&passage.finish.count, n + 1), vec![in_time])]);
    }
}

pub fn work_fits(builder: &mut Builder<'_, '_>, unit: UnitId) {
    let (plant, last, work) = (builder.network.plant, builder.last, builder.on_unit(unit, |_, _| true));
    let [before, after] = ["work_before", "work_after"]
        .map(|family| builder.model.series(family, &[&labels::unit(plant, unit)], plant.units[unit].span));
    for n in 0..last {
        let (past, ahead) = (builder.time(n + 1), builder.between(n, last));
        let row = builder.model.row(before.at(n + 1)).linear(&past, -1.0);
        (1..=n + 1).fold(row, |row, m| row.lagged(&work.finish.hours, m, 1.0)).at_most(0.0);
        let row = builder.model.row(after.at(n)).linear(&ahead, -1.0);
        (n..last).fold(row, |row, m| row.lagged(&work.start.hours, m, 1.0)).at_most(0.0);
    }
}
