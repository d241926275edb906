//! The batches of a schedule on one clock, as every check sees them.

use super::tolerance::{self, Clock};
use super::{Findings, pauses};
use crate::base::Table;
use crate::base::number::{hours, plain};
use crate::plant::{Flow, Part, Plant, Recipe, TaskId, Timing, UnitId};
use crate::schedule::{Batch, Schedule};

pub struct Scene<'a> {
    pub plant: &'a Plant,
    pub horizon: f64,
    pub clock: Clock,
    /// One for each batch, in the order of the schedule.
    pub runs: Vec<Run<'a>>,
    /// Positions in `runs`, in order of time.
    pub on_unit: Table<UnitId, Vec<usize>>,
    pub of_task: Table<TaskId, Vec<usize>>,
}

/// A batch with its times snapped to the clock.
pub struct Run<'a> {
    pub batch: Batch,
    /// On a unit that cannot run the task, that of another unit stands in, so that one mistake is one finding.
    pub recipe: Option<&'a Recipe>,
    pub start: f64,
    /// When processing is over and any waiting begins.
    pub finish: f64,
    pub end: f64,
    /// When it stops for closed hours, and goes on.
    pauses: Vec<(f64, f64)>,
    tolerance: f64,
}

impl<'a> Run<'a> {
    fn new(plant: &'a Plant, batch: Batch, tolerance: f64) -> Self {
        let recipe = plant.recipe(batch.task, batch.unit).or(plant.tasks[batch.task].recipes.first());
        let (start, end) = (batch.start, batch.end.max(batch.start));
        let pauses = recipe.map_or(Vec::new(), |recipe| pauses::of(plant, &batch, recipe, tolerance));
        let work = recipe
            .filter(|recipe| recipe.rate.is_none())
            .map(|recipe| recipe.duration.hours(batch.size).max(0.0));
        // A hold does no work.
        let work = if plant.is_hold(batch.task) { Some(0.0) } else { work };
        let run = Self { batch, recipe, start, finish: end, end, pauses, tolerance };
        let done = work.map_or(end, |work| run.reach(work));
        Self { finish: if done < end - tolerance { done } else { end }, ..run }
    }

    /// When it has done so many hours of work.
    pub fn reach(&self, work: f64) -> f64 {
        pauses::reach(self.batch.start, work, self.pauses.iter().copied(), self.tolerance)
    }

    /// The intervals in which it is processing. There is at least one.
    pub fn spells(&self) -> Vec<(f64, f64)> {
        let (mut spells, mut from) = (Vec::new(), self.start);
        for &(stops, resumes) in self.pauses.iter().take_while(|(_, resumes)| *resumes < self.finish) {
            spells.extend((from < stops).then_some((from, stops)));
            from = resumes;
        }
        spells.push((from, self.finish));
        spells
    }

    /// Those in which it does one part of its processing.
    pub fn spells_of(&self, part: Part) -> Vec<(f64, f64)> {
        let mut spells = self.spells();
        let Some(mut left) = part.length().map(|length| length.hours()) else { return spells };
        let is_last = matches!(part, Part::Last(_));
        if is_last {
            spells.reverse();
        }
        spells.retain_mut(|(from, to)| {
            let hours = left.min(*to - *from);
            left -= hours;
            (*from, *to) = if is_last { (*to - hours, *to) } else { (*from, *from + hours) };
            hours > self.tolerance
        });
        spells
    }

    /// The recipe, if the batch is on a unit that can run it.
    pub fn own_recipe(&self) -> Option<&'a Recipe> {
        self.recipe.filter(|recipe| recipe.unit == self.batch.unit)
    }

    /// Each input, in the fraction that the batch chose, with the time at which it is taken.
    pub fn inputs(&self) -> impl Iterator<Item = (Flow, f64)> {
        self.timed(self.recipe.map_or(&[], |recipe| &recipe.inputs), 0, self.start)
    }

    /// The same for each output.
    pub fn outputs(&self) -> impl Iterator<Item = (Flow, f64)> {
        let of_inputs =
            self.recipe.iter().flat_map(|recipe| &recipe.inputs).filter(|flow| flow.is_chosen()).count();
        self.timed(self.recipe.map_or(&[], |recipe| &recipe.outputs), of_inputs, self.end)
    }

    fn timed(
        &self,
        flows: &'a [Flow],
        chosen_before: usize,
        default: f64,
    ) -> impl Iterator<Item = (Flow, f64)> {
        let mut chosen = self.batch.fractions.iter().skip(chosen_before).copied();
        flows.iter().map(move |flow| {
            let fraction = flow.is_chosen().then(|| chosen.next()).flatten().unwrap_or(flow.fraction);
            (Flow { fraction, ..*flow }, flow.after.map_or(default, |after| self.reach(after.hours())))
        })
    }
}

