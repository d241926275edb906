//! What a solution holds, as plain data.

use super::Solution;
use crate::base::number::denoise;
use crate::base::{self, Severity};
use crate::plant::{Plant, TaskId, UnitId};
use crate::schedule::{self, Work};
use crate::verify::{Finding, Verified};

/// One batch of a schedule or a plan. Times are in hours from time 0.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Batch {
    /// The task, or the job whose stage it is.
    pub task: String,
    /// For a job: the name of the stage, or its position from 1.
    pub stage: Option<String>,
    /// For a job: which of its lots, from 1.
    pub lot: Option<u32>,
    /// For a plan: its period, from 1.
    pub period: Option<u32>,
    /// The unit that it runs on.
    pub unit: String,
    /// In a plan that states no times, one that suits the order of its batches.
    pub start: f64,
    /// After any waiting in the unit.
    pub end: f64,
    /// In the unit of amounts that the task has.
    pub size: f64,
    /// Each fraction that it chose from a range, with the name of its material. Inputs come first.
    pub fractions: Vec<(String, f64)>,
}

/// The stock of one material over time.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Stock {
    /// The name of the material.
    pub material: String,
    /// In order of time. A plan has one for the end of each period.
    pub levels: Vec<StockLevel>,
    /// Whether it moves evenly from one level to the next, as a continuous task makes it. Otherwise it steps.
    pub ramps: bool,
}

/// A stock after everything that happens at one instant.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct StockLevel {
    /// In hours from time 0.
    pub time: f64,
    /// In the unit of amounts that the material has.
    pub amount: f64,
}

/// A warning about a plant, a reason why it has no schedule, or a finding about a schedule.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Otherwise it is a warning.
    pub is_error: bool,
    /// Stable, such as `infeasible` or `tank-overflow`.
    pub code: &'static str,
    /// In plant terms.
    pub message: String,
    /// What to do about it, where that is known.
    pub help: Option<String>,
    /// For a finding about a schedule: when it happens, in hours.
    pub time: Option<f64>,
    /// The statements that it concerns.
    pub places: Vec<Place>,
}

/// A part of a file. Lines and columns count from 1, in characters.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Place {
    /// As the plant was loaded, or as it names the file.
    pub file: String,
    /// The first line.
    pub line: usize,
    /// The first column.
    pub column: usize,
    /// The last line.
    pub end_line: usize,
    /// Just after the last character.
    pub end_column: usize,
    /// What the diagnostic says of this place.
    pub label: Option<String>,
}

impl Solution<'_> {
    /// In order of time, or for a plan by period and unit. Empty with no schedule, and for a plant in modes or a pipeline.
    pub fn batches(&self) -> Vec<Batch> {
        let plant = &self.plant.checked;
        match &self.solved.result {
            None | Some(Verified::Operation(_) | Verified::Pumping(_)) => Vec::new(),
            Some(Verified::Schedule(replay)) => {
                replay.schedule.without_holds(plant).map(|one| scheduled(plant, one)).collect()
            }
            Some(Verified::Plan(review)) => {
                let lines = (1..)
                    .zip(&review.periods)
                    .flat_map(|(period, of)| of.lines.iter().map(move |line| (period, line)));
                let slots = lines.flat_map(|(period, (unit, line))| {
                    line.slots.iter().map(move |slot| (period, unit, slot))
                });
                let planned = slots.filter_map(|(period, unit, slot)| {
                    let Work::Batch { task, size } = slot.work else { return None };
                    Some(Batch {
                        period: Some(period),
                        ..batch(plant, task, unit, [slot.start, slot.end, size])
                    })
                });
                planned.collect()
            }
        }
    }

    /// The units that lots hold over several stages, in order of time. The stage of each is `hold`, `hold2` and so on.
    pub fn holds(&self) -> Vec<Batch> {
        let (plant, replay) = (&self.plant.checked, self.solved.result.as_ref().and_then(Verified::replay));
        replay
            .into_iter()
            .flat_map(|replay| replay.schedule.holds(plant))
            .map(|one| scheduled(plant, one))
            .collect()
    }

    /// One for each material that has a stock, by name. Empty with no schedule.
    pub fn stocks(&self) -> Vec<Stock> {
        let plant = &self.plant.checked;
        let level = |time, amount| StockLevel { time: denoise(time), amount: denoise(amount) };
        let by_period = |stocks: Vec<f64>| {
            let length = plant.horizon.value.hours() / stocks.len() as f64;
            (1..).zip(stocks).map(|(ended, stock)| level(f64::from(ended) * length, stock)).collect()
        };
        let stocked = plant.materials.iter().filter(|(_, material)| !material.bought);
        let stocks = stocked.filter_map(|(id, material)| {
            let levels = match self.solved.result.as_ref()? {
                Verified::Schedule(replay) => {
                    replay.stock[id].iter().map(|&(time, amount)| level(time, amount)).collect()
                }
                Verified::Pumping(log) => {
                    log.stock[id].iter().map(|&(time, amount)| level(time, amount)).collect()
                }
                Verified::Plan(review) => {
                    by_period(review.periods.iter().map(|of| of.stock[id].stock).collect())
                }
                Verified::Operation(account) => {
                    by_period(account.periods.iter().map(|of| of.stock[id].base).collect())
                }
            };
            Some(Stock { material: material.name.clone(), levels, ramps: plant.ramps(id) })
        });
        stocks.collect()
    }

    /// Why the plant has no schedule, the schedule's violations and warnings, and then the plant's warnings.
    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        let of_plant = |found: &base::Diagnostic| {
            let place = |base::Place { file, line, column, end_line, end_column, label }| Place {
                file,
                line,
                column,
                end_line,
                end_column,
                label,
            };
            let base::Located { code, message, help, places, .. } = found.locate(&self.plant.sources);
            let places = places.into_iter().map(place).collect();
            Diagnostic {
                is_error: found.severity == Severity::Error,
                code,
                message,
                help,
                time: None,
                places,
            }
        };
        let of_schedule = |is_error: bool, Finding { kind, time, message }: &Finding| Diagnostic {
            is_error,
            code: kind,
            message: message.clone(),
            help: None,
            time: *time,
            places: Vec::new(),
        };
        let result = self.solved.result.iter();
        (self.causes().iter().map(of_plant))
            .chain(result.clone().flat_map(Verified::violations).map(|found| of_schedule(true, found)))
            .chain(result.flat_map(Verified::warnings).map(|found| of_schedule(false, found)))
            .chain(self.plant.warnings.iter().map(of_plant))
            .collect()
    }
}

fn scheduled(plant: &Plant, one: &schedule::Batch) -> Batch {
    let fractions = one
        .choices(plant)
        .map(|(flow, _, share)| (plant.materials[flow.material].name.clone(), denoise(share)));
    Batch {
        lot: one.lot,
        fractions: fractions.collect(),
        ..batch(plant, one.task, one.unit, [one.start, one.end, one.size])
    }
}

fn batch(plant: &Plant, task: TaskId, unit: UnitId, figures: [f64; 3]) -> Batch {
    let [start, end, size] = figures.map(denoise);
    Batch {
        task: plant.product_name(plant.product(task)).to_owned(),
        stage: plant.tasks[task].stage.as_ref().map(|stage| stage.name.clone()),
        lot: None,
        period: None,
        unit: plant.units[unit].name.clone(),
        start,
        end,
        size,
        fractions: Vec::new(),
    }
}
