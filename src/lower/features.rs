//! The parts of the language that a framework may or may not be able to express.
//!
//! Each part of the plant is taken apart in full, so that a new field does not compile until it is weighed here.

use crate::base::Span;
use crate::plant::{
    ChangeoverRule, Closed, Family, Flow, Group, Job, Maintenance, Material, Measure, Pin, Pipe, Plant,
    Quantity, Recipe, Requirement, Resource, Shipment, SoftOrder, Storage, Tank, Task, Timing, Together,
    Unit, Work,
};

macro_rules! features {
    ($($variant:ident = $description:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Feature { $($variant,)* }

        impl Feature {
            pub const ALL: &[Feature] = &[$(Feature::$variant,)*];

            /// As in "`stn` cannot express …".
            pub fn description(self) -> &'static str {
                match self { $(Feature::$variant => $description,)* }
            }
        }
    };
}

features! {
    Periods = "a plan over periods",
    Tasks = "tasks outside jobs",
    Materials = "materials",
    Offsets = "flows during a batch (`after`)",
    VariableDurations = "durations that depend on size",
    ContinuousTasks = "continuous tasks (`rate`)",
    HoldingCosts = "holding costs",
    Resources = "resources",
    ChangingPrices = "resource prices that change over time",
    Jobs = "jobs",
    Tardiness = "the tardiness objective",
    CycleTime = "the cycle time objective",
    Changeovers = "changeovers",
    CleaningTasks = "cleaning tasks",
    Dilution = "quality-based changeovers",
    Maintenance = "maintenance that happens once",
    RecurringMaintenance = "recurring maintenance",
    Consecutive = "`consecutive` families",
    Separates = "maintenance that `separates` groups",
    ForbidSwaps = "`forbid swaps`",
    ForbidSwapsOfLots = "`forbid swaps` between repeated lots on parallel units",
    BatchRules = "rules on numbers of batches",
    AmountRules = "rules on amounts made",
    StockRules = "rules on stock",
    TimeRules = "rules on the start or end of a job",
    ClosedHours = "shifts and closed hours",
    Pausing = "batches that pause over closed hours",
    SoftOrders = "orders that may be late or short",
    Pins = "pinned batches",
    Freezing = "a frozen schedule",
    RunningTogether = "families that run together",
    Piping = "named tanks and pipes",
    ForbidSwapsInPipes = "`forbid swaps` for a material that pipes take from unit to unit with no tank",
}

impl Feature {
    /// Each feature that a plant uses, with the first statement that uses it.
    pub fn used_by(plant: &Plant) -> Vec<(Feature, Span)> {
        let mut first = FirstUses([None; Feature::ALL.len()]);
        first.plant(plant);
        Feature::ALL.iter().zip(first.0).filter_map(|(feature, span)| Some((*feature, span?))).collect()
    }
}

/// In the order of [`Feature::ALL`].
struct FirstUses([Option<Span>; Feature::ALL.len()]);

impl FirstUses {
    fn note(&mut self, feature: Feature, is_used: bool, span: impl Into<Option<Span>>) {
        let first = &mut self.0[feature as usize];
        *first = first.or(span.into().filter(|_| is_used));
    }

