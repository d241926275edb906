//! The logic of an operation of p steps: start-up su, running y, running on sw and shut-down sd.
//!
//! ```text
//! y[t] = sum of su[t-q] for q = 0..p-1      sw[t] = the same for q = 1..p-1      sd[t] = su[t-p]
//! y[t] - y[t-1] = su[t] - sd[t]             y[t] + y[t-1] = su[t] + sd[t] + 2 sw[t]
//! su[t] + sw[t] <= 1                        sd[t] + sw[t] <= 1                   at most one y per unit
//! ```

use crate::base::Table;
use crate::lower::grid::{Builder, OperationId, Role};
use crate::milp::model::{Domain, Label, Lagged, Timeline};

/// An operation that takes no time has none.
pub struct Logic(Table<OperationId, Option<Variables>>);

#[derive(Clone, Copy)]
struct Variables {
    running: Timeline,
    shut_down: Timeline,
}

impl Logic {
    pub fn running(&self, operations: &[OperationId]) -> Vec<Lagged> {
        operations.iter().filter_map(|id| Some(self.0[*id]?.running.lagged(0, 1.0))).collect()
    }

    pub fn ended(&self, builder: &Builder<'_, '_>, operations: &[OperationId]) -> Vec<Lagged> {
        let shut_down =
            |id: &OperationId| self.0[*id].map_or(builder.starts[*id], |variables| variables.shut_down);
        operations.iter().map(|id| shut_down(id).lagged(0, 1.0)).collect()
    }
}

pub fn add(builder: &mut Builder<'_, '_>) -> Logic {
    let grid = builder.grid;
    let logic = Logic(
        grid.operations
            .map(|id, op| (op.length > 0 && !op.starts.is_empty()).then(|| variables(builder, id))),
    );
    for unit in grid.equipment.values() {
        let (running, series) =
            (logic.running(&unit.operations), builder.model.series("single_use", &[&unit.label], unit.span));
        (0..grid.clock.last)
            .for_each(|t| builder.model.row(series.at(t)).lagged(&running, t, 1.0).at_most(1.0));
    }
    logic
}

fn variables(builder: &mut Builder<'_, '_>, id: OperationId) -> Variables {
    let (operation, su) = (&builder.grid.operations[id], builder.starts[id]);
    let (p, first, last) = (operation.length, *operation.starts.start(), *operation.starts.end());
    let mut labels = operation.labels.clone();
    if let Role::Wait(_) = operation.role {
        labels[0] = labels[0].of_kind("wait");
    }
    let (model, labels) = (&mut builder.model, labels.iter().collect::<Vec<&Label>>());
    let [y, sw, sd, y_is, sw_is, sd_is, change, both, su_or_sw, sd_or_sw] = [
        "running",
        "running_on",
        "shut_down",
        "running_is",
        "running_on_is",
        "shut_down_is",
        "switching",
        "staying",
        "start_or_on",
        "stop_or_on",
    ]
    .map(|family| model.series(family, &labels, operation.span));
    let y = model.timeline(y, first..=last + p - 1, Domain::BINARY);
    let sw = model.timeline(sw, first + 1..=if p > 1 { last + p - 1 } else { first }, Domain::BINARY);
    let sd = model.timeline(sd, first + p..=last + p, Domain::BINARY);
    y.iter().for_each(|(t, y)| {
        model.row(y_is.at(t)).term(y, 1.0).terms(su.over(t - p + 1..=t), -1.0).equals(0.0)
    });
    sd.iter().for_each(|(t, sd)| model.row(sd_is.at(t)).term(sd, 1.0).term(su.at(t - p), -1.0).equals(0.0));
    for (t, sw) in sw.iter() {
        model.row(sw_is.at(t)).term(sw, 1.0).terms(su.over(t - p + 1..=t - 1), -1.0).equals(0.0);
        model.row(su_or_sw.at(t)).term(su.at(t), 1.0).term(sw, 1.0).at_most(1.0);
        model.row(sd_or_sw.at(t)).term(sd.at(t), 1.0).term(sw, 1.0).at_most(1.0);
    }
    for t in first..=last + p {
        let rise = model.row(change.at(t)).term(y.at(t), 1.0).term(y.at(t - 1), -1.0);
        rise.term(su.at(t), -1.0).term(sd.at(t), 1.0).equals(0.0);
        let sum = model.row(both.at(t)).term(y.at(t), 1.0).term(y.at(t - 1), 1.0);
        sum.term(su.at(t), -1.0).term(sd.at(t), -1.0).term(sw.at(t), -2.0).equals(0.0);
    }
    Variables { running: y, shut_down: sd }
}
