//! Families that run in one piece, and groups that a maintenance separates, over any ordered time points.
//!
//! ```text
//! consecutive:  starts of the family at t <= open[t] <= 1 - starts of anything else at t
//!               open[t] - open[t-1] <= opening[t],   sum of opening <= 1
//! separates:    starts of a family at t <= sum of allowed[g,t] over its groups,   sum of allowed[g,t] <= 1
//!               allowed[g,t] - allowed[g,t-1] <= maintenance started at t
//! ```

use std::collections::BTreeSet;

use crate::base::Span;
use crate::milp::model::{Domain, Label, Lagged, Model};
use crate::plant::{FamilyId, Maintenance, Plant, TaskId};

/// What starts on one unit at each time point before the `last`.
pub struct Starts {
    pub unit: Label,
    pub last: i64,
    pub batches: Vec<(TaskId, Lagged)>,
    pub maintenance: Vec<Lagged>,
}

impl Starts {
    fn of(&self, test: impl Fn(TaskId) -> bool) -> Vec<Lagged> {
        self.batches.iter().filter(|(task, _)| test(*task)).map(|(_, start)| *start).collect()
    }

    fn of_family(&self, plant: &Plant, family: FamilyId) -> Vec<Lagged> {
        self.of(|task| plant.tasks[task].family == Some(family))
    }
}

pub fn consecutive(model: &mut Model, plant: &Plant, units: &[Starts]) {
    let places = units.iter().enumerate().flat_map(|(unit, starts)| {
        starts.batches.iter().filter_map(move |(task, _)| Some((plant.tasks[*task].family?, unit)))
    });
    for (family, unit) in BTreeSet::from_iter(places) {
        if let Some(span) = plant.families[family].consecutive {
            one_run(model, plant, family, &units[unit], span);
        }
    }
}

fn one_run(model: &mut Model, plant: &Plant, family: FamilyId, starts: &Starts, span: Span) {
    let own = starts.of_family(plant, family);
    let mut others =
        starts.of(|task| plant.tasks[task].family != Some(family) && !plant.tasks[task].cleaning);
    others.extend(&starts.maintenance);
    if others.is_empty() {
        return;
    }
    let labels = [&Label::of(&plant.families[family].name), &starts.unit];
    let [open, opening, inside, outside, opens, one_run] =
        ["run_open", "run_opening", "run_inside", "run_outside", "run_opens", "one_run"]
            .map(|name| model.series(name, &labels, span));
    let periods = 0..=starts.last - 1;
    let [open, opening] =
        [open, opening].map(|series| model.timeline(series, periods.clone(), Domain::FRACTION));
    for t in periods {
        model.row(inside.at(t)).lagged(&own, t, 1.0).term(open.at(t), -1.0).at_most(0.0);
        model.row(outside.at(t)).lagged(&others, t, 1.0).term(open.at(t), 1.0).at_most(1.0);
        let rise = model.row(opens.at(t)).term(open.at(t), 1.0).term(open.at(t - 1), -1.0);
        rise.term(opening.at(t), -1.0).at_most(0.0);
    }
    model.row(one_run).terms(opening.columns(), 1.0).at_most(1.0);
}

/// `occurs` are the starts of the maintenance, and `units` those that it is on.
pub fn separation(
    model: &mut Model,
    plant: &Plant,
    maintenance: &Maintenance,
    occurs: &[Lagged],
    units: &[Starts],
) {
    let Some(periods) = units.first().map(|starts| 0..=starts.last - 1) else { return };
    let (label, span) = (Label::of(&maintenance.name), maintenance.span);
    let mut groups = Vec::new();
    for group in maintenance.separates.iter().map(|group| &plant.groups[*group]) {
        let [allowed, changes] = ["group", "group_changes"]
            .map(|name| model.series(name, &[&label, &Label::of(&group.name)], span));
        let allowed = model.timeline(allowed, periods.clone(), Domain::BINARY);
        for t in periods.clone().skip(1) {
            let rise = model.row(changes.at(t)).term(allowed.at(t), 1.0).term(allowed.at(t - 1), -1.0);
            rise.lagged(occurs, t, -1.0).at_most(0.0);
        }
        groups.push((group, allowed.lagged(0, 1.0)));
    }
    let one_group = model.series("one_group", &[&label], span);
    let all: Vec<Lagged> = groups.iter().map(|(_, allowed)| *allowed).collect();
    periods.clone().for_each(|t| model.row(one_group.at(t)).lagged(&all, t, 1.0).at_most(1.0));
    for (id, family) in plant.families.iter() {
        let holding = groups.iter().filter(|(group, _)| group.families.contains(&id));
        let holding: Vec<Lagged> = holding.map(|(_, allowed)| *allowed).collect();
        for unit in units.iter().filter(|_| !holding.is_empty()) {
            let starts = unit.of_family(plant, id);
            let series = model.series("in_group", &[&label, &Label::of(&family.name), &unit.unit], span);
            for t in periods.clone().filter(|_| !starts.is_empty()) {
                model.row(series.at(t)).lagged(&starts, t, 1.0).lagged(&holding, t, -1.0).at_most(0.0);
            }
        }
    }
}