    fn plant(&mut self, plant: &Plant) {
        #[rustfmt::skip]
        let Plant {
            objective, units, tanks, pipes, materials, resources, tasks, jobs, families, groups, maintenance, deliveries,
            orders, forbid_swaps, requirements, soft_orders, pins, frozen, together, periods,
            name: _, horizon: _, step: _, amounts: _, starts: _,
        } = plant;
        self.note(Feature::Periods, true, periods.as_ref().map(|periods| periods.span));
        self.note(Feature::Freezing, true, frozen.as_ref().map(|frozen| frozen.span));
        self.note(Feature::Tardiness, objective.weight(Measure::Tardiness) != 0.0, objective.span);
        self.note(Feature::CycleTime, objective.weight(Measure::CycleTime) != 0.0, objective.span);
        self.note(Feature::ForbidSwaps, has_handovers(plant), *forbid_swaps);
        self.note(Feature::ForbidSwapsOfLots, lots_can_cross(plant), *forbid_swaps);
        tasks.values().for_each(|task| self.task(plant, task));
        units.values().for_each(|unit| self.unit(unit));
        materials.values().for_each(|material| self.material(plant, material));
        for Resource { span, price, name: _, capacity: _ } in resources.values() {
            self.note(Feature::ChangingPrices, price.pieces().len() > 1 && counts_cost(plant), *span);
        }
        for Job { span, name: _, count: _, release: _, deadline: _, due: _, storage: _, stages: _ } in
            jobs.values()
        {
            self.note(Feature::Jobs, true, *span);
        }
        for Maintenance { span, timing, separates, name: _, units: _, duration: _, resets_changeover: _ } in
            maintenance.values()
        {
            let feature = match timing {
                Timing::Once { earliest: _, latest: _ } => Feature::Maintenance,
                Timing::Every(_) => Feature::RecurringMaintenance,
            };
            self.note(feature, true, *span);
            self.note(Feature::Separates, !separates.is_empty(), *span);
        }
        for Family { consecutive, name: _, span: _, members: _ } in families.values() {
            self.note(Feature::Consecutive, true, *consecutive);
        }
        for (quantity, span) in plant.quantities() {
            let feature = match quantity {
                Quantity::Batches(_, _) => Feature::BatchRules,
                Quantity::Amount(_) => Feature::AmountRules,
                Quantity::Stock(_, _) => Feature::StockRules,
                Quantity::Start(_) | Quantity::End(_) => Feature::TimeRules,
            };
            self.note(feature, true, span);
        }
        for SoftOrder { span, material: _, amount: _, due: _, late_cost: _, shortfall_cost: _ } in soft_orders
        {
            self.note(Feature::SoftOrders, true, *span);
        }
        for Pin { span, task: _, unit: _, start: _, size: _, end: _ } in pins {
            self.note(Feature::Pins, true, *span);
        }
        for Together { span, family: _, partner: _ } in together {
            self.note(Feature::RunningTogether, true, *span);
        }
        for Tank { span, name: _, holds: _, capacity: _, initial: _ } in tanks.values() {
            self.note(Feature::Piping, true, *span);
        }
        for Pipe { span, material: _, from: _, to: _ } in pipes {
            self.note(Feature::Piping, true, *span);
        }
        // These come with a feature above, and add none of their own.
        for Shipment { material: _, amount: _, time: _, span: _ } in deliveries.iter().chain(orders) {}
        for Group { name: _, span: _, families: _ } in groups.values() {}
        for Requirement { condition: _, span: _ } in requirements {}
    }

    fn task(&mut self, plant: &Plant, task: &Task) {
        let Task { span, stage, pausable, recipes, name: _, family: _, count: _, cleaning: _ } = task;
        self.note(Feature::Tasks, stage.is_none(), *span);
        for Recipe { unit, span, inputs, outputs, duration, rate, uses, size: _, cost: _ } in recipes {
            for Flow { after, material: _, fraction: _ } in inputs.iter().chain(outputs) {
                self.note(Feature::Offsets, after.is_some(), *span);
            }
            self.note(Feature::VariableDurations, duration.varies() && rate.is_none(), *span);
            self.note(Feature::ContinuousTasks, rate.is_some(), *span);
            self.note(Feature::Resources, !uses.is_empty(), *span);
            self.note(Feature::Pausing, !plant.units[*unit].closed.intervals.is_empty(), *pausable);
        }
    }

    fn unit(&mut self, unit: &Unit) {
        let Unit { changeovers, closed: Closed { intervals, span }, name: _, span: _, tasks: _, last_ran: _ } =
            unit;
        self.note(Feature::ClosedHours, !intervals.is_empty(), *span);
        for ChangeoverRule { work, waiver, span } in changeovers.values() {
            self.note(Feature::Changeovers, true, *span);
            self.note(Feature::Dilution, waiver.is_some(), *span);
            match work {
                Work::Task(_) => self.note(Feature::CleaningTasks, true, *span),
                Work::Timed { time: _, cost: _ } | Work::Forbidden => {}
            }
        }
    }

    fn material(&mut self, plant: &Plant, material: &Material) {
        #[rustfmt::skip]
        let Material {
            span, storage, holding_cost, routed, name: _, bought: _, initial: _, minimum: _, price: _, tanks: _,
        } = material;
        self.note(Feature::Materials, true, *span);
        self.note(Feature::HoldingCosts, *holding_cost != 0.0 && counts_cost(plant), *span);
        self.note(Feature::ForbidSwapsInPipes, *routed && storage.is_tankless(), plant.forbid_swaps);
    }
}

fn counts_cost(plant: &Plant) -> bool {
    plant.objective.weight(Measure::Cost) != 0.0 || plant.objective.weight(Measure::Profit) != 0.0
}

fn has_handovers(plant: &Plant) -> bool {
    let storages =
        plant.materials.values().map(|m| m.storage).chain(plant.jobs.values().map(|job| job.storage));
    storages.into_iter().any(Storage::is_tankless)
}

/// Whether two lots of one job can be handed over at one instant, so that it matters which goes where.
fn lots_can_cross(plant: &Plant) -> bool {
    let parallel = |pair: &[_]| pair.iter().all(|&stage| plant.tasks[stage].recipes.len() > 1);
    plant
        .jobs
        .values()
        .any(|job| job.count > 1 && job.storage.is_tankless() && job.stages.windows(2).any(parallel))
}
