//! The [lags](crate::plant::Lag) of a plant and `same_unit`, in any model that has the times of each lot.
//!
//! ```text
//! wait, hold:  least <= to - from <= most                               if the lot runs
//! travel:      the same, with sum of travel[u,v] way[u,v] added to both
//! way:         sum over v of way[u,v] = on[from,u],   sum over u of way[u,v] = on[to,v]
//! after:       end of each lot of the earlier job <= over <= start of each lot of the later
//! same_unit:   on[a,u] = on[b,u]
//! ```

use std::collections::BTreeSet;

use super::labels;
use crate::base::Diagnostic;
use crate::milp::model::{Constraint, Disjunct, Domain, Label, Linear, Model, Reformulation, Relation};
use crate::plant::{Event, Job, Lag, LagKind, Plant, TaskId, UnitId};

/// What a lowering supplies. Lots count from 1.
pub trait Timed {
    fn model(&mut self) -> &mut Model;

    /// Its columns have bounds. It may be anything for a lot that does not run.
    fn time(&mut self, event: Event, lot: u32) -> Result<Linear, Diagnostic>;

    /// 1 if a lot has its batch of a task on a unit, or with none on any.
    fn is_on(&self, task: TaskId, lot: u32, unit: Option<UnitId>) -> Linear;

    /// A hold cannot keep to its stages exactly, so it may begin sooner and end later.
    fn holds_loosely(&self) -> bool {
        false
    }
}

pub fn add(plant: &Plant, how: Reformulation, lowering: &mut impl Timed) -> Result<(), Diagnostic> {
    for lag in plant.lags() {
        match lag.kind {
            LagKind::After => between_jobs(plant, how, lowering, &lag)?,
            _ => {
                lots(plant, lag.from.task).try_for_each(|lot| within_lot(plant, how, lowering, &lag, lot))?
            }
        }
    }
    plant.jobs.values().for_each(|job| same_units(plant, lowering, job));
    Ok(())
}

fn lots(plant: &Plant, task: TaskId) -> impl Iterator<Item = u32> {
    1..=plant.job_of(task).map_or(0, |job| job.lots.most)
}

fn units(plant: &Plant, task: TaskId) -> impl Iterator<Item = UnitId> + Clone {
    plant.tasks[task].recipes.iter().map(|recipe| recipe.unit)
}

fn within_lot(
    plant: &Plant,
    how: Reformulation,
    lowering: &mut impl Timed,
    lag: &Lag,
    lot: u32,
) -> Result<(), Diagnostic> {
    let (from, to) = (labels::batch(plant, lag.from.task, lot), labels::task(plant, lag.to.task));
    let mut gap = lowering.time(lag.to, lot)?.plus_scaled(&lowering.time(lag.from, lot)?, -1.0);
    let family = match lag.kind {
        LagKind::Travel => {
            gap.add_scaled(&travel(plant, lowering, lag, lot, &from), -1.0);
            "travel"
        }
        LagKind::Hold => "hold",
        LagKind::Wait | LagKind::After => "waiting",
    };
    let most = lag.most.filter(|_| lag.kind != LagKind::Hold || !lowering.holds_loosely());
    let limits = [(Relation::AtLeast, Some(lag.least)), (Relation::AtMost, most)];
    let rows = limits
        .into_iter()
        .filter_map(|(relation, limit)| Some(Constraint::new(gap.clone(), relation, limit?.hours())));
    let only = Disjunct { when: vec![runs(plant, lowering, lag.from.task, lot)], rows: rows.collect() };
    lowering.model().implication(how, (family, &[&from, &to], lag.span), only);
    Ok(())
}

fn runs(plant: &Plant, lowering: &impl Timed, task: TaskId, lot: u32) -> Linear {
    if lot <= plant.tasks[task].count.min { 1.0.into() } else { lowering.is_on(task, lot, None) }
}

fn travel(plant: &Plant, lowering: &mut impl Timed, lag: &Lag, lot: u32, label: &Label) -> Linear {
    let mut hours = Linear::default();
    let mut ends = [lag.from.task, lag.to.task].map(|task| {
        Vec::from_iter(units(plant, task).map(|unit| (unit, lowering.is_on(task, lot, Some(unit)))))
    });
    let ([leaving, arriving], model) = (&mut ends, lowering.model());
    for (from, leaves) in leaving {
        for (to, arrives) in arriving.iter_mut() {
            let series = model.series(
                "way",
                &[label, &labels::unit(plant, *from), &labels::unit(plant, *to)],
                lag.span,
            );
            let way = model.multiple(series, Domain::FRACTION, 1.0);
            leaves.add(way, -1.0);
            arrives.add(way, -1.0);
            hours.add(way, plant.travel_time(*from, *to).hours());
        }
    }
    for (family, balances) in ["way_from", "way_to"].into_iter().zip(ends) {
        for (unit, balance) in balances {
            let series = model.series(family, &[label, &labels::unit(plant, unit)], lag.span);
            model.row(series).linear(&balance, 1.0).equals(0.0);
        }
    }
    hours
}

fn between_jobs(
    plant: &Plant,
    how: Reformulation,
    lowering: &mut impl Timed,
    lag: &Lag,
) -> Result<(), Diagnostic> {
    let [earlier, later] =
        [lag.from.task, lag.to.task].map(|task| labels::product(plant, plant.product(task)));
    let series = lowering.model().series("over", &[&earlier, &later], lag.span);
    let over = lowering.model().column(series, Domain::between(0.0, plant.horizon.value.hours()));
    for (family, event, relation) in
        [("ends_before", lag.from, Relation::AtMost), ("starts_after", lag.to, Relation::AtLeast)]
    {
        for lot in lots(plant, event.task) {
            let rows = vec![Constraint::new(lowering.time(event, lot)?, relation, over)];
            let only = Disjunct { when: vec![runs(plant, lowering, event.task, lot)], rows };
            lowering.model().implication(
                how,
                (family, &[&earlier, &later, &Label::number(lot.into())], lag.span),
                only,
            );
        }
    }
    Ok(())
}

fn same_units(plant: &Plant, lowering: &mut impl Timed, job: &Job) {
    for (set, pair) in job.same_unit.iter().flat_map(|set| set.value.windows(2).map(move |pair| (set, pair)))
    {
        let [a, b] = [pair[0], pair[1]].map(|position| job.stages[position]);
        for lot in lots(plant, a) {
            for unit in BTreeSet::from_iter(units(plant, a).chain(units(plant, b))) {
                let [first, second] = [a, b].map(|task| lowering.is_on(task, lot, Some(unit)));
                let model = lowering.model();
                let series = model.series(
                    "same_unit",
                    &[&labels::batch(plant, b, lot), &labels::unit(plant, unit)],
                    set.span,
                );
                model.row(series).linear(&first, 1.0).linear(&second, -1.0).equals(0.0);
            }
        }
    }
}
