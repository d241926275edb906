//! The stores of materials and lots, and the operations of batches and maintenance.

use std::collections::BTreeSet;

use super::{Fit, Move, Network, Operation, Phase, Role, Store, StoreId};
use crate::base::{Span, Table, Time};
use crate::lower::{labels, rules};
use crate::milp::model::Label;
use crate::plant::{Affine, Flow, Plant, Quantity, Recipe, Size, TaskId, Use};

/// What a batch takes or gives.
#[derive(Clone, Copy)]
struct Exchange {
    store: StoreId,
    amount: Affine,
    /// `None` is the end of the batch.
    after: Option<Time>,
}

impl<'p> Network<'p> {
    pub fn new(plant: &'p Plant) -> Self {
        let mut network = Network {
            plant,
            horizon: plant.horizon.value.hours(),
            stores: Table::default(),
            operations: Table::default(),
            anchors: Vec::new(),
            material_stores: Table::default(),
            unit_operations: plant.units.map(|_, _| Vec::new()),
            store_operations: Table::default(),
            task_operations: plant.tasks.map(|_, _| Vec::new()),
        };
        network.add_materials();
        network.add_batches();
        network.add_maintenance();
        network.book_unwatched_flows();
        for (_, resource) in plant
            .resources
            .iter()
            .filter(|(id, _)| plant.recipes().any(|(_, r)| r.uses.iter().any(|used| used.resource == *id)))
        {
            network.anchors.extend(resource.capacity.pieces().iter().map(|(time, _)| (*time, resource.span)));
        }
        network.anchors.extend(plant.pins.iter().map(|pin| (pin.start, pin.span)));
        for (quantity, span) in plant.quantities() {
            if let Quantity::Stock(_, time) = quantity {
                network.anchors.push((time, span));
            }
        }
        network.anchors.retain(|(time, _)| !time.is_zero() && *time < plant.horizon.value);
        network.anchors.sort_by_key(|(time, _)| *time);
        network.anchors.dedup_by_key(|(time, _)| *time);
        network
    }

    fn add_store(&mut self, label: Label, span: Span, capacity: f64) -> StoreId {
        self.store_operations.push(Vec::new());
        self.stores.push(Store { label, span, initial: 0.0, minimum: 0.0, capacity, shipments: Vec::new() })
    }

    fn add_materials(&mut self) {
        let plant = self.plant;
        self.material_stores = plant.materials.map(|_, material| {
            (!material.bought).then(|| {
                let store =
                    self.add_store(Label::of(&material.name), material.span, material.storage.capacity());
                (self.stores[store].initial, self.stores[store].minimum) =
                    (material.initial, material.minimum);
                store
            })
        });
        for (shipments, sign) in [(&plant.deliveries, 1.0), (&plant.orders, -1.0)] {
            for shipment in shipments {
                let Some(store) = self.material_stores[shipment.material] else { continue };
                self.stores[store].shipments.push((shipment.time, sign * shipment.amount));
                self.anchors.push((shipment.time, shipment.span));
            }
        }
    }

    fn add_batches(&mut self) {
        let plant = self.plant;
        // The stages of a job follow one another among the tasks.
        let mut lots_in = None;
        for (id, task) in plant.tasks.iter() {
            let lots_out = rules::lot_storage(plant, id).map(|storage| {
                self.add_store(labels::task(plant, id).of_kind("lots"), task.span, storage.capacity())
            });
            for recipe in task
                .recipes
                .iter()
                .filter(|r| r.duration.hours(r.size.min) <= plant.horizon.value.hours() + 1e-9)
            {
                let lot =
                    |store, fixed, after| Exchange { store, amount: Affine { fixed, per_size: 0.0 }, after };
                let mut exchanges = self.exchanges(recipe);
                exchanges.extend(lots_in.map(|store| lot(store, -1.0, Some(Time::ZERO))));
                exchanges.extend(lots_out.map(|store| lot(store, 1.0, None)));
                let batch = self.batch(id, recipe, &exchanges);
                self.add_operation(batch);
            }
            lots_in = lots_out;
        }
    }

    fn exchanges(&self, recipe: &Recipe) -> Vec<Exchange> {
        let exchange = |flow: &Flow, sign: f64, after: Option<Time>| {
            let amount = Affine { fixed: 0.0, per_size: sign * flow.fraction };
            Some(Exchange { store: self.material_stores[flow.material]?, amount, after })
        };
        let inputs =
            recipe.inputs.iter().filter_map(|flow| exchange(flow, -1.0, flow.after.or(Some(Time::ZERO))));
        inputs.chain(recipe.outputs.iter().filter_map(|flow| exchange(flow, 1.0, flow.after))).collect()
    }

