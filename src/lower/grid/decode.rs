//! Between the values of a discrete-time model and a schedule.

use std::collections::BTreeMap;

use super::modes::Fit;
use super::orders::{self, Dispatches};
use super::passes::Sum;
use super::{Grid, Operation, OperationId, Placement, Role, Spread, fractions, lots, runs};
use crate::base::number::{self, denoise};
use crate::base::{Code, Diagnostic, Table, Time};
use crate::lower::Decode;
use crate::milp::model::{Col, Timeline, Values};
use crate::plant::{MaterialId, TaskId, Vessel};
use crate::schedule::{Batch, ChangeoverSlot, Decisions, Downtime, Schedule, Transfer};

pub struct Decoder<'p> {
    pub grid: Grid<'p>,
    pub starts: Table<OperationId, Timeline>,
    pub sizes: Table<OperationId, Option<Timeline>>,
    pub chosen: BTreeMap<(OperationId, usize), Timeline>,
    pub routes: Vec<Route>,
    pub dispatches: Vec<Dispatches>,
    pub sums: Vec<Sum>,
}

/// The flow of a routed material through a pipe. An end that is `None` lies outside the plant.
pub struct Route {
    pub material: MaterialId,
    pub from: Option<Vessel>,
    pub to: Option<Vessel>,
    pub flow: Timeline,
    pub spread: Spread,
}

impl Decode for Decoder<'_> {
    fn decode(&self, values: &Values) -> Decisions {
        let (grid, points) = (&self.grid, &self.grid.points);
        let mut started = Vec::new();
        for (id, starts) in self.starts.iter() {
            started.extend(
                starts
                    .iter()
                    .filter(|(_, start)| values[*start] > 0.5)
                    .map(|(t, start)| (t, id, values[start].round())),
            );
        }
        started.sort_by_key(|&(t, id, _)| (t, id));
        let dispatches = orders::decode(grid, &self.dispatches, values);
        let mut schedule = Schedule { dispatches, ..Schedule::default() };
        let mut free_from = grid.plant.units.map(|_, _| 0);
        for (t, id, count) in started {
            let operation = &grid.operations[id];
            match operation.role {
                Role::Batch { task, mode, waits } => {
                    let size = self.sizes[id]
                        .and_then(|size| size.at(t))
                        .map_or(mode.size.max, |size| values[size] / count);
                    let size = denoise(size).clamp(mode.size.min, mode.size.max);
                    let released =
                        waits.then(|| self.release(task, operation, t + mode.steps, values)).flatten();
                    let end = released.map_or(t + mode.steps, |(_, end)| end);
                    let choosers = [(id, t)].into_iter().chain(released);
                    let chosen: BTreeMap<usize, f64> =
                        choosers.flat_map(|(id, t)| self.amounts_chosen(id, t, values)).collect();
                    // In order of start, a pool always has a free unit.
                    let pool = &grid.equipment[operation.equipment[0]].units;
                    let free: Vec<_> =
                        pool.iter().filter(|unit| free_from[**unit] <= t).take(count as usize).collect();
                    for &unit in free {
                        free_from[unit] = end;
                        let Some(recipe) = grid.plant.recipe(task, unit) else { continue };
                        let duration = recipe.duration.hours(size);
                        let (start, end) = match mode.fit {
                            _ if let Some(Placement { start, pin, run_ends }) = operation.placement => {
                                let finish = grid.plant.finish(task, recipe, start, size);
                                let frozen = run_ends.or(pin.and_then(|pin| grid.plant.pins[pin].end));
                                (
                                    start.hours(),
                                    frozen.unwrap_or(if waits { points.time(end) } else { finish }).hours(),
                                )
                            }
                            Fit::Exact => (points.hours(t), points.hours(end)),
                            Fit::AtStart => (points.hours(t), points.hours(t) + duration),
                            Fit::AtEnd => {
                                ((points.hours(end) - duration).max(points.hours(t)), points.hours(end))
                            }
                        };
                        let fractions = fractions::of(recipe, size * count, &chosen);
                        schedule.batches.push(Batch {
                            task,
                            unit,
                            start,
                            end,
                            size,
                            lot: operation.lot,
                            fractions,
                        });
                    }
                }
                Role::Maintenance { id: maintenance, delay } => {
                    let start = points.time(t) + delay;
                    let end = start + grid.plant.maintenance[maintenance].duration;
                    schedule.maintenance.push(Downtime {
                        maintenance,
                        start: start.hours(),
                        end: end.hours(),
                    });
                }
                Role::Changeover(time) if !operation.uses.is_empty() => {
                    let start = operation.placement.map_or(points.time(t), |begun| begun.start);
                    let unit = grid.equipment[operation.equipment[0]].units[0];
                    schedule.changeovers.push(ChangeoverSlot {
                        unit,
                        start: start.hours(),
                        end: (start + time).hours(),
                    });
                }
                Role::Wait(_) | Role::Release(_) | Role::Changeover(_) => {}
            }
        }
        lots::fit_holds(grid.plant, &mut schedule.batches);
        schedule.transfers = self.transfers(values, &schedule.batches);
        runs::join(grid.plant, &mut schedule.batches);
        schedule.into()
    }

    fn encode(&self, decisions: &Decisions) -> Result<Vec<(Col, f64)>, Diagnostic> {
        let Some(schedule) = decisions.schedule() else { return Ok(Vec::new()) };
        let grid = &self.grid;
        let deciding = grid
            .operations
            .iter()
            .filter(|(_, op)| matches!(op.role, Role::Batch { .. } | Role::Maintenance { .. }));
        let mut values: BTreeMap<Col, f64> =
            deciding.flat_map(|(id, _)| self.starts[id].columns()).map(|c| (c, 0.0)).collect();
        let mut place = |column: Option<Col>, what: &str, start: f64| {
            let message =
                || format!("{what} at {} does not fit a grid of {}", number::hours(start), grid.clock.step);
            *values
                .entry(column.ok_or_else(|| Diagnostic::error(Code::BadSchedule, message()))?)
                .or_default() += 1.0;
            Ok(())
        };
        for batch in &Vec::from_iter(
            schedule.batches.iter().flat_map(|batch| runs::cut(grid.plant, grid.clock, batch)),
        ) {
            let fitting =
                grid.task_operations[batch.task].iter().filter(|id| self.fits(&grid.operations[**id], batch));
            // Of two modes that meet at this size, the shorter or the exact one asks least of the rest.
            let best = fitting.min_by_key(|id| {
                let operation = &grid.operations[**id];
                let is_run = grid.recipe_of(operation).is_some_and(|recipe| recipe.rate.is_some());
                let beyond = grid.points.hours(self.point(batch.start) + operation.length) - batch.end;
                let fills = matches!(operation.role, Role::Batch { mode, .. } if mode.fit == Fit::Exact);
                let is_unlike = is_run && fills != (beyond.abs() < 1e-6);
                (operation.pin().is_none(), is_unlike, operation.length, self.sizes[**id].is_some())
            });
            let column = best.and_then(|id| self.needed_start(*id, batch.start));
            place(column, &grid.plant.tasks[batch.task].name, batch.start)?;
        }
        for downtime in &schedule.maintenance {
            let mut own = grid.occurrences(downtime.maintenance).into_iter();
            let column = own.find_map(|id| self.needed_start(id, downtime.start));
            place(column, &grid.plant.maintenance[downtime.maintenance].name, downtime.start)?;
        }
        for Sum { column, parts } in &self.sums {
            let count: Option<f64> = parts.iter().map(|part| values.get(part)).sum();
            values.extend(count.map(|count| (*column, count)));
        }
        Ok(values.into_iter().collect())
    }
}

