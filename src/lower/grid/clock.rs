//! The grid of time points.

use super::points::frozen_times_ahead;
use super::{runs, swaps};
use crate::base::number::grouped;
use crate::base::{Code, Diagnostic, Time};
use crate::lower::framework::MOST_NONZEROS;
use crate::lower::rules;
use crate::plant::{Inequality, Measure, Plant, Quantity};

const MOST_STEPS: i64 = 5_000_000;

#[derive(Clone, Copy)]
pub struct Clock {
    pub step: Time,
    /// The last time point. The first is 0.
    pub last: i64,
    pub most_nonzeros: u64,
}

/// The time points around something that may not happen on one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Window {
    pub early: i64,
    pub late: i64,
}

impl Window {
    pub fn at(point: i64) -> Window {
        Window { early: point, late: point }
    }

    pub fn is_exact(self) -> bool {
        self.early == self.late
    }

    /// Stock is never overstated: what leaves is booked early, and what arrives late.
    pub fn booked(self, outflow: bool) -> i64 {
        if outflow { self.early } else { self.late }
    }
}

impl Clock {
    pub fn of_step(plant: &Plant, step: Time) -> Clock {
        Clock { step, last: plant.horizon.value.floor(step), most_nonzeros: MOST_NONZEROS }
    }

    /// Refuses a grid whose batches alone are too many.
    pub fn check_modes(self, plant: &Plant) -> Result<(), Diagnostic> {
        let Clock { step, last, .. } = self;
        if last > MOST_STEPS {
            return Err(too_fine(plant, format!("a step of {step} makes {} periods", grouped(last as u64))));
        }
        // One mode for each whole number of steps that a duration can take, each as long as that.
        let terms = plant.recipes().map(|(task, recipe)| {
            let steps = |size: f64| (recipe.duration.hours(size) / step.hours()).min(last as f64 + 1.0);
            let shortest = steps(recipe.size.min);
            match recipe.rate.map(|rate| runs::longest(plant, self, task, recipe, rate) as f64) {
                Some(longest) => (longest - shortest + 1.0).max(1.0) * (longest + shortest),
                None => {
                    (steps(recipe.size.max) - shortest + 1.0)
                        * steps(recipe.size.min.midpoint(recipe.size.max))
                }
            }
        });
        self.check_size(plant, terms.sum::<f64>() as u64)
    }

    /// Refuses a model with about this many nonzeros in each period, if that is too many.
    pub fn check_size(self, plant: &Plant, per_period: u64) -> Result<(), Diagnostic> {
        let nonzeros = per_period.saturating_mul(self.last as u64);
        if nonzeros <= self.most_nonzeros {
            return Ok(());
        }
        let (periods, nonzeros) = (grouped(self.last as u64), grouped(nonzeros));
        Err(too_fine(
            plant,
            format!("a step of {} makes {periods} periods and about {nonzeros} nonzeros", self.step),
        ))
    }

    pub fn window(self, time: Time) -> Window {
        Window { early: time.floor(self.step), late: time.ceil(self.step) }
    }

    pub fn hours(self, point: i64) -> f64 {
        self.step.times(point).hours()
    }

    /// The ways in which the grid loses schedules.
    pub fn approximations(self, plant: &Plant) -> Vec<String> {
        let mut lost = Vec::new();
        let times = plant.times().into_iter().map(|(time, _)| time);
        if let Some(time) = times.filter(|time| !time.is_multiple_of(self.step)).min() {
            lost.push(format!(
                "times such as {} are rounded to a step of {}",
                as_stated(plant, time),
                self.step
            ));
        }
        if frozen_times_ahead(plant).iter().any(|time| !time.is_multiple_of(self.step)) {
            lost.push(format!("what follows the frozen schedule starts on a step of {}", self.step));
        }
        if rules::pauses_lose_schedules(plant) {
            lost.push(format!("a batch that pauses starts on a step of {}", self.step));
        }
        if let Some(coarsest) =
            plant.coarser_steps.iter().map(|one| one.step).max().filter(|step| *step > self.step)
        {
            lost.push(format!("some batches start only on a step of {coarsest}"));
        }
        if plant.recipes().any(|(_, recipe)| recipe.rate.is_some()) {
            lost.push(format!("continuous runs start on a step of {}", self.step));
        }
        if plant.recipes().any(|(_, recipe)| recipe.duration.varies() && recipe.rate.is_none()) {
            lost.push(format!("durations that depend on size are rounded up to a step of {}", self.step));
        }
        let on_times =
            |inequality: &Inequality| inequality.terms.iter().any(|(quantity, _)| quantity.is_instant());
        if plant.inequalities().any(|(inequality, _)| on_times(inequality) && inequality.lag.is_none()) {
            lost.push(format!("a rule on start and end times is met on a grid of {} only", self.step));
        }
        lost.extend(swaps::approximation(plant));
        if trades_off_in_time(plant) {
            lost.push(format!("a rule on a measure is met on a grid of {} only", self.step));
        }
        // A batch may start a moment after the stock is counted, and that is on no grid.
        if plant
            .quantities()
            .keys()
            .any(|q| matches!(q, Quantity::Stock(_, time) if *time < plant.horizon.value))
        {
            lost.push(format!("a rule on stock before the horizon is met on a grid of {} only", self.step));
        }
        lost
    }
}

/// Whether a limit on one measure can call for a time between two steps, to the gain of another. Not if being early never
/// hurts: the schedule could then be moved back onto the grid.
fn trades_off_in_time(plant: &Plant) -> bool {
    let costs_vary = plant.materials.values().any(|material| material.holding_cost != 0.0)
        || plant.resources.values().any(|resource| resource.price.pieces().len() > 1);
    let stated = plant
        .requirements
        .iter()
        .filter(|rule| !rule.holds_a_rank)
        .flat_map(|rule| rule.condition.inequalities());
    let mut measured = stated.filter(|rule| rule.lag.is_none()).flat_map(|rule| &rule.terms);
    measured.any(
        |(quantity, _)| matches!(quantity, Quantity::Measure(measure) if *measure != Measure::Throughput),
    ) && (plant.counts(Measure::Earliness).is_some() || (costs_vary && plant.counts_cost()))
}

/// A time as the plant is likely to state it: a date for an order, a job or closed hours, if there are dates.
fn as_stated(plant: &Plant, time: Time) -> String {
    let is_moment = plant.deliveries.iter().chain(&plant.orders).any(|shipment| shipment.time == time)
        || plant.soft_orders.iter().any(|order| order.due == time)
        || plant.jobs.values().any(|job| [Some(job.release), job.due, job.deadline].contains(&Some(time)))
        || plant
            .units
            .values()
            .flat_map(|unit| &unit.closed.intervals)
            .any(|&(from, to)| [from, to].contains(&time));
    plant.date(time.hours()).filter(|_| is_moment).map_or(time.to_string(), |date| date.to_string())
}

pub fn too_fine(plant: &Plant, problem: String) -> Diagnostic {
    Diagnostic::error(Code::TooLarge, format!("{problem}, which is too much for a discrete-time model"))
        .at(plant.step.unwrap_or(plant.horizon).span)
        .help("state a longer `step`, to which times are rounded on the safe side, or shorten the horizon")
}
