//! Rules that bind batches far apart in the list: `require`, `run … with` and `forbid swaps`.

use super::stock::Portion;
use super::{Booking, Timetable};
use crate::plant::{Condition, FamilyId, MaterialId, Measure, Quantity, UnitId};
use crate::solve::strategies::search::problem::{Holder, INSTANT, Mode, TRACE};
use crate::solve::tolerance::ROUNDING;

/// A rule that is broken at all counts as this share of a usual batch, since its margin may be tiny.
pub const BROKEN: f64 = 0.05;

impl Timetable<'_> {
    pub(super) fn judge_rules(&mut self, cycle_time: f64) {
        let (problem, plant) = (self.problem, self.problem.plant);
        let unmet: f64 = plant.requirements.iter().map(|rule| self.unmet(&rule.condition, cycle_time)).sum();
        let alone: f64 = plant.together.iter().map(|rule| self.hours_alone(rule.family, rule.partner)).sum();
        let swaps = if plant.forbid_swaps.is_some() { self.swaps() } else { 0 };
        self.violate(unmet + alone + swaps as f64 * problem.usual_hours);
    }

    fn batches(&self) -> impl Iterator<Item = (&Booking, &Mode)> {
        self.bookings.iter().filter_map(|booking| Some((booking, &self.problem.modes[booking.mode()?])))
    }

    /// In hours.
    fn unmet(&self, condition: &Condition, cycle_time: f64) -> f64 {
        match condition {
            Condition::All(parts) => parts.iter().map(|part| self.unmet(part, cycle_time)).sum(),
            Condition::Any(parts) => parts
                .iter()
                .map(|part| self.unmet(part, cycle_time))
                .reduce(f64::min)
                .unwrap_or(self.problem.usual_hours),
            Condition::Holds(inequality) => {
                let terms = inequality
                    .terms
                    .iter()
                    .map(|&(quantity, factor)| (self.value(quantity, cycle_time), factor));
                let (sum, per_hour) =
                    terms.fold((0.0, TRACE), |(sum, per_hour), ((value, hours), factor)| {
                        (sum + factor * value, f64::max(per_hour, factor.abs() / hours))
                    });
                let excess = sum - inequality.limit;
                if excess > TRACE.max(ROUNDING * inequality.limit.abs()) {
                    excess / per_hour + BROKEN * self.problem.usual_hours
                } else {
                    0.0
                }
            }
        }
    }

    /// With the hours that one of it counts as.
    fn value(&self, quantity: Quantity, cycle_time: f64) -> (f64, f64) {
        let problem = self.problem;
        match quantity {
            Quantity::Batches(task, None) => (self.batches[task].into(), problem.usual_hours),
            Quantity::Batches(task, Some(unit)) => (
                self.batches().filter(|(_, mode)| (mode.task, mode.unit) == (task, unit)).count() as f64,
                problem.usual_hours,
            ),
            Quantity::Amount(material) => (self.moved(material, true), problem.hours_to_make[material]),
            Quantity::Measure(Measure::CycleTime) => (cycle_time, 1.0),
            Quantity::Measure(measure) => {
                let value = self.measure(measure);
                (value, if measure.is_time() { 1.0 } else { problem.horizon / value.abs().max(1.0) })
            }
            Quantity::Stock(material, time) => {
                (self.stock_at(material, time.hours()), problem.hours_to_make[material])
            }
            Quantity::Start(_) | Quantity::End(_) => {
                (problem.event(quantity).and_then(|event| self.time_of(event)).unwrap_or(0.0), 1.0)
            }
        }
    }

    /// What all batches give of a material, or else take of it. They move none that is bought.
    fn moved(&self, material: MaterialId, gives: bool) -> f64 {
        let of_batch = |(booking, mode): (&Booking, &Mode)| {
            let flows = if gives { &mode.gives } else { &mode.takes };
            booking.size
                * flows
                    .iter()
                    .filter(|flow| flow.material == material && !flow.is_shadow)
                    .map(|flow| flow.fraction)
                    .sum::<f64>()
        };
        self.batches().map(of_batch).sum()
    }

    /// Any but the cycle time.
    fn measure(&self, measure: Measure) -> f64 {
        let (problem, plant) = (self.problem, self.problem.plant);
        let output = |profit: f64, throughput: f64| -> f64 {
            let delivered =
                |id| plant.deliveries.iter().filter(move |one| one.material == id).map(|one| one.amount);
            let amount = |id| {
                plant.materials[id].initial + delivered(id).sum::<f64>() + self.moved(id, true)
                    - self.moved(id, false)
            };
            let weights = problem
                .weights
                .of_output
                .iter()
                .map(|(id, [price, counts])| (id, profit * price + throughput * counts));
            weights.filter(|(_, weight)| *weight != 0.0).map(|(id, weight)| weight * amount(id)).sum()
        };
        match measure {
            Measure::Cost => self.totals.cost,
            Measure::Profit => output(1.0, 0.0) - self.totals.cost,
            Measure::Throughput => output(0.0, 1.0),
            Measure::Utility => self.totals.utility,
            Measure::Makespan => self.totals.makespan,
            Measure::ChangeoverTime => self.totals.changeover_time,
            Measure::Tardiness | Measure::Earliness | Measure::FlowTime | Measure::CycleTime => {
                let weights = [Measure::Tardiness, Measure::Earliness, Measure::FlowTime]
                    .map(|one| f64::from(one == measure));
                let lots = self
                    .bookings
                    .iter()
                    .filter_map(|booking| Some((&problem.operations[booking.operation?], booking.end)));
                lots.map(|(operation, end)| operation.deviation(weights, end)).sum()
            }
        }
    }

    fn stock_at(&self, material: MaterialId, time: f64) -> f64 {
        // A batch that overruns the horizon is charged for that already.
        let time = if time >= self.problem.horizon { f64::INFINITY } else { time };
        let moved = |portions: &[Portion]| -> f64 {
            let share = |one: &Portion| {
                if one.last <= time + INSTANT {
                    1.0
                } else {
                    ((time - one.first) / (one.last - one.first)).max(0.0)
                }
            };
            portions
                .iter()
                .filter(|one| one.material == material)
                .map(|one| share(one) * (one.to - one.from))
                .sum()
        };
        let stated = &self.problem.plant.materials[material];
        let stores = self.problem.stores.iter().filter(|(_, store)| {
            !matches!(store.holder, Holder::Age(_))
                && matches!(store.holder, Holder::Stock(_)) != stated.routed
        });
        let level: f64 =
            stores.map(|(id, _)| moved(&self.stocks[id].supplies) - moved(&self.stocks[id].takes)).sum();
        level + if stated.routed { 0.0 } else { stated.minimum }
    }

    /// In which a family is processing, and its partner is not.
    fn hours_alone(&self, family: FamilyId, partner: FamilyId) -> f64 {
        let spells = |family| {
            let of_family = self.batches().filter(move |(_, mode)| {
                self.problem.plant.tasks[mode.task].family == Some(family) && !mode.is_hold
            });
            of_family.flat_map(|(booking, mode)| {
                let work = if mode.pauses {
                    mode.hours(booking.size, mode.pace(0))
                } else {
                    booking.done - booking.start
                };
                self.spells(mode, booking.start, work)
            })
        };
        let mut company: Vec<(f64, f64)> = spells(partner).collect();
        company.sort_by(|a, b| a.0.total_cmp(&b.0));
        let alone = |(mut from, to): (f64, f64)| {
            let mut hours = 0.0;
            for &(joins, leaves) in &company {
                hours += (joins.min(to) - from).max(0.0);
                from = from.max(leaves);
            }
            hours + (to - from).max(0.0)
        };
        spells(family).map(alone).filter(|hours| *hours > INSTANT).sum()
    }

    /// The handovers that lie on a cycle, or lead into one.
    fn swaps(&self) -> usize {
        let (problem, mut handovers) = (self.problem, Vec::<(f64, UnitId, UnitId)>::new());
        for (booking, mode) in self.batches() {
            let lot = booking.operation.filter(|own| problem.operations[*own].is_handed_over);
            let next = lot
                .and_then(|own| self.booking_of(own.after()))
                .and_then(|next| Some((next.start, next.mode()?)));
            handovers.extend(next.map(|(time, next)| (time, mode.unit, problem.modes[next].unit)));
        }
        for (id, _) in problem.stores.iter().filter(|(_, store)| store.capacity == 0.0) {
            let stock = &self.stocks[id];
            for supply in stock.supplies.iter().filter(|supply| supply.first == supply.last) {
                let at_once = stock.takes.iter().filter(|take| (take.last - supply.last).abs() <= INSTANT);
                handovers.extend(at_once.filter_map(|take| Some((supply.last, supply.unit?, take.unit?))));
            }
        }
        handovers.retain(|(_, from, to)| from != to);
        handovers.sort_by(|a, b| a.0.total_cmp(&b.0));
        let on_cycles = |instant: &[(f64, UnitId, UnitId)]| {
            let mut left = instant.to_vec();
            while let Some(end) =
                left.iter().position(|(_, _, to)| left.iter().all(|(_, from, _)| from != to))
            {
                left.swap_remove(end);
            }
            left.len()
        };
        handovers
            .chunk_by(|a, b| b.0 - a.0 <= INSTANT)
            .filter(|instant| instant.len() > 1)
            .map(on_cycles)
            .sum()
    }
}