impl Decoder<'_> {
    /// The operation and the time point by which a batch that finished its processing at `finished` leaves its unit.
    fn release(
        &self,
        task: TaskId,
        batch: &Operation,
        finished: i64,
        values: &Values,
    ) -> Option<(OperationId, i64)> {
        let release = self.grid.task_operations[task].iter().find(|id| {
            let operation = &self.grid.operations[**id];
            matches!(operation.role, Role::Release(_))
                && operation.equipment == batch.equipment
                && operation.lot == batch.lot
        })?;
        let released = |t: &i64| self.starts[*release].at(*t).is_some_and(|column| values[column] > 0.5);
        Some((*release, (finished..=self.grid.clock.last).find(released)?))
    }

    fn amounts_chosen(&self, id: OperationId, t: i64, values: &Values) -> Vec<(usize, f64)> {
        let flows = self.grid.operations[id].chooses.iter();
        flows.filter_map(|flow| Some((*flow, values[self.chosen[&(id, *flow)].at(t)?]))).collect()
    }

    fn transfers(&self, values: &Values, batches: &[Batch]) -> Vec<Transfer> {
        let mut amounts = BTreeMap::new();
        for Route { material, from, to, flow, spread } in &self.routes {
            for (t, flow) in flow.iter().filter(|(_, flow)| values[*flow] > 1e-9) {
                *amounts.entry((t, *material, *from, *to, *spread)).or_insert(0.0) += values[flow];
            }
        }
        let transfer = |((t, material, from, to, spread), amount)| {
            // What a run takes in a part of a period is booked at its start, and all else at its end.
            let taker = spread == Spread::InPart && matches!(to, Some(Vessel::Unit(_)));
            let [opens, closes] = [t - 1, t].map(|t| self.grid.points.hours(t + i64::from(taker)));
            let is_it = |run: &&Batch| {
                [from, to].contains(&Some(Vessel::Unit(run.unit))) && run.start < closes && run.end > opens
            };
            let (time, end) = match spread {
                Spread::AtOnce => (closes, None),
                Spread::Even => (opens, Some(closes)),
                Spread::InPart => batches
                    .iter()
                    .find(is_it)
                    .map_or((opens, None), |run| (run.start.max(opens), Some(run.end.min(closes)))),
            };
            Transfer { material, from, to, time, end, amount: denoise(amount) }
        };
        Transfer::joined(amounts.into_iter().map(transfer).collect())
    }

    fn fits(&self, operation: &Operation, batch: &Batch) -> bool {
        let slack = 1e-6 * operation.size.max.max(1.0);
        let t = self.point(batch.start);
        operation.begins().is_some()
            && operation.lot.is_none_or(|lot| batch.lot == Some(lot))
            && operation.starts.contains(&t)
            && !operation.is_barred(t)
            && self.grid.equipment[operation.equipment[0]].units.contains(&batch.unit)
            && (operation.size.min - slack..=operation.size.max + slack).contains(&batch.size)
    }

    /// A schedule stays valid if all that it has is moved back to a start that is needed.
    fn needed_start(&self, id: OperationId, hours: f64) -> Option<Col> {
        let is_needed = |t: &i64| self.grid.operations[id].spare.binary_search(t).is_err();
        self.starts[id].at((-1..=self.point(hours)).rfind(is_needed)?)
    }

    /// The last time point that is not after a time.
    fn point(&self, hours: f64) -> i64 {
        Time::computed(hours).map_or(-1, |time| self.grid.points.near(time).early)
    }
}
