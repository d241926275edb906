//! The stores of materials and lots, and the operations of batches.

use std::collections::BTreeMap;

use super::modes::{self, Fit, Mode};
use super::runs::{self, Length};
use super::{Content, EquipmentId, Grid, Move, Operation, Role, Spread, Store, StoreId, Window, fractions};
use crate::base::{Code, Diagnostic, Span, Time};
use crate::lower::{labels, rules};
use crate::milp::model::Label;
use crate::plant::{Affine, Flow, MaterialId, Recipe, TaskId};

/// What a batch takes or gives, before a mode fixes the time.
#[derive(Clone, Copy)]
pub struct Exchange {
    pub store: StoreId,
    pub amount: Affine,
    /// Its place among the chosen flows of the recipe.
    pub chosen: Option<usize>,
    /// `None` is the end of the batch.
    pub after: Option<Time>,
}

impl Exchange {
    fn fixed(store: StoreId, amount: Affine, after: Option<Time>) -> Exchange {
        Exchange { store, amount, chosen: None, after }
    }

    pub fn at(self, when: Window) -> Move {
        Move {
            store: self.store,
            amount: self.amount,
            chosen: self.chosen.map(|flow| (flow, 1.0)),
            when,
            spread: Spread::AtOnce,
        }
    }

    /// A run spreads its materials over its steps. Its lot moves whole.
    pub fn during(
        self,
        run: Option<Length>,
        steps: i64,
        since: impl Fn(i64) -> f64,
        when: Window,
    ) -> Vec<Move> {
        match run.filter(|_| self.amount.per_size != 0.0) {
            Some(length) => runs::moves(self.at(when), steps, length, since),
            None => vec![self.at(when)],
        }
    }
}

const ONE: Affine = Affine { fixed: 1.0, per_size: 0.0 };

fn scaled(amount: Affine, factor: f64) -> Affine {
    Affine { fixed: factor * amount.fixed, per_size: factor * amount.per_size }
}

