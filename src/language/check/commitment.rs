//! Soft orders, pins, and families that run together.

use super::amounts::Holder;
use super::body::Block;
use super::material::has_no_stock;
use super::{Checker, duplicate};
use crate::base::number::plain;
use crate::base::{Code, Diagnostic, Span, Spanned, Time, text};
use crate::language::syntax::tree::{self, Property, PropertyKind as P, StatementKind, Timetable};
use crate::plant::{FamilyId, Measure, Pin, Plant, Recipe, Shipment, SoftOrder, TaskId, Together, UnitId};

const ORDER: Block = Block { name: "an order", once: &["late_cost", "shortfall_cost"], repeated: &[] };

impl<'t> Checker<'t> {
    pub fn soft_order(&mut self, order: Shipment, holder: &Holder, body: &'t [Property]) -> SoftOrder {
        let Shipment { material, amount, time: due, span } = order;
        let mut order = SoftOrder { material, amount, due, late_cost: None, shortfall_cost: None, span };
        for property in self.properties(body, &ORDER) {
            match &property.value {
                P::LateCost { cost, per } => {
                    order.late_cost = self
                        .cost_of(holder, cost)
                        .zip(self.period(per))
                        .map(|(cost, per)| cost / per.hours());
                }
                P::ShortfallCost(cost) => order.shortfall_cost = self.cost_of(holder, cost),
                _ => {}
            }
        }
        order
    }

    pub fn commitments(&mut self, plant: &mut Plant) {
        self.soft_orders(plant);
        for &Spanned { ref value, span } in self.statements {
            match value {
                StatementKind::Timetable(Timetable::Pin(pin)) => {
                    plant.pins.extend(self.pin(plant, pin, span))
                }
                StatementKind::Timetable(Timetable::Together { family, partner, both_ways }) => {
                    let Some((a, b)) = self.resolve(family).zip(self.resolve(partner)) else { continue };
                    self.partners(plant, a, b, span);
                    let ways = [(a, b), (b, a)].into_iter().take(1 + usize::from(*both_ways));
                    plant.together.extend(ways.map(|(family, partner)| Together { family, partner, span }));
                }
                _ => {}
            }
        }
        plant.together.sort_by_key(|rule| (rule.family, rule.partner));
        plant.together.dedup_by_key(|rule| (rule.family, rule.partner));
        plant.pins.sort_by_key(|pin| (pin.start, pin.unit));
        self.overlapping_pins(plant);
    }

    pub fn soft_orders_count(&mut self, plant: &Plant) {
        let counted = plant.ever_counts(Measure::Cost).or(plant.ever_counts(Measure::Profit));
        for order in
            plant.soft_orders.iter().filter(|_| !plant.objective.terms.is_empty() && counted.is_none())
        {
            let problem =
                Diagnostic::error(Code::Contradiction, "the objective does not count what this order costs");
            self.diagnostics.push(problem.at(order.span).label(plant.objective.span, "the objective").help(
                "add the cost to it, as in `minimize makespan + cost` or `maximize throughput - cost`",
            ));
        }
    }

    fn soft_orders(&mut self, plant: &mut Plant) {
        for order in plant.soft_orders.iter().filter(|order| plant.materials[order.material].bought) {
            self.diagnostics.push(has_no_stock(&plant.materials[order.material], "an order").at(order.span));
        }
        // No amount or cost is negative, so their bits are in order.
        plant.soft_orders.sort_by_key(|order| {
            let figures = [Some(order.amount), order.late_cost, order.shortfall_cost];
            (order.material, order.due, figures.map(|figure| figure.map(f64::to_bits)))
        });
    }