    /// A phase ends at each flow during the batch, so that the flow falls on a point.
    fn batch(&self, task: TaskId, recipe: &Recipe, exchanges: &[Exchange]) -> Operation {
        let (plant, duration) = (self.plant, recipe.duration);
        let offsets: BTreeSet<Time> =
            exchanges.iter().filter_map(|e| e.after).filter(|t| !t.is_zero()).collect();
        let (mut phases, mut elapsed) = (Vec::new(), Time::ZERO);
        for &offset in &offsets {
            let duration = Affine { fixed: (offset - elapsed).hours(), per_size: 0.0 };
            phases.push(Phase { duration, fit: Fit::Exact });
            elapsed = offset;
        }
        let waits = rules::may_wait(plant, task, recipe);
        let over = !duration.varies() && elapsed == duration.fixed;
        if !over {
            let rest = Affine { fixed: (duration.fixed - elapsed).hours(), per_size: duration.per_size };
            let fit = match waits {
                true => Fit::Blocking,
                false if recipe.rate.is_some() || self.end_matters(task, recipe, exchanges) => Fit::Exact,
                false => Fit::Early,
            };
            phases.push(Phase { duration: rest, fit });
        }
        let limited = |used: &Use| plant.resources[used.resource].capacity.limits();
        if waits && (over || recipe.uses.iter().any(limited)) {
            phases.push(Phase { duration: Affine::default(), fit: Fit::Waiting });
        }
        let moves = exchanges.iter().map(|&Exchange { store, amount, after }| {
            // A lot moves whole, even through a continuous stage.
            let even = recipe.rate.is_some() && amount.fixed == 0.0;
            let after = after.map_or(phases.len(), |after| offsets.range(..=after).count());
            Move { store, amount, after: if even { 0 } else { after }, even }
        });
        let fitting = if duration.varies() {
            (self.horizon - duration.fixed.hours()) / duration.per_size
        } else {
            f64::INFINITY
        };
        Operation {
            role: Role::Batch(task),
            labels: vec![labels::task(plant, task), labels::unit(plant, recipe.unit)],
            span: recipe.span,
            units: vec![recipe.unit],
            size: Size { max: fitting.clamp(recipe.size.min, recipe.size.max), ..recipe.size },
            rate: recipe.rate,
            moves: moves.collect(),
            phases,
            uses: recipe.uses.iter().map(|used| (used.resource, used.amount)).collect(),
            cost: rules::batch_cost(plant, recipe),
        }
    }

    /// An output may be booked later than it arrives only if its store cannot overflow meanwhile, and no rule looks.
    /// And batches that dilute must follow one another with no gap.
    fn end_matters(&self, task: TaskId, recipe: &Recipe, exchanges: &[Exchange]) -> bool {
        let (plant, unit) = (self.plant, recipe.unit);
        let dilutes = |from| {
            plant.changeover(unit, from, plant.product(task)).is_some_and(|rule| rule.dilution.is_some())
        };
        let last_ran = plant.units[unit].last_ran.map(|last| last.value);
        let watches = |(quantity, _)| match quantity {
            Quantity::Stock(material, _) => recipe.outputs.iter().any(|flow| flow.material == material),
            Quantity::End(stage) => stage == task,
            _ => false,
        };
        exchanges.iter().any(|e| e.after.is_none() && self.stores[e.store].capacity.is_finite())
            || plant.quantities().into_iter().any(watches)
            || !plant.tasks[task].cleaning
                && plant.units[unit].changeovers.values().any(|rule| rule.waiver.is_some())
                && plant.products_on(unit).into_iter().chain(last_ran).any(dilutes)
    }

    fn add_maintenance(&mut self) {
        for (id, maintenance) in self.plant.maintenance.iter() {
            let duration = Affine { fixed: maintenance.duration.hours(), per_size: 0.0 };
            let (labels, phase) =
                (vec![Label::of(&maintenance.name)], Phase { duration, fit: Fit::Blocking });
            let units = maintenance.units.clone();
            self.add_operation(Operation::bare(
                Role::Maintenance(id),
                labels,
                maintenance.span,
                units,
                phase,
            ));
        }
    }
}
