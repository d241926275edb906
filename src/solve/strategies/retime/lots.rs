//! Keeps the batches of each lot together while times move.
//!
//! ```text
//! start >= end of the stage before,  or = where the lot is handed over
//! least <= to - from <= most         for each lag
//! ```

use std::collections::BTreeMap;

use super::batches::{Retiming, Run};
use crate::base::Time;
use crate::lower::rules;
use crate::milp::model::{Linear, Relation};
use crate::plant::{LagKind, Point};

impl Run<'_> {
    fn time(&self, point: Point) -> Linear {
        match point {
            Point::Start => self.start.into(),
            Point::Finish => self.done(),
            Point::End => self.end.into(),
        }
    }
}

impl Retiming<'_> {
    pub fn keep_lots(&mut self) {
        let (plant, runs) = (self.plant, self.runs.clone());
        let mut of_task = plant.tasks.map(|_, _| BTreeMap::new());
        for run in &runs {
            of_task[run.was.task].extend(run.was.lot.map(|lot| (lot, run)));
        }
        let of_lots = |from, to| {
            of_task[from].iter().filter_map(|(lot, run)| Some((*run, *of_task[to].get(lot)?))).collect::<Vec<(
                &Run<'_>,
                &Run<'_>,
            )>>(
            )
        };
        for job in plant.jobs.values() {
            for (position, pair) in job.stages.windows(2).enumerate() {
                let relation = if rules::is_handed_over(plant, job, position) {
                    Relation::Equal
                } else {
                    Relation::AtLeast
                };
                for (from, to) in of_lots(pair[0], pair[1]) {
                    self.require(&to.start.into(), relation, &from.end.into());
                }
            }
        }
        for lag in plant.lags() {
            if lag.kind == LagKind::After {
                let over = Linear::from(self.column(0.0, plant.horizon.value.hours()));
                for (event, relation) in [(lag.from, Relation::AtMost), (lag.to, Relation::AtLeast)] {
                    of_task[event.task]
                        .values()
                        .for_each(|run| self.require(&run.time(event.point), relation, &over));
                }
                continue;
            }
            for (from, to) in of_lots(lag.from.task, lag.to.task) {
                let gap = to.time(lag.to.point).plus_scaled(&from.time(lag.from.point), -1.0);
                let travel = if lag.kind == LagKind::Travel {
                    plant.travel_time(from.was.unit, to.was.unit)
                } else {
                    Time::ZERO
                };
                self.require(&gap, Relation::AtLeast, &(travel + lag.least).hours().into());
                if let Some(most) = lag.most {
                    self.require(&gap, Relation::AtMost, &(travel + most).hours().into());
                }
            }
        }
    }
}