impl Grid<'_> {
    pub(super) fn add_materials(&mut self) -> Result<(), Diagnostic> {
        let plant = self.plant;
        self.material_stores = plant.materials.map(|id, material| {
            (!material.bought).then(|| {
                let (label, capacity) = (Label::of(&material.name), material.storage.capacity());
                let store = self.add_store(Content::Material(id), label, material.span, capacity);
                (self.stores[store].initial, self.stores[store].minimum) =
                    (material.initial, material.minimum);
                store
            })
        });
        for (shipments, sign) in [(&plant.deliveries, 1.0), (&plant.orders, -1.0)] {
            for shipment in shipments {
                let when = self.points.window(shipment.time);
                if plant.materials[shipment.material].routed && !when.is_exact() {
                    return Err(self.routed_off_grid(shipment.material, shipment.span));
                }
                if let Some(store) = self.material_stores[shipment.material] {
                    self.stores[store].shipments.push((when, sign * shipment.amount));
                }
            }
        }
        let mut routed = plant.soft_orders.iter().filter(|order| plant.materials[order.material].routed);
        let off_grid = routed.find(|order| !self.points.window(order.due).is_exact());
        off_grid.map_or(Ok(()), |order| Err(self.routed_off_grid(order.material, order.span)))
    }

    fn add_store(&mut self, content: Content, label: Label, span: Span, capacity: f64) -> StoreId {
        let (shipments, movers) = (Vec::new(), Vec::new());
        self.stores.push(Store {
            content,
            label,
            span,
            initial: 0.0,
            minimum: 0.0,
            capacity,
            shipments,
            movers,
        })
    }

    pub(super) fn add_batches(&mut self) -> Result<(), Diagnostic> {
        let plant = self.plant;
        let equipment: BTreeMap<_, _> = self.equipment.iter().map(|(id, pool)| (pool.units[0], id)).collect();
        // The stages of a job follow one another among the tasks.
        let mut stores: BTreeMap<Option<u32>, StoreId> = BTreeMap::new();
        for (id, task) in plant.tasks.iter() {
            for lot in self.lots_of(id) {
                let label = lot.map_or_else(|| labels::task(plant, id), |lot| labels::batch(plant, id, lot));
                let lots_in = stores.remove(&lot);
                let lots_out =
                    plant.job_of(id).zip(task.stage.as_ref()).filter(|_| plant.passage(id).is_some()).map(
                        |(job, stage)| {
                            let room = if rules::is_handed_over(plant, job, stage.position) {
                                0.0
                            } else {
                                f64::INFINITY
                            };
                            *stores.entry(lot).or_insert(self.add_store(
                                Content::Lots(id),
                                label.of_kind("lots"),
                                task.span,
                                room,
                            ))
                        },
                    );
                for recipe in &task.recipes {
                    let Some(&on) = equipment.get(&recipe.unit) else { continue };
                    let mut exchanges = self.exchanges(recipe);
                    exchanges.extend(
                        lots_in.map(|store| Exchange::fixed(store, scaled(ONE, -1.0), Some(Time::ZERO))),
                    );
                    exchanges.extend(lots_out.map(|store| Exchange::fixed(store, ONE, None)));
                    self.add_recipe((id, lot, &label), recipe, on, exchanges)?;
                }
            }
        }
        Ok(())
    }

    fn exchanges(&self, recipe: &Recipe) -> Vec<Exchange> {
        let exchange = |flow: &Flow, sign: f64, after: Option<Time>| {
            Some(Exchange {
                store: self.material_stores[flow.material]?,
                amount: scaled(Affine::SIZE, sign * flow.range.max),
                chosen: recipe.chosen_flows().position(|(chosen, _)| std::ptr::eq(chosen, flow)),
                after,
            })
        };
        let inputs =
            recipe.inputs.iter().filter_map(|flow| exchange(flow, -1.0, flow.after.or(Some(Time::ZERO))));
        inputs.chain(recipe.outputs.iter().filter_map(|flow| exchange(flow, 1.0, flow.after))).collect()
    }

    fn add_recipe(
        &mut self,
        (task, lot, label): (TaskId, Option<u32>, &Label),
        recipe: &Recipe,
        on: EquipmentId,
        mut exchanges: Vec<Exchange>,
    ) -> Result<(), Diagnostic> {
        let (plant, clock) = (self.plant, self.clock);
        let waits = rules::may_wait(plant, task, recipe);
        let modes = self.modes(task, recipe, &exchanges, waits);
        let (release, deadline) = plant.window(task);
        let first = self.points.window(release).late.min(clock.last + 1).max(self.points.free);
        let last = deadline.map_or(clock.last, |due| self.points.window(due).early.min(clock.last));
        let pinned = plant.pins.iter().filter(|pin| pin.task == task && pin.unit == recipe.unit);
        let finishes = pinned.map(|pin| self.points.near(pin.start).early + 1);
        let Some(finished) = finishes.chain(modes.iter().map(|mode| first + mode.steps)).min() else {
            return Ok(());
        };
        let unit = self.equipment[on].label.clone();
        let (at_release, at_start) = fractions::choices(recipe, waits);
        let operation = |role: Role, label: Label, length: i64, first: i64| Operation {
            lot,
            starts: first..=last - length,
            size: recipe.size,
            ..Operation::bare(role, vec![label, unit.clone()], recipe.span, vec![on], length, last)
        };
        if waits {
            let wait = operation(Role::Wait(task), label.clone(), 1, finished);
            let mut release = Operation {
                chooses: at_release,
                ..operation(Role::Release(task), label.clone(), 0, finished)
            };
            self.freeze_release(&mut release, task, recipe.unit);
            exchanges = self.add_waiting(wait, release, exchanges);
        }
        let batch = |mode: Mode, label: Label| Operation {
            size: mode.size,
            uses: self.uses(recipe, mode),
            chooses: at_start.clone(),
            cost: rules::batch_cost(plant, recipe),
            ..operation(Role::Batch { task, mode, waits }, label, mode.steps, first)
        };
        let unsized_batch = batch(Mode { steps: 0, size: recipe.size, fit: Fit::Exact }, label.clone());
        let mut batches = self.pinned(&unsized_batch, recipe, &exchanges, &modes);
        for &mode in &modes {
            let when = |after: Option<Time>| after.map_or(mode.end(), |after| mode.after(clock, after));
            let run = recipe.rate.map(|rate| Length::of(clock, rate, mode));
            let moves = exchanges
                .iter()
                .flat_map(|one| one.during(run, mode.steps, |lag| clock.hours(lag), when(one.after)));
            let is_exact =
                if run.is_some() { mode.fit == Fit::Exact } else { mode.size.min == mode.size.max };
            let exact = if is_exact { "_exactly" } else { "" };
            let label = match modes.len() {
                1 => label.clone(),
                _ => label.dot(&Label::of(&format!("in_{}{exact}", mode.steps))),
            };
            let barred = self.interrupted_starts(task, recipe, mode.steps);
            let whole = Operation { moves: moves.collect(), barred, ..batch(mode, label) };
            let paused = self.paused(&whole, recipe, &exchanges);
            batches.extend([whole].into_iter().chain(paused));
        }
        self.add_usable(batches, recipe.span)
    }

    /// Leaves out the batches that would move a material through its pipes between two points.
    fn add_usable(&mut self, batches: Vec<Operation>, span: Span) -> Result<(), Diagnostic> {
        let (mut off_grid, mut usable) = (None, false);
        for batch in batches {
            let is_in_one_period = |m: &Move| m.spread == Spread::InPart && m.when.late == m.when.early + 1;
            match batch
                .moves
                .iter()
                .filter(|m| !m.is_exact() && !is_in_one_period(m))
                .find_map(|m| self.routed(m.store))
            {
                Some(material) => off_grid = Some(material),
                None => {
                    self.add_operation(batch);
                    usable = true;
                }
            }
        }
        off_grid.filter(|_| !usable).map_or(Ok(()), |material| Err(self.routed_off_grid(material, span)))
    }

    /// A batch that does not fill its steps keeps to the grid at the end where storage is tighter.
    fn modes(&self, task: TaskId, recipe: &Recipe, exchanges: &[Exchange], waits: bool) -> Vec<Mode> {
        if self.plant.is_hold(task) {
            let steps = recipe.duration.fixed.floor(self.clock.step).max(1);
            return Vec::from_iter((steps <= self.clock.last).then_some(Mode {
                steps,
                size: recipe.size,
                fit: Fit::Exact,
            }));
        }
        if let Some(rate) = recipe.rate {
            return runs::modes(self.plant, self.clock, task, recipe, rate);
        }
        let tightest = |at_end: bool| {
            let stores = exchanges.iter().filter(|exchange| exchange.after.is_none() == at_end);
            stores.map(|exchange| self.stores[exchange.store].capacity).fold(f64::INFINITY, f64::min)
        };
        let (early, at_end) = (tightest(false), tightest(true));
        let loose = match waits {
            // It waits out the rest of its last step.
            true => Fit::Exact,
            false if at_end < early => Fit::AtEnd,
            false => Fit::AtStart,
        };
        let dilutes = self.plant.units[recipe.unit].changeovers.values().any(|rule| rule.waiver.is_some());
        let accompanies =
            self.plant.together.iter().any(|rule| Some(rule.partner) == self.plant.tasks[task].family);
        let is_chained =
            self.plant.campaigns.values().any(|one| self.plant.place_in(one, task, recipe.unit).is_some());
        let also_exact =
            accompanies || (is_chained && !waits) || (!waits && (dilutes || early.max(at_end).is_finite()));
        modes::modes(self.clock, recipe, loose, also_exact)
    }

    /// Gives the outputs at the end to `release`. Returns what the processing then exchanges.
    fn add_waiting(
        &mut self,
        mut wait: Operation,
        mut release: Operation,
        exchanges: Vec<Exchange>,
    ) -> Vec<Exchange> {
        let (at_end, mut processing): (Vec<_>, Vec<_>) =
            exchanges.into_iter().partition(|e| e.after.is_none());
        let after = |steps, store, amount| Exchange::fixed(store, amount, None).at(Window::at(steps));
        release.moves = at_end.iter().map(|output| output.at(Window::at(0))).collect();
        let content = (wait.size.min < wait.size.max).then_some(("content", Affine::SIZE));
        for (kind, amount) in [("finished", ONE)].into_iter().chain(content) {
            let label = wait.labels[0].dot(&wait.labels[1]).of_kind(kind);
            let store = self.add_store(Content::InUnit, label, wait.span, 0.0);
            processing.push(Exchange::fixed(store, amount, None));
            wait.moves.extend([after(0, store, scaled(amount, -1.0)), after(1, store, amount)]);
            release.moves.push(after(0, store, scaled(amount, -1.0)));
        }
        self.add_operation(wait);
        self.add_operation(release);
        processing
    }

    /// The material of a store, if it moves only through pipes.
    pub fn routed(&self, store: StoreId) -> Option<MaterialId> {
        match self.stores[store].content {
            Content::Material(material) if self.plant.materials[material].routed => Some(material),
            _ => None,
        }
    }

    fn routed_off_grid(&self, material: MaterialId, span: Span) -> Diagnostic {
        let (name, step) = (&self.plant.materials[material].name, self.clock.step);
        let piped = self
            .plant
            .pipes
            .iter()
            .filter(|pipe| pipe.material == material)
            .map(|pipe| (pipe.span, "its way"));
        let causes = piped.take(1).chain(self.plant.step.map(|step| (step.span, "the step")));
        let refusal = Diagnostic::error(
            Code::Unsupported,
            format!("{name} would move through its pipes between two steps of {step}"),
        );
        causes
            .filter(|(cause, _)| *cause != span)
            .fold(refusal.at(span), |refusal, (cause, text)| refusal.label(cause, text))
            .help("choose a `step` that divides the times at which it moves")
    }
}