impl<'a> Scene<'a> {
    pub fn new(plant: &'a Plant, schedule: &Schedule) -> Self {
        let tolerance = tolerance::instant(plant);
        let mut runs: Vec<Run> =
            schedule.batches.iter().map(|batch| Run::new(plant, batch.clone(), tolerance)).collect();
        let clock = Clock::new(tolerance, &stated_times(plant), scheduled_times(&runs, schedule));
        for run in &mut runs {
            [run.start, run.finish, run.end] = [run.start, run.finish, run.end].map(|time| clock.snap(time));
        }
        let mut order: Vec<usize> = (0..runs.len()).collect();
        order.sort_by(|&a, &b| {
            runs[a].start.total_cmp(&runs[b].start).then(runs[a].end.total_cmp(&runs[b].end))
        });
        let mut on_unit = plant.units.map(|_, _| Vec::new());
        let mut of_task = plant.tasks.map(|_, _| Vec::new());
        for index in order {
            on_unit[runs[index].batch.unit].push(index);
            of_task[runs[index].batch.task].push(index);
        }
        Self { plant, horizon: plant.horizon.value.hours(), clock, runs, on_unit, of_task }
    }

    /// The batches on some units, unit by unit.
    pub fn runs_on<'s>(&'s self, units: &'s [UnitId]) -> impl Iterator<Item = &'s Run<'a>> {
        units.iter().flat_map(|unit| &self.on_unit[*unit]).map(|index| &self.runs[*index])
    }

    /// `Heating on Heater at 3 h`.
    pub fn describe(&self, run: &Run) -> String {
        let (task, unit) = (&self.plant.tasks[run.batch.task], &self.plant.units[run.batch.unit]);
        format!("{} on {} at {}", task.name, unit.name, hours(run.start))
    }

    pub fn check_horizon(&self, start: f64, end: f64, what: impl Fn() -> String, found: &mut Findings) {
        if self.clock.before(start, 0.0) {
            found.add("horizon", start, format!("{} starts before time 0", what()));
        } else if self.clock.before(self.horizon, end) {
            let (end, horizon) = (hours(end), hours(self.horizon));
            found.add("horizon", start, format!("{} ends at {end}; the horizon is {horizon}", what()));
        }
    }
}

/// `2 to 5 h`.
pub fn interval(start: f64, end: f64) -> String {
    format!("{} to {}", plain(start), hours(end))
}

fn stated_times(plant: &Plant) -> Vec<f64> {
    let mut times = vec![0.0, plant.horizon.value.hours()];
    times.extend(plant.deliveries.iter().chain(&plant.orders).map(|shipment| shipment.time.hours()));
    times.extend(plant.soft_orders.iter().map(|order| order.due.hours()));
    for &(closes, opens) in plant.units.values().flat_map(|unit| &unit.closed.intervals) {
        times.extend([closes.hours(), opens.hours()]);
    }
    for resource in plant.resources.values() {
        times.extend(resource.capacity.pieces().iter().map(|(time, _)| time.hours()));
    }
    for maintenance in plant.maintenance.values() {
        if let Timing::Once { earliest, .. } = maintenance.timing {
            times.extend([earliest.hours(), (earliest + maintenance.duration).hours()]);
        }
    }
    times
}

fn scheduled_times(runs: &[Run], schedule: &Schedule) -> Vec<f64> {
    let mut times = Vec::new();
    for run in runs {
        times.extend([run.start, run.finish, run.end]);
        let parts = run.recipe.iter().flat_map(|recipe| &recipe.uses).filter(|used| used.part != Part::All);
        times.extend(parts.flat_map(|used| run.spells_of(used.part)).flat_map(<[f64; 2]>::from));
        times.extend(
            run.inputs().chain(run.outputs()).filter(|(flow, _)| flow.after.is_some()).map(|(_, time)| time),
        );
    }
    times.extend(schedule.maintenance.iter().flat_map(|downtime| [downtime.start, downtime.end]));
    times.extend(schedule.changeovers.iter().flat_map(|slot| [slot.start, slot.end]));
    times.extend(schedule.dispatches.iter().map(|dispatch| dispatch.time));
    times.extend(
        schedule.transfers.iter().flat_map(|transfer| [transfer.time, transfer.end.unwrap_or(transfer.time)]),
    );
    times
}