    fn pin(&mut self, plant: &Plant, pin: &tree::Pin, span: Span) -> Option<Pin> {
        let (tasks, unit, start) = (self.tasks_at(&pin.of), self.resolve(&pin.unit), self.instant(&pin.at));
        let (unit, start) = (unit?, start?);
        let (task, recipe) = self.pinned_recipe(plant, tasks?, pin, unit)?;
        let (name, range) = (&plant.tasks[task].name, recipe.size);
        let holder = Holder::Size(name.clone());
        let size = pin.size.as_ref().map_or(Some(None), |size| self.amount_of(&holder, size).map(Some))?;
        let finish = plant.finish(task, recipe, start, size.unwrap_or(range.min));
        let closed = &plant.units[unit].closed;
        let problem = if size.is_some_and(|size| size < range.min || size > range.max) {
            format!("{name} on {} has a size of {} to {}", pin.unit.value, plain(range.min), plain(range.max))
        } else if finish > plant.horizon.value && !plant.horizon.value.is_zero() {
            format!("this batch ends at {finish}, beyond the horizon of {}", plant.horizon.value)
        } else if closed.covers(start, start + Time::from_seconds(1)) {
            format!("{} is closed at {start}", pin.unit.value)
        } else if plant.tasks[task].pausable.is_none() && closed.interrupts(start, finish) {
            format!(
                "{} closes before this batch ends at {finish}, and {name} is not `pausable`",
                pin.unit.value
            )
        } else {
            return Some(Pin { task, unit, start, size, end: None, span });
        };
        self.diagnostics.fail(Diagnostic::error(Code::Contradiction, problem).at(span))
    }

    /// A job needs no stage if only one of them runs on the unit.
    fn pinned_recipe<'p>(
        &mut self,
        plant: &'p Plant,
        tasks: Vec<TaskId>,
        pin: &tree::Pin,
        unit: UnitId,
    ) -> Option<(TaskId, &'p Recipe)> {
        let names = |tasks: &[TaskId]| {
            text::list(tasks.iter().map(|id| format!("`{}`", plant.tasks[*id].name)), "or")
        };
        let able: Vec<TaskId> =
            tasks.iter().copied().filter(|task| plant.recipe(*task, unit).is_some()).collect();
        let problem = match (&able[..], &tasks[..]) {
            (&[task], _) => return Some((task, plant.recipe(task, unit)?)),
            ([], [task]) => format!("{} does not run on {}", plant.tasks[*task].name, pin.unit.value),
            ([], _) => format!("no stage of {} runs on {}", pin.of.product.value, pin.unit.value),
            _ => format!("this could be {}; name the stage", names(&able)),
        };
        self.diagnostics
            .fail(Diagnostic::error(Code::Contradiction, problem).at(pin.of.product.span.to(pin.unit.span)))
    }

    fn overlapping_pins(&mut self, plant: &Plant) {
        let mut latest = plant.units.map(|_, _| None::<&Pin>);
        for pin in &plant.pins {
            let Some(first) = latest[pin.unit].replace(pin) else { continue };
            let Some(recipe) = plant.recipe(first.task, first.unit) else { continue };
            let finish = plant.finish(first.task, recipe, first.start, first.size.unwrap_or(recipe.size.min));
            if pin.start < finish || pin.start == first.start {
                let message =
                    format!("{} already has a pinned batch until {finish}", plant.units[pin.unit].name);
                self.diagnostics.push(duplicate(message, first.span, pin.span));
            }
        }
    }

    fn partners(&mut self, plant: &Plant, a: FamilyId, b: FamilyId, span: Span) {
        let units = |family: FamilyId| {
            let own = plant.recipes().filter(move |(task, _)| plant.tasks[*task].family == Some(family));
            own.map(|(_, recipe)| recipe.unit)
        };
        if a == b {
            self.error(Code::Contradiction, span, "a family cannot be its own partner");
        } else if let Some(only) =
            units(a).next().filter(|only| units(a).chain(units(b)).all(|unit| unit == *only))
        {
            let message = format!(
                "these families have only {} to run on, and it runs one at a time",
                plant.units[only].name
            );
            self.error(Code::Contradiction, span, message);
        }
    }
}
